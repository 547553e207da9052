// What `default` does to the input of a schema: the places that it fills may be absent.
import type { Fields } from '../base/fields.js';
import { limitDepth } from '../base/limits.js';
import { isDefined } from '../catalog/conditions.js';
import { describedRule, resolve } from '../check/check.js';
import { allOf, orMissingRule } from '../check/logic-rules.js';
import { shapeRule } from '../check/shape-rule.js';
import type { JsonValue } from '../data/json-value.js';
import { isDictionary } from '../detect/plain.js';
import { fallbackAt } from '../parse/defaults.js';
import type { Rule } from '../spec/rule.js';
import { passes } from '../spec/run.js';
import { anyOf } from '../spec/union.js';
import { jsonCopy } from './data.js';

/** The rule of the input, and the default to show for some of its parts. */
export function withDefault(root: Rule, fallback: unknown, coerce: boolean): [Rule, Map<Rule, JsonValue>] {
  const shown = new Map<Rule, JsonValue>();
  const done = new Map<Fields, Map<Rule, Rule>>();

  /** `rule` with the fields that `value` fills made optional. It is the same rule if there are none. */
  function filled(rule: Rule, value: Fields, depth: number): Rule {
    const known = done.get(value) ?? new Map<Rule, Rule>();
    done.set(value, known);
    if (!known.has(rule)) known.set(rule, rule).set(rule, fill(rule, value, depth));
    return known.get(rule) as Rule;
  }

  function fill(rule: Rule, value: Fields, depth: number): Rule {
    limitDepth(depth);
    const over = (parts: readonly Rule[], join: (parts: [Rule, ...Rule[]]) => Rule): Rule => {
      const changed = parts.map((part) => filled(part, value, depth)) as [Rule, ...Rule[]];
      return changed.every((part, index) => part === parts[index]) ? rule : join(changed);
    };
    if (rule.form === 'and' || rule.form === 'or') return over(rule.parts, rule.form === 'and' ? allOf : anyOf);
    if (rule.form === 'described') return over([rule.inner], ([inner]) => ({ ...rule, inner, test: inner.test }));
    if (rule.form === 'registered') return over([rule.inner], anyOf);
    if (rule.form === 'lazy') return over([rule.resolve()], anyOf);
    if (rule.form !== 'shape') return rule;
    const fields = [...rule.fields].map(
      ([key, field]) => [key, place(field, fallbackAt([value], key)?.[0], depth + 1)] as const,
    );
    return fields.every(([key, field]) => field === rule.fields.get(key))
      ? rule
      : shapeRule(new Map(fields), rule.isExact);
  }

  function place(rule: Rule, value: unknown, depth: number): Rule {
    if (value === undefined) return rule;
    const inner = isDictionary(value) ? filled(rule, value, depth) : rule;
    const mayConvert = coerce && (!isDictionary(value) || passes(inner.test, {}));
    // A default that is refused, as one that lacks a required field is, makes even an optional place fail when absent.
    if (!mayConvert && !passes(rule.test, value)) return allOf([inner, resolve(isDefined)]);
    const words = { name: undefined, message: undefined, description: undefined, path: undefined, meta: undefined };
    const optional = describedRule(orMissingRule('optional', inner, undefined), words);
    const copy = jsonCopy(value, coerce);
    if (copy !== undefined) shown.set(optional, copy);
    return optional;
  }

  return [place(root, fallback, 0), shown];
}
