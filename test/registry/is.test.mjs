import assert from 'node:assert/strict';
import { test } from 'node:test';
import byDefault, * as library from 'typesleuth';
import { misuse, thrower } from '../fixtures/shapes.mjs';

const { $Wrap, IS, isNothing, maybe, TOAFactory } = library;

test('IS names a value, or tests it', () => {
  assert.equal(byDefault, IS);
  assert.deepEqual(
    [IS([]), IS(), IS(1, 'string', Number), IS(1, 'string'), IS(undefined, undefined), IS(1, undefined)],
    ['array', 'undefined', true, false, true, false],
  );
});

test('IS with options', () => {
  const rows = [
    [1, { isTypes: Number }, true],
    [1, { isTypes: [String, Array] }, false],
    [[], { isTypes: Object, notTypes: [Array] }, false],
    [{}, { isTypes: Object, notTypes: Array }, true],
    [1, { isTypes: Number, notTypes: thrower }, true],
    [undefined, { isTypes: undefined }, true],
    [undefined, { isTypes: undefined, notTypes: undefined }, false],
    [0, { isTypes: Number, defaultValue: 5 }, 0],
    ['a', { isTypes: Number, defaultValue: 5 }, 5],
    ['a', { isTypes: Number, defaultValue: undefined }, undefined],
  ];
  for (const [value, options, expected] of rows) {
    assert.equal(IS(value, options), expected);
    assert.equal($Wrap(value).is(options), expected);
  }
  assert.equal($Wrap('a').isNot({ isTypes: Number, defaultValue: 5 }), true);
  assert.throws(() => IS(1, { isTypes: 'string', notTypes: 'nope' }), misuse(/Unknown type/));
  assert.throws(() => IS(1, { isTypes: 'string' }, Number), misuse(/not a spec/));
});

test('$Wrap', () => {
  const value = new Uint8Array();
  const wrapped = $Wrap(value);
  const { is, isNot, ...facts } = wrapped;
  assert.deepEqual(facts, { value, type: 'typedarray', name: 'Uint8Array' });
  assert.deepEqual(
    [is(Uint8Array), is('array'), isNot('array'), isNot('array', Uint8Array)],
    [true, false, true, false],
  );
  assert.ok(Object.isFrozen(wrapped));
  for (const test of [is, isNot]) assert.throws(() => test(), misuse(/No spec/));
});

test('maybe', () => {
  assert.equal(maybe({ trial: () => 0, whenError: thrower }), 0);
  assert.equal(maybe({ trial: thrower }), undefined);
  assert.equal(maybe({ trial: thrower, whenError: (error) => error.message }), 'boom');
  for (const bad of [undefined, () => 1, { trial: 1 }, { trial: thrower, whenError: 1 }])
    assert.throws(() => maybe(bad), misuse(/maybe/));
});

test('isNothing', () => {
  const values = [null, undefined, Number.NaN, Infinity, -Infinity, 0, '', 'NaN'];
  assert.deepEqual(values.filter(isNothing), values.slice(0, 2));
  assert.deepEqual(
    values.filter((value) => isNothing(value, true)),
    values.slice(0, 5),
  );
});

test('TOAFactory returns the exports, with exact names on request', () => {
  const { default: _, ...exported } = library;
  assert.deepEqual(TOAFactory(), exported);
  const exact = TOAFactory({ exactNames: true });
  assert.deepEqual(
    [exact.IS([]), exact.$Wrap(1).type, exact.IS([], 'array'), exact.typeOf([]), IS([])],
    ['Array', 'Number', true, 'array', 'array'],
  );
  assert.equal(Symbol.is, undefined);
});

test('options without isTypes are told so', () => {
  for (const options of [{ notTypes: String }, { defaultValue: 1 }, { isType: Number, defaultValue: 1 }]) {
    for (const ask of [() => IS(1, options), () => $Wrap(1).is(options), () => $Wrap(1).isNot(options)]) {
      assert.throws(ask, misuse(/lack isTypes/));
    }
  }
  assert.throws(() => IS(1, { id: 'number' }), misuse(/use shape\(\)/));
  const specs = [{ '~standard': library.isNumber['~standard'] }, ['number']];
  for (const spec of specs) assert.equal(IS(1, Object.assign(spec, { defaultValue: 2 })), true);
  assert.equal(IS('a', Object.assign(/a/, { defaultValue: 2 })), true);
});

test('unknown options of IS and TOAFactory are ignored', () => {
  assert.deepEqual(
    [IS(1, { isTypes: Number, notType: Number }), TOAFactory({ exactName: true }).IS([])],
    [true, 'array'],
  );
});
