// Values that are known by their members, whatever made them.

import { readField } from '../base/fields.js';
import { isFunction, isNullish, isReference } from '../base/values.js';
import type { Check, Refinement } from '../check/check-types.js';
import { define } from '../check/define.js';
import { statedMethod } from '../data/stated.js';
import * as builtins from '../detect/builtins.js';
import { hostPrototypeOf } from '../detect/instances.js';
import { isString } from '../detect/primitives.js';

const hasMethod = (value: unknown, key: PropertyKey): boolean =>
  !isNullish(value) && isFunction(readField(Object(value), key));

/** An object with a `next` method, which is not called. */
export const isIterator: Check<Iterator<unknown, unknown, unknown>> = /* @__PURE__ */ define(
  'iterator',
  (value) => isReference(value) && hasMethod(value, 'next'),
);

/** Anything that `for…of` accepts, strings included. */
export const isIterable: Check<Iterable<unknown>> = /* @__PURE__ */ define('iterable', (value) =>
  hasMethod(value, Symbol.iterator),
);

/** Anything with a `Symbol.asyncIterator` method. */
export const isAsyncIterable: Check<AsyncIterable<unknown>> = /* @__PURE__ */ define('asyncIterable', (value) =>
  hasMethod(value, Symbol.asyncIterator),
);

/** An object or function with a `then` method, which is not called. */
export const isThenable: Check<PromiseLike<unknown>> = /* @__PURE__ */ define('thenable', builtins.isThenable);

/** A string, or an object other than a function whose `length` is a safe integer from 0. */
export const isArrayLike: Refinement<ArrayLike<unknown>, 'arrayLike'> = /* @__PURE__ */ define('arrayLike', (value) => {
  if (!isReference(value) || isFunction(value)) return isString(value);
  const length = readField(value, 'length');
  return Number.isSafeInteger(length) && (length as number) >= 0;
});

function observes(value: unknown): boolean {
  if (!isReference(value) || !hasMethod(value, 'subscribe')) return false;
  // `Symbol.observable` is in no standard. A polyfill may add it at any time, and libraries use the text without one.
  const keys = [readField(Symbol, 'observable') as symbol | undefined, '@@observable'];
  const isOwnObservable = (key: PropertyKey | undefined): boolean =>
    key !== undefined && statedMethod(value, key)?.call(value) === value;
  return keys.some(isOwnObservable) || !!hostPrototypeOf(value, 'Observable');
}

/**
 * An observable of RxJS or its kin, whose `Symbol.observable` method returns itself, or a browser's own. That method is
 * called; `subscribe` is not. A Redux store, which only converts to one, is refused.
 */
export const isObservable: Refinement<{ subscribe(...args: unknown[]): unknown }, 'observable'> =
  /* @__PURE__ */ define('observable', observes);

/** A stream of Node or of `readable-stream`: an object with `pipe` and `on` methods. A web stream is not one. */
export const isNodeStream: Refinement<
  {
    pipe<Destination>(destination: Destination, options?: { end?: boolean }): Destination;
    on(event: string | symbol, listener: (...args: never[]) => void): unknown;
  },
  'nodeStream'
> = /* @__PURE__ */ define(
  'nodeStream',
  (value) => isReference(value) && hasMethod(value, 'pipe') && hasMethod(value, 'on'),
);
