import { pathText } from '../base/path-text.js';
import { Failure } from './failure.js';

/** Text that stays on its line and cannot steer the terminal: a value chooses its own name. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\u2028\u2029]/gu, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** What is said of a place in a value, after its path if it has one. */
export const placed = (path: readonly PropertyKey[], text: string): string =>
  path.length > 0 ? `${pathText(path)}: ${text}` : text;

let verdict: 0 | 1 = 0;

/** Makes the exit status 1 although there is an answer, and even if its reader leaves early. */
export function exitAsFailed(): void {
  verdict = 1;
}

/** Writes one line to standard error, then exits. */
export function fail({ message, status }: Failure): void {
  process.stderr.write(`typesleuth: ${printable(message)}\n`, () => process.exit(status));
}

/** Writes the last of the output, then exits: an expression may have left a timer or a server running. */
export function finish(text: string): void {
  process.stdout.write(text, (error) => {
    if (!error) process.exit(verdict);
  });
}

/** Ends the command when its output cannot be written. A reader that has had enough, as `head` does, is no fault. */
export function watchOutput(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') process.exit(verdict);
    fail(new Failure(`cannot write the output: ${error.message}`));
  });
}
