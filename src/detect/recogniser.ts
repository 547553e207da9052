import { holderOf, MAX_CHAIN } from '../base/chain.js';
import type { Fields } from '../base/fields.js';
import { nativeName, prototypeName } from '../base/native.js';
import { isFunction, isNonCallable } from '../base/values.js';
import type { BuiltinName } from './names.js';

/** How to tell one built-in: a prototype is the hint, and the value then has to `prove` it. */
export interface Recogniser {
  /** The name that a value earns, or how to choose between two. */
  type: BuiltinName | ((value: object, prototype: object) => BuiltinName);
  /** Whether values that inherit from `prototype` may be this built-in. */
  hints(prototype: object): boolean;
  /** This realm's prototype, if it is sure to have a real one. */
  home: object | undefined;
  /** A member without side effects that throws for any other receiver. With none, inheritance is proof enough. */
  probe: string | undefined;
  /** `probe` again, or a method where that is a getter. */
  method: string | undefined;
  /** This realm's function for `probe`, if it is sure to have a real one. */
  intrinsic: Function | undefined;
}

type Maker = { prototype: object } | undefined;

export function getterOf(holder: object, key: PropertyKey): unknown {
  const descriptor = Object.getOwnPropertyDescriptor(holder, key);
  return descriptor && Object.hasOwn(descriptor, 'get') ? descriptor.get : undefined;
}

/**
 * Whether a value without internal slots is a proxy that forwards to something with them. Such a proxy hands out a
 * `method` other than the stored one, which no ordinary object does, and `probe` then works through it.
 */
function forwards(value: Fields, prototype: object, probe: string, method: string): boolean {
  const holder = holderOf(value, method) as Fields | undefined;
  // Only a built-in's own getter is trusted to give the stored method. Frozen intrinsics have such getters.
  if (!holder || (holder !== prototype && getterOf(holder, method)) || holder[method] === value[method]) return false;
  return (probe === method ? (value[probe] as Function)() : value[probe]) !== undefined;
}

/** A method is read, not looked up: frozen intrinsics turn methods into getters that return them. */
const probeIn = (prototype: object, probe: string, method: string | undefined) =>
  (probe === method ? (prototype as Fields)[probe] : getterOf(prototype, probe)) as Function;

/** A built-in with internal slots. `local` is this realm's constructor, unless that may be missing or stubbed. */
export function bySlots(
  type: Recogniser['type'],
  name: string,
  local: Maker,
  probe: string,
  method = probe,
): Recogniser {
  const home = local?.prototype;
  const hasNativeProbe = (prototype: object) =>
    Object.hasOwn(prototype, probe) && nativeName(getterOf(prototype, probe) ?? probeIn(prototype, probe, method));
  // The last case is a realm that has overwritten `constructor`.
  const hints = (prototype: object) =>
    prototype === home || (prototypeName(prototype) || (home && hasNativeProbe(prototype) && name)) === name;
  return { type, hints, home, probe, method, intrinsic: home && probeIn(home, probe, method) };
}

/** A built-in that goes by inheritance alone. `local` reads its global, where a polyfill may come to stand. */
export function byAncestry(type: BuiltinName, name: string, local: () => Maker): Recogniser {
  const home = local()?.prototype;
  const hints = (prototype: object) =>
    prototype === home || prototype === local()?.prototype || prototypeName(prototype) === name;
  return { type, hints, home, probe: undefined, method: undefined, intrinsic: undefined };
}

/** The name that a value earns, if any, where `prototype` gave the hint. May throw, but only for an impostor. */
export function prove(recogniser: Recogniser, value: object, prototype: object): BuiltinName | undefined {
  const { type, probe } = recogniser;
  if (probe !== undefined) {
    try {
      // `has` finds a small integer's hash much faster than that of `undefined`.
      (recogniser.intrinsic ?? probeIn(prototype, probe, recogniser.method)).call(value, 0);
    } catch {
      if (!forwards(value as Fields, prototype, probe, recogniser.method as string)) return undefined;
    }
  }
  return typeof type === 'string' ? type : type(value, prototype);
}

/** The name that one recogniser gives a value, by a plain walk of its prototypes. */
export function recognise(recogniser: Recogniser, value: unknown): BuiltinName | undefined {
  try {
    if (!isNonCallable(value) || Array.isArray(value) || ArrayBuffer.isView(value)) return undefined;
    let prototype = Object.getPrototypeOf(value);
    for (let left = MAX_CHAIN; left > 0 && prototype !== Object.prototype && prototype !== null; left--) {
      const kind = recogniser.hints(prototype) && prove(recogniser, value, prototype);
      if (kind) return kind;
      prototype = Object.getPrototypeOf(prototype);
    }
  } catch {
    // A value that cannot be examined does not work as a built-in.
  }
  return undefined;
}

/** Reads a getter or calls a method of a recognised built-in, past any override. A proxy is asked itself. */
export function callBuiltin<Result>(prototype: object, key: string, value: object, ...args: unknown[]): Result {
  const run = (member: unknown) => (isFunction(member) ? member.apply(value, args) : member);
  try {
    return run(Reflect.get(prototype, key, value));
  } catch {
    return run((value as Fields)[key]);
  }
}
