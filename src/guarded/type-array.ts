import { misuse } from '../base/misuse.js';
import { isReference } from '../base/values.js';
import { resolve } from '../check/check.js';
import { isIndex } from '../data/items.js';
import { isArray, isRegExp } from '../detect/builtins.js';
import { isNumber } from '../detect/primitives.js';
import { messageFrom } from '../issues/error.js';
import type { Message } from '../issues/issue.js';
import type { Infer, Spec } from '../spec/meanings.js';
import { plainRule, type Rule } from '../spec/rule.js';
import { anyOf } from '../spec/union.js';
import { admit, guard, INSERTIONS, type Insertion } from './guard.js';

/** What a guarded array of spec `S` holds. */
export type ItemOf<S> =
  | Infer<S>
  | (S extends RegExp ? number : S extends readonly (infer Each)[] ? (Each extends RegExp ? number : never) : never);

/** Makes guarded arrays of `Item`. */
export type ArrayMaker<Item> = (...items: Item[]) => Item[];

interface Guarded {
  items: unknown[];
  rule: Rule;
  message: Message | undefined;
}

const guarded = /* @__PURE__ */ new WeakMap<object, Guarded>();

/** Where the first new item of a call lands, for the error's path. */
function landing(name: string, args: unknown[], length: number): number {
  if (name === 'push' || name === 'unshift') return name === 'push' ? length : 0;
  const start = Math.trunc(args.at(name === 'fill' ? 1 : 0) as number) || 0;
  return start < 0 ? Math.max(0, length + start) : Math.min(start, length);
}

/**
 * A method that checks all its new items, and then works on the array behind the proxy. Through the proxy, the holes
 * that the engine makes for a moment would be refused, and a bad item would stop it half-way.
 */
function mutator(name: Insertion | 'pop' | 'shift' | 'copyWithin'): [Function, Function] {
  const native: Function = Array.prototype[name];
  const [from, to] = Object.hasOwn(INSERTIONS, name) ? INSERTIONS[name as Insertion] : [0, 0];
  function mutate(this: object, ...given: unknown[]): unknown {
    const state = guarded.get(this);
    if (!state) return native.apply(this, given);
    // Positions become numbers first: a `valueOf` could otherwise shrink the array in mid-call.
    const args = given.map((arg, index) => ((index < from || index >= to) && isReference(arg) ? Number(arg) : arg));
    const start = landing(name, args, state.items.length);
    for (const [offset, item] of args.slice(from, to).entries())
      admit(state.rule, start + offset, item, mutate, state.message);
    const result = native.apply(state.items, args);
    return result === state.items ? this : result;
  }
  return [native, mutate];
}

const MUTATORS = /* @__PURE__ */ (() =>
  new Map<unknown, Function>(
    (['push', 'unshift', 'splice', 'fill', 'pop', 'shift', 'copyWithin'] as const).map(mutator),
  ))();

function guardArray(items: unknown[], rule: Rule, message: Message | undefined): unknown[] {
  /** Growing leaves holes, and a hole is `undefined`. */
  const reach = (index: number, entry: Function): void => {
    if (index > items.length) admit(rule, items.length, undefined, entry, message);
  };
  function write(key: string | symbol, value: unknown, entry: Function): unknown {
    if (key === 'length') {
      const length = Number(value);
      reach(length, entry);
      return length;
    }
    if (isIndex(key)) {
      admit(rule, Number(key), value, entry, message);
      reach(Number(key), entry);
    }
    return value;
  }
  function remove(key: string | symbol, entry: Function): void {
    if (isIndex(key)) admit(rule, Number(key), undefined, entry, message);
  }
  function get(_: unknown[], key: string | symbol, receiver: unknown): unknown {
    const value = Reflect.get(items, key, receiver);
    return typeof value === 'function' && !Object.hasOwn(items, key) ? (MUTATORS.get(value) ?? value) : value;
  }
  const proxy = guard(items, { message, write, remove }, { get });
  guarded.set(proxy, { items, rule, message });
  return proxy;
}

function itemRule(spec: unknown): Rule {
  const rule = resolve(spec);
  if (isArray(spec)) return anyOf(spec.map(itemRule));
  return isRegExp(spec)
    ? plainRule(`${spec}`, (value, depth) => rule.test(isNumber(value) ? `${value}` : value, depth))
    : rule;
}

/**
 * A function that makes arrays guarded on every way in. A refused write throws a `TypeCheckError`.
 * Here a RegExp also tests numbers, by their text.
 */
export function TypeArray<const S extends Spec>(spec: S, message?: Message | null): ArrayMaker<ItemOf<S>>;
export function TypeArray(...args: unknown[]): ArrayMaker<unknown> {
  if (args.length === 0) misuse("TypeArray() takes a spec, such as 'number'");
  const rule = itemRule(args[0]);
  const message = messageFrom(args.at(1));
  return function make(...items) {
    for (const [index, item] of items.entries()) admit(rule, index, item, make, message);
    return guardArray(items, rule, message);
  };
}

/** Makes arrays that hold only errors. */
export const ErrorArray: ArrayMaker<Error> = /* @__PURE__ */ TypeArray('error');

/** Makes arrays that hold only functions. */
export const FunctionArray: ArrayMaker<Function> = /* @__PURE__ */ TypeArray('function');

/** Makes arrays that hold only promises. */
export const PromiseArray: ArrayMaker<Promise<unknown>> = /* @__PURE__ */ TypeArray('promise');
