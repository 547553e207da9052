// The converter of a place that is not looked into.
import { isString } from '../detect/primitives.js';
import { needsOf, SORT } from '../spec/needs.js';
import type { Rule } from '../spec/rule.js';
import { readingOf, SORTS } from './coerce-text.js';
import { type Convert, progress } from './conversion.js';

/** A wrong literal suggests that another branch of a union was meant. */
const WRONG_TAG = 100;

/** Of text that is refused in every reading, it gives the one that got furthest: `'12'` is too young, not no number. */
export function wholeConverter(rules: readonly Rule[], coerce: boolean): Convert {
  const allows = (sort: string) => rules.every((rule) => needsOf(rule).get(SORT)?.includes(sort) ?? true);
  const sorts = coerce ? SORTS.flatMap((sort, position) => (allows(sort) ? position : [])) : [];
  const weight = rules.some(({ form }) => form === 'literal') ? WRONG_TAG : 1;
  return (value, depth, run) => {
    let best = value;
    let furthest = progress(rules, value, depth);
    if (furthest === rules.length) return value;
    for (let index = 0; index < sorts.length && isString(value); index++) {
      const reading = readingOf(value, sorts[index] as number);
      const reached = reading === undefined ? 0 : progress(rules, reading, depth);
      if (reached === rules.length) {
        run.changes++;
        return reading;
      }
      if (reached > furthest) {
        best = reading;
        furthest = reached;
      }
    }
    run.misses += weight;
    run.entries += furthest;
    return best;
  };
}
