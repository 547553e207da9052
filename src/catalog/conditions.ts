// Checks of the state that a value is in.

import { readField } from '../base/fields.js';
import * as values from '../base/values.js';
import type { Check, Refinement, StandardCheck } from '../check/check-types.js';
import { define } from '../check/define.js';
import { timeOfDate } from '../data/contents.js';
import { isEnumObject } from '../data/enum-members.js';
import { sizeOf } from '../data/items.js';
import { type JsonValue, survivesJson } from '../data/json-value.js';
import { statedMethod } from '../data/stated.js';
import { isDate } from '../detect/builtins.js';
import { isString } from '../detect/primitives.js';
import type { Brand } from '../spec/guards.js';

/** A check that only rules values out. It keeps the rest of a value's type, also in `filter`. */
export interface Excluding<T, Guard = T> extends StandardCheck<T, Guard> {
  <Value>(value: Value): value is Value & Guard;
}

const excluding = <T, Guard>(name: string, test: (value: unknown) => boolean) =>
  // The same function, under a signature that names its argument's type.
  define(name, test) as unknown as Excluding<T, Guard>;

/** Every value. */
export const isAny: Check = /* @__PURE__ */ define('any', () => true);

/** `null` or `undefined`. */
export const isNullish: Check<null | undefined> = /* @__PURE__ */ define('nullish', values.isNullish);

/** Anything but `undefined`. */
export const isDefined: Excluding<{} | null> = /* @__PURE__ */ excluding('defined', (value) => value !== undefined);

/** Neither `null` nor `undefined`. */
export const isExists: Excluding<{}> = /* @__PURE__ */ excluding('exists', (value) => !values.isNullish(value));

/** Exactly `true`. */
export const isTrue: Check<true> = /* @__PURE__ */ define('true', (value) => value === true);

/** Exactly `false`. */
export const isFalse: Check<false> = /* @__PURE__ */ define('false', (value) => value === false);

/** Whatever `if` takes for true. */
export const isTruthy: Excluding<{}, Brand<'truthy'>> = /* @__PURE__ */ excluding('truthy', (value) => !!value);

/** Whatever `if` takes for false. */
export const isFalsy: Check<
  false | '' | 0n | number | null | undefined,
  false | '' | 0n | (number & Brand<'falsy'>) | null | undefined
> = /* @__PURE__ */ define('falsy', (value) => !value);

/** A string, array, typed array, Map, Set or dictionary with nothing in it. Other values are not empty. */
export const isEmpty: Refinement<string | object, 'empty'> = /* @__PURE__ */ define(
  'empty',
  (value) => sizeOf(value) === 0,
);

/** A string, array, typed array, Map, Set or dictionary with something in it. Other values are refused. */
export const isNotEmpty: Refinement<string | object, 'notEmpty'> = /* @__PURE__ */ define(
  'notEmpty',
  (value) => !!sizeOf(value),
);

/** Falsy or empty. Spaces are not blank. */
export const isBlank: Check = /* @__PURE__ */ define('blank', (value) => !value || sizeOf(value) === 0);

/** An object or function that can take new properties. */
export const isExtensible: Refinement<object, 'extensible'> = /* @__PURE__ */ define('extensible', (value) =>
  Object.isExtensible(value),
);

/** A frozen object or function. Unlike `Object.isFrozen`, it refuses primitives. */
export const isFrozen: Refinement<object, 'frozen'> = /* @__PURE__ */ define(
  'frozen',
  (value) => values.isReference(value) && Object.isFrozen(value),
);

/** A Date that holds a time. */
export const isValidDate: Refinement<Date, 'validDate'> = /* @__PURE__ */ define(
  'validDate',
  (value) => isDate(value) && !Number.isNaN(timeOfDate(value)),
);

/** A value that survives a JSON round trip unchanged: no `undefined`, NaN, -0, Date, hole, symbol key or cycle. */
export const isJsonValue: Check<JsonValue, null | (NonNullable<JsonValue> & Brand<'jsonValue'>)> =
  /* @__PURE__ */ define('jsonValue', survivesJson);

function isObjectId(id: unknown): boolean {
  // The driver's class is known by a method, which parsed JSON cannot have.
  const method = values.isNonCallable(id) && statedMethod(id, 'toHexString');
  const text = method ? method.call(id) : id;
  return isString(text) && /^[\da-f]{24}$/i.test(text);
}

/** An object whose `_id` is an ObjectId or 24 hex digits. */
export const isMongoObject: Refinement<{ _id: unknown }, 'mongoObject'> = /* @__PURE__ */ define(
  'mongoObject',
  (value) => values.isNonCallable(value) && isObjectId(readField(value, '_id')),
);

/** What `Enum` made. */
export const isEnum: Refinement<Readonly<Record<string, unknown>>, 'enum'> = /* @__PURE__ */ define(
  'enum',
  isEnumObject,
);
