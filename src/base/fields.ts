import { holderOf } from './chain.js';
import { isRootPrototype } from './native.js';
import { isNonCallable } from './values.js';

/** An object seen as its properties. */
export type Fields = Record<PropertyKey, unknown>;

/** As `Object.hasOwn`, for hot paths: V8 runs this form faster. */
export const hasOwn = (object: object, key: PropertyKey): boolean =>
  // biome-ignore lint/suspicious/noPrototypeBuiltins: see above
  Object.prototype.hasOwnProperty.call(object, key);

export const isEnumerable = (object: object, key: PropertyKey): boolean =>
  Object.prototype.propertyIsEnumerable.call(object, key);

/** Whether `value[key]` is known to come from a realm's `Object.prototype`, which anyone may have polluted. */
export function isFromRoot(value: object, key: PropertyKey): boolean {
  try {
    if (hasOwn(value, key)) return false;
    const prototype = Object.getPrototypeOf(value);
    if (prototype === Object.prototype) return key in prototype;
    const holder = holderOf(prototype, key);
    return !!holder && isRootPrototype(holder);
  } catch {
    return false;
  }
}

/** `value[key]`, unless it comes from `Object.prototype`. */
export const readField = (value: object, key: PropertyKey): unknown =>
  isFromRoot(value, key) ? undefined : (value as Fields)[key];

/** One option. Options that are not an object are ignored, so `list.filter(f)` may pass its index. */
export function readOption<Options extends object, Key extends keyof Options>(
  options: Options | undefined,
  key: Key,
): Options[Key] | undefined {
  return isNonCallable(options) ? (readField(options, key) as Options[Key]) : undefined;
}

/** Defines a property that is configurable and, unless said, hidden. A polluted `get` or `value` cannot leak in. */
export function defineField<Target extends object>(
  target: Target,
  key: PropertyKey,
  descriptor: PropertyDescriptor,
): Target {
  return Object.defineProperty(target, key, { __proto__: null, configurable: true, ...descriptor } as object);
}

/** What `target[key] = value` does to a plain object, but no setter runs: `__proto__` is a key like any other. */
export const writeField = <Target extends object>(target: Target, key: PropertyKey, value: unknown): Target =>
  defineField(target, key, { value, writable: true, enumerable: true });
