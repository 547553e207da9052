// Which field is the tag, by the manual's rules.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { keyed, times, typeOf, word } from './samples.mjs';

/** The field that became a literal, if any. */
function tagOf(...samples) {
  const type = typeOf(samples);
  assert.equal(typeOf(samples.toReversed()), type);
  return /(\w+): (?:\| )?'/.exec(type)?.[1];
}

test('keys that exclude each other are enough for a field that names a sort, and for no other', () => {
  const isTag = (key) => tagOf({ [key]: 'a', x: 1 }, { [key]: 'b', y: 1 }) === key;
  const usual = 'type kind tag op event variant __typename event_type nodeType Kind'.split(' ');
  assert.deepEqual(usual.filter(isTag), usual);
  assert.deepEqual('action status mode shop prototype typeface operator TypeScript city'.split(' ').filter(isTag), []);
});

test('beside many common keys, they also need values that recur', () => {
  const common = { a: 1, b: 1, c: 1, d: 1 };
  const pair = [
    { type: 'on', x: 1, ...common },
    { type: 'off', y: 1, ...common },
  ];
  assert.deepEqual([tagOf(...pair), tagOf(...pair, ...pair)], [undefined, 'type']);
});

test('another field needs words that name no one thing', () => {
  const split = (key, one, other) => tagOf(...times(6, (n) => (n % 2 ? { [key]: one, x: 1 } : { [key]: other, y: 1 })));
  assert.equal(split('mode', 'h2', 'plain-text'), 'mode');
  assert.equal(split('status', '200', '404'), 'status');
  for (const text of ['8080', '2024-03-05T08:30:00Z', 'Tue, 05 Mar', 'a@b.c', 'what?'])
    assert.equal(split('mode', 'plain', text), undefined, text);
  for (const key of ['title', 'id', 'ownerId', 'login']) assert.equal(split(key, 'a', 'b'), undefined, key);
});

test('and at most one object in a thousand with a value of its own', () => {
  const rows = (count) => times(count, (n) => (n % 2 ? { action: 'a', x: 1 } : { action: n ? 'b' : 'c', y: 1 }));
  assert.deepEqual([tagOf(...rows(999)), tagOf(...rows(1000))], [undefined, 'action']);
});

test('and 20 objects in two groups, where more keys come and go by themselves', () => {
  const rows = (count) =>
    times(2 * count, (n) => ({ ...(n % 2 ? { mode: 'a', x: 1 } : { mode: 'b' }), ...(n % 3 || { p: 1, q: 1 }) }));
  assert.deepEqual([tagOf(...rows(19)), tagOf(...rows(20))], [undefined, 'mode']);
});

test('and three objects in two groups', () => {
  const rows = (some, others) => [
    ...times(some, () => ({ mode: 'a 1', x: 1 })),
    ...times(others, () => ({ mode: 'b 2' })),
  ];
  assert.deepEqual([tagOf(...rows(3, 3)), tagOf(...rows(9, 1)), tagOf(...rows(1, 1))], ['mode', undefined, undefined]);
});

test('of two fields that could be the tag, a usual name wins, and then the one with more groups', () => {
  assert.equal(tagOf({ mode: 'a', type: 'c', x: 1 }, { mode: 'b', type: 'd', y: 1 }), 'type');
  assert.equal(
    tagOf({ kind: 'a', type: 'c', x: 1 }, { kind: 'b', type: 'd', y: 1 }, { kind: 'b', type: 'e', z: 1 }),
    'type',
  );
});

test('a tag has at most 128 values, of up to 64 characters', () => {
  const counted = (count) => times(count, (n) => ({ type: word(n), [n % 2 ? 'x' : 'y']: 1 }));
  assert.deepEqual([tagOf(...counted(128)), tagOf(...counted(129))], ['type', undefined]);
  const long = (length) => [
    { type: 'a'.repeat(length), x: 1 },
    { type: 'b', y: 1 },
  ];
  assert.deepEqual([tagOf(...long(64)), tagOf(...long(65))], ['type', undefined]);
});

test('a tag has at most 16 values if one is a number, a date or an address', () => {
  for (const odd of ['404', 'a@b', 'a://b']) {
    const counted = (count) => times(count, (n) => ({ type: n ? word(n) : odd, [n % 2 ? 'x' : 'y']: 1 }));
    assert.deepEqual([tagOf(...counted(16)), tagOf(...counted(17))], ['type', undefined], odd);
  }
});

test('keys that every object has do not count against a tag', () => {
  const common = { a: 1, b: 1, c: 1, d: 1, e: 1 };
  assert.equal(
    tagOf(...times(6, (n) => (n % 2 ? { mode: 'on', x: 1, ...common } : { mode: 'off', y: 1, ...common }))),
    'mode',
  );
});

test('differences further in are followed for 256 combinations of tags, in any order', () => {
  const rows = (outer) =>
    times(outer * 16, (n) => ({ type: word(n >> 4), inner: { kind: word(n % 16), value: n % 2 ? [1] : [''] } }));
  assert.deepEqual([tagOf(...rows(16)), tagOf(...rows(17))], ['kind', undefined]);
  // No one sample shows both the many outer tags and the inner ones.
  const late = [...rows(1), ...times(17, (n) => ({ type: word(n) }))];
  assert.equal(tagOf(...late), undefined);
});

test('payloads that share most keys need three objects each, and ten where one only has more keys', () => {
  const rows = (count, one, other) =>
    times(2 * count, (n) => (n % 2 ? { type: 'a', payload: one } : { type: 'b', payload: other }));
  const [x, y] = [
    { id: 1, at: 1, x: 1 },
    { id: 1, at: 1, y: 1 },
  ];
  assert.deepEqual([tagOf(...rows(2, x, y)), tagOf(...rows(3, x, y))], [undefined, 'type']);
  assert.deepEqual([tagOf(...rows(9, x, { id: 1 })), tagOf(...rows(10, x, { id: 1 }))], [undefined, 'type']);
});

test('a second field that names a sort can be the tag of payloads', () => {
  assert.equal(
    tagOf({ type: 'track', event: 'a', data: { x: 1 } }, { type: 'track', event: 'b', data: { y: 1 } }),
    'event',
  );
});

test('a difference needs 20 objects beside over three times as many common keys, and must be stark beside ten times', () => {
  const rows = (count, common, one, other) =>
    times(2 * count, (n) => ({
      ...keyed(times(common, word), 1),
      ...(n % 2 ? { mode: 'a', ...one } : { mode: 'b', ...other }),
    }));
  assert.deepEqual(
    [9, 10].map((common) => tagOf(...rows(99, common, { x: 1 }))),
    ['mode', undefined],
  );
  assert.deepEqual(
    [19, 20].map((count) => tagOf(...rows(count, 7, { x: 1 }, { y: 1 }))),
    [undefined, 'mode'],
  );
});
