// A shape reads an object's keys in order where it can. These hold that to reading by key.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { arrayOf, compile, optional, or, recordOf, shape, tuple } from 'typesleuth';
import { fuzz } from '../fixtures/random.mjs';

const KEYS = ['a', 'b', 'c', '0', 'toString', Symbol.for('d')];
const SPECS = new Map([
  ['string', (value) => typeof value === 'string'],
  ['number', (value) => value === 1],
  ['boolean', (value) => value === true],
  [optional('number'), (value) => value === 1 || value === undefined],
]);

test('the order of keys, hidden keys and a polluted prototype change no answer', () => {
  const entries = (values) =>
    fc.uniqueArray(fc.tuple(fc.constantFrom(...KEYS), fc.constantFrom(...values), fc.nat(5)), {
      selector: ([key]) => key,
      maxLength: 4,
    });
  const answers = new Set();
  fc.assert(
    fc.property(
      entries([...SPECS.keys()]),
      entries(['a', 1, 1, true, Number.NaN]),
      fc.boolean(),
      (fields, own, exact) => {
        const value = {};
        for (const [key, item, roll] of own) Object.defineProperty(value, key, { value: item, enumerable: roll > 0 });
        const specs = Object.fromEntries(fields);
        const expected =
          fields.every(([key, spec]) => SPECS.get(spec)(Object.hasOwn(value, key) ? value[key] : undefined)) &&
          (!exact || Object.keys(value).every((key) => Object.hasOwn(specs, key)));
        answers.add(expected);
        const checks = [shape(specs, { exact }), compile(shape(specs, { exact }))];
        const seen = checks.map((each) => each(value));
        Object.prototype.b = 1;
        seen.push(...checks.map((each) => each(value)));
        delete Object.prototype.b;
        assert.deepEqual(seen, Array(4).fill(expected));
      },
    ),
    fuzz(1500),
  );
  assert.equal(answers.size, 2);
});

test('a field that is not listed is still read, but no getter of Object.prototype runs', (context) => {
  const check = shape({ a: 'number', b: 'string' });
  assert.equal(check(new Proxy({ a: 1 }, { get: (target, key) => target[key] ?? 'made up' })), true);
  const get = context.mock.fn(() => 'polluted');
  context.after(() => delete Object.prototype.b);
  Object.defineProperty(Object.prototype, 'b', { get, configurable: true });
  assert.deepEqual([check({ a: 1 }), get.mock.callCount()], [false, 0]);
});

test("another realm's polluted prototype fills no field", () => {
  const values = runInNewContext('Object.prototype.b = "polluted"; [{ a: 1 }, { a: 1, b: "own" }]');
  assert.deepEqual(Array.from(values, shape({ a: 'number', b: 'string' })), [false, true]);
});

test('fields are tested in the order of the shape', () => {
  const order = [];
  const specs = Object.fromEntries(['a', 'b', 'c'].map((key) => [key, () => order.push(key)]));
  assert.equal(shape(specs)({ b: 1, a: 1, x: 1, c: 1 }), true);
  assert.deepEqual(order, ['a', 'b', 'c']);
});

test('nothing from a polluted prototype fills a hole or a record', (context) => {
  const specs = [tuple(1), arrayOf(1), recordOf('string')];
  const checks = [...specs, ...specs.map((spec) => compile(spec))];
  context.after(() => delete Object.prototype[0]);
  Object.prototype[0] = 1;
  const seen = checks.map((each, index) => each(index % 3 < 2 ? [,] : {}));
  assert.deepEqual(seen, [false, false, true, false, false, true]);
});

test("a typed array's keys are never listed, and a large object's not once per branch", () => {
  const view = Object.setPrototypeOf(new Uint8Array(2 ** 30), Object.prototype);
  assert.equal(shape({ 0: 0 })(view), true);

  let listings = 0;
  const large = Object.fromEntries(Array.from({ length: 1000 }, (_, n) => [`key${n}`, n]));
  const watched = new Proxy(large, { ownKeys: () => ++listings && Object.keys(large) });
  assert.equal(or(...Array.from({ length: 50 }, (_, n) => shape({ key0: 'string', [n]: 'string' })))(watched), false);
  assert.equal(listings, 1);
});
