// `JSON.parse` takes no comments, needs the whole text, and often gives no place for a fault. So the grammar is
// followed here, as the text streams by, and `JSON.parse` gets one sample at a time.
import { MAX_DEPTH } from '../../base/limits.js';
import type { Cursor } from './cursor.js';
import { type Place, Refusal } from './refusal.js';
import { passScalar, passSpace, passString, SHOWN_LENGTH, shown } from './tokens.js';

/** What may come next, as a message words it. */
type Wanted = 'a value' | 'a key in double quotes' | "':'" | "',' or '}'" | "',' or ']'";

/** The bracket that opens a container. */
export type Opener = '{' | '[';

export const isOpener = (character: string): character is Opener => character === '{' || character === '[';

/** Also between values: the byte-order marks of files joined with `cat`, and the separator of `jq --seq`. */
const isBetweenValues = (character: string): boolean => /\s/.test(character) || character === '\x1e';

const cutShort = (wanted: Wanted, place: Place): Refusal =>
  new Refusal(`the JSON is cut short: expected ${wanted}`, place);

/** The fast path of JSON Lines: passes and gives a container that fills its line, and is too short to nest too deep. */
function wholeLine(cursor: Cursor): object | undefined {
  const line = cursor.column === 1 ? cursor.restOfLine() : '';
  if (line.length > 2 * MAX_DEPTH || !(line.endsWith('}') || line.endsWith(']'))) return undefined;
  try {
    const value = JSON.parse(line);
    cursor.step(line.length);
    return value;
  } catch {
    return undefined;
  }
}

/** Reads JSON that may hold comments, trailing commas and several values. Any fault is a `Refusal`. */
export class JsonReader {
  readonly #cursor: Cursor;
  /** The first character of the outermost value, its column, and the line breaks in that value so far. */
  #first = '';
  #column = 1;
  #breaks = 0;
  /** The end of the value's first line, while that may be a line of JSON Lines that was cut short. */
  #cutLine: [Wanted, Place] | undefined;

  constructor(cursor: Cursor) {
    this.#cursor = cursor;
  }

  /** The line of what was last peeked at. */
  get line(): number {
    return this.#cursor.line;
  }

  /** Moves to the next outermost value, if there is one. */
  hasValue(): boolean {
    while (isBetweenValues(passSpace(this.#cursor))) this.#cursor.step();
    this.#first = this.#cursor.peek();
    this.#column = this.#cursor.column;
    this.#breaks = 0;
    this.#cutLine = undefined;
    return this.#first !== '';
  }

  /** The first character of the next token. */
  peek(wanted: Wanted = 'a value'): string {
    const cursor = this.#cursor;
    const here = cursor.peek();
    if (here > '/' || here === '"' || here === ',') return here;
    const { line, column } = cursor;
    const next = passSpace(cursor);
    if (next === '') throw cutShort(...(this.#cutLine ?? [wanted, { line, column }]));
    if (cursor.line > line) this.#noteBreak(next, wanted, { line, column });
    return next;
  }

  /** The next value. */
  read(): unknown {
    this.peek();
    return wholeLine(this.#cursor) ?? JSON.parse(this.#cursor.excerpt(() => this.pass()));
  }

  /** Passes the next value, and holds none of it. */
  pass(depth = 0): void {
    const first = this.peek();
    if (first === '"') passString(this.#cursor);
    else if (isOpener(first)) this.#passContainer(first, depth + 1);
    else if (!passScalar(this.#cursor)) throw this.#unexpected('a value');
  }

  /** The keys or indices of the container that opens here. The caller reads or passes the value of each. */
  *members(opener: Opener): Generator<string | number> {
    for (let index = 0; this.#hasMember(opener, index === 0); index++) {
      if (opener === '[') yield index;
      else {
        this.#require('"', 'a key in double quotes');
        const key = this.read() as string;
        this.#passColon();
        yield key;
      }
    }
  }

  #passContainer(opener: Opener, depth: number): void {
    if (depth > MAX_DEPTH) {
      const limit = MAX_DEPTH.toLocaleString('en-US');
      throw new Refusal(`nested deeper than the limit of ${limit} levels`, this.#cursor.place);
    }
    for (let isFirst = true; this.#hasMember(opener, isFirst); isFirst = false) {
      if (opener === '{') {
        this.#require('"', 'a key in double quotes');
        passString(this.#cursor);
        this.#passColon();
      }
      this.pass(depth);
    }
  }

  /** Passes the opener or a comma, and the closer if that follows. */
  #hasMember(opener: Opener, isFirst: boolean): boolean {
    const cursor = this.#cursor;
    const closer = opener === '{' ? '}' : ']';
    const wanted = opener === '{' ? "',' or '}'" : "',' or ']'";
    if (isFirst || this.peek(wanted) !== closer) {
      if (!isFirst) this.#require(',', wanted);
      const { offset } = cursor;
      cursor.step();
      if (this.peek(opener === '{' ? 'a key in double quotes' : 'a value') !== closer) return true;
      if (!isFirst) cursor.omitSince(offset);
    }
    cursor.step();
    return false;
  }

  #passColon(): void {
    this.#require(':', "':'");
    this.#cursor.step();
  }

  #require(character: string, wanted: Wanted): void {
    if (this.peek(wanted) !== character) throw this.#unexpected(wanted);
  }

  /** After a line that was cut short, the next may pass for its missing value, but the one after that cannot. */
  #noteBreak(next: string, wanted: Wanted, end: Required<Place>): void {
    const opensList = this.#first === '[' && end.column === this.#column + 1;
    if (++this.#breaks > 2 || next !== this.#first || opensList) this.#cutLine = undefined;
    else if (this.#breaks === 1) this.#cutLine = [wanted, end];
  }

  #unexpected(wanted: Wanted): Refusal {
    const { place } = this.#cursor;
    const ahead = this.#cursor.ahead(SHOWN_LENGTH);
    if (this.#cutLine && ahead[0] === this.#first) return cutShort(...this.#cutLine);
    if (ahead[0] === '#') return new Refusal('a comment starts with // or /*, not #', place);
    if (ahead[0] === "'") return new Refusal('JSON has double quotes, not single', place);
    return new Refusal(`expected ${wanted}`, place, shown(ahead));
  }
}
