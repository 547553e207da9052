// The words of JSON (RFC 8259), and what may stand between them.
import type { Cursor } from './cursor.js';
import { Refusal } from './refusal.js';

const ESCAPE = /^\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/;
/** All but a quote, a backslash and the control characters. */
const PLAIN_TEXT = /[ !#-[\]-\uffff]*/y;
const WORD = /[\w.+-]*/y;
const SCALAR = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;
const REST_OF_LINE = /[^\n]*/y;
const UP_TO_STAR = /[^*\n]*/y;

/** How much of the text at a fault is shown. */
export const SHOWN_LENGTH = 20;

/** The word or character that a text starts with. One that cannot be seen is given by its code point. */
export function shown(text: string): string {
  const visible = /^(?:[\w.+-]+|[^\p{C}\p{Z}])/u.exec(text.slice(0, SHOWN_LENGTH))?.[0];
  return visible ? `'${visible}'` : `U+${text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** Passes the string that opens here. */
export function passString(cursor: Cursor): void {
  const { line, column } = cursor;
  cursor.step();
  for (cursor.skip(PLAIN_TEXT); cursor.peek() !== '"'; cursor.skip(PLAIN_TEXT)) {
    const next = cursor.peek();
    if (next === '' || next === '\n') throw new Refusal('a string is not closed on its line', { line, column });
    if (next !== '\\') {
      throw new Refusal(`the control character ${shown(next)} must be escaped in a string`, cursor.place);
    }
    const escaped = ESCAPE.exec(cursor.ahead(cursor.ahead(2) === '\\u' ? 6 : 2))?.[0];
    if (!escaped) {
      throw new Refusal('a backslash starts no JSON escape. For a backslash itself, write two', cursor.place);
    }
    cursor.step(escaped.length);
  }
  cursor.step();
}

/** Passes a number, `true`, `false` or `null`. It is `false` if no word starts here. */
export function passScalar(cursor: Cursor): boolean {
  const { line, column } = cursor;
  const word = cursor.take(WORD);
  if (word === '' || SCALAR.test(word)) return word !== '';
  if (/^(NaN|-?Infinity)$/.test(word)) throw new Refusal('JSON has no NaN or Infinity. Write null', { line, column });
  throw new Refusal('expected a value', { line, column }, shown(word));
}

function passBlockComment(cursor: Cursor): void {
  const { place } = cursor;
  cursor.step(2);
  for (cursor.skip(UP_TO_STAR); cursor.ahead(2) !== '*/'; cursor.skip(UP_TO_STAR)) {
    if (cursor.peek() === '') throw new Refusal('a comment is not closed', place);
    if (cursor.peek() === '\n') cursor.stepToNextLine();
    else cursor.step();
  }
  cursor.step(2);
}

/** Passes a comment, which is left out of the excerpt. It is `false` if none starts here. */
function passComment(cursor: Cursor): boolean {
  const { offset } = cursor;
  const mark = cursor.ahead(2);
  if (mark === '//') cursor.skip(REST_OF_LINE);
  else if (mark === '/*') passBlockComment(cursor);
  else return false;
  cursor.omitSince(offset);
  return true;
}

/** Passes white space and comments, and gives the next character. */
export function passSpace(cursor: Cursor): string {
  for (;;) {
    const next = cursor.peek();
    if (next === ' ' || next === '\t') cursor.step();
    else if (next === '\n') cursor.stepToNextLine();
    else if (next !== '/' || !passComment(cursor)) return next;
  }
}
