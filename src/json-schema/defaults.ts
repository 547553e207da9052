// The `default` option of a parser, as a default of its own for each place that it fills.
import { cached } from '../base/cached.js';
import type { Fields } from '../base/fields.js';
import { limitDepth } from '../base/limits.js';
import { convertedRule } from '../check/conversion-rules.js';
import { allOf } from '../check/logic-rules.js';
import { shapeRule } from '../check/shape-rule.js';
import { isDictionary } from '../detect/plain.js';
import type { Root } from '../parse/reach.js';
import type { Rule, Test } from '../spec/rule.js';
import { passes } from '../spec/run.js';
import { anyOf } from '../spec/union.js';
import { holds, stepOf } from './search.js';

/** A parser's spec, in which each field that its default has a value for is under its options, with that value. */
export function withFieldsFilled({ inner: spec, step: options }: Root): Rule {
  const done = new Map<Fields, Map<Rule, Rule>>();

  /** It is the same rule if `value` fills none of its fields. */
  function filled(rule: Rule, value: unknown, depth: number): Rule {
    if (!isDictionary(value)) return rule;
    const known = cached(done, value, () => new Map<Rule, Rule>());
    if (!known.has(rule)) known.set(rule, rule).set(rule, fill(rule, value, depth));
    return known.get(rule) as Rule;
  }

  function fill(rule: Rule, value: Fields, depth: number): Rule {
    limitDepth(depth);
    const over = (parts: readonly Rule[], join: (parts: [Rule, ...Rule[]]) => Rule): Rule => {
      const changed = parts.map((part) => filled(part, value, depth)) as [Rule, ...Rule[]];
      return changed.every((part, index) => part === parts[index]) ? rule : join(changed);
    };
    switch (rule.form) {
      case 'and':
        return over(rule.parts, allOf);
      case 'or':
        return over(rule.parts, (parts) => ({ ...rule, parts, test: anyOf(parts).test }));
      case 'described':
        return over([rule.inner], ([inner]) => ({ ...rule, inner, test: inner.test }));
      case 'converted': {
        const { inner, step } = rule;
        if (step.by === 'convert') return over([step.from], ([from]) => convertedRule(inner, { ...step, from }));
        return over([inner], ([changed]) => convertedRule(changed, step));
      }
      case 'registered':
        return over([rule.inner], anyOf);
      case 'lazy':
        return over([rule.resolve()], anyOf);
      case 'shape': {
        const fields = [...rule.fields].map(
          ([key, field]) => [key, place(field, Object.hasOwn(value, key) ? value[key] : undefined, depth + 1)] as const,
        );
        const isSame = fields.every(([key, field]) => field === rule.fields.get(key));
        return isSame ? rule : shapeRule(new Map(fields), rule.isExact);
      }
      default:
        return rule;
    }
  }

  function place(rule: Rule, value: unknown, depth: number): Rule {
    if (value === undefined) return rule;
    const inner = filled(rule, value, depth);
    const mayConvert = (options.coerce && (!isDictionary(value) || passes(inner.test, {}))) || holds(rule, stepOf);
    // A default that is refused, as one that lacks a required field is, fills nothing.
    if (!mayConvert && !passes(rule.test, value)) return inner;
    const test: Test = (each, at) => each === undefined || inner.test(each, at);
    return { ...convertedRule(inner, { ...options, by: 'options', fill: value }), test };
  }

  return filled(spec, options.fill, 0);
}
