import { defineField, readOption } from '../base/fields.js';
import { misuse } from '../base/misuse.js';
import { isNonCallable } from '../base/values.js';
import { negation } from '../check/logic-rules.js';
import { errorFor, messageFrom } from '../issues/error.js';
import { defaults } from '../registry/state.js';
import { ruleOfAny, verdictOf } from '../spec/resolve.js';
import { negate, passes } from '../spec/run.js';
import { CATALOG_NAMES, type Entry } from './entries.js';
import type { AsOptions, Fluent } from './forms.js';
import { withLiveMembers, withMembers } from './members.js';

function assertion(entry: Entry | undefined, isNegated: boolean, { message, disabled }: AsOptions): Function {
  function holds(value: unknown, args: unknown[]): boolean {
    if (!entry) return verdictOf(value, args, defaults.users, CATALOG_NAMES) === !isNegated;
    const test = entry.testFor(args);
    return passes(isNegated ? negate(test) : test, value);
  }
  const ruleFor = (args: unknown[]) => entry?.ruleFor(args) ?? ruleOfAny(args, defaults.users, CATALOG_NAMES);
  // An arrow: outside strict mode, where bundlers may put this, a `function` has a fixed `arguments` property.
  const assert = (value: unknown, ...args: unknown[]): unknown => {
    // Misuse is refused even when disabled, so that enabling brings no surprise.
    if (disabled) (entry?.testFor ?? ruleFor)(args);
    if (disabled || holds(value, args)) return value;
    const rule = ruleFor(args);
    throw errorFor(isNegated ? negation(rule) : rule, value, assert, message);
  };
  return assert;
}

function createAs(options: AsOptions, addMembers: typeof withMembers): Fluent<'as'> {
  const form = (isNegated: boolean) =>
    addMembers(assertion(undefined, isNegated, options), (entry) => assertion(entry, isNegated, options));
  const configure = (given: AsOptions): Fluent<'as'> => {
    if (!isNonCallable(given)) misuse('as.with() takes { message?, disabled? }');
    const message = messageFrom(readOption(given, 'message')) ?? options.message;
    return createAs({ message, disabled: readOption(given, 'disabled') ?? options.disabled }, withLiveMembers);
  };
  const made = defineField(form(false), 'not', { value: form(true) });
  // The members come from the same catalog as their types.
  return defineField(made, 'with', { value: configure }) as Fluent<'as'>;
}

/** `as(value, ...specs)`, `as.x(…)` and `as.not.x(…)`: the value, typed, or a `TypeCheckError`. */
export const as: Fluent<'as'> = /* @__PURE__ */ createAs({ message: undefined, disabled: false }, withMembers);
