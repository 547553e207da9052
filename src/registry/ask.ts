import { defineField, type Fields } from '../base/fields.js';
import { isNonCallable } from '../base/values.js';
import { ruleOf, verdictOf } from '../spec/resolve.js';
import { negate, passes } from '../spec/run.js';
import { nameIn, type State, typeIn } from './state.js';

/** `typeIn` or `nameIn`: how a value's type is told. */
export type Naming = (state: State, value: unknown) => string;

const optionsIn = (args: readonly unknown[]): Fields | undefined =>
  args.length === 1 && isNonCallable(args[0]) && Object.hasOwn(args[0], 'isTypes') ? (args[0] as Fields) : undefined;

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

// What a `$Wrap` gives for the two symbols. The engine adds a getter that all share faster than a value of each one's own.
const IS_ALIAS = {
  get(this: Fields) {
    return this.is;
  },
};
const TYPE_ALIAS = {
  get(this: Fields) {
    return this.type;
  },
};

/** As `defineField`. The engine reads a literal descriptor much faster, and one is safe unless it would inherit keys. */
function hide(target: object, key: symbol, alias: PropertyDescriptor): void {
  if ('value' in alias || 'writable' in alias || 'enumerable' in alias || 'set' in alias)
    defineField(target, key, alias);
  else Object.defineProperty(target, key, alias);
}

export function wrapIn(state: State, naming: Naming, value: unknown): object {
  const known = typeIn(state, value);
  const name = nameIn(state, value, known);
  const type = naming === typeIn ? known : name;
  const is = (...args: unknown[]): unknown => matchIn(state, value, args);
  const isNot = (...args: unknown[]): boolean => !matches(state, value, args);
  const wrapped = { value, type, name, is, isNot };
  hide(wrapped, IS_KEY, IS_ALIAS);
  hide(wrapped, TYPE_KEY, TYPE_ALIAS);
  return Object.freeze(wrapped);
}

// Registered symbols, so that a `$Wrap` answers to them before they are added, and two loaded copies agree.

/** What `Symbol.is` becomes. */
export const IS_KEY: unique symbol = /* @__PURE__ */ Symbol.for('typesleuth.is');

/** What `Symbol.type` becomes. */
export const TYPE_KEY: unique symbol = /* @__PURE__ */ Symbol.for('typesleuth.type');
