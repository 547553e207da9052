// Identifiers. A check says that one is well formed, never that it was issued.

import { passesGs1, passesLuhn, printedNumber, sumDigits } from './check-digits.js';
import { format, pattern } from './define-format.js';

/** A UUID of RFC 9562 in either case: versions 1 to 8, nil or max. No braces or `urn:uuid:`. */
export const isUuid = /* @__PURE__ */ pattern(
  'uuid',
  /^(?:[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}|0{8}(?:-0{4}){3}-0{12}|f{8}(?:-f{4}){3}-f{12})$/i,
);

/** Hex digits in the 8-4-4-4-12 groups of RFC 9562, whatever their version and variant. No braces. */
export const isGuid = /* @__PURE__ */ pattern('guid', /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i);

/** A Nano ID of the default size and alphabet: 21 ASCII letters, digits, `_` or `-`. */
export const isNanoid = /* @__PURE__ */ pattern('nanoid', /^[\w-]{21}$/);

/** A CUID of the first design: `c` and 24 lowercase letters or digits. */
export const isCuid = /* @__PURE__ */ pattern('cuid', /^c[a-z\d]{24}$/);

/** A Cuid2 of any length that it allows: 2 to 32 lowercase letters or digits, a letter first. So is many a word. */
export const isCuid2 = /* @__PURE__ */ pattern('cuid2', /^[a-z][a-z\d]{1,31}$/);

/** A ULID: 26 digits of Crockford's Base32, in either case. The first is 7 at most, or it would pass 128 bits. */
export const isUlid = /* @__PURE__ */ format(
  'ulid',
  (text) => text.length === 26 && /^[0-7][\dA-HJKMNP-TV-Z]+$/i.test(text),
);

/** A MongoDB ObjectId as text: 24 hex digits, in either case. */
export const isMongoId = /* @__PURE__ */ format('mongoId', (text) => text.length === 24 && /^[\da-f]+$/i.test(text));

/** A telephone number as ITU-T E.164 stores it: `+` and 7 to 15 digits, the first not 0. No spaces. */
export const isE164 = /* @__PURE__ */ pattern('e164', /^\+[1-9]\d{6,14}$/);

/**
 * The two negative lookaheads refuse an empty identifier, and a number that starts with a zero in the pre-release. One in the
 * build may.
 */
const VERSION =
  /^(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)(?:$|(?=[+-])(?!.*\.(?:[.+]|$))(?:-(?!(?:[^+]*\.)?0\d+(?:[.+]|$))[\da-z-][\da-z.-]*)?(?:\+[\da-z-][\da-z.-]*)?$)/i;

/** A version of SemVer 2.0.0, with any pre-release and build. No `v` before it, and no range. */
export const isSemver = /* @__PURE__ */ pattern('semver', VERSION);

/** A ten-digit ISBN (ISO 2108), whose check digit may be `X`. Spaces or hyphens may group it. */
export const isIsbn10 = /* @__PURE__ */ printedNumber(
  'isbn10',
  /^\d{9}[\dX]$/i,
  // Only the X reads as more than 9, and it stands for 10.
  (digits) => sumDigits(digits, (digit, place) => Math.min(digit, 10) * (place + 1)) % 11 === 0,
);

/** A thirteen-digit ISBN (ISO 2108): 978 or 979, but not the 979-0 of printed music. Spaces or hyphens may group it. */
export const isIsbn13 = /* @__PURE__ */ printedNumber('isbn13', /^97(?:8\d|9[1-9])\d{9}$/, passesGs1);

/** A GS1 EAN-8 or EAN-13, with its check digit. Spaces or hyphens may group it. */
export const isEan = /* @__PURE__ */ printedNumber('ean', /^\d{8}(?:\d{5})?$/, passesGs1);

/** A GS1 Global Location Number: 13 digits, the last a check digit. Spaces or hyphens may group it. */
export const isGln = /* @__PURE__ */ printedNumber('gln', /^\d{13}$/, passesGs1);

/** An IMEI (3GPP TS 23.003): 15 digits, the last a Luhn digit. Spaces or hyphens may group it. No IMEISV. */
export const isImei = /* @__PURE__ */ printedNumber('imei', /^\d{15}$/, passesLuhn);

/** A US National Provider Identifier: ten digits from 1 or 2. Its Luhn digit covers the prefix 80840, written or not. */
export const isNpi = /* @__PURE__ */ format(
  'npi',
  (text) => /^(?:80840)?[12]\d{9}$/.test(text) && passesLuhn(`80840${text.slice(-10)}`),
);

/** A US Social Security number, whole or grouped 3-2-4. Never issued: area 000, 666 or 9xx, group 00, serial 0000. */
export const isSsn = /* @__PURE__ */ pattern('ssn', /^(?!000|666|9)\d{3}([ -]?)(?!00)\d\d\1(?!0000)\d{4}$/);

const NORTH_AMERICAN_MAKER = /^(?:[1-5]|7[^A-E])/;
/** The values of the letters A to Z, and the weights of the places from the right (49 CFR 565.15). */
const VIN_VALUES = '12345678-12345-7-923456789';
const VIN_WEIGHTS = [2, 3, 4, 5, 6, 7, 8, 9, 0, 10, 2, 3, 4, 5, 6, 7, 8];

function hasVinCheckDigit(text: string): boolean {
  const digits = text.replace(/[A-Z]/g, (letter) => VIN_VALUES.charAt(letter.charCodeAt(0) - 0x41));
  const rest = sumDigits(digits, (digit, place) => digit * (VIN_WEIGHTS[place] as number)) % 11;
  return text.charAt(8) === (rest === 10 ? 'X' : `${rest}`);
}

/** A VIN (ISO 3779): 17 capitals or digits, without I, O or Q. Only a North American one needs its check digit. */
export const isVin = /* @__PURE__ */ format(
  'vin',
  (text) => /^[A-HJ-NPR-Z\d]{17}$/.test(text) && (!NORTH_AMERICAN_MAKER.test(text) || hasVinCheckDigit(text)),
);

/** From the right. Each of an INN's check digits takes as many as it has digits before it. */
const INN_WEIGHTS = [8, 6, 4, 9, 5, 3, 10, 4, 2, 7, 3];

const hasInnCheckDigit = (text: string, index: number): boolean =>
  (sumDigits(text.slice(0, index), (digit, place) => digit * (INN_WEIGHTS[place] as number)) % 11) % 10 ===
  Number(text.charAt(index));

/** The Russian taxpayer number (INN) of an organisation: ten digits, the last a check digit. */
export const isInn10 = /* @__PURE__ */ format('inn10', (text) => /^\d{10}$/.test(text) && hasInnCheckDigit(text, 9));

/** The Russian taxpayer number (INN) of a person: twelve digits, the last two check digits. */
export const isInn12 = /* @__PURE__ */ format(
  'inn12',
  (text) => /^\d{12}$/.test(text) && hasInnCheckDigit(text, 10) && hasInnCheckDigit(text, 11),
);
