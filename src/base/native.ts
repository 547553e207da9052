import { remembered } from './remembered.js';
import { isFunction } from './values.js';

export const sourceOf = (fn: Function): string => Function.prototype.toString.call(fn);

/** ECMA-262, NativeFunction. `[native code]` is a syntax error, so no function written in JavaScript can print it. */
const NATIVE_SOURCE = /^\s*function ?([^(]*)\(\) \{\s+\[native code\]\s+\}\s*$/;

/** The name that the engine gave a built-in function, whatever its `name` says; `''` for any other value. */
export const nativeName = (fn: unknown): string => (isFunction(fn) && NATIVE_SOURCE.exec(sourceOf(fn))?.[1]) || '';

/** `'Map'` for any realm's `Map.prototype`, and so on; `''` for an object that is no built-in's prototype. */
export const prototypeName: (prototype: object) => string = /* @__PURE__ */ remembered((prototype) => {
  try {
    const maker: Function | undefined = prototype.constructor;
    return maker?.prototype === prototype ? nativeName(maker) : '';
  } catch {
    return '';
  }
});

/** Whether this is `Object.prototype`, of any realm. */
export const isRootPrototype = (link: object): boolean => link === Object.prototype || prototypeName(link) === 'Object';

/** `prototypeName`, which also knows the subclass that fake timers put in Date's place. */
export const builtinClassOf = (prototype: object): string =>
  prototype === Date.prototype ? 'Date' : prototypeName(prototype);

/** Whether a function is `async`, a generator too, of any realm. */
export const isAsync = (fn: Function): boolean => prototypeName(Object.getPrototypeOf(fn) ?? fn).startsWith('Async');

/** Whether a function was written as a `class`. A method that is named so has no prototype. */
export const isClassSyntax = (fn: Function): boolean => Object.hasOwn(fn, 'prototype') && /^class\b/.test(sourceOf(fn));
