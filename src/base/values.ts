// The distinctions that reading any value starts from.

/** An object that is not a function. `document.all` is one, though its `typeof` is `'undefined'`. */
export const isNonCallable = (value: unknown): value is object =>
  typeof value === 'object' ? value !== null : typeof value === 'undefined' && value !== undefined;

export const isFunction = (value: unknown): value is Function => typeof value === 'function';

/** Anything that can hold properties. */
export const isReference = (value: unknown): value is object => isNonCallable(value) || isFunction(value);

/** Written with `??` because minifiers turn the usual test into `== null`, which `document.all` passes. */
export const isNullish = (value: unknown): value is null | undefined => (value ?? null) === null;

/** Whether a value is `null` or `undefined`. When `all` is exactly `true`, NaN and both infinities count too. */
export function isNothing(value: unknown, all?: false): value is null | undefined;
export function isNothing(value: unknown, all: unknown): boolean;
export function isNothing(value: unknown, all?: unknown): boolean {
  return isNullish(value) || (all === true && typeof value === 'number' && !Number.isFinite(value));
}

/** As `Array.prototype.includes` compares: NaN is itself, and 0 is -0. */
export const isSameValue = (value: unknown, other: unknown): boolean => value === other || Object.is(value, other);
