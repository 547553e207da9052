import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as t from 'typesleuth';
import { fixtures, inRealm } from '../fixtures/node-values.mjs';
import { misuse } from '../fixtures/shapes.mjs';
import { keyed, table, times, typeOf, word } from './samples.mjs';

table('kinds, unions and absent keys', [
  [[1, 'a', true], 'string | number | boolean'],
  [[1, null, undefined], 'number | null | undefined'],
  [[null], 'null'],
  [[undefined], 'undefined'],
  [[Number.NaN, 1], 'number'],
  [[[], []], 'unknown[]'],
  [[[], [1], [null]], '(number | null)[]'],
  [[[1, , 2]], '(number | undefined)[]'],
  [[{}], 'Record<string, unknown>'],
  [
    [
      { z: 1, a: 1 },
      { z: 1, m: null, a: 1 },
    ],
    '{ z: number; m?: null; a: number; }',
  ],
  [[{ a: undefined }, { a: 1 }, {}], '{ a?: number; }'],
  [[{ a: { value: 1 }, b: { value: '' } }], '{ a: { value: number; }; b: { value: string; }; }'],
]);

test('the check refuses what no sample showed, but for more keys', () => {
  const check = t.inferCheck([{ id: 1, tags: ['a'] }, { id: 2 }]);
  assert.deepEqual([{ id: 3, more: 1 }, {}, { id: '3' }, { id: 3, tags: [1] }, null].map(check), [
    true,
    false,
    false,
    false,
    false,
  ]);
  assert.equal(`${t.inferCheck([{ a: 1 }, { a: null }, {}])}`, 'shape({ a: optional(nullable(number)) })');
});

class Point {}
class Stack extends Array {}

table('live values', [
  [[new Date(), /a/, 1n], 'bigint | Date | RegExp'],
  [[new Map([['a', new Set([1])]]), new Map()], 'Map<string, Set<number>>'],
  [[new Point(), new Stack()], 'Point | Stack'],
  [[new TypeError(), inRealm('new TypeError()')], 'TypeError'],
  [[new Uint8Array(), Buffer.alloc(0), new URL('a:b')], 'URL | Uint8Array | Buffer'],
  [[inRealm('({ a: [new Map([[1, 2]])] })')], '{ a: Map<number, number>[]; }'],
  [[Object.create({ a: 1 })], 'object'],
  [[Object.assign(Object.create(null), { a: 1 })], '{ a: number; }'],
]);

test('each value of the fixture table is accepted, alone and among the others', () => {
  const values = fixtures.map(({ value }) => value);
  for (const value of values) assert.ok(t.inferCheck([{ value }])({ value }), t.nameOf(value));
  assert.ok(values.every(t.inferCheck(values)));
});

test('a value of a registered type is that name', (context) => {
  const user = t.shape({ login: 'string' });
  const samples = [{ owner: { login: 'a' }, at: { x: 1 } }];
  const registry = t.createRegistry({ point: t.shape({ x: 'number' }) });
  t.extendObjType({ user });
  context.after(() => t.removeObjType('user'));
  assert.equal(`${t.inferCheck(samples)}`, 'shape({ owner: user, at: shape({ x: number }) })');
  assert.equal(`${t.inferCheck(samples, { registry })}`, 'shape({ owner: shape({ login: string }), at: point })');
  registry.extendObjType({ hex: /^0x/ }, 0);
  assert.equal(`${t.inferCheck(['0x1', '0x2'], { registry: registry.clone() })}`, 'hex');
});

const FORMATS = {
  email: (n) => `a${n}@example.com`,
  url: (n) => `https://example.com/${n}`,
  uuid: (n) => `00000000-0000-4000-8000-${`${n}`.padStart(12, 0)}`,
  isoDate: (n) => `${2000 + n}-01-01`,
  isoTimestamp: (n) => `${2000 + n}-01-01T00:00:00Z`,
  ip: (n) => (n % 2 ? `10.0.0.${n}` : `::${n}`),
};

test('a format takes three different strings, and no exception', () => {
  for (const [name, make] of Object.entries(FORMATS)) {
    for (const count of [3, 200]) {
      assert.equal(`${t.inferCheck(times(count, make))}`, name);
      assert.equal(`${t.inferCheck([...times(count, make), ''])}`, 'string');
    }
    assert.equal(`${t.inferCheck(times(9, (n) => make(n % 2)))}`, 'string');
    assert.equal(`${t.inferCheck(times(3, make), { formats: false })}`, 'string');
  }
  assert.equal(`${t.inferCheck(times(3, (n) => FORMATS.url(`${n}`.repeat(99))))}`, 'url');
  assert.equal(`${t.inferCheck([...times(3, FORMATS.url), ...times(3, FORMATS.ip)])}`, 'string');
});

test('with enums, text of at most 12 values that all recur is those values', () => {
  const pairs = (count) => times(2 * count, (n) => word(n % count));
  const enums = (samples) => typeOf(samples, { enums: true });
  assert.equal(enums(['b', 'a', null, 'a', 1, 'b']), "'a' | 'b' | number | null");
  assert.equal(enums(pairs(12)).match(/'\w+'/g).length, 12);
  for (const samples of [pairs(13), ['a', 'a', 'b'], times(2, () => 'a'.repeat(65))])
    assert.equal(enums(samples), 'string');
  assert.equal(typeOf(pairs(2)), 'string');
  const addresses = times(6, (n) => FORMATS.email(n % 3));
  assert.equal(`${t.inferCheck(addresses, { enums: true })}`, 'email');
  assert.throws(() => t.inferCheck([1], { enums: 1 }), misuse(/true or false/));
});

table('tuples', [
  [
    [
      ['a', 1],
      ['b', 2],
    ],
    '[string, number]',
  ],
  [
    [
      [1, null, [1], { a: 1 }],
      [2, 'a', [], { a: 2 }],
    ],
    '[ number, string | null, number[], { a: number; }, ]',
  ],
  [
    [
      [new Date(), 1],
      [new Date(), 2],
    ],
    '[Date, number]',
  ],
  [
    [
      {
        rows: [
          ['a', true],
          ['b', false],
        ],
      },
    ],
    '{ rows: [string, boolean][]; }',
  ],
  [[{ 'a/a': ['a', 1], 'a/b': ['b', 2], 'a/c': ['c', 3] }], 'Record<string, [string, number]>'],
]);

table('arrays that are no tuples', [
  [[['a', 1]], '(string | number)[]'],
  [
    [
      [1, 2],
      [3, null],
    ],
    '(number | null)[]',
  ],
  [
    [
      ['a', 1],
      [2, 'b'],
    ],
    '(string | number)[]',
  ],
  [
    [
      ['a', 1],
      ['b', 2],
      ['c', 3, 4],
    ],
    '(string | number)[]',
  ],
  [[['a', 1], ['b', 2], []], '(string | number)[]'],
  [times(2, () => ['a', , , 1]), '(string | number | undefined)[]'],
  [times(2, () => ['a', ...times(64, Number)]), '(string | number)[]'],
  [times(2, () => new Set(['a', 1])), 'Set<string | number>'],
]);

const NUMBERS = 'Record<string, number>';

table('keys that are data', [
  [[{ 17: 1, 230: 2 }, {}], NUMBERS],
  [[keyed(times(2, FORMATS.uuid), 1), { nobody: 1 }], NUMBERS],
  [[keyed(times(2, FORMATS.isoDate), { n: 1 })], 'Record<string, { n: number; }>'],
  [[keyed(times(3, FORMATS.email), 1)], NUMBERS],
  [
    [
      keyed(
        times(5, (n) => `user${n}`),
        1,
      ),
    ],
    NUMBERS,
  ],
  [times(9, (n) => ({ [word(n)]: n })), NUMBERS],
  [times(3000, (n) => ({ [word(n)]: n })), NUMBERS],
  [times(400, (n) => ({ [word(n % 150)]: n % 2 ? 1 : '' })), 'Record<string, string | number>'],
  [[keyed(times(1001, word), 1)], NUMBERS],
  [[keyed(times(12, word), { n: 1 })], 'Record<string, { n: number; }>'],
  [[{ 1: 1 }, { a: '' }], '{ a: string; } | Record<string, number>'],
]);

test('very many keys are a record whatever they hold, and sooner if no key is in every object', () => {
  const rows = (count) => times(count, (n) => ({ id: 1, [word(n)]: n % 2 ? 1 : '' }));
  assert.match(`${t.inferCheck(rows(900))}`, /^shape/);
  assert.match(`${t.inferCheck(rows(1100))}`, /^recordOf/);
  assert.match(`${t.inferCheck([...rows(150), {}])}`, /^shape/);
  assert.match(`${t.inferCheck([...rows(250), {}])}`, /^recordOf/);
});

test('keys that are names', () => {
  const lists = [
    times(5, () => keyed(times(300, word), 1)),
    [keyed(times(20, word), '')],
    [{ line1: '', line2: '', line3: '' }],
    [{ '@id': '', '@type': '', '@context': '' }],
    [Object.fromEntries(times(20, (n) => [word(n), { [word(n + 50)]: 1 }]))],
    times(100, (n) => ({ [word(n % 6)]: 1 })),
    times(9, (n) => ({ id: n, [word(n)]: n })),
  ];
  for (const samples of lists) assert.match(`${t.inferCheck(samples)}`, /^shape/);
});

test('the iterable is read once, and closed after a refusal', () => {
  const log = [];
  function* samples(...values) {
    try {
      log.push('open');
      yield* values;
    } finally {
      log.push('closed');
    }
  }
  const loop = [];
  loop.push(loop);
  assert.equal(typeOf(samples(1, 'a')), 'string | number');
  assert.throws(() => t.inferCheck(samples(loop, 1)), TypeError);
  assert.deepEqual(log, ['open', 'closed', 'open', 'closed']);
});

test('misuse', () => {
  for (const none of [[], new Set()]) assert.throws(() => t.inferCheck(none), misuse(/at least one sample/));
  for (const bad of [undefined, null, 'text', { a: 1 }])
    assert.throws(() => t.inferCheck(bad), misuse(/inferCheck\(\[value\]\)/));
  assert.throws(() => t.inferCheck([1], { format: false }), misuse(/no option "format"/));
  assert.throws(() => t.inferCheck([1], { formats: 'no' }), misuse(/true or false/));
  assert.throws(() => t.inferCheck([1], 'formats'), misuse(/options/));
  for (const registry of [null, {}, 'a'])
    assert.throws(() => t.inferCheck([1], { registry }), misuse(/createRegistry/));
});

table('parts that are alike but for their keys or items stay apart', [
  [[{ p: { a: 1 }, q: { b: 1 } }], '{ p: { a: number; }; q: { b: number; }; }'],
  [[{ p: new Map([[1, 1]]), q: new Map([['', 1]]) }], '{ p: Map<number, number>; q: Map<string, number>; }'],
  [[{ p: { 1: 1 }, q: { 1: '' } }], '{ p: Record<string, number>; q: Record<string, string>; }'],
  [[{ 1: new Map([[1, 1]]), 2: new Map([['', true]]) }], 'Record<string, Map<string | number, number | boolean>>'],
]);
