import { readOption } from '../base/fields.js';
import { allowOptions, misuse } from '../base/misuse.js';
import { isRecord } from '../detect/plain.js';
import { isString } from '../detect/primitives.js';
import { messageFrom } from '../issues/error.js';
import { nameOfRule } from '../issues/naming.js';
import { allFaults, issueOf } from '../issues/wording.js';
import { defaults, type State } from '../registry/state.js';
import { ruleOf } from '../spec/resolve.js';
import type { Description, Rule } from '../spec/rule.js';
import { refuse } from '../spec/run.js';
import { builder } from './builder.js';
import type { Check } from './check-types.js';
import { decorate } from './define.js';
import { metaFrom } from './meta.js';
import type { MakeCheck } from './signatures.js';

/** A spec's rule, with its names looked up in the default registry. */
export const resolve = (spec: unknown): Rule => ruleOf(spec, defaults.users);

/** The one spec of a builder. `undefined` is a spec, but a missing argument is a slip. */
export const resolveOnly = (name: string, args: readonly unknown[]): Rule =>
  args.length === 1 ? resolve(args[0]) : misuse(`${name}() takes one spec: to give several, put them in an array`);

/** The Check of any rule. */
export function checkOf<T, Guard>(rule: Rule): Check<T, Guard> {
  const { test } = rule;
  const guard = (value: unknown): boolean => {
    try {
      return test(value, 0);
    } catch (error) {
      return refuse(error);
    }
  };
  const validate = (value: unknown) => {
    const faults = allFaults(rule, value, false);
    return faults.length > 0 ? { issues: faults.map(issueOf) } : { value };
  };
  return decorate(guard, rule, () => nameOfRule(rule), validate);
}

/** The words that `caller` was given for a rule, checked. Only the options that are `known` may be there. */
export function descriptionFrom(caller: string, options: unknown, known: string[]): Description {
  allowOptions(caller, options, known);
  const given = (key: keyof Description): unknown =>
    known.includes(key) ? readOption(options as Description, key) : undefined;
  const text = (key: 'name' | 'description'): string | undefined => {
    const value = given(key);
    return value === undefined || isString(value) ? value : misuse(`${caller}({ ${key} }) takes text`);
  };
  return {
    name: text('name'),
    message: messageFrom(given('message')),
    description: text('description'),
    path: undefined,
    meta: metaFrom(given('meta')),
  };
}

export const describedRule = (inner: Rule, description: Description): Rule<'described'> => ({
  form: 'described',
  test: inner.test,
  inner,
  ...description,
});

export function checkIn<T, Guard>(state: State, args: readonly unknown[]): Check<T, Guard> {
  const [spec, words] = args;
  const options = isString(words) ? { name: words } : words;
  if (args.length === 0 || !(options === undefined || isRecord(options))) {
    misuse('Call check(spec), check(spec, name) or check(spec, { name, message, description, meta })');
  }
  const inner = ruleOf(spec, state.users);
  return checkOf(
    options
      ? describedRule(inner, descriptionFrom('check', options, ['name', 'message', 'description', 'meta']))
      : inner,
  );
}

/** A spec as a Check. A name, alone or in the options, is what it prints as, and what errors say was expected. */
export const check: MakeCheck = /* @__PURE__ */ builder((...args: unknown[]) => checkIn(defaults, args));
