// The rules of conversions. They only say what is to be done: parse/ does it.
import { misuse } from '../base/misuse.js';
import { isAsync, isClassSyntax } from '../base/native.js';
import { isFunction } from '../base/values.js';
import { copyOf } from '../data/copy.js';
import { nameOfRule } from '../issues/naming.js';
import { RULE, type Rule, type Step } from '../spec/rule.js';
import { resolve, resolveOnly } from './check.js';

export const convertedRule = (inner: Rule, step: Step): Rule<'converted'> => ({
  form: 'converted',
  test: inner.test,
  inner,
  step,
});

/** Refuses a function that would turn every input into an issue. */
function requireCallable(caller: string, fn: Function): void {
  if (isAsync(fn)) misuse(`${caller}() cannot wait for an async function: a parser answers at once`);
  if (isClassSyntax(fn)) misuse(`${caller}() cannot call a class: give it a function that calls new`);
}

export function convertRule(args: readonly unknown[]): Rule {
  const [from, change, to] = args;
  if (args.length !== 3 || !isFunction(change) || Object.hasOwn(change, RULE)) {
    misuse('Call convert(from, change, to) with the spec of the input, a function, and the spec of its result');
  }
  requireCallable('convert', change);
  return convertedRule(resolve(to), { by: 'convert', from: resolve(from), change });
}

export function standInRule(by: 'withDefault' | 'withFallback', args: readonly unknown[]): Rule {
  const [spec, value] = args;
  if (args.length !== 2) misuse(`Call ${by}(spec, value), with a value or a function that gives one`);
  const inner = resolve(spec);
  if (isFunction(value)) requireCallable(by, value);
  else if (by === 'withDefault' && value === undefined) {
    misuse(`withDefault() needs a value: for none, use optional(${nameOfRule(inner)})`);
  }
  return convertedRule(inner, { by, value: copyOf(value) });
}

export const coercedRule = (args: readonly unknown[]): Rule =>
  convertedRule(resolveOnly('coerced', args), {
    by: 'options',
    coerce: true,
    strip: false,
    nullIsAbsent: false,
    fill: undefined,
  });

const CHANGES = {
  trimmed: (text: string) => text.trim(),
  lowercased: (text: string) => text.toLowerCase(),
  uppercased: (text: string) => text.toUpperCase(),
};

export const textRule = (by: keyof typeof CHANGES, args: readonly unknown[]): Rule =>
  convertedRule(resolveOnly(by, args), { by, change: CHANGES[by] });
