// Several copies of the library in one realm: Node's build, the minified one, and the real 1.1.0.
import assert from 'node:assert/strict';
import { afterEach, describe, test } from 'node:test';
import fc from 'fast-check';
import * as second from 'typesleuth';
import * as first from '../../dist/typesleuth.min.js';
import { fuzz } from '../fixtures/random.mjs';
import { errorOf, misuse, thrower } from '../fixtures/shapes.mjs';
import * as old from '../release/typesleuth-1.1.0.min.js';

const Original = Proxy;
const anotherCopy = (name) => import(`../../dist/typesleuth.min.js?${name}`);
const third = await anotherCopy('third');

describe('the symbols', () => {
  class Cart {}
  class Order {}
  const values = [new Cart(), new Order(), []];
  const types = () => values.map((value) => value[Symbol.type]);
  const traces = () => [Symbol.is, Symbol.type, ...[Object, Object.prototype].flatMap(Object.getOwnPropertySymbols)];
  for (const copy of [first, old]) copy.extendObjType({ cart: Cart });
  second.extendObjType({ order: Order });
  afterEach(() => [first, second, old].map((copy) => copy.removeSymbolicExtensions()));

  for (const [title, earlier] of Object.entries({ 'this version': first, '1.1.0': old })) {
    test(`answer with the types of both copies, after one of ${title}`, () => {
      for (const copy of [earlier, second, second]) copy.addSymbolicExtensions();
      assert.deepEqual(types(), ['cart', 'order', 'array']);
      assert.deepEqual(values.map(Object[Symbol.type]), types());
      const accepted = (...args) => values.map((value) => value[Symbol.is](...args));
      assert.deepEqual(accepted('cart', Array), [true, false, true]);
      assert.deepEqual(accepted(['order', null]), [false, true, false]);
      assert.deepEqual(accepted({ isTypes: Object, notTypes: ['cart'] }), [false, true, true]);
      assert.equal(Object[Symbol.is](new Cart(), 'cart'), true);
      assert.throws(() => accepted('crat'), misuse(/Unknown type "crat"/));
    });

    test(`name built-ins as the latest copy does, after one of ${title}`, () => {
      earlier.TOAFactory({ useSymbolicExtension: true, exactNames: true });
      second.addSymbolicExtensions();
      assert.deepEqual([...types(), (-Infinity)[Symbol.type]], ['cart', 'order', 'array', 'number']);
      second.removeSymbolicExtensions();
      assert.deepEqual(types(), ['cart', 'Order', 'Array']);
    });

    test(`stay for a copy of ${title} until it removes them`, () => {
      earlier.addSymbolicExtensions();
      second.removeSymbolicExtensions();
      assert.deepEqual(types(), ['cart', 'object', 'array']);
      earlier.removeSymbolicExtensions();
      assert.deepEqual(traces(), [undefined, undefined]);
    });
  }

  test('stay for the later copy when the earlier removes them', () => {
    first.addSymbolicExtensions();
    second.addSymbolicExtensions();
    first.removeSymbolicExtensions();
    assert.deepEqual(types(), ['object', 'order', 'array']);
    second.removeSymbolicExtensions();
    assert.deepEqual(traces(), [undefined, undefined]);
  });
});

describe('TypeCheckError', () => {
  const errorBy = (copy) => errorOf(() => copy.as(1, 'string'));

  test("an error of any copy is an instance of this version's class", () => {
    for (const error of [first, second, old].map(errorBy)) {
      error.name = 'Renamed';
      for (const { TypeCheckError, IS } of [first, second]) {
        assert.deepEqual([error instanceof TypeCheckError, IS(error, TypeCheckError)], [true, true]);
      }
    }
  });

  test('a subclass has only its own instances', () => {
    class Refusal extends first.TypeCheckError {}
    const errors = [new Refusal([]), errorBy(first), errorBy(second)];
    assert.deepEqual(
      errors.map((error) => [error instanceof Refusal, error instanceof second.TypeCheckError]),
      [true, false, false].map((isOwn) => [isOwn, true]),
    );
  });

  test('nothing else is one', () => {
    const fields = { name: 'TypeCheckError', issues: [] };
    const others = [null, 1, new TypeError('a'), fields, Object.assign(new TypeError('a'), fields)];
    others.push(Object.assign(Object.create(fields), fields), Object.assign(new DOMException('a'), { issues: [] }));
    others.push(Object.assign(Object.create(Object.defineProperty({}, 'name', { get: thrower })), { issues: [] }));
    others.push(first.TypeCheckError.prototype);
    assert.deepEqual(
      others.filter((value) => value instanceof first.TypeCheckError),
      [],
    );
  });
});

describe('proxy tracking', () => {
  const isTracking = (copy) => [new Proxy({}, {}), Proxy.revocable({}, {}).proxy].map((proxy) => copy.isProxy(proxy));
  afterEach(() => assert.equal(Proxy, Original));

  test('each copy tracks exactly while it is switched on, in any order of calls', () => {
    const copies = [first, second, third];
    const calls = fc.array(fc.tuple(fc.constantFrom(...copies), fc.boolean()), { maxLength: 14, size: 'max' });
    const property = fc.property(calls, (steps) => {
      const on = new Set();
      for (const [copy, isOn] of [...steps, ...copies.map((copy) => [copy, false])]) {
        copy.xProxy[isOn ? 'custom' : 'native']();
        on[isOn ? 'add' : 'delete'](copy);
        for (const each of copies) assert.deepEqual(isTracking(each), [on.has(each), on.has(each)]);
        assert.equal(Proxy === Original, on.size === 0);
      }
    });
    fc.assert(property, fuzz(300));
  });

  test('a copy that was stopped does not learn of a proxy when it is revoked', () => {
    for (const copy of [first, second]) copy.xProxy.custom();
    first.xProxy.native();
    const { proxy, revoke } = Proxy.revocable({}, {});
    second.xProxy.native();
    revoke();
    assert.deepEqual([first.typeOf(proxy), second.typeOf(proxy)], ['object', 'proxy']);
  });

  test('a copy that loads while another is tracking keeps its containers untracked', async () => {
    first.xProxy.custom();
    const late = await anotherCopy('late');
    const list = late.TypeArray('number')(1);
    first.xProxy.native();
    assert.equal(first.typeOf(list), 'array');
  });

  test('it stops beneath 1.1.0, which goes on', () => {
    for (const copy of [first, old]) copy.xProxy.custom();
    first.xProxy.native();
    assert.deepEqual([first, old].flatMap(isTracking), [false, false, true, true]);
    old.xProxy.native();
    assert.deepEqual([first, old].flatMap(isTracking), [false, false, false, false]);
    // 1.1.0 has put back what it found.
    first.xProxy.native();
  });

  test('it starts and stops above 1.1.0', () => {
    for (const copy of [old, first]) copy.xProxy.custom();
    assert.deepEqual([first, old].flatMap(isTracking), [true, true, true, true]);
    for (const copy of [first, old]) copy.xProxy.native();
  });
});
