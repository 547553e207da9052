// What the guarded containers share.

import { NativeProxy } from '../detect/tracking.js';
import { errorFor } from '../issues/error.js';
import type { Message } from '../issues/issue.js';
import { type Rule, refusing } from '../spec/rule.js';
import { passes } from '../spec/run.js';

/** Throws unless `rule` accepts the value for that key. The stack starts at the caller of `entry`. */
export function admit(
  rule: Rule,
  key: PropertyKey | undefined,
  value: unknown,
  entry: Function,
  message?: Message,
): void {
  if (!passes(rule.test, value)) throw errorFor(rule, value, entry, message, key);
}

export interface Policy {
  message: Message | undefined;
  /** Checks that a key may come to hold `value`, and returns what to store. */
  write(key: string | symbol, value: unknown, entry: Function): unknown;
  /** Checks that a key that is there may go. */
  remove(key: string | symbol, entry: Function): void;
}

/** A proxy that lets no change through but by `policy`. Every assignment ends in `defineProperty`. */
export function guard<Target extends object>(target: Target, policy: Policy, traps: ProxyHandler<Target>): Target {
  function defineProperty(_: Target, key: string | symbol, given: PropertyDescriptor): boolean {
    const descriptor: PropertyDescriptor = { __proto__: null, ...given } as object;
    // A getter could answer anything later.
    if ('get' in descriptor || 'set' in descriptor)
      admit(refusing('a data property'), key, descriptor.get ?? descriptor.set, defineProperty, policy.message);
    if ('value' in descriptor || !Object.hasOwn(target, key))
      descriptor.value = policy.write(key, descriptor.value, defineProperty);
    return Reflect.defineProperty(target, key, descriptor);
  }
  function deleteProperty(_: Target, key: string | symbol): boolean {
    if (Object.hasOwn(target, key)) policy.remove(key, deleteProperty);
    return Reflect.deleteProperty(target, key);
  }
  function setPrototypeOf(_: Target, prototype: object | null): boolean {
    if (prototype !== Object.getPrototypeOf(target))
      admit(refusing('no new prototype'), undefined, prototype, setPrototypeOf, policy.message);
    return true;
  }
  return new NativeProxy(target, {
    __proto__: null,
    defineProperty,
    deleteProperty,
    setPrototypeOf,
    ...traps,
  } as object);
}

/** For each method that puts items into an array: where they start and end among its arguments. */
export const INSERTIONS = {
  push: [0, Infinity],
  unshift: [0, Infinity],
  splice: [2, Infinity],
  fill: [0, 1],
} as const;

export type Insertion = keyof typeof INSERTIONS;
