import { misuse } from '../base/misuse.js';
import { isFunction } from '../base/values.js';
import { current, tableOf } from '../spec/memory.js';
import { RULE, type Rule } from '../spec/rule.js';
import { builder } from './builder.js';
import { checkOf, resolve } from './check.js';
import { lazyRule } from './lazy-rule.js';
import type { Lazy } from './signatures.js';

/** How many `lazy` the functions of others may make in one run. */
const MOST_NEW = 10_000;

/** While a `lazy` is being looked up: its rule, and those of the ones that led to it or that they made, by function. */
let family: Map<Function, Rule> | undefined;

function lazyRuleOf(get: Function): Rule {
  const kin = family ?? new Map<Function, Rule>();
  // A function that builds a spec with `lazy` of itself closes the loop.
  const known = kin.get(get);
  if (known) return known;
  if (family && current && tableOf(current, lazyRuleOf).set(get, true).size > MOST_NEW) {
    misuse('lazy() has made 10,000 new specs for one value: keep the spec in a constant, or pass the same function');
  }
  const rule = lazyRule(() => {
    const outer = family;
    family = kin;
    try {
      return resolve(get());
    } finally {
      family = outer;
    }
  });
  kin.set(get, rule);
  return rule;
}

/** A spec that is looked up on first use, for recursive types and types that are registered later. */
export const lazy: Lazy = /* @__PURE__ */ builder((get: unknown) => {
  if (!isFunction(get) || Object.hasOwn(get, RULE)) misuse('lazy() takes a function that returns a spec');
  return checkOf(lazyRuleOf(get));
});
