import { Refusal } from './refusal.js';

/** The most that is parsed at once. */
const MAX_MB = 100;
const TOO_LARGE = `larger than ${MAX_MB} MB, the limit for one sample. For the items of an array, add --each`;

/** The text of one sample, gathered as it streams by. Offsets count from the start of the file. */
export class Excerpt {
  readonly #pieces: string[] = [];
  readonly #omitted: [from: number, to: number][] = [];
  #bytes = 0;

  constructor(
    readonly start: number,
    readonly line: number,
  ) {}

  add(piece: string): void {
    this.#bytes += Buffer.byteLength(piece);
    if (this.#bytes > MAX_MB * 2 ** 20) throw new Refusal(TOO_LARGE, { line: this.line });
    this.#pieces.push(piece);
  }

  /** Leaves a stretch out of the text. It may take in the stretches that were left out last. */
  omit(from: number, to: number): void {
    while ((this.#omitted.at(-1)?.[0] ?? -1) >= from) this.#omitted.pop();
    this.#omitted.push([from, to]);
  }

  /** The text, which ends with this piece. */
  finish(piece: string): string {
    if (this.#pieces.length > 0) this.add(piece);
    const whole = this.#pieces.length > 0 ? this.#pieces.splice(0).join('') : piece;
    let [text, at] = ['', 0];
    for (const [from, to] of this.#omitted) {
      text += whole.slice(at, from - this.start);
      at = to - this.start;
    }
    return text + whole.slice(at);
  }
}
