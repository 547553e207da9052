import { isFunction } from '../base/values.js';
import * as builtins from '../detect/builtins.js';
import { isObject } from '../detect/kind.js';
import type { BuiltinName } from '../detect/names.js';
import * as primitives from '../detect/primitives.js';
import { isTracked } from '../detect/tracking.js';
import { plainRule, type Rule } from './rule.js';

function builtinRules(): Map<string, Rule<'plain'>> {
  const tests: Record<BuiltinName, (value: unknown) => boolean> = {
    undefined: primitives.isUndefined,
    null: primitives.isNull,
    boolean: primitives.isBoolean,
    nan: primitives.isNan,
    number: primitives.isNumber,
    bigint: primitives.isBigint,
    string: primitives.isString,
    symbol: primitives.isSymbol,
    proxy: isTracked,
    function: isFunction,
    array: builtins.isArray,
    buffer: builtins.isBuffer,
    typedarray: builtins.isTypedArray,
    arraybuffer: builtins.isArrayBuffer,
    sharedarraybuffer: builtins.isSharedArrayBuffer,
    dataview: builtins.isDataView,
    date: builtins.isDate,
    regexp: builtins.isRegExp,
    error: builtins.isError,
    map: builtins.isMap,
    set: builtins.isSet,
    weakmap: builtins.isWeakMap,
    weakset: builtins.isWeakSet,
    weakref: builtins.isWeakRef,
    promise: builtins.isPromise,
    arguments: builtins.isArguments,
    boxed: builtins.isBoxed,
    htmlElement: builtins.isHtmlElement,
    element: builtins.isElement,
    object: isObject,
  };
  return new Map(Object.entries(tests).map(([name, test]) => [name.toLowerCase(), plainRule(name, test)]));
}

/** The built-in detectors, by name in lower case. */
export const BUILTIN_RULES: ReadonlyMap<string, Rule<'plain'>> = /* @__PURE__ */ builtinRules();

/** The built-in detector of that name, in any case. */
export const builtinRule = (name: string): Rule<'plain'> | undefined =>
  BUILTIN_RULES.get(name) ?? BUILTIN_RULES.get(name.toLowerCase());
