import { isatty } from 'node:tty';
import { keysOfPath } from '../data/paths.js';
import { Failure, usageFailure } from './failure.js';
import { chunksOf, STANDARD_INPUT } from './input/chunks.js';
import { asUtf8 } from './input/encoding.js';
import { Refusal } from './input/refusal.js';
import { type Sample, samplesIn } from './input/samples.js';
import { asText } from './input/text.js';
import type { Progress } from './progress.js';
import type { Flags } from './request.js';

/** The files that an option is to read. With none named it is standard input, unless someone would have to type. */
export function filesFor(option: 'infer' | 'against', named: string[]): string[] {
  if (named.length === 0 ? isatty(0) : named.includes('')) {
    throw usageFailure(`Option '--${option}' takes files, or - for standard input`);
  }
  if (named.indexOf(STANDARD_INPUT) !== named.lastIndexOf(STANDARD_INPUT)) {
    throw usageFailure('Standard input can be read only once');
  }
  return named.length === 0 ? [STANDARD_INPUT] : named;
}

/** A file as messages name it. */
export const labelOf = (file: string): string => (file === STANDARD_INPUT ? 'standard input' : file);

/** The samples in a file. Under `--against`, not even a complaint shows any of its text. */
export function* samplesOf(file: string, flags: Flags, progress: Progress): Generator<Sample> {
  const keys = flags.path === undefined ? [] : keysOfPath(flags.path).map(String);
  const chunks = chunksOf(file, (bytes) => progress.advance(bytes));
  try {
    yield* samplesIn(asText(asUtf8(chunks)), { keys, each: flags.each ?? false });
  } catch (error) {
    throw error instanceof Refusal ? new Failure(error.about(labelOf(file), flags.against === undefined)) : error;
  }
}
