import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as t from 'typesleuth';
import { parsed, refusal } from './parsing.mjs';

const strip = { strip: true };
const [A, B] = [t.shape({ a: 'number' }), t.shape({ b: 'number' })];
const ABC = { a: 1, b: 2, c: 3 };

/** title: [spec, how it holds a value] */
const HOLDERS = {
  shape: [(spec) => t.shape({ x: spec }), (x) => ({ x })],
  arrayOf: [t.arrayOf, (x) => [x]],
  tuple: [t.tuple, (x) => [x]],
  recordOf: [t.recordOf, (x) => ({ x })],
  setOf: [t.setOf, (x) => new Set([x])],
  mapOf: [(spec) => t.mapOf(spec, spec), (x) => new Map([[x, x]])],
  optional: [t.optional, (x) => x],
  lazy: [(spec) => t.lazy(() => spec), (x) => x],
  check: [(spec) => t.check(spec, 'named'), (x) => x],
  refine: [(spec) => t.refine(spec, () => true), (x) => x],
  'a registered type': [(spec) => t.createRegistry({ thing: spec }).check('thing'), (x) => x],
};

for (const [title, [around, hold]] of Object.entries(HOLDERS)) {
  test(`keys that no shape names are left out under ${title}`, () => {
    assert.deepEqual(parsed(around(A), strip, hold(ABC)), hold({ a: 1 }));
    for (const both of [t.and, t.or])
      assert.deepEqual(parsed(both(around(A), around(B)), strip, hold(ABC)), hold({ a: 1, b: 2 }));
  });
}

test('in a union, only the branches that accept the value name keys', () => {
  assert.deepEqual(parsed([A, B], strip, { ...ABC, a: 'one' }), { b: 2 });
  assert.deepEqual(parsed(t.and(A, [t.shape({ c: 'string' }), B]), strip, ABC), { a: 1, b: 2 });
  assert.deepEqual(parsed(t.and([A, null], [t.shape({ c: 'string' }), B]), strip, ABC), { a: 1, b: 2 });
  assert.deepEqual(parsed([t.refine(A, (value) => !('c' in value)), B], strip, ABC), { b: 2 });
});

test('what no shape describes is left whole', () => {
  const date = new Date(0);
  assert.equal(parsed(t.shape({ x: 'object' }), strip, { x: ABC }).x, ABC);
  assert.equal(parsed([t.shape({}), Date], strip, date), date);
  assert.deepEqual(parsed([t.shape({ x: t.shape({}) }), t.shape({ x: Date })], strip, { x: date }), { x: date });
  assert.deepEqual(parsed(t.and(A, t.recordOf('number')), strip, ABC), ABC);
  assert.deepEqual(parsed(t.and('object', A), strip, ABC), { a: 1 });
});

test('an exact shape still refuses other keys', () => {
  const exact = t.shape({ a: 'number' }, { exact: true });
  assert.deepEqual(refusal(exact, strip, { a: 1, b: 2 }), ['Expected nothing at b, received number']);
  assert.deepEqual(parsed(exact, strip, { a: 1 }), { a: 1 });
});

test('a refinement judges what comes out', () => {
  assert.equal(refusal(t.and(A, t.hasKey('b')), strip, ABC).length, 1);
});

test('the result is a plain object, with inherited fields and without symbols that no shape names', () => {
  const [named, other] = [Symbol('named'), Symbol('other')];
  const input = Object.assign(Object.create({ a: 1 }), { [named]: 2, [other]: 3 });
  assert.deepEqual(parsed(t.shape({ a: 'number', [named]: 'number' }), strip, input), { a: 1, [named]: 2 });
});

test('an absent field stays absent, and an undefined one stays', () => {
  for (const spec of [t.partial(A), t.shape({ a: t.isAny })]) {
    assert.deepEqual([parsed(spec, strip, { b: 1 }), parsed(spec, strip, { a: undefined })], [{}, { a: undefined }]);
  }
});

test('__proto__ is a key like any other', () => {
  const input = JSON.parse('{ "__proto__": { "a": "1", "isAdmin": true }, "constructor": "2" }');
  const spec = t.shape({ ['__proto__']: A, constructor: 'number' });
  const expected = JSON.parse('{ "__proto__": { "a": 1 }, "constructor": 2 }');
  assert.deepEqual(parsed(spec, { coerce: true, strip: true }, input), expected);
  assert.deepEqual(parsed(spec, { default: expected }, {}), expected);
  assert.deepEqual(parsed(t.recordOf([A, 'number']), { coerce: true, strip: true }, input), expected);
  assert.deepEqual(parsed(t.shape({}), strip, input), {});
  assert.equal(parsed(t.shape({ constructor: 'number' }), { coerce: true }, input).isAdmin, undefined);
});

test('each exact shape under `and` refuses the keys that it lacks', () => {
  const [one, both] = [{ a: 'number' }, { a: 'number', b: 'number' }].map((fields) => t.shape(fields, { exact: true }));
  assert.deepEqual(refusal(t.and(both, one), strip, { a: 1, b: 2 }), ['Expected nothing at b, received number']);
});

test('what one branch leaves whole stays whole beside a branch that strips it', () => {
  const input = { x: [ABC], n: 1, other: 2 };
  const [loose, strict] = [t.shape({ x: 'array', n: 1 }), t.shape({ x: t.arrayOf(A), n: 1 })];
  for (const union of [t.or(loose, strict), t.or(strict, loose)])
    assert.deepEqual(parsed(union, strip, input), { x: [ABC], n: 1 });
});
