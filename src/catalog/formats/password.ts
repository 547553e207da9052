// Passwords, and the kinds of character that they are asked to have.

import { readOption } from '../../base/fields.js';
import { latePattern } from '../../base/late-pattern.js';
import { misuse, requireCount } from '../../base/misuse.js';
import type { Refinement } from '../../check/check-types.js';
import { countCodePoints } from '../../data/items.js';
import { format, formatWith } from './define-format.js';

export const UPPERCASE = /* @__PURE__ */ latePattern('\\p{Lu}');
export const LOWERCASE = /* @__PURE__ */ latePattern('\\p{Ll}');
const CONTROL = /* @__PURE__ */ latePattern('\\p{Cc}');
const DIGIT = /\d/;
const SPECIAL = /* @__PURE__ */ latePattern('[\\p{P}\\p{S}]');

/** Text with a Unicode capital letter in it. */
export const hasUppercase = /* @__PURE__ */ format('hasUppercase', (text) => UPPERCASE().test(text));

/** Text with a Unicode lowercase letter in it. */
export const hasLowercase = /* @__PURE__ */ format('hasLowercase', (text) => LOWERCASE().test(text));

/** Text with an ASCII digit in it. */
export const hasDigit = /* @__PURE__ */ format('hasDigit', (text) => DIGIT.test(text));

/** Text with Unicode punctuation or a symbol in it. A space or an accented letter is neither. */
export const hasSpecialCharacter = /* @__PURE__ */ format('hasSpecialCharacter', (text) => SPECIAL().test(text));

/** What `password` asks for. Each is a count of code points. */
export interface PasswordOptions {
  /** Default: 8. */
  readonly minLength?: number | undefined;
  /** Default: no limit. */
  readonly maxLength?: number | undefined;
  /** The fewest capitals. Default: 1. */
  readonly uppercase?: number | undefined;
  /** The fewest lowercase letters. Default: 1. */
  readonly lowercase?: number | undefined;
  /** The fewest ASCII digits. Default: 1. */
  readonly numbers?: number | undefined;
  /** The fewest punctuation marks and symbols. Default: 1. */
  readonly specialChars?: number | undefined;
}

/** The counts that `isPassword` asks for. */
export const PASSWORD_DEFAULTS: Readonly<Record<keyof PasswordOptions, number>> = {
  minLength: 8,
  maxLength: Infinity,
  uppercase: 1,
  lowercase: 1,
  numbers: 1,
  specialChars: 1,
};

/** Splitting stops at its limit, so a long text is read no further than it must be. */
const hasAtLeast = (text: string, count: number, kind: RegExp): boolean =>
  count <= text.length && text.split(kind, count + 1).length > count;

function passwordTest(options?: PasswordOptions): (text: string) => boolean {
  function readCount(key: keyof PasswordOptions): number {
    const [count, fallback] = [readOption(options, key), PASSWORD_DEFAULTS[key]];
    if (count === undefined || count === fallback) return fallback;
    requireCount(`password({ ${key} })`, count);
    return count;
  }
  const min = readCount('minLength');
  const max = readCount('maxLength');
  const uppercase = readCount('uppercase');
  const lowercase = readCount('lowercase');
  const numbers = readCount('numbers');
  const specialChars = readCount('specialChars');
  if (max < Math.max(min, uppercase + lowercase + numbers + specialChars))
    misuse('No password fits: raise maxLength, or lower minLength and the other counts');

  return (text) =>
    (text.length <= max || countCodePoints(text, max + 1) <= max) &&
    countCodePoints(text, min) >= min &&
    hasAtLeast(text, uppercase, UPPERCASE()) &&
    hasAtLeast(text, lowercase, LOWERCASE()) &&
    hasAtLeast(text, numbers, DIGIT) &&
    hasAtLeast(text, specialChars, SPECIAL()) &&
    !CONTROL().test(text);
}

/**
 * Eight or more code points, with a capital, a lowercase letter, an ASCII digit and a special character.
 * As in RFC 8265, no control character.
 */
export const isPassword = /* @__PURE__ */ format('password', /* @__PURE__ */ passwordTest());

/** `isPassword` with other counts. A count of 0 drops that demand. */
export const password: (options?: PasswordOptions) => Refinement<string, 'password'> = /* @__PURE__ */ formatWith(
  'password',
  ['minLength', 'maxLength', 'uppercase', 'lowercase', 'numbers', 'specialChars'],
  passwordTest,
);
