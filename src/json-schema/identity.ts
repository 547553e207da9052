// Tells that two rules are of one spec. An array, a RegExp or a class is resolved anew at each use, and `compile` copies.
import { cached } from '../base/cached.js';
import { remembered } from '../base/remembered.js';
import type { Rule } from '../spec/rule.js';

/** Numbers rules, with one number for all those that are made of the very same parts. */
export function identities(): (rule: Rule) => number {
  const numbers = new Map<unknown, number>();
  const numberOf = (value: unknown): number => cached(numbers, value, () => numbers.size);
  const identityOf = remembered((rule: Rule) => numberOf([rule.form, ...partsOf(rule)].map(numberOf).join()));

  function partsOf(rule: Rule): readonly unknown[] {
    switch (rule.form) {
      case 'or':
        return rule.parts.map(identityOf);
      case 'literal':
        return rule.values;
      case 'pattern':
        return [`${rule.pattern}`];
      case 'foreign':
        return [rule.standard];
      default:
        return Object.values({ ...rule, test: undefined });
    }
  }
  return identityOf;
}
