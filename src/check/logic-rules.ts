// The rules of `and`, `not`, `optional` and `nullable`. An array is a union, so that rule is in spec/union.ts.
import type { Rule, Test } from '../spec/rule.js';
import { negate, quickly, refuseInside } from '../spec/run.js';

/** A rule that accepts what all of `parts` accept, in order. */
export function allOf(parts: readonly Rule[], needs?: Rule<'shape'>): Rule<'and'> {
  const tests = parts.map((part) => part.test);
  const test: Test = (value, depth) => {
    for (let index = 0; index < tests.length; index++) {
      const part = tests[index] as Test;
      if (!(quickly(part, value) ?? part(value, depth))) return false;
    }
    return true;
  };
  return { form: 'and', test, parts, needs };
}

export const negation = (inner: Rule): Rule => ({ form: 'not', test: negate(inner.test), inner });

/** `inner`, or the missing value. That is settled first, so `inner` is never shown it. */
export function orMissingRule(builder: 'optional' | 'nullable', inner: Rule, missing: null | undefined): Rule<'or'> {
  const testInner = inner.test;
  const test: Test = (value, depth) => {
    try {
      return value === missing || (quickly(testInner, value) ?? testInner(value, depth));
    } catch (error) {
      return refuseInside(error, depth);
    }
  };
  const absence: Rule = { form: 'literal', test: (value) => value === missing, name: `${missing}`, values: [missing] };
  return { form: 'or', test, parts: [inner, absence], builder };
}
