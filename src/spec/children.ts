import { ANY_ITEM } from '../base/path-text.js';
import type { Forms, Rule } from './rule.js';

/** A part of a rule, and the key of the place that it is about: none if that is the rule's own value. */
export type Child = [rule: Rule, key?: PropertyKey | typeof ANY_ITEM];

/**
 * The rules that a rule is made of, in the order of its builder's arguments. A `lazy` has none, as it must not be looked
 * up before its turn.
 */
export function childrenOf(rule: Rule): Child[] {
  switch (rule.form) {
    case 'plain':
    case 'call':
    case 'literal':
    case 'label':
    case 'pattern':
    case 'instance':
    case 'predicate':
    case 'foreign':
    case 'lazy':
      return [];
    case 'registered':
    case 'described':
    case 'not':
      return [[rule.inner]];
    case 'converted':
      return rule.step.by === 'convert' ? [[rule.step.from], [rule.inner]] : [[rule.inner]];
    case 'or':
    case 'and':
      return rule.parts.map((part) => [part]);
    case 'shape':
      return Array.from(rule.fields, ([key, field]) => [field, key]);
    case 'tuple':
      return rule.items.map((item, index) => [item, index]);
    case 'array':
    case 'set':
      return [[rule.item, ANY_ITEM]];
    case 'record':
    case 'map':
      return (rule.key ? [rule.key, rule.item] : [rule.item]).map((part) => [part, ANY_ITEM]);
  }
}

/** Those of `rules` that are of one form. */
export const only = <Form extends keyof Forms>(form: Form, rules: readonly Rule[]) =>
  rules.filter((rule) => rule.form === form) as Extract<Rule, { form: Form }>[];
