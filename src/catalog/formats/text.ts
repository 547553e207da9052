// Letters, letter case and emoji.

import { latePattern } from '../../base/late-pattern.js';
import { format, pattern } from './define-format.js';
import { LOWERCASE, UPPERCASE } from './password.js';

const STARTS_WITH_LETTER = /* @__PURE__ */ latePattern('^\\p{L}');
const NO_LETTER = /* @__PURE__ */ latePattern('[^\\p{L}\\p{M}\\p{Join_C}]');
const STARTS_WITH_LETTER_OR_DIGIT = /* @__PURE__ */ latePattern('^[\\p{L}\\p{Nd}]');
const NO_LETTER_OR_DIGIT = /* @__PURE__ */ latePattern('[^\\p{L}\\p{Nd}\\p{M}\\p{Join_C}]');
const NOT_LOWER = /* @__PURE__ */ latePattern('[\\p{Lu}\\p{Lt}\\n\\r]');
const NOT_UPPER = /* @__PURE__ */ latePattern('[\\p{Ll}\\p{Lt}\\n\\r]');

/** Unicode letters of any script, with their marks, and the joiners that Persian and Indic spelling needs. */
export const isAlphabetic = /* @__PURE__ */ format(
  'alphabetic',
  (text) => STARTS_WITH_LETTER().test(text) && !NO_LETTER().test(text),
);

/** What `isAlphabetic` accepts, and the decimal digits of any script. */
export const isAlphanumeric = /* @__PURE__ */ format('alphanumeric', (text) => {
  // Unicode's classes are slow to search, and most text is settled before its first character that needs them.
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) return STARTS_WITH_LETTER_OR_DIGIT().test(text) && !NO_LETTER_OR_DIGIT().test(text);
    const isLetter = (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
    if (!isLetter && (code < 0x30 || code > 0x39)) return false;
  }
  return text !== '';
});

/** One or more of the characters that `trim` removes: spaces of any width, tabs and line breaks. */
export const isWhitespace = /* @__PURE__ */ pattern('whitespace', /^\s+$/);

/** One or more of the ASCII digits. No sign or point. */
export const isDigit = /* @__PURE__ */ pattern('digit', /^\d+$/);

/** One line with a Unicode lowercase letter and no capital. Digits, spaces and punctuation may be among them. */
export const isLowercase = /* @__PURE__ */ format(
  'lowercase',
  (text) => LOWERCASE().test(text) && !NOT_LOWER().test(text),
);

/** One line with a Unicode capital and no lowercase letter. Digits, spaces and punctuation may be among them. */
export const isUppercase = /* @__PURE__ */ format(
  'uppercase',
  (text) => UPPERCASE().test(text) && !NOT_UPPER().test(text),
);

/** ASCII letters and digits that start with a lowercase letter: `innerHTML`, or one word. */
export const isCamelCase = /* @__PURE__ */ pattern('camelCase', /^[a-z][a-zA-Z\d]*$/);

/** Words of lowercase ASCII letters and digits, joined by single underscores. It starts with a letter. */
export const isSnakeCase = /* @__PURE__ */ pattern('snakeCase', /^(?!.*_(?:_|$))[a-z][a-z\d_]*$/);

/** Words of lowercase ASCII letters and digits, joined by single hyphens. It starts with a letter. */
export const isKebabCase = /* @__PURE__ */ pattern('kebabCase', /^(?!.*-(?:-|$))[a-z][a-z\d-]*$/);

/** Words of lowercase ASCII letters and digits, joined by single hyphens. Unlike kebab case, a digit may start it. */
export const isSlug = /* @__PURE__ */ format(
  'slug',
  (text) => /^[a-z\d][a-z\d-]*$/.test(text) && !/-(?:-|$)/.test(text),
);

/** Kebab case in which a word's first letter, and no other, is a capital: `Content-Type`. */
export const isTrainCase = /* @__PURE__ */ pattern('trainCase', /^(?!.*(?:-(?![A-Z\d])|[^-][A-Z]))[A-Z][a-zA-Z\d-]*$/);

/** One or more characters from U+0000 to U+007F, so line breaks and other controls too. */
export const isAscii = /* @__PURE__ */ pattern('ascii', /^[^\x80-\uffff]+$/);

const LONGEST_EMOJI = 32;
const FLAG_OR_KEYCAP = /* @__PURE__ */ latePattern(
  '^(?:\\p{RI}{2}|\\u{1f3f4}[\\u{e0030}-\\u{e007a}]{3,7}\\u{e007f}|[\\d#*]\\ufe0f?\\u20e3)$',
);
const PICTURE = /* @__PURE__ */ latePattern('^(?![\\d#*\\p{RI}])(?:\\p{EBase}\\ufe0f?\\p{EMod}|\\p{Emoji}\\ufe0f?)$');
const SHOWN_AS_TEXT = /* @__PURE__ */ latePattern('^\\P{EPres}$');

/**
 * Exactly one emoji by the grammar of UTS #51: a picture, flag, keycap or joined sequence, whether or not a font has
 * it. A sign that is text by default, such as ©, needs its U+FE0F.
 */
export const isEmoji = /* @__PURE__ */ format(
  'emoji',
  (text) =>
    text.length <= LONGEST_EMOJI &&
    !SHOWN_AS_TEXT().test(text) &&
    (FLAG_OR_KEYCAP().test(text) || text.split('\u200d').every((part) => PICTURE().test(part))),
);
