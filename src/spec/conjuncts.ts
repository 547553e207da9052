// A place, as the rules that must all accept its value.
import type { Rule } from './rule.js';

/**
 * The rules that must all accept a value for `rules` to, in order and once each: no `and`, and no mere wording.
 * With `isChecked`, a conversion is its result's rule.
 */
export function conjunctsOf(rules: readonly Rule[], isChecked = false): Rule[] {
  const seen = new Set<Rule>();
  const parts: Rule[] = [];
  function add(rule: Rule): void {
    if (seen.has(rule)) return;
    seen.add(rule);
    if (rule.form === 'and') rule.parts.forEach(add);
    else if (rule.form === 'described' || (isChecked && rule.form === 'converted')) add(rule.inner);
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
