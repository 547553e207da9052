import { Excerpt } from './excerpt.js';
import type { Place } from './refusal.js';

/** A place in text that arrives in pieces. It holds one piece at a time, and the excerpt that is being taken. */
export class Cursor {
  readonly #pieces: Iterator<string>;
  #text = '';
  #at = 0;
  /** The offset of `#text` in the file. */
  #passed = 0;
  #lineStart = 0;
  #excerpt: Excerpt | undefined;
  line = 1;

  constructor(pieces: Iterator<string>) {
    this.#pieces = pieces;
  }

  /** How many characters lie behind. */
  get offset(): number {
    return this.#passed + this.#at;
  }

  get column(): number {
    return this.offset - this.#lineStart + 1;
  }

  get place(): Required<Place> {
    return { line: this.line, column: this.column };
  }

  /** The next character, or `''` at the end. */
  peek(): string {
    while (this.#at === this.#text.length) if (!this.#refill()) return '';
    return this.#text[this.#at] as string;
  }

  /** The next characters: so many, or all that are left. */
  ahead(count: number): string {
    while (this.#text.length - this.#at < count && this.#refill());
    return this.#text.slice(this.#at, this.#at + count);
  }

  /** The rest of the line, or `''` if its end has not arrived. */
  restOfLine(): string {
    return this.#text.slice(this.#at, Math.max(this.#at, this.#text.indexOf('\n', this.#at)));
  }

  /** Passes characters that have been looked at, and end no line. */
  step(count = 1): void {
    this.#at += count;
  }

  /** Passes a `\n`. */
  stepToNextLine(): void {
    this.#at++;
    this.line++;
    this.#lineStart = this.offset;
  }

  /** Passes a run of characters, of any length, given as a sticky, starred class that takes no `\n`. */
  skip(run: RegExp): void {
    do this.#skipInPiece(run);
    while (this.#at === this.#text.length && this.#refill());
  }

  /** As `skip`, and gives the run. */
  take(run: RegExp): string {
    let taken = '';
    do {
      const from = this.#at;
      this.#skipInPiece(run);
      taken += this.#text.slice(from, this.#at);
    } while (this.#at === this.#text.length && this.#refill());
    return taken;
  }

  /** The text that `pass` moves over. */
  excerpt(pass: () => void): string {
    const excerpt = new Excerpt(this.offset, this.line);
    this.#excerpt = excerpt;
    pass();
    this.#excerpt = undefined;
    return excerpt.finish(this.#passedOf(excerpt));
  }

  /** Leaves the text from an offset to here out of the excerpt. */
  omitSince(offset: number): void {
    this.#excerpt?.omit(offset, this.offset);
  }

  #skipInPiece(run: RegExp): void {
    run.lastIndex = this.#at;
    run.test(this.#text);
    this.#at = run.lastIndex;
  }

  #passedOf(excerpt: Excerpt): string {
    return this.#text.slice(Math.max(0, excerpt.start - this.#passed), this.#at);
  }

  #refill(): boolean {
    const { done, value } = this.#pieces.next();
    if (done) return false;
    this.#excerpt?.add(this.#passedOf(this.#excerpt));
    this.#text = this.#text.slice(this.#at) + value;
    this.#passed += this.#at;
    this.#at = 0;
    return true;
  }
}
