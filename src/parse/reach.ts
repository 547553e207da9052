// What a rule holds that a parser cares about.

import { remembered } from '../base/remembered.js';
import { inherits } from '../detect/instances.js';
import { childrenOf, only } from '../spec/children.js';
import { builtinRule } from '../spec/detectors.js';
import type { Options, Rule } from '../spec/rule.js';
import { passes } from '../spec/run.js';

/** A spec under a parser's options. */
export type Root = Rule<'converted'> & { step: Options };

/** The root of each parser, by its `~standard`, for where a parser is used as a spec. */
export const ROOTS = /* @__PURE__ */ new WeakMap<object, Root>();

export const rootOf = (rule: Rule): Root | undefined =>
  rule.form === 'foreign' ? ROOTS.get(rule.standard) : undefined;

/** What each form is to a parser. Of a `check` or a `class` only a verdict can be had; `logic` hands its value on. */
const ROLES = {
  plain: 'check',
  call: 'check',
  literal: 'check',
  pattern: 'check',
  predicate: 'check',
  foreign: 'check',
  not: 'check',
  label: 'class',
  instance: 'class',
  registered: 'logic',
  described: 'logic',
  or: 'logic',
  and: 'logic',
  converted: 'step',
  lazy: 'lazy',
  shape: 'shape',
  record: 'record',
  array: 'list',
  tuple: 'list',
  set: 'collection',
  map: 'collection',
} as const satisfies Record<Rule['form'], string>;

type Role = (typeof ROLES)[Rule['form']];

/** Whether a rule wants an array, and says nothing of its items. */
export const isAnyArray = (rule: Rule): boolean =>
  rule.form === 'plain' ? rule.name === 'array' : rule.form === 'instance' && rule.builtin === 'Array';

/** Whether any of `rules` has one of those roles. */
export const hasRole = (rules: readonly Rule[], ...roles: Role[]): boolean =>
  rules.some((rule) => roles.includes(ROLES[rule.form]));

// As bits.
export const CONTAINER = 1;
export const SHAPE = 2;
export const STEP = 4;
export const PARSER = 8;

const REACH: Record<Role, number> = {
  check: 0,
  class: 0,
  logic: 0,
  step: STEP,
  // It may hold anything.
  lazy: -1,
  shape: CONTAINER | SHAPE,
  record: CONTAINER,
  list: CONTAINER,
  collection: CONTAINER,
};

/** All that a parser can reach in a rule. Remembered, as rules may share their parts. */
export const reachOf: (rule: Rule) => number = /* @__PURE__ */ remembered((rule): number => {
  if (hasRole([rule], 'check', 'class')) return rootOf(rule) ? PARSER : isAnyArray(rule) ? CONTAINER : 0;
  return childrenOf(rule).reduce((reach, [part]) => reach | reachOf(part), REACH[ROLES[rule.form]]);
});

/** The rules that see the very input that `start` does. A `lazy`, or a parser, is looked into only if a value has come that far. */
export function sameLevel(start: Rule, isReached = false): Rule[] {
  const found = new Set([start]);
  for (const rule of found) {
    if (isReached) found.add(rule.form === 'lazy' ? rule.resolve() : (rootOf(rule)?.inner ?? rule));
    // A conversion's input is its first part.
    const count = hasRole([rule], 'logic') ? Infinity : +hasRole([rule], 'step');
    for (const [part] of childrenOf(rule).slice(0, count)) found.add(part);
  }
  return [...found];
}

/** `sameLevel`, for a place that a value has come to. */
export const levelOf: (rule: Rule) => Rule[] = /* @__PURE__ */ remembered((rule) => sameLevel(rule, true));

/** Whether any of `rules` is a conversion by that builder. */
export const hasStep = (rules: readonly Rule[], by: Rule<'converted'>['step']['by']): boolean =>
  only('converted', rules).some(({ step }) => step.by === by);

/** Whether a rule is about the class of a value. A bare `function` may be a constructor. */
function isAboutClass(rule: Rule, value: unknown): boolean {
  if (rule.form === 'plain')
    return !!builtinRule(rule.name) || /^(?:blob|file|validDate|.+Error|.+Array)$/.test(rule.name);
  return rule.form === 'predicate' ? inherits(value, rule.predicate) : hasRole([rule], 'class');
}

/** Whether one of `rules` asks for the class of an instance, which its plain copy does not have. */
export const asksForClass = (rules: readonly Rule[], instance: unknown, copy: unknown): boolean =>
  rules.some(
    (rule) => passes((value) => isAboutClass(rule, value) && rule.test(value, 0), instance) && !passes(rule.test, copy),
  );
