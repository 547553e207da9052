import type { Fields } from '../base/fields.js';
import { misuse } from '../base/misuse.js';
import { isNonCallable } from '../base/values.js';
import { isObject } from '../detect/kind.js';
import { ruleOf, verdictOf } from '../spec/resolve.js';
import { negate, passes } from '../spec/run.js';
import { nameIn, type State, typeIn } from './state.js';

/** `typeIn` or `nameIn`: how a value's type is told. */
export type Naming = (state: State, value: unknown) => string;

/** The options of `IS`, if that is what its arguments after the value are. */
export function optionsIn(args: readonly unknown[]): Fields | undefined {
  const options = args[0] as Fields;
  if (args.length !== 1 || !isNonCallable(options)) return undefined;
  if (Object.hasOwn(options, 'isTypes')) return options;
  // A schema, an array or a RegExp is a spec, whatever keys it has.
  const hasOthers = Object.hasOwn(options, 'notTypes') || Object.hasOwn(options, 'defaultValue');
  if (hasOthers && isObject(options) && !('~standard' in options)) {
    misuse('The options lack isTypes: give the spec that must match, as in { isTypes: Object, notTypes: Array }');
  }
  return undefined;
}

function matches(state: State, value: unknown, args: readonly unknown[], options = optionsIn(args)): boolean {
  if (!options) return verdictOf(value, args, state.users) === true;
  const wanted = ruleOf(options.isTypes, state.users);
  const unwanted = ruleOf(Object.hasOwn(options, 'notTypes') ? options.notTypes : [], state.users);
  return passes(wanted.test, value) && passes(negate(unwanted.test), value);
}

/** `IS` given specs or options. */
export function matchIn(state: State, value: unknown, args: readonly unknown[]): unknown {
  const options = optionsIn(args);
  const matched = matches(state, value, args, options);
  if (!options || !Object.hasOwn(options, 'defaultValue')) return matched;
  return matched ? value : options.defaultValue;
}

export const askIn = (state: State, naming: Naming, value: unknown, args: readonly unknown[]): unknown =>
  args.length === 0 ? naming(state, value) : matchIn(state, value, args);

// Registered symbols, so that a `$Wrap` answers to them before they are added, and two loaded copies agree.

/** What `Symbol.is` becomes. */
export const IS_KEY: unique symbol = /* @__PURE__ */ Symbol.for('typesleuth.is');

/** What `Symbol.type` becomes. */
export const TYPE_KEY: unique symbol = /* @__PURE__ */ Symbol.for('typesleuth.type');

/** A hidden getter of another key. It has no prototype, to inherit nothing from a polluted one. */
function aliasOf(key: string): PropertyDescriptor {
  function get(this: Fields): unknown {
    return this[key];
  }
  return Object.setPrototypeOf({ get }, null);
}

const IS_ALIAS = /* @__PURE__ */ aliasOf('is');
const TYPE_ALIAS = /* @__PURE__ */ aliasOf('type');

/** `$Wrap`, in a registry. */
export function wrapIn(state: State, naming: Naming, value: unknown): object {
  const known = typeIn(state, value);
  const name = nameIn(state, value, known);
  const type = naming === typeIn ? known : name;
  const is = (...args: unknown[]): unknown => matchIn(state, value, args);
  const isNot = (...args: unknown[]): boolean => !matches(state, value, args);
  const wrapped = { value, type, name, is, isNot };
  Object.defineProperty(wrapped, IS_KEY, IS_ALIAS);
  Object.defineProperty(wrapped, TYPE_KEY, TYPE_ALIAS);
  return Object.freeze(wrapped);
}
