// A recogniser and a test for each built-in object. A test never throws, and pulls in its own recogniser alone.

import type { Fields } from '../base/fields.js';
import { readField } from '../base/fields.js';
import { isRootPrototype } from '../base/native.js';
import { isFunction, isNonCallable, isReference } from '../base/values.js';
import type { BuiltinName } from './names.js';
import { byAncestry, bySlots, callBuiltin, getterOf, type Recogniser, recognise } from './recogniser.js';

export const date = /* @__PURE__ */ bySlots('date', 'Date', Date, 'getTime');
export const regexp = /* @__PURE__ */ bySlots('regexp', 'RegExp', RegExp, 'source', 'exec');
export const map = /* @__PURE__ */ bySlots('map', 'Map', Map, 'has');
export const set = /* @__PURE__ */ bySlots('set', 'Set', Set, 'has');
export const weakMap = /* @__PURE__ */ bySlots('weakmap', 'WeakMap', WeakMap, 'has');
export const weakSet = /* @__PURE__ */ bySlots('weakset', 'WeakSet', WeakSet, 'has');
export const dataView = /* @__PURE__ */ bySlots('dataview', 'DataView', DataView, 'buffer', 'getInt8');
export const arrayBuffer = /* @__PURE__ */ bySlots('arraybuffer', 'ArrayBuffer', ArrayBuffer, 'byteLength', 'slice');
export const error = /* @__PURE__ */ byAncestry('error', 'Error', () => Error);
export const promise = /* @__PURE__ */ byAncestry('promise', 'Promise', () => Promise);

// The globals of these two may be missing or stubbed, so they are tested with the value's own realm.
export const weakRef = /* @__PURE__ */ bySlots('weakref', 'WeakRef', undefined, 'deref');
export const sharedArrayBuffer = /* @__PURE__ */ bySlots(
  'sharedarraybuffer',
  'SharedArrayBuffer',
  undefined,
  'byteLength',
  'slice',
);

const BOXES = [String, Number, Boolean, Symbol, BigInt];
export const boxes = /* @__PURE__ */ BOXES.map((box) => bySlots('boxed', box.name, box, 'valueOf'));

/** Where Buffer is native and where it is polyfilled, it is a typed array with these methods. */
function bufferOrTypedArray(value: object): BuiltinName {
  try {
    return isFunction((value as Fields).readUInt32BE) && isFunction((value as Fields).copy) ? 'buffer' : 'typedarray';
  } catch {
    return 'typedarray';
  }
}

export const typedArray = /* @__PURE__ */ bySlots(
  bufferOrTypedArray,
  'TypedArray',
  /* @__PURE__ */ Object.getPrototypeOf(Int8Array),
  'byteOffset',
  'subarray',
);

/** The engine's getter of a typed array's name. It gives `undefined` for any other value, a proxy included. */
const engineNameOfView = /* @__PURE__ */ (() =>
  getterOf(Object.getPrototypeOf(Int8Array.prototype), Symbol.toStringTag) as () => string | undefined)();

/** The name of a typed array or DataView, which the engine tells with no hint. Only their proxies need a recogniser. */
export function kindOfView(view: ArrayBufferView): BuiltinName {
  return engineNameOfView.call(view) === undefined ? 'dataview' : bufferOrTypedArray(view);
}

const recogniseView = (recogniser: Recogniser, value: unknown): BuiltinName | undefined =>
  ArrayBuffer.isView(value) ? kindOfView(value) : recognise(recogniser, value);

/** DOM Standard: the elements of the HTML namespace are the ones that implement HTMLElement. */
const htmlOrOtherElement = (value: object, prototype: object): BuiltinName =>
  callBuiltin(prototype, 'namespaceURI', value) === 'http://www.w3.org/1999/xhtml' ? 'htmlElement' : 'element';

/** No DOM global is needed, nor a native one: the hint is a method that only `Element.prototype` has. */
export const element: Recogniser = {
  type: htmlOrOtherElement,
  hints: (prototype) => Object.hasOwn(prototype, 'getAttributeNodeNS'),
  home: undefined,
  probe: 'tagName',
  method: 'getAttribute',
  intrinsic: undefined,
};

/** The engine marks `arguments` objects, but shows the mark only where no tag covers it. */
export const hasArgumentsMark = (value: object): boolean =>
  Object.prototype.toString.call(value) === '[object Arguments]' &&
  !(Symbol.toStringTag in value) &&
  (value as Fields)[Symbol.toStringTag] === undefined;

export function isArguments(value: unknown): value is IArguments {
  try {
    return isNonCallable(value) && hasArgumentsMark(value) && isRootPrototype(Object.getPrototypeOf(value));
  } catch {
    return false;
  }
}

export function isArray(value: unknown): value is unknown[] {
  try {
    return Array.isArray(value);
  } catch {
    return false;
  }
}

export const isDate = (value: unknown): value is Date => !!recognise(date, value);
export const isRegExp = (value: unknown): value is RegExp => !!recognise(regexp, value);
export const isMap = (value: unknown): value is Map<unknown, unknown> => !!recognise(map, value);
export const isSet = (value: unknown): value is Set<unknown> => !!recognise(set, value);
export const isWeakMap = (value: unknown): boolean => !!recognise(weakMap, value);
export const isWeakSet = (value: unknown): boolean => !!recognise(weakSet, value);
export const isWeakRef = (value: unknown): boolean => !!recognise(weakRef, value);
export const isDataView = (value: unknown): boolean => recogniseView(dataView, value) === 'dataview';
export const isArrayBuffer = (value: unknown): boolean => !!recognise(arrayBuffer, value);
export const isSharedArrayBuffer = (value: unknown): boolean => !!recognise(sharedArrayBuffer, value);
export const isError = (value: unknown): value is Error => !!recognise(error, value);
export const isPromise = (value: unknown): value is Promise<unknown> => !!recognise(promise, value);
export const isTypedArray = (value: unknown): value is ArrayLike<number | bigint> =>
  (recogniseView(typedArray, value) ?? 'dataview') !== 'dataview';
export const isBuffer = (value: unknown): boolean => recogniseView(typedArray, value) === 'buffer';
export const isElement = (value: unknown): boolean => !!recognise(element, value);
export const isHtmlElement = (value: unknown): boolean => recognise(element, value) === 'htmlElement';
export const isBoxed = (value: unknown): boolean => boxes.some((box) => recognise(box, value));

/** The primitive inside `new String('a')` and its kin, whatever their `valueOf` says. Any other value as it is. */
export function primitiveOf(value: unknown): unknown {
  const box = BOXES[boxes.findIndex((recogniser) => recognise(recogniser, value))];
  return box ? callBuiltin(box.prototype, 'valueOf', value as object) : value;
}

/** `'Uint8Array'` and so on for a typed array, whatever its tag or class says. */
export function typedArrayName(value: unknown): string | undefined {
  if (!isTypedArray(value)) return undefined;
  // The engine's getter knows nothing of a forwarding proxy, which is asked itself.
  return engineNameOfView.call(value) ?? (value as Int8Array)[Symbol.toStringTag];
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isReference(value) && isFunction(readField(value, 'then'));
