import { defineField, type Fields } from '../base/fields.js';
import { misuse } from '../base/misuse.js';
import { IS_KEY, matchIn, type Naming, TYPE_KEY } from './ask.js';
import { answersOf, currentHolders, HOLDERS, type Holder } from './holders.js';
import { defaults, typeIn } from './state.js';

const NAMES = [
  ['is', IS_KEY],
  ['type', TYPE_KEY],
] as const;

const hosts = (): object[] => [Object.prototype, Object, Symbol];

const isTaken = (name: string, key: symbol): boolean =>
  Object.hasOwn(Symbol, name) && (Symbol as object as Fields)[name] !== key;

/** This copy, as it last added the symbols. */
let own: Holder | undefined;

const otherHolders = (): Holder[] => currentHolders().filter((holder) => holder !== own);

function install(latest: Holder, earlier: readonly Holder[]): void {
  const answers = answersOf(latest, earlier);
  for (const [name, value] of NAMES) defineField(Symbol, name, { value });
  // A class is strict wherever a bundler puts it, so a primitive `this` is not boxed.
  const { type, is } = class {
    type(): string {
      return answers.type(this);
    }
    is(...args: unknown[]): unknown {
      return answers.is(this, ...args);
    }
  }.prototype;
  defineField(Object.prototype, TYPE_KEY, { get: type });
  defineField(Object.prototype, IS_KEY, { value: is, writable: true });
  const typeOf = (value: unknown): string => answers.type(value);
  defineField(Object, TYPE_KEY, { value: defineField(typeOf, HOLDERS, { value: [latest, ...earlier] }) });
  defineField(Object, IS_KEY, { value: answers.is });
}

/** `addSymbolicExtensions`, with a choice of how types are named. */
export function addSymbols(naming: Naming): void {
  if (!hosts().every(Object.isExtensible) || NAMES.some(([name, key]) => isTaken(name, key))) {
    misuse('Cannot add Symbol.is and Symbol.type: built-ins are frozen, or another library has them. Use IS or $Wrap');
  }
  const others = otherHolders();
  own = {
    type: (value) => naming(defaults, value),
    is: (value, ...args) => matchIn(defaults, value, args),
    has: (name) => defaults.users.has(name),
  };
  install(own, others);
}

/**
 * Defines `Symbol.is` and `Symbol.type`, for `x[Symbol.is](...specs)` and `x[Symbol.type]`. Safe to repeat.
 * Throws, and changes nothing, if `Object.prototype` is frozen or another library has either symbol.
 */
export const addSymbolicExtensions = (): void => addSymbols(typeIn);

/** Undoes `addSymbolicExtensions` without a trace. They stay if another library or copy has them. */
export function removeSymbolicExtensions(): void {
  const [latest, ...earlier] = otherHolders();
  if (latest) {
    install(latest, earlier);
    return;
  }
  for (const [name, key] of NAMES) {
    for (const host of hosts()) delete (host as Fields)[key];
    if (!isTaken(name, key)) delete (Symbol as object as Fields)[name];
  }
}
