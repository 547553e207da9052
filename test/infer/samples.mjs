// Makers of samples, and what is inferred from them as one line of TypeScript.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inferCheck, toTypeScript } from 'typesleuth';
import { oneLine } from '../fixtures/printed.mjs';

export const typeOf = (samples, options) => oneLine(toTypeScript(inferCheck(samples, options)));
export const declared = (samples) => oneLine(toTypeScript(inferCheck(samples), { name: 'Root' }));
export const times = (length, make) => Array.from({ length }, (_, index) => make(index));
export const keyed = (keys, value) => Object.fromEntries(keys.map((key) => [key, value]));

/** Letters that stand for a number, and look like no id. */
export const word = (number) => `${number}`.replace(/\d/g, (digit) => 'ghijklmnop'[digit]);

/** A test that each row's samples, in either order, give its text and pass their check. */
export function table(title, rows, print = typeOf) {
  test(title, () => {
    for (const [samples, expected] of rows) {
      assert.equal(print(samples), expected);
      assert.equal(print(samples.toReversed()), expected);
      assert.ok(samples.every(inferCheck(samples)), expected);
    }
  });
}
