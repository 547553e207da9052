import assert from 'node:assert/strict';
import { afterEach, test } from 'node:test';
import {
  $Wrap,
  addSymbolicExtensions,
  extendObjType,
  removeObjType,
  removeSymbolicExtensions,
  TOAFactory,
} from 'typesleuth';
import { runModule } from '../fixtures/process.mjs';
import { misuse } from '../fixtures/shapes.mjs';

afterEach(removeSymbolicExtensions);

test('values answer for themselves, primitives unboxed', () => {
  const early = $Wrap(null);
  addSymbolicExtensions();
  addSymbolicExtensions();
  assert.deepEqual(
    ['a', Number.NaN, new Map(), Object(1)].map((value) => value[Symbol.type]),
    ['string', 'nan', 'map', 'boxed'],
  );
  assert.deepEqual(
    ['a'[Symbol.is]('string'), 'a'[Symbol.is](Number, null), 'a'[Symbol.is]({ isTypes: 1, defaultValue: 2 })],
    [true, false, 2],
  );
  assert.deepEqual(
    [Object[Symbol.type](null), Object[Symbol.is](null, null), Object[Symbol.is](1, null)],
    ['null', true, false],
  );
  assert.deepEqual([early[Symbol.type], early[Symbol.is](null)], ['null', true]);
  assert.throws(() => 'a'[Symbol.is](), misuse(/No spec/));
  extendObjType({ row: (value) => value.id });
  assert.equal({ id: 1 }[Symbol.type], 'row');
  removeObjType('row');
});

test('a $Wrap has its two symbols, hidden, whatever has been added to Object.prototype', () => {
  const [is, type] = ['typesleuth.is', 'typesleuth.type'].map(Symbol.for);
  for (const key of ['other', 'value', 'writable', 'enumerable', 'configurable', 'get', 'set']) {
    Object.prototype[key] = () => 1;
    let wrapped;
    try {
      wrapped = $Wrap([]);
    } finally {
      delete Object.prototype[key];
    }
    assert.deepEqual([wrapped[type], wrapped[is], Object.isFrozen(wrapped)], ['array', wrapped.is, true], key);
    assert.deepEqual(Reflect.ownKeys({ ...wrapped }), ['value', 'type', 'name', 'is', 'isNot'], key);
    assert.throws(() => Object.assign(wrapped, { [type]: 'map' }), TypeError, key);
  }
});

test('nothing is enumerable', () => {
  addSymbolicExtensions();
  assert.deepEqual(
    [Object.prototype, Object, Symbol].map((host) => ({ ...host })),
    [{}, {}, {}],
  );
});

test('the latest call that adds the symbols wins', () => {
  const seen = [
    () => TOAFactory({ useSymbolicExtension: true, exactNames: true }),
    () => TOAFactory(),
    () => TOAFactory({ useSymbolicExtensions: true }),
    () => TOAFactory({ exactNames: true }).addSymbolicExtensions(),
    addSymbolicExtensions,
  ].map((add) => {
    add();
    assert.equal(Object[Symbol.type]([]), [][Symbol.type]);
    return [][Symbol.type];
  });
  assert.deepEqual(seen, ['Array', 'Array', 'array', 'Array', 'array']);
});

test("another library's symbol is refused and left alone", () => {
  for (const [theirs, other] of [
    ['is', 'type'],
    ['type', 'is'],
  ]) {
    const symbol = Symbol('theirs');
    Symbol[theirs] = symbol;
    assert.throws(addSymbolicExtensions, misuse(/another library/));
    assert.deepEqual([Symbol[other], Object.getOwnPropertySymbols(Object.prototype)], [undefined, []]);
    removeSymbolicExtensions();
    assert.equal(Symbol[theirs], symbol);
    delete Symbol[theirs];
  }
});

test('with a frozen host, it throws and changes nothing', () => {
  for (const host of ['Object.prototype', 'Object', 'Symbol']) {
    const seen = runModule(`
      import { addSymbolicExtensions } from 'typesleuth';
      Object.freeze(${host});
      let message;
      try { addSymbolicExtensions(); } catch (error) { message = error.message; }
      const added = [Object, Object.prototype].flatMap(Object.getOwnPropertySymbols);
      console.log(JSON.stringify([/frozen/.test(message), 'is' in Symbol, added.length]));`);
    assert.deepEqual(seen, [true, false, 0]);
  }
});

test('the symbols entry adds them', async () => {
  await import('typesleuth/symbols');
  assert.equal(1n[Symbol.type], 'bigint');
});

test('the symbols are shared by name, and an object may have a method of its own', () => {
  addSymbolicExtensions();
  assert.deepEqual([Symbol.is, Symbol.type].map(Symbol.keyFor), ['typesleuth.is', 'typesleuth.type']);
  const value = {};
  value[Symbol.is] = () => 'own';
  assert.equal(value[Symbol.is](), 'own');
});
