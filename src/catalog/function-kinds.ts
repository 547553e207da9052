// Kinds of function that `typeOf` does not tell apart, and what generator functions return.

import { searchAncestors } from '../base/chain.js';
import { isClassSyntax, nativeName, prototypeName } from '../base/native.js';
import { isFunction, isReference } from '../base/values.js';
import type { Refinement } from '../check/check-types.js';
import { define } from '../check/define.js';

/** The engine's constructors of special functions have no global, and are known by name. */
const functionKind = <T, Name extends string>(name: Name, maker: string): Refinement<T, Name> =>
  define(
    name,
    (value) => isFunction(value) && !!searchAncestors(value, (prototype) => prototypeName(prototype) === maker),
  );

/** The prototype of all generators has, in place of a constructor, the prototype of all generator functions. */
const generatorKind = <T, Name extends string>(name: Name, maker: string): Refinement<T, Name> =>
  define(name, (value) => {
    const isKind = (link: object): boolean => {
      const functions: { prototype?: unknown } = link.constructor;
      return isReference(functions) && functions.prototype === link && prototypeName(functions) === maker;
    };
    // A generator function's own `prototype` inherits from it too, but directly.
    const parent = isReference(value) && Object.getPrototypeOf(value);
    return !!parent && !!searchAncestors(parent, isKind);
  });

/** A class written with `class`. An ES5 constructor and a built-in are not. */
export const isClass: Refinement<abstract new (...args: never) => unknown, 'class'> = /* @__PURE__ */ define(
  'class',
  (value) => isFunction(value) && isClassSyntax(value),
);

/** A function that the engine provides. A bound function is not one. */
export const isNativeFunction: Refinement<Function, 'nativeFunction'> = /* @__PURE__ */ define(
  'nativeFunction',
  // JavaScriptCore prints a bound function under its target's name.
  (value) => nativeName(value) !== '' && !`${(value as Function).name}`.startsWith('bound '),
);

/** An `async` function, and not one that merely returns a promise, nor an async generator function. */
export const isAsyncFunction: Refinement<(...args: never[]) => Promise<unknown>, 'asyncFunction'> =
  /* @__PURE__ */ functionKind('asyncFunction', 'AsyncFunction');

/** A `function*`. */
export const isGeneratorFunction: Refinement<
  (...args: never[]) => Generator<unknown, unknown, unknown>,
  'generatorFunction'
> = /* @__PURE__ */ functionKind('generatorFunction', 'GeneratorFunction');

/** An `async function*`. */
export const isAsyncGeneratorFunction: Refinement<
  (...args: never[]) => AsyncGenerator<unknown, unknown, unknown>,
  'asyncGeneratorFunction'
> = /* @__PURE__ */ functionKind('asyncGeneratorFunction', 'AsyncGeneratorFunction');

/** What a `function*` returns. It goes by inheritance, as any test would resume it. */
export const isGenerator: Refinement<Generator<unknown, unknown, unknown>, 'generator'> = /* @__PURE__ */ generatorKind(
  'generator',
  'GeneratorFunction',
);

/** What an `async function*` returns. */
export const isAsyncGenerator: Refinement<
  AsyncGenerator<unknown, unknown, unknown>,
  'asyncGenerator'
> = /* @__PURE__ */ generatorKind('asyncGenerator', 'AsyncGeneratorFunction');
