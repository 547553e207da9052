// Checks of what an object has or equals, and of what belongs to an enum.

import { readField } from '../base/fields.js';
import { orFallback } from '../base/limits.js';
import { misuse } from '../base/misuse.js';
import { isFunction, isNonCallable, isNullish, isReference } from '../base/values.js';
import { builder, defineWith } from '../check/builder.js';
import type { Refinement } from '../check/check-types.js';
import { single } from '../check/define.js';
import { copyOf } from '../data/copy.js';
import { membersOf } from '../data/enum-members.js';
import { isEqual } from '../data/equal.js';
import { findPath, isKey, keysOfPath, type Path } from '../data/paths.js';
import { nameWith } from '../issues/call-text.js';

function requireKey(name: string, key: unknown): void {
  if (!isKey(key)) misuse(`${name}() takes a key: text, a number or a symbol`);
}

/** An object or function with that key of its own, even if it holds `undefined`. */
export const hasKey: <Key extends PropertyKey>(key: Key) => Refinement<Record<Key, unknown>> =
  /* @__PURE__ */ defineWith('hasKey', (key: PropertyKey) => {
    requireKey('hasKey', key);
    return (value) => isReference(value) && Object.hasOwn(value, key);
  });

/** An object with own keys all along a path, which is dotted text or an array of keys. */
export const hasPath: (path: Path) => Refinement<object> = /* @__PURE__ */ defineWith(
  'hasPath',
  (path: Path, ...more: unknown[]) => {
    if (more.length > 0) misuse('hasPath() takes one path: put its keys in an array');
    const keys = keysOfPath(path);
    return (value) => isReference(value) && findPath(value, keys) !== undefined;
  },
  (path) => (Array.isArray(path) ? [...path] : path),
);

/** A value with that method, own or inherited, but not from `Object.prototype`. */
export const hasMethod: <Key extends PropertyKey>(key: Key) => Refinement<Record<Key, Function>> =
  /* @__PURE__ */ defineWith('hasMethod', (key: PropertyKey) => {
    requireKey('hasMethod', key);
    return (value) => !isNullish(value) && isFunction(readField(Object(value), key));
  });

/** What cannot be copied faithfully, such as data that holds itself, is kept as it is. */
function equalCopyOf(value: unknown): unknown {
  const copy = orFallback(() => copyOf(value), value);
  return isEqual(copy, value) ? copy : value;
}

/** A value that `isEqual` finds equal to `expected`, as that was then. An instance of a class is not copied. */
export const equal: <T>(expected: T) => Refinement<T> = /* @__PURE__ */ defineWith(
  'equal',
  (...args: unknown[]) =>
    args.length ? (value) => isEqual(value, args[0]) : misuse('equal() takes the value to compare with'),
  equalCopyOf,
);

/** The names of an enum, less the numbers that map back to them. */
export type EnumKey<E> = Exclude<keyof E, number | symbol>;

function membership<Signature>(name: string, side: 0 | 1): Signature {
  function valuesIn(members: unknown): unknown[] {
    if (!isNonCallable(members)) misuse(`${name}() takes an enum or an object`);
    return membersOf(members).map((member) => member[side]);
  }
  const testFor = (values: unknown[]) => (value: unknown) => values.includes(value);
  return builder(
    (...args: unknown[]) => {
      const values = valuesIn(args[0]);
      return single({ form: 'literal', test: testFor(values), name: nameWith(name, args), values });
    },
    (members: unknown) => testFor(valuesIn(members)),
  );
}

/** One of an enum's values. The names that a numeric enum maps back to are not values. */
export const memberOf: <E extends object>(members: E) => Refinement<E[EnumKey<E>]> = /* @__PURE__ */ membership(
  'memberOf',
  1,
);

/** One of an enum's names. The numbers that a numeric enum maps back from are not names. */
export const keyOf: <E extends object>(members: E) => Refinement<EnumKey<E>> = /* @__PURE__ */ membership('keyOf', 0);
