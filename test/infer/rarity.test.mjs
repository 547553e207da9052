// A few objects among many do not show which of their keys are required.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { table, times, typeOf } from './samples.mjs';

const rows = (count, few, more) => times(count, (n) => ({ id: n, ...(n < few && structuredClone(more)) }));

test('keys are optional in up to three objects among ten times as many', () => {
  const isLoose = (count, few) => typeOf(rows(count, few, { fault: { code: 1 } })).includes('code?');
  assert.deepEqual([isLoose(9, 1), isLoose(10, 1)], [false, true]);
  assert.deepEqual([isLoose(29, 3), isLoose(30, 3), isLoose(99, 4)], [false, true, false]);
});

table('that holds at any depth, but not for what a rare variant holds', [
  [rows(10, 1, { faults: [{ at: { line: 1 } }] }), '{ id: number; faults?: { at?: { line?: number; }; }[]; }'],
  [
    times(40, (n) => (n ? { type: 'a', payload: { x: 1 } } : { type: 'b', payload: { y: 1 } })),
    "| { type: 'a'; payload: { x: number; }; } | { type: 'b'; payload: { y: number; }; }",
  ],
]);
