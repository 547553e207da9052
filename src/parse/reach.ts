// What a rule holds that a parser cares about.

import { remembered } from '../base/remembered.js';
import { inherits } from '../detect/instances.js';
import { childrenOf } from '../spec/children.js';
import { builtinRule } from '../spec/detectors.js';
import type { Options, Rule } from '../spec/rule.js';
import { passes } from '../spec/run.js';

/** A spec under a parser's options. */
export type Root = Rule<'converted'> & { step: Options };

/** The root of each parser, by its `~standard`, for where a parser is used as a spec. */
export const ROOTS = /* @__PURE__ */ new WeakMap<object, Root>();

export const rootOf = (rule: Rule): Root | undefined =>
  rule.form === 'foreign' ? ROOTS.get(rule.standard) : undefined;

// As bits. A `lazy` may hold anything.
export const CONTAINER = 1;
export const SHAPE = 2;
export const STEP = 4;
export const PARSER = 8;

/** Whether a rule wants an array, and says nothing of its items. */
export const isAnyArray = (rule: Rule): boolean =>
  rule.form === 'plain' ? rule.name === 'array' : rule.form === 'instance' && rule.builtin === 'Array';

const OWN: Partial<Record<Rule['form'], number>> = {
  converted: STEP,
  lazy: CONTAINER | SHAPE | STEP | PARSER,
  shape: CONTAINER | SHAPE,
};

/** All that a parser can reach in a rule. Remembered, as rules may share their parts. */
export const reachOf: (rule: Rule) => number = /* @__PURE__ */ remembered((rule): number => {
  // Only a verdict can be had of what lies inside.
  if (rule.form === 'not') return 0;
  let reach =
    (Object.hasOwn(OWN, rule.form) && OWN[rule.form]) || (rootOf(rule) ? PARSER : isAnyArray(rule) ? CONTAINER : 0);
  for (const [part, key] of childrenOf(rule)) reach |= reachOf(part) | (key === undefined ? 0 : CONTAINER);
  return reach;
});

/** The rules that see the very input that `start` does. A `lazy` is looked into only if a value has come that far. */
export function sameLevel(start: Rule, isReached = false): Rule[] {
  const found = new Set([start]);
  for (const rule of found) {
    if (rule.form === 'lazy' && isReached) found.add(rule.resolve());
    // A conversion's input is its first part.
    const parts = childrenOf(rule).slice(0, rule.form === 'not' ? 0 : rule.form === 'converted' ? 1 : Infinity);
    for (const [part, key] of parts) if (key === undefined) found.add(part);
  }
  return [...found];
}

/** `sameLevel`, for a place that a value has come to. */
export const levelOf: (rule: Rule) => Rule[] = /* @__PURE__ */ remembered((rule) => sameLevel(rule, true));

/** Whether any of `rules` is a conversion by that builder. */
export const hasStep = (rules: readonly Rule[], by: Rule<'converted'>['step']['by']): boolean =>
  rules.some((rule) => rule.form === 'converted' && rule.step.by === by);

/** Whether a rule is about the class of a value. A bare `function` may be a constructor. */
function isAboutClass(rule: Rule, value: unknown): boolean {
  if (rule.form === 'plain')
    return !!builtinRule(rule.name) || /^(?:blob|file|validDate|.+Error|.+Array)$/.test(rule.name);
  return rule.form === 'predicate'
    ? inherits(value, rule.predicate)
    : rule.form === 'instance' || rule.form === 'label';
}

/** Whether one of `rules` asks for the class of an instance, which its plain copy does not have. */
export const asksForClass = (rules: readonly Rule[], instance: unknown, copy: unknown): boolean =>
  rules.some(
    (rule) => passes((value) => isAboutClass(rule, value) && rule.test(value, 0), instance) && !passes(rule.test, copy),
  );
