// Convert or fall back. A fallback is converted too. Nothing here guesses, and no value makes it throw.

import { readOption } from '../base/fields.js';
import { latePattern } from '../base/late-pattern.js';
import { misuse } from '../base/misuse.js';
import { isFunction } from '../base/values.js';
import { isArray, primitiveOf } from '../detect/builtins.js';
import { isObject } from '../detect/kind.js';
import { isBigint, isBoolean, isNumber, isString } from '../detect/primitives.js';
import { DECIMAL } from './decimal.js';

/** The primitive inside `new String('a')` and its kin. Any other value as it is. */
export const unbox = <T>(value: T): Unboxed<T> => primitiveOf(value) as Unboxed<T>;

type Unboxed<T> = T extends string | number | boolean | bigint | symbol
  ? T
  : T extends (String | Number | Boolean | BigInt | Symbol) & { valueOf(): infer Primitive }
    ? Primitive
    : T;

export function textOf(boxed: unknown): string | undefined {
  const value = primitiveOf(boxed);
  return isString(value) || isNumber(value) || isBigint(value) || isBoolean(value) ? `${value}` : undefined;
}

/** An integer, unless a number cannot hold it exactly. */
function exactly(integer: bigint): number | undefined {
  const number = Number(integer);
  return Number.isFinite(number) && BigInt(number) === integer ? number : undefined;
}

/** In `5k` and `3 million`, the letters are no unit: they scale the number, or may. */
const MAGNITUDES = [
  /* @__PURE__ */ latePattern('^(?:k|[bm]l?n|[bm]ill?|mio|mr?d|mld|tsd|mille|тыс|млн|млрд)(?!\\p{L})', 'iu'),
  /* @__PURE__ */ latePattern('^(?:hundred|thousand|tausend|dozen|grand|lakh|crore)s?(?!\\p{L})', 'iu'),
  // Million and its kin, as the languages of Europe spell them.
  /* @__PURE__ */ latePattern(
    '^(?:(?:[bm]|tr)il+[hij]?(?:[oó]e?n|ard|ão|õe)|милли(?:он|ард)|тысяч|[百千万萬億亿兆천만억])',
    'iu',
  ),
  // In lowercase, these are metres, millimetres and bits.
  /* @__PURE__ */ latePattern('^(?:MM?|B)(?!\\p{L})'),
];

const UNIT_START = /* @__PURE__ */ latePattern('^[\\p{L}\\p{Sc}%‰°\'"′″]');
const NUMERAL = /* @__PURE__ */ latePattern('\\p{N}');

/** A unit starts with a letter or a sign such as % or €, and has no digit of any script. */
const isUnit = (text: string): boolean =>
  UNIT_START().test(text) && !NUMERAL().test(text) && !MAGNITUDES.some((word) => word().test(text));

function readDecimal(text: string): number | undefined {
  const digits = DECIMAL.exec(text)?.[0];
  // In `0xff`, the letters are no unit.
  if (!digits || /^[+-]?0x/i.test(text)) return undefined;
  const unit = text.slice(digits.length).trimStart();
  const number = Number(digits);
  if ((unit && !isUnit(unit)) || !Number.isFinite(number)) return undefined;
  return Number.isSafeInteger(number) || /[.e]/i.test(digits) ? number : exactly(BigInt(digits));
}

function readInteger(text: string, radix: number): number | undefined {
  const prefix =
    new Map([
      [2, '0b'],
      [8, '0o'],
      [16, '0x'],
    ]).get(radix) ?? '';
  const digits = text.replace(new RegExp(`^[+-]?(${prefix})?`, 'i'), '');
  for (const digit of digits) if (Number.isNaN(Number.parseInt(digit, radix))) return undefined;
  const number = Number.parseInt(digits, radix) * (text.startsWith('-') ? -1 : 1);
  return Number.isSafeInteger(number) ? number : undefined;
}

function numberOf(boxed: unknown, radix: number): number | undefined {
  const value = primitiveOf(boxed);
  if (isString(value)) return radix === 10 ? readDecimal(value.trim()) : readInteger(value.trim(), radix);
  return isBigint(value) ? exactly(value) : isNumber(value) ? value : undefined;
}

function booleanOf(value: unknown): boolean | undefined {
  const text = textOf(value)?.trim().toLowerCase();
  return text === 'true' || text === '1' ? true : text === 'false' || text === '0' ? false : undefined;
}

/** A string, or the text of a number, bigint or boolean; else `fallback`; else `''`. NaN has no text. */
export const forceString = (value?: unknown, fallback?: unknown): string => textOf(value) ?? textOf(fallback) ?? '';

/**
 * A number, or text that is one signed decimal with perhaps a unit (`'35px'`); else `fallback`; else `undefined`.
 * `'1,234'` gets the fallback, and so does an integer too large to hold. Another `radix` reads integers without units.
 */
export function forceNumber(value: unknown, fallback: number, options?: { radix?: number }): number;
export function forceNumber(value?: unknown, fallback?: unknown, options?: { radix?: number }): number | undefined;
export function forceNumber(value?: unknown, fallback?: unknown, options?: { radix?: number }): number | undefined {
  const radix = readOption(options, 'radix') ?? 10;
  if (!Number.isInteger(radix) || radix < 2 || radix > 36) misuse('radix is an integer from 2 to 36');
  return numberOf(value, radix) ?? (typeof fallback === 'number' ? fallback : numberOf(fallback, radix));
}

/** A boolean, `'true'` or `'false'` in any case, or 1 or 0; else `fallback`; else `false`. */
export const forceBoolean = (value?: unknown, fallback?: unknown): boolean =>
  booleanOf(value) ?? booleanOf(fallback) ?? false;

/** The array given; else `fallback`; else a new `[]`. */
export const forceArray = (value?: unknown, fallback?: unknown): unknown[] => [value, fallback].find(isArray) ?? [];

/** The value given, if its built-in type is `object`; else `fallback`; else a new `{}`. */
export const forceObject = (value?: unknown, fallback?: unknown): Record<PropertyKey, unknown> =>
  ([value, fallback].find(isObject) ?? {}) as Record<PropertyKey, unknown>;

/** The function given; else `fallback`; else a new one that does nothing. */
export const forceFunction = (value?: unknown, fallback?: unknown): ((...args: unknown[]) => unknown) =>
  ([value, fallback].find(isFunction) ?? (() => {})) as (...args: unknown[]) => unknown;
