// Absent values: `undefined` and, under `coerce`, empty text that is refused.

import { misuse } from '../base/misuse.js';
import { copyOf } from '../data/copy.js';
import { enumerableKeys } from '../data/items.js';
import { isDictionary } from '../detect/plain.js';
import { isString } from '../detect/primitives.js';
import { argumentText } from '../issues/call-text.js';
import type { Rule } from '../spec/rule.js';
import { type Convert, type Fallback, type Planner, progress } from './conversion.js';
import { fieldsIn, partsOf } from './parts.js';

/** The part of a default that is for one field. */
export function fallbackAt(fallback: Fallback, key: PropertyKey): Fallback {
  const fields = fallback?.[0];
  return isDictionary(fields) && Object.hasOwn(fields, key) && fields[key] !== undefined ? [fields[key]] : undefined;
}

/** Refuses a default for a field that its shape lacks, which would fill nothing. */
export function requireFields(rules: readonly Rule[], given: unknown): void {
  const present = (rule: Rule): Rule[] =>
    rule.form === 'or' && rule.builder !== 'or' ? partsOf(rule.parts.slice(0, 1)).flatMap(present) : [rule];
  const parts = partsOf(rules).flatMap(present);
  const shapes = parts.filter((part) => part.form === 'shape');
  if (!isDictionary(given) || shapes.length === 0 || parts.some(({ form }) => /^(or|lazy|record)$/.test(form))) return;
  const fields = fieldsIn(shapes);
  for (const key of enumerableKeys(given)) {
    const field =
      fields.get(key) ?? misuse(`schema({ default }) has ${argumentText(key)}, which is no field of its shape`);
    requireFields(field, given[key]);
  }
}

export const isBlank = (value: unknown): boolean => value === undefined || (isString(value) && value.length === 0);

/** The converter of `undefined` and of empty text, for a field or for the whole input. */
export function blankConverter(rules: readonly Rule[], fallback: Fallback, { coerce, plan }: Planner): Convert {
  const parts = partsOf(rules);
  const convert = plan(rules, fallback);
  return (blank, depth, run) => {
    if (blank === undefined ? !fallback : !coerce) return convert(blank, depth, run);
    const reached = progress(parts, blank, depth);
    if (reached < parts.length) run.changes++;
    else if (blank === '') return blank;
    const { misses } = run;
    const result = convert(fallback && copyOf(fallback[0]), depth, run);
    // Where text is wanted, and nothing else will do, the issue is that it is too short.
    return run.misses > misses && blank === '' && reached > 0 && !fallback ? blank : result;
  };
}
