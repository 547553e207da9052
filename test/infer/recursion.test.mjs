// Where a type is found to hold itself, and where it is not.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as t from 'typesleuth';
import { declared, table } from './samples.mjs';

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
