import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as t from 'typesleuth';
import { fixtures, inRealm } from '../fixtures/node-values.mjs';
import { misuse } from '../fixtures/shapes.mjs';
import { declared, keyed, table, times, typeOf, word } from './samples.mjs';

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

table('tags', [
  [
    [
      { type: 'a', x: 1 },
      { type: 'b', y: 1 },
    ],
    "| { type: 'a'; x: number; } | { type: 'b'; y: number; }",
  ],
  [
    times(6, (n) => (n % 2 ? { shape: 'dot', r: 1 } : { shape: 'box', w: 1 })),
    "| { shape: 'box'; w: number; } | { shape: 'dot'; r: number; }",
  ],
  [
    [
      { kind: 'a', data: 1, x: 1 },
      { kind: 'b', data: 1, x: 1 },
      { kind: 'c', data: '', y: 1 },
    ],
    "| { kind: 'a' | 'b'; data: number; x: number; } | { kind: 'c'; data: string; y: number; }",
  ],
  [
    times(6, (n) => (n % 2 ? { role: 'admin', level: n } : { role: 'guest' })),
    "| { role: 'admin'; level: number; } | { role: 'guest'; }",
  ],
  [
    [
      { name: 'p', type: 'a', x: 1 },
      { name: 'q', type: 'b', y: 1 },
    ],
    "| { type: 'a'; name: string; x: number; } | { type: 'b'; name: string; y: number; }",
  ],
]);

table('text that is no tag', [
  [[{ type: 'a', x: 1 }, { type: 'b' }], '{ type: string; x?: number; }'],
  [
    [
      { login: 'ann', email: 'a' },
      { login: 'bob', phone: 'b' },
    ],
    '{ login: string; email?: string; phone?: string; }',
  ],
  [
    [
      { action: 'opened', id: 1, org: 'x' },
      { action: 'closed', id: 2 },
    ],
    '{ action: string; id: number; org?: string; }',
  ],
  [
    [
      { type: 'a', x: 1 },
      { type: 'b', x: '' },
    ],
    '{ type: string; x: string | number; }',
  ],
  [[{ type: 'a', x: 1 }, { type: 'a' }, { type: 'b' }], '{ type: string; x?: number; }'],
  [[{ type: 'a', x: 1 }, { type: 1 }], '{ type: string | number; x?: number; }'],
  [[{ city: 'Oslo', zip: 1 }, { city: 'Rome' }], '{ city: string; zip?: number; }'],
  [
    [
      { name: 'Ann', fax: 1 },
      { name: 'Bob', tel: 1 },
    ],
    '{ name: string; fax?: number; tel?: number; }',
  ],
  [times(200, (n) => ({ type: word(n), [n % 2 ? 'x' : 'y']: 1 })), '{ type: string; x?: number; y?: number; }'],
]);

test('a tag is found among thousands of combinations of optional keys', () => {
  const extras = (n) =>
    keyed(
      [...'abcdefghijk'].filter((_, bit) => (n >> (bit + 1)) & 1),
      1,
    );
  const check = t.inferCheck(
    times(4096, (n) => ({ ...(n % 2 ? { how: 'on', x: 1 } : { how: 'off', y: 1 }), ...extras(n) })),
  );
  assert.deepEqual(
    [
      { how: 'on', x: 1 },
      { how: 'on', y: 1 },
      { how: 'off', y: 1, k: 1 },
    ].map(check),
    [true, false, true],
  );
});

test('many fields that could each be the tag give one', () => {
  const flag = (name, isOn) => (isOn ? { [name]: 'on', [`${name}Level`]: 1 } : { [name]: 'off' });
  const samples = times(512, (n) =>
    Object.assign({}, ...[...'abcdefghi'].map((name, bit) => flag(name, (n >> bit) & 1))),
  );
  assert.deepEqual(typeOf(samples).match(/\w+: '\w+'/g), ["a: 'off'", "a: 'on'"]);
  assert.equal(typeOf(samples.toReversed()), typeOf(samples));
});

const point = { type: 'Point', coordinates: [1, 2] };
const line = {
  type: 'LineString',
  coordinates: [
    [1, 2],
    [3, 4],
  ],
};
const twice = (samples) => [...samples, ...structuredClone(samples)];

table('tags of objects that differ further in', [
  [
    twice([point, line]),
    "| { type: 'LineString'; coordinates: number[][]; } | { type: 'Point'; coordinates: number[]; }",
  ],
  [
    [point, line, { ...line, type: 'MultiPoint' }].map((geometry) => ({ type: 'Feature', geometry })),
    "{ type: string; geometry: | { type: 'LineString' | 'MultiPoint'; coordinates: number[][]; } | { type: 'Point'; coordinates: number[]; }; }",
  ],
  [
    [
      { type: 'a', payload: { x: 1 } },
      { type: 'b', payload: { y: 1 } },
    ],
    "| { type: 'a'; payload: { x: number; }; } | { type: 'b'; payload: { y: number; }; }",
  ],
  [
    twice([
      { type: 'a', payload: { in: { x: 1 } } },
      { type: 'b', payload: { in: { x: '' } } },
      { type: 'c', payload: {} },
    ]),
    "| { type: 'a'; payload: { in: { x: number; }; }; } | { type: 'b'; payload: { in: { x: string; }; }; } | { type: 'c'; payload: Record<string, unknown>; }",
  ],
  [
    twice([
      { kind: 'a', x: 1 },
      { kind: 'b', x: '' },
    ]),
    "| { kind: 'a'; x: number; } | { kind: 'b'; x: string; }",
  ],
  [
    times(6, (n) => (n % 2 ? { method: 'a/b', params: [1] } : { method: 'c', params: { x: 1 } })),
    "| { method: 'a/b'; params: number[]; } | { method: 'c'; params: { x: number; }; }",
  ],
]);

table('what is missing further in is no difference', [
  [
    twice([
      { type: 'a', x: [1] },
      { type: 'b', x: [] },
      { type: 'c', x: null },
    ]),
    '{ type: string; x: number[] | null; }',
  ],
  [
    twice([
      { type: 'a', x: { p: 1 } },
      { type: 'b', x: { p: 1, q: 1 } },
    ]),
    '{ type: string; x: { p: number; q?: number; }; }',
  ],
]);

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

const leaf = { name: 'c' };
const sum = (left, right) => ({ op: '+', left, right });

table(
  'recursion',
  [
    [[{ name: 'a', kids: [{ name: 'b', kids: [leaf] }] }], 'export type Root = { name: string; kids?: Root[]; };'],
    [[{ n: 1, next: { n: 2, next: null } }], 'export type Root = { n: number; next: Root | null; };'],
    [
      [sum(sum(sum(1, 2), 3), sum(4, 5))],
      'export type Root = { op: string; left: number | Root; right: number | Root; };',
    ],
    [[[[[[[[[[1]]]]]]]]], 'export type Root = (number | Root)[];'],
    [[[[[[1]]]]], 'export type Root = number[][][][];'],
    [[{ data: { data: [1] } }], 'export type Root = { data: { data: number[]; }; };'],
    [[{ x: { x: 1, y: 1 }, y: 1 }], 'export type Root = { x: { x: number; y: number; }; y: number; };'],
  ],
  declared,
);

const listing = (...children) => ({ kind: 'Listing', data: { after: 'x', children } });

table(
  'an envelope around unlike things is not one recursive type',
  [
    [
      [listing({ kind: 't3', data: { title: 'a' } })],
      'export type Root = { kind: string; data: { after: string; children: { kind: string; data: { title: string; }; }[]; }; };',
    ],
    [
      [{ ok: true, data: { id: 1, items: [{ ok: true, data: { id: 2, title: 'a' } }] } }],
      'export type Root = { ok: boolean; data: { id: number; items: { ok: boolean; data: { id: number; title: string; }; }[]; }; };',
    ],
    [
      [{ ok: true, data: { ok: true, data: { n: 1 } } }],
      'export type Root = { ok: boolean; data: { ok: boolean; data: { n: number; }; }; };',
    ],
    [
      [{ id: 1, name: 'a', url: 'u', owner: { id: 2, name: 'b', url: 'u' } }],
      'export type Root = { id: number; name: string; url: string; owner: { id: number; name: string; url: string; }; };',
    ],
  ],
  declared,
);

test('envelopes that do go round keep what they wrap apart', () => {
  const comment = (replies) => ({ kind: 't1', data: { body: 'a', replies } });
  const thread = (depth) => (depth === 0 ? '' : listing(comment(thread(depth - 1))));
  const check = t.inferCheck([thread(8)]);
  assert.deepEqual([thread(1), thread(20), listing(thread(1)), comment('')].map(check), [true, true, false, false]);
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

test('a type does not repeat where only a part of the signs show', () => {
  const samples = [
    { a: 1, next: { b: 1, next: null } },
    { a: 1, b: 1, next: { a: 1, next: null } },
    { a: [[[{ b: [[[[1]]]] }]]] },
  ];
  for (const sample of samples) assert.doesNotMatch(declared([sample]), /=.*Root|;\s*(export )?type/);
});

table(
  'objects further in are taken for a recursive type only if they have its keys',
  [
    [
      [{ n: 1, of: null, next: { n: 2, of: { n: 3, of: null, next: null }, next: null } }],
      'export type Root = { n: number; of: Root | null; next: Root | null; };',
    ],
    [
      [{ n: 1, at: { x: 1, y: 1, z: 1 }, next: { n: 2, at: { x: 1, y: 1, z: 1 }, next: null } }],
      'export type Root = { n: number; at: { x: number; y: number; z: number; }; next: Root | null; };',
    ],
    [
      [{ n: 1, at: { n: 1, at: 1 }, next: { n: 2, at: { n: 1, at: 1 }, next: null } }],
      'export type Root = { n: number; at: { n: number; at: number; }; next: Root | null; };',
    ],
  ],
  declared,
);
