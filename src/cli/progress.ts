import { statSync } from 'node:fs';
import { isatty } from 'node:tty';
import { STANDARD_INPUT } from './input/chunks.js';

const MB = 2 ** 20;

/** A run shows nothing until it has taken this long, or has read enough that it will. */
const QUIET_MS = 500;
const QUIET_BYTES = 8 * MB;
const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';

/** The size of all the files, or NaN if one is a pipe or cannot be asked. Reading it will say why. */
function totalBytes(files: string[]): number {
  try {
    const stats = files.map((file) => (file === STANDARD_INPUT ? undefined : statSync(file)));
    return stats.reduce((sum, each) => sum + (each?.isFile() ? each.size : Number.NaN), 0);
  } catch {
    return Number.NaN;
  }
}

/** One line on standard error that tells how far a long run has come, if that is a terminal. */
export class Progress {
  readonly #isWanted: boolean;
  readonly #total: number;
  readonly #lastStep: string;
  #bytes = 0;
  #due = performance.now() + QUIET_MS;
  #isShown = false;

  /** `lastStep` is shown once all is read. */
  constructor(files: string[], lastStep: string) {
    this.#lastStep = lastStep;
    // It would erase what the user is typing.
    const isTyped = files.includes(STANDARD_INPUT) && isatty(0);
    this.#isWanted = Boolean(process.stderr.isTTY) && process.env.TERM !== 'dumb' && !isTyped;
    this.#total = this.#isWanted ? totalBytes(files) : Number.NaN;
  }

  /** Counts bytes that were read. */
  advance(bytes: number): void {
    if (!this.#isWanted) return;
    this.#bytes += bytes;
    // A large document is examined only once it is all read, so the count then stands still.
    const isAllRead = this.#bytes === this.#total;
    const isDue = performance.now() >= this.#due || (this.#isShown ? isAllRead : this.#bytes >= QUIET_BYTES);
    if (!isDue) return;
    const read = `${(this.#bytes / MB).toFixed(1)} MB`;
    const share = this.#total > this.#bytes ? ` (${Math.floor((100 * this.#bytes) / this.#total)}%)` : '';
    this.#draw(isAllRead ? this.#lastStep : `Read ${read}${share}`);
  }

  /** Leaves the line empty, for the answer or the complaint. */
  erase(): void {
    if (this.#isShown) process.stderr.write(ERASE_LINE);
  }

  #draw(text: string): void {
    process.stderr.write(`${ERASE_LINE}${text}`);
    this.#isShown = true;
    this.#due = performance.now() + REDRAW_MS;
  }
}
