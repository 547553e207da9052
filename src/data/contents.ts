// What makes two objects of one kind the same, besides their own enumerable properties.

import { type Fields, readField } from '../base/fields.js';
import { builtinClassOf, isRootPrototype } from '../base/native.js';
import { primitiveOf } from '../detect/builtins.js';
import type { BuiltinName } from '../detect/names.js';
import { isDictionary } from '../detect/plain.js';
import { callBuiltin } from '../detect/recogniser.js';
import { hostContents, hostNameOf, isHostValue, isOpaque } from './host-values.js';
import { enumerableKeys, enumerableSymbols, mapEntries, setMembers, typedLength } from './items.js';
import { statedMethod } from './stated.js';
import { readsItself } from './subclasses.js';

/** A stand-in for an object's class that is the same in every realm, and for a polyfill. */
function classOf(value: object): object | string {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return 'Object';
  return hostNameOf(prototype) || builtinClassOf(prototype) || (isDictionary(value) ? 'Object' : prototype);
}

/** Whether two objects are of one class. Realms make no difference, and all dictionaries are of one. */
export const haveOneClass = (a: object, b: object): boolean =>
  Object.getPrototypeOf(a) === Object.getPrototypeOf(b) || classOf(a) === classOf(b);

/** What an error holds besides its stack. The last two are a SuppressedError's. */
export const ERROR_KEYS = ['message', 'name', 'cause', 'errors', 'error', 'suppressed'];

/** What an instance says of itself, where it shows no key. Private fields can be seen in no other way. */
function accountsOf(instance: object): unknown[] {
  if (Object.keys(instance).length > 0 || enumerableSymbols(instance).length > 0) return [];
  const methods = ['toJSON', 'toString'].flatMap((key) => statedMethod(instance, key) ?? []);
  return methods.map((method) => method.call(instance));
}

function objectContents(value: object): unknown[] | undefined {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null || isRootPrototype(prototype)) return isDictionary(value) ? [] : undefined;
  return isOpaque(value) ? hostContents(value) : accountsOf(value);
}

/** The hidden state of an object as a list, or `undefined` where it cannot be read, so that only identity counts. */
export function contentsOf(value: object, kind: BuiltinName): ArrayLike<unknown> | undefined {
  switch (kind) {
    case 'object':
      return objectContents(value);
    case 'array':
    case 'arguments':
      return [(value as Fields).length];
    case 'date':
      return [timeOfDate(value as Date)];
    case 'regexp':
      return [
        callBuiltin(RegExp.prototype, 'source', value),
        callBuiltin(RegExp.prototype, 'flags', value),
        (value as RegExp).lastIndex,
      ];
    case 'boxed':
      return [primitiveOf(value)];
    case 'error':
      return ERROR_KEYS.map((key) => readField(value, key));
    case 'map':
      return mapEntries(value);
    case 'set':
      return setMembers(value);
    case 'buffer':
    case 'typedarray':
      return (value as Fields).length === typedLength(value) ? (value as Uint8Array) : undefined;
    case 'arraybuffer':
    case 'sharedarraybuffer':
      return bytesOf(value as ArrayBuffer);
    case 'dataview':
      return bytesInView(value);
    default:
      return undefined;
  }
}

function bytesInView(view: object): Uint8Array {
  const read = <Result>(key: string): Result => callBuiltin(DataView.prototype, key, view);
  return new Uint8Array(read<ArrayBuffer>('buffer'), read('byteOffset'), read('byteLength'));
}

function bytesOf(buffer: ArrayBuffer): Uint8Array {
  const view = new Uint8Array(buffer);
  // A forwarding proxy cannot be viewed, but a slice of it can.
  return view.buffer === buffer ? view : new Uint8Array(buffer.slice(0));
}

/** Whether the order of the contents is of no account. */
export const isUnordered = (kind: BuiltinName): boolean => kind === 'map' || kind === 'set';

/** Whether the own keys are just the contents again. Listing them would cost many times the array's size. */
export const isPacked = (kind: BuiltinName): boolean => kind === 'typedarray' || kind === 'buffer';

/** The own keys that count beside the contents. Where a library keeps the contents, its symbols are its workings. */
export function fieldKeysOf(value: object, kind: BuiltinName): (string | symbol)[] {
  if (isPacked(kind)) return [];
  const keys = enumerableKeys(value);
  if (typeof keys.at(-1) !== 'symbol') return keys;
  return (isUnordered(kind) ? readsItself(value) : kind === 'object' && isHostValue(value)) ? Object.keys(value) : keys;
}

/** A Date's time, whatever its own methods say; NaN for an invalid one. */
export const timeOfDate = (date: Date): number => callBuiltin(Date.prototype, 'getTime', date);
