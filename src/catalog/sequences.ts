// Checks of the length and the contents of strings and arrays.

import { misuse, requireCount } from '../base/misuse.js';
import { isSameValue } from '../base/values.js';
import { defineWith } from '../check/builder.js';
import type { Refinement } from '../check/check-types.js';
import { arrayEntries, countCodePoints } from '../data/items.js';
import { isArray, isRegExp } from '../detect/builtins.js';
import { isString } from '../detect/primitives.js';
import { patternTest } from '../spec/rule.js';

type Sequence = Refinement<string | unknown[]>;
type Search = (item: unknown, start?: number) => Sequence;

/** A string of at least that many code points, or an array of at least that many items. */
export const minLength: (count: number) => Sequence = /* @__PURE__ */ defineWith('minLength', (count: number) => {
  requireCount('minLength', count);
  // A code point takes one or two units, so most strings need no counting.
  return (value) =>
    isString(value)
      ? value.length >= 2 * count || countCodePoints(value, count) >= count
      : Array.isArray(value) && value.length >= count;
});

/** A string of at most that many code points, or an array of at most that many items. */
export const maxLength: (count: number) => Sequence = /* @__PURE__ */ defineWith('maxLength', (count: number) => {
  requireCount('maxLength', count);
  return (value) =>
    isString(value)
      ? value.length <= count || countCodePoints(value, count + 1) <= count
      : Array.isArray(value) && value.length <= count;
});

function holds(array: unknown[], item: unknown, start: number): boolean {
  for (const [, each] of arrayEntries(array, start)) if (isSameValue(each, item)) return true;
  return false;
}

const search = (name: string, wanted: boolean): Search =>
  defineWith(name, (...args: [item: unknown, start?: number]) => {
    const [item, start = 0] = args;
    if (!args.length || !Number.isInteger(start)) misuse(`${name}() takes an item and, if any, an integer to start at`);
    return (value) =>
      isString(value)
        ? (isString(item) && value.includes(item, start)) === wanted
        : isArray(value) && holds(value, item, start < 0 ? Math.max(0, value.length + start) : start) === wanted;
  });

/** A string that holds that text, or an array that holds that very item, from `start` on. */
export const includes: Search = /* @__PURE__ */ search('includes', true);

/** A string or array that `includes` refuses. Any other value is refused by both. */
export const excludes: Search = /* @__PURE__ */ search('excludes', false);

const affix = (name: 'startsWith' | 'endsWith'): ((text: string) => Refinement<string>) =>
  defineWith(name, (text: string) => {
    if (!isString(text)) misuse(`${name}() takes text`);
    return (value) => isString(value) && value[name](text);
  });

/** A string that starts with that text. */
export const startsWith = /* @__PURE__ */ affix('startsWith');

/** A string that ends with that text. */
export const endsWith = /* @__PURE__ */ affix('endsWith');

/** A string that the pattern matches. The flags `g` and `y` carry no state between calls. */
export const matches: (pattern: RegExp) => Refinement<string> = /* @__PURE__ */ defineWith(
  'matches',
  (pattern: RegExp) => (isRegExp(pattern) ? patternTest(pattern) : misuse('matches() takes a RegExp')),
  (pattern) => (isRegExp(pattern) ? new RegExp(pattern.source, pattern.flags) : pattern),
);
