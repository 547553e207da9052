// Single checks. This file is all that one of them costs in a bundle, so it knows nothing of specs or detection.
import { defineField } from '../base/fields.js';
import type { Issue } from '../issues/issue.js';
import { RULE, type Rule } from '../spec/rule.js';
import type { Check } from './check-types.js';

/** Makes `guard` a Check: it gets its rule, its name and the Standard Schema interface. */
export function decorate<T, Guard>(
  guard: (value: unknown) => boolean,
  rule: Rule,
  nameOf: () => string,
  validate: (value: unknown) => { value: unknown } | { issues: Pick<Issue, 'message' | 'path'>[] },
): Check<T, Guard> {
  defineField(guard, RULE, { value: rule });
  defineField(guard, 'toString', { value: nameOf });
  defineField(guard, '~standard', { value: { version: 1, vendor: 'typesleuth', validate } });
  // The guard's type is the caller's claim about its test.
  return guard as Check<T, Guard>;
}

/**
 * The Check of a rule without parts. Its own Standard Schema issue calls every object `object`, where `explain` would
 * say `map`: telling them apart would make each import several times its size.
 */
export function single<T, Guard>(rule: Rule<'plain' | 'call' | 'literal'>): Check<T, Guard> {
  const { name, test } = rule;
  const guard = (value: unknown): boolean => {
    try {
      return test(value, 0);
    } catch {
      return false;
    }
  };
  return decorate(
    guard,
    rule,
    () => name,
    (value) =>
      guard(value)
        ? { value }
        : { issues: [{ message: `Expected ${name}, received ${roughTypeOf(value)}`, path: [] }] },
  );
}

/** A Check from a test, which may throw to refuse. */
export const define = <T, Guard>(name: string, test: (value: unknown) => boolean): Check<T, Guard> =>
  single({ form: 'plain', test, name });

const roughTypeOf = (value: unknown): string => (value === null ? 'null' : Number.isNaN(value) ? 'nan' : typeof value);
