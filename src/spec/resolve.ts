import type { Fields } from '../base/fields.js';
import { latePattern } from '../base/late-pattern.js';
import { misuse } from '../base/misuse.js';
import { isFunction, isReference, isSameValue } from '../base/values.js';
import { isArray, isRegExp } from '../detect/builtins.js';
import { classNameOf, getTag, labelOf, proxyLabelOf } from '../detect/label.js';
import { isString } from '../detect/primitives.js';
import { isTracked } from '../detect/tracking.js';
import { FIXED_RULES } from './constructors.js';
import { BUILTIN_RULES, builtinRule } from './detectors.js';
import { foreignRule } from './foreign.js';
import { functionRule } from './functions.js';
import { patternTest, RULE, type Rule } from './rule.js';
import { refuse, TOO_DEEP } from './run.js';
import { unknownName } from './suggest.js';
import { anyOf } from './union.js';

/** Names beyond those of a registry, which the fluent forms accept. */
export interface ExtraNames {
  find(name: string): Rule | undefined;
  all(): string[];
}

const capitalised = /* @__PURE__ */ latePattern('^\\p{Lu}');

/** Whether a name that no type has stands for a class name or a tag. */
export const isLabel = (name: string): boolean => capitalised().test(name);

const isLabelled = (value: unknown, label: string): boolean =>
  labelOf(value) === label ||
  classNameOf(value) === label ||
  getTag(value) === `[object ${label}]` ||
  (isTracked(value) && proxyLabelOf(value) === label);

/** A registry's own types, by name. */
export type Users = ReadonlyMap<string, Rule<'registered'>>;

function nameRule(name: string, users: Users, extra: ExtraNames | undefined): Rule {
  // The commonest names come first. No user's type can have one.
  const rule = BUILTIN_RULES.get(name) ?? users.get(name) ?? builtinRule(name) ?? extra?.find(name);
  if (rule) return rule;
  if (isLabel(name)) return { form: 'label', test: (value) => isLabelled(value, name), name };
  const known = [...users.values(), ...BUILTIN_RULES.values()].map((each) => each.name).concat(extra?.all() ?? []);
  return unknownName(name, known, ' Pass a check as itself, such as isEmail, and text as literal()');
}

/** Resolves a spec against a registry's names, or throws a TypeError that says what is wrong with it. */
export function ruleOf(spec: unknown, users: Users, extra?: ExtraNames, nesting = 0): Rule {
  if (isString(spec)) return nameRule(spec, users, extra);
  if (!isReference(spec)) {
    return { form: 'literal', test: (value) => isSameValue(value, spec), name: String(spec), values: [spec] };
  }
  const fixed = FIXED_RULES.get(spec);
  if (fixed) return fixed;
  if (isArray(spec)) {
    if (nesting > 100) misuse('An array of specs cannot hold itself: use lazy()');
    return anyOf(Array.from(spec, (part) => ruleOf(part, users, extra, nesting + 1)));
  }
  // A Check is a schema too, so one read tells that a function is neither.
  if ((spec as Fields)['~standard'] !== undefined) {
    const rule = Object.hasOwn(spec, RULE) ? (spec as { [RULE]: Rule })[RULE] : foreignRule(spec);
    if (rule) return rule;
  }
  if (isFunction(spec)) return functionRule(spec);
  if (isRegExp(spec)) return { form: 'pattern', test: patternTest(spec), pattern: new RegExp(spec.source, spec.flags) };
  return misuse('An object is not a spec: use shape() to describe its fields, or literal() to match that very object');
}

function requireSome(specs: readonly unknown[]): void {
  if (specs.length === 0) misuse("No spec was given: pass at least one, such as 'string'");
}

/** The rule of a `...specs` parameter, which must not be left empty. */
export function ruleOfAny(specs: readonly unknown[], users: Users, extra?: ExtraNames): Rule {
  requireSome(specs);
  return ruleOf(specs.length === 1 ? specs[0] : specs, users, extra);
}

/**
 * The answer of `ruleOfAny`, for one value, with no union built. It is `undefined` for data that is nested too deep,
 * which fails the opposite question too.
 */
export function verdictOf(value: unknown, specs: readonly unknown[], users: Users, extra?: ExtraNames) {
  requireSome(specs);
  const parts = specs.length === 1 && isArray(specs[0]) ? specs[0] : specs;
  let verdict: boolean | undefined = false;
  for (let index = 0; index < parts.length; index++) {
    // Later specs are read too, so that a mistake in one shows for any value.
    const { test } = ruleOf(parts[index], users, extra);
    try {
      if (verdict === false) verdict = test(value, 0);
    } catch (error) {
      verdict = error === TOO_DEEP ? undefined : refuse(error);
    }
  }
  return verdict;
}
