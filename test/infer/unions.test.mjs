// The unions that tags make, and the text that is no tag.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as t from 'typesleuth';
import { keyed, table, times, typeOf, word } from './samples.mjs';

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
