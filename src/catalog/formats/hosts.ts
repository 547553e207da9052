// Names of hosts. Nearly all of this file is in the bundle of `isEmail`.
import { latePattern } from '../../base/late-pattern.js';
import { format } from './define-format.js';

const LONGEST_NAME = 253;
/** The last label is never a number (RFC 1123, 2.1). */
const LABELS = /^(?:[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?\.)*(?!\d+$)[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/i;
const REAL_LAST_LABEL = /* @__PURE__ */ latePattern('\\.(?:[^\\p{Nd}.-]{2,}|[xX][nN]--[^.]+)$');

// The patterns below see a name as `prepare` leaves it.

/** What RFC 5892 lets no label hold. */
const UNFIT = /* @__PURE__ */ latePattern(
  // 2: anything but letters, marks and digits, and those of them that it ignores, with the exceptions of 2.6 either way.
  '[^\\p{L}\\p{Mn}\\p{Mc}\\p{Nd}.\\u00b7\\u0375\\u05f3\\u05f4\\u06fd\\u06fe\\u0f0b\\u3007\\u30fb-]|[\\u20d0-\\u20ff\\u0640\\u07fa\\u1100-\\u11ff\\u302e-\\u303b]|' +
    // A.3 to A.7: Catalan's middle dot, the Greek numeral sign, Hebrew's two marks or Japanese's dot, out of context.
    '[^l]\\u00b7|\\u00b7[^l]|\\u0375\\P{sc=Grek}|\\P{sc=Hebr}[\\u05f3\\u05f4]|\\.(?![^.]*[\\p{sc=Hira}\\p{sc=Kana}\\p{sc=Hani}])[^.]*\\u30fb',
);

const MISSPELT = /* @__PURE__ */ latePattern(
  // An invisible character, a mark with nothing to stand on, and Punycode's prefix on what cannot be Punycode.
  '\\p{DI}|\\.\\p{M}|\\.xn--[^.]*[^!-~]|' +
    // RFC 5893, 2: a label with a right-to-left letter has no letter of the other direction, and only one kind of
    // digit. Every label of its name starts with a letter, and none ends with a neutral sign.
    '\\.(?=[^.]*[\\u0590-\\u08ff\\u{10800}-\\u{10fff}\\u{1e800}-\\u{1efff}])[^.]*[^.\\u0590-\\u08ff\\u{10800}-\\u{10fff}\\u{1e800}-\\u{1efff}\\p{Mn}\\d-]|\\.(?=[^.]*\\d)[^.]*[\\u0660-\\u0669]|^(?=.*[\\u0590-\\u08ff\\u{10800}-\\u{10fff}\\u{1e800}-\\u{1efff}]).*(?:\\.\\P{L}|[\\u30fb-]\\p{Mn}*\\.)',
);

/** RFC 5892, A.1: a non-joiner between two letters that would join, in the Arabic script. */
const PARTED_LETTERS = /* @__PURE__ */ latePattern(
  '([\\u0620\\u0626\\u0628\\u062a-\\u062e\\u0633-\\u0647\\u0649\\u064a\\u066e\\u066f\\u0678-\\u0687\\u069a-\\u06bf\\u06c1\\u06c2\\u06cc\\u06ce\\u06d0\\u06d1\\u06fa-\\u06fc\\u06ff\\u0750-\\u0758\\u075c-\\u076a\\u076d-\\u0770\\u0772\\u0775-\\u0777\\u077a-\\u077f]\\p{Mn}*)\\u200c(?=\\p{Mn}*(?=\\p{Lo})[\\u0620\\u0622-\\u0673\\u0675-\\u077f])',
  'gu',
);

/** Patterns cannot ask for a combining class. Marks are sorted by it, though, and only a virama ties with U+094D. */
const isVirama = (mark: string): boolean =>
  `\u094d${mark}\u094d\u0334`.normalize('NFKC') === `\u0334\u094d${mark}\u094d`;

/**
 * A name as UTS 46 maps it, between two dots, and without the joiners that RFC 5892 allows. To RFC 5893 a joiner is as
 * neutral as a hyphen, and a Persian digit is a European one, so those stand in for them.
 */
const prepare = (name: string): string =>
  `.${name}.`
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(.)[\u200c\u200d]/gu, (both, mark) => (isVirama(mark) ? `${mark}-` : both))
    .replace(PARTED_LETTERS(), '$1')
    .replace(/[\u06f0-\u06f9]/gu, '0');

/** The rules on invisible characters, joiners and direction: all that the URL parser asks of a name's spelling. */
export const testSpelling = (name: string): boolean => !MISSPELT().test(prepare(name));

/** A look-alike of ASCII, such as a full-width letter, would hide a name from whoever compares it. No label has an `@`. */
const standIn = (character: string): string => (character.normalize('NFKC') < '~' ? '@' : 'a');

const testHostname = (text: string): boolean => text.length <= LONGEST_NAME && LABELS.test(text);

/** A host name in any script. */
export const testInternationalName = (text: string): boolean =>
  text.length <= LONGEST_NAME &&
  (LABELS.test(text) ||
    (LABELS.test(text.replace(/[^!-~]/gu, standIn)) &&
      !UNFIT().test(prepare(text)) &&
      !MISSPELT().test(prepare(text))));

export const testDomain = (text: string): boolean => testInternationalName(text) && REAL_LAST_LABEL().test(text);

/** A host name of RFC 1123: ASCII labels of 63 characters at most, 253 in all. No final dot, and no IP address. */
export const isHostname = /* @__PURE__ */ format('hostname', testHostname);

/**
 * A host name of RFC 1123 in any script (RFC 5892), with a dot, whose last label is two or more letters or starts with
 * `xn--`. Lengths are counted as written, and Punycode is not decoded.
 */
export const isDomain = /* @__PURE__ */ format('domain', testDomain);
