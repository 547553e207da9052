// Objects of one kind, in several places, are one named type.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { compile, explain, inferCheck, toJsonSchema, toSource } from 'typesleuth';
import { declared, keyed, table, times, typeOf, word } from './samples.mjs';

const person = (more) => ({ id: 1, login: 'a', ...more });

const EVENTS = [
  { type: 'push', ref: 'main', user: person({ email: 'a' }) },
  { type: 'fork', forks: 1, user: person({ email: null }) },
  { type: 'star', stars: 1, user: person() },
];

test('the variants of an event hold one User, learnt from all of them', () => {
  const check = inferCheck(EVENTS);
  assert.equal(
    declared(EVENTS),
    "export type Root = | { type: 'fork'; forks: number; user: User; } | { type: 'push'; ref: string; user: User; } | { type: 'star'; stars: number; user: User; }; " +
      'export type User = { id: number; login: string; email?: string | null; };',
  );
  const events = [person(), person({ email: 1 })].map((user) => ({ type: 'push', ref: '', user }));
  for (const each of [check, compile(check)]) assert.deepEqual(events.map(each), [true, false]);
  assert.deepEqual(explain(events[1], check)[0].path, ['user', 'email']);
});

test('a named type is one constant, and one definition', () => {
  const check = inferCheck(EVENTS);
  const source = toSource(check);
  assert.deepEqual([source.match(/^const \w+/gm), source.match(/login/g).length], [['const User'], 1]);
  const schema = toJsonSchema(check);
  assert.deepEqual(
    [Object.keys(schema.$defs), JSON.stringify(schema).match(/"#\/\$defs\/User"/g).length],
    [['User'], 3],
  );
  const tree = { name: 'a', kids: [{ name: 'b', kids: [] }] };
  assert.deepEqual(Object.keys(toJsonSchema(inferCheck([{ folders: [tree] }])).$defs), ['Folder']);
});

test('a name comes from the keys that most of the objects are under', () => {
  const namesIn = (...samples) =>
    `${declared(samples)
      .match(/(?<=type )\S+(?= =)/g)
      .slice(1)
      .sort()}`;
  const [a, b] = [person(), { x: 1 }];
  assert.equal(namesIn({ author: a, editor: a }), 'Author');
  assert.equal(namesIn({ author: a, editor: a }, { editor: a }), 'Editor');
  assert.equal(namesIn({ categories: [a], pinned: a }), 'Category');
  assert.equal(namesIn({ billing_address: a, shippingAddress: a }), 'Address');
  assert.equal(namesIn({ links: { self: a, next: a } }), 'Link');
  assert.equal(namesIn({ p: { at: a, n: 1 }, q: { at: b, m: 1 }, r: [a], s: [b] }), 'At,At2');
  assert.equal(namesIn({ '': a, '!': a }), 'Type');
  assert.equal(namesIn({ root: a, other: a }), 'Root2');
  assert.equal(namesIn({ once: a, none: {}, nor: {} }), '');
});

table(
  'one kind',
  [
    [
      [{ from: { a: 1, b: 1, c: null }, to: { a: 1, b: 1, c: '', d: 1 } }],
      'export type Root = { from: From; to: From; }; export type From = { a: number; b: number; c: string | null; d?: number; };',
    ],
    [
      [{ by: { a: 1 }, in: { n: 1, by: { a: 1, b: 1 } } }],
      'export type Root = { by: By; in: { n: number; by: By; }; }; export type By = { a: number; b?: number; };',
    ],
    [
      [{ a: 1, b: 1, c: 1, d: 1, parent: { a: 1, b: 1, c: 1, d: 1 } }],
      'export type Root = { a: number; b: number; c: number; d: number; parent?: Root; };',
    ],
    [
      [
        {
          all: [
            { type: 'a', x: 1 },
            { type: 'b', y: 1 },
          ],
          last: { type: 'b', y: null },
        },
      ],
      "export type Root = { all: Last[]; last: Last; }; export type Last = | { type: 'a'; x: number; } | { type: 'b'; y: number | null; };",
    ],
  ],
  declared,
);

test('objects stay apart if few keys are common, a key holds unlike things, or their sorts differ', () => {
  const pairs = [
    [
      { x: 1, y: 1 },
      { x: 1, y: 1, z: 1 },
    ],
    [
      { id: 1, in: [{ x: 1 }] },
      { id: 1, in: [{ x: '' }] },
    ],
    [
      { id: 1, in: { 7: 1 } },
      { id: 1, in: { x: '' } },
    ],
    [
      { type: 'a', m: 1, n: 1, x: 1 },
      { type: 'b', m: 1, n: 1, y: 1 },
    ],
  ];
  for (const [p, q] of pairs) assert.doesNotMatch(declared([{ p, q }]), /; export/);
});

test('a key that comes and goes in one variant is optional in another that has few objects', () => {
  const rows = (count) => [
    { type: 'a', x: 1, note: '' },
    { type: 'a', x: 1 },
    ...times(count, () => ({ type: 'b', y: 1, note: '' })),
  ];
  assert.deepEqual(
    [9, 10].map((count) => inferCheck(rows(count))({ type: 'b', y: 1 })),
    [true, false],
  );
});

test('four fields that all variants share are written once', () => {
  const rows = times(4, (n) => ({ a: 1, b: 1, c: 1, d: 1, ...(n % 2 ? { type: 'x', x: 1 } : { type: 'y', y: 1 }) }));
  assert.equal(
    typeOf(rows),
    "({ a: number; b: number; c: number; d: number; } & ( | { type: 'x'; x: number; } | { type: 'y'; y: number; } ))",
  );
  const check = inferCheck(rows);
  const values = [rows[0], { ...rows[0], a: '' }, { ...rows[0], type: 'x' }];
  for (const accepts of [check, new Ajv().compile(toJsonSchema(check))])
    assert.deepEqual(
      values.map((value) => accepts(value)),
      [true, false, false],
    );
});

test('a key of several words has a format only if it has it everywhere', () => {
  const rows = (key) => times(3, (n) => ({ [key]: `https://example.com/${n}`, inner: { [key]: 'none' } }));
  assert.deepEqual(
    ['home_page', 'url'].map((key) => /: url/.test(`${inferCheck(rows(key))}`)),
    [false, true],
  );
});

test('the JSON Schema of URLs with brackets in their query takes them, where formats are asserted', () => {
  const samples = times(3, (n) => ({ next: `https://example.com/posts?page[size]=${n}` }));
  const accepts = addFormats(new Ajv()).compile(toJsonSchema(inferCheck(samples)));
  assert.deepEqual(
    [...samples, { next: 1 }].map((sample) => accepts(sample)),
    [true, true, true, false],
  );
});

test('one key in ten may hold unlike things', () => {
  const pair = (count) => [
    { p: { ...keyed(times(count - 1, word), 1), at: 1 }, q: { ...keyed(times(count - 1, word), 1), at: '' } },
  ];
  assert.deepEqual(
    [9, 10].map((count) => declared(pair(count)).includes('at: string | number')),
    [false, true],
  );
});

test('a validator that asserts formats takes samples with an address that is not ASCII', () => {
  const emails = ['a@example.com', 'b@example.com', 'c@example.com'];
  const validatorOf = (samples) => addFormats(new Ajv()).compile(toJsonSchema(inferCheck(samples)));
  assert.equal(validatorOf(emails)('d@bücher.de'), false);
  for (const samples of [emails.toSpliced(0, 0, 'd@bücher.de'), [...emails, 'd@bücher.de']])
    assert.ok(samples.every((sample) => validatorOf(samples)(sample)));
});

test('half of the keys are enough if they are six, and the others are optional', () => {
  const isOneKind = (count, ...more) => {
    const common = keyed(times(count, word), 1);
    const rows = more.map((keys) => ({ ...common, ...keyed(keys, 1) }));
    return declared([{ inputs: rows, output: common }]).includes('output: Input;');
  };
  const extra = ['a', 'b', 'c'];
  assert.deepEqual([isOneKind(6, [], extra), isOneKind(5, [], extra), isOneKind(6, extra)], [true, false, false]);
});
