// What text may stand for, under `coerce`.

import { remembered } from '../base/remembered.js';
import { parseDecimal } from '../data/decimal.js';
import { dayExists, timeOfIso } from '../data/iso.js';
import { needsOf, SORT } from '../spec/needs.js';
import type { Rule } from '../spec/rule.js';

/** The digits of a decimal, from the first that is not zero to the last. */
function significant(decimal: string): string {
  const digits = decimal.replace(/e.*|\D/gi, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(digits.search(/[1-9]/), end);
}

/** Whether a number past the safe integers prints the digits of `text` and, if that spells them all out, is it. */
const isFaithful = (number: number, text: string): boolean =>
  Number.isFinite(number) &&
  significant(text) === significant(`${number}`) &&
  (/e/i.test(text) || BigInt(text.split('.')[0] as string) === BigInt(number));

/** Up to 15 digits and a point. Both terms of the division are exact, so IEEE 754 rounds it as `Number` would. */
function shortNumberIn(text: string): number | undefined {
  let digits = 0;
  let divisor = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 0x30;
    if (digit >= 0 && digit <= 9 && index < 15) {
      digits = digits * 10 + digit;
      divisor *= 10;
    } else if (digit === -2 && index > 0 && divisor === 0) divisor = 1;
    else return undefined;
  }
  return text.length === 0 ? undefined : divisor === 0 ? digits : digits / divisor;
}

function numberIn(text: string): number | undefined {
  const number = shortNumberIn(text) ?? parseDecimal(text.trim());
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER || isFaithful(number, text) ? number : undefined;
}

/** Reading a bigint takes more than linear time, and any refused text may be tried as one. */
const LONGEST_BIGINT = 10_000;

const bigintIn = (text: string): bigint | undefined =>
  text.length <= LONGEST_BIGINT && /^\s*[+-]?\d+\s*$/.test(text) ? BigInt(text) : undefined;

export function booleanIn(text: string): boolean | undefined {
  if (text === 'true' || text === 'false') return text === 'true';
  const word = text.trim();
  return /^(?:true|1|on|yes)$/i.test(word) || (/^(?:false|0|off|no)$/i.test(word) ? false : undefined);
}

/** What `toISOString` writes. */
const USUAL_ISO = /^[1-9]\d{3}-\d\d-\d\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z$/;

/** The days since 1970. Years are counted from March, so that a leap day comes last and months repeat by fives. */
function dayNumber(year: number, month: number, day: number): number {
  const years = month > 2 ? year : year - 1;
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  return years * 365 + leapDays + (((((month + 9) % 12) * 153 + 2) / 5) | 0) + day - 719_469;
}

const pairAt = (text: string, at: number): number => text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 0x30 * 11;

/** `timeOfIso` for the usual form, in a fraction of the time. */
function timeOfUsual(text: string): number {
  const year = pairAt(text, 0) * 100 + pairAt(text, 2);
  const month = pairAt(text, 5);
  const day = pairAt(text, 8);
  const seconds = (pairAt(text, 11) * 60 + pairAt(text, 14)) * 60 + pairAt(text, 17);
  const time = seconds * 1000 + pairAt(text, 20) * 10 + text.charCodeAt(22) - 0x30;
  return dayExists(year, month, day) ? dayNumber(year, month, day) * 86_400_000 + time : Number.NaN;
}

function dateIn(text: string): Date | undefined {
  if (text.length < 10) return undefined;
  const time = USUAL_ISO.test(text) ? timeOfUsual(text) : timeOfIso(text.trim());
  return Number.isNaN(time) ? undefined : new Date(time);
}

type Reader = (text: string) => unknown;

/** What text may be instead, by its `sortOf`. No ISO text is any of the others, so a Date may as well come first. */
const READERS = { object: dateIn, number: numberIn, bigint: bigintIn, boolean: booleanIn };

/** The readers of the sorts that a rule may take. */
export const readersFor: (rule: Rule) => Reader[] = /* @__PURE__ */ remembered((rule) =>
  Object.entries(READERS).flatMap(([sort, read]) => ((needsOf(rule).get(SORT)?.includes(sort) ?? true) ? read : [])),
);

/** All that text may stand for. */
export const readingsOf = (text: string, readers: Reader[] = Object.values(READERS)): unknown[] =>
  readers.map((read) => read(text)).filter((reading) => reading !== undefined);
