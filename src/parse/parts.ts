// How conversion reads a rule.
import { remembered } from '../base/remembered.js';
import type { Rule } from '../spec/rule.js';

/** Only a verdict can be had of it. */
export const WHOLE = 0;
/** It has places of its own, where text may be converted. */
export const CONTAINER = 1;
/** It has a shape in it, or may have, so there may be keys to strip. */
export const SHAPED = 2;

const deepest = (rules: readonly Rule[], least: number): number =>
  rules.reduce((most, rule) => Math.max(most, reachOf(rule)), least);

/** How far conversion can reach into a rule. Remembered, as rules may share their parts. */
export const reachOf: (rule: Rule) => number = /* @__PURE__ */ remembered((rule): number => {
  switch (rule.form) {
    case 'plain':
    case 'instance':
      return isAnyArray(rule) ? CONTAINER : WHOLE;
    case 'call':
    case 'literal':
    case 'label':
    case 'pattern':
    case 'predicate':
    case 'foreign':
    case 'not':
      return WHOLE;
    case 'registered':
    case 'described':
    case 'converted':
      return reachOf(rule.inner);
    case 'or':
    case 'and':
      return deepest(rule.parts, WHOLE);
    case 'lazy':
    case 'shape':
      return SHAPED;
    case 'array':
    case 'record':
    case 'set':
      return deepest([rule.item], CONTAINER);
    case 'tuple':
      return deepest(rule.items, CONTAINER);
    case 'map':
      return deepest([rule.key, rule.item], CONTAINER);
  }
});

/** Whether a rule wants an array, and says nothing of its items. */
export const isAnyArray = (rule: Rule): boolean =>
  rule.form === 'plain' ? rule.name === 'array' : rule.form === 'instance' && rule.builtin === 'Array';

/** The rules that must all accept a value for `rules` to, in order and once each: no `and`, and no mere wording. */
export function partsOf(rules: readonly Rule[]): Rule[] {
  const seen = new Set<Rule>();
  const parts: Rule[] = [];
  function add(rule: Rule): void {
    if (seen.has(rule)) return;
    seen.add(rule);
    if (rule.form === 'and') rule.parts.forEach(add);
    else if (rule.form === 'described' || rule.form === 'converted') add(rule.inner);
    // A user's detector keeps its name around it, so that it may call `typeOf`.
    else if (rule.form === 'registered' && rule.inner.form !== 'predicate') add(rule.inner);
    else parts.push(rule);
  }
  rules.forEach(add);
  return parts;
}

/** The rules of each field that any of `shapes` names. */
export function fieldsIn(shapes: readonly Rule<'shape'>[]): Map<string | symbol, Rule[]> {
  const fields = new Map<string | symbol, Rule[]>();
  for (const [key, rule] of shapes.flatMap((shape) => [...shape.fields])) {
    fields.set(key, [...(fields.get(key) ?? []), rule]);
  }
  return fields;
}
