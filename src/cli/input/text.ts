import { isUtf8 } from 'node:buffer';
import { Refusal } from './refusal.js';

const CR = 0x0d;

/** No JSON string can hold a raw line end, so none is changed. */
const withPlainLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n');

function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** The text of bytes that start on `line`. A legacy code page is refused: a guess could print the wrong keys. */
function decoded(bytes: Buffer, line: number): string {
  if (isUtf8(bytes)) return withPlainLineEnds(bytes.toString());
  // Latin-1 keeps every byte as it is.
  const lines = withPlainLineEnds(bytes.toString('latin1')).split('\n');
  const good = lines.findIndex((text) => !isUtf8(Buffer.from(text, 'latin1')));
  throw new Refusal('bytes that are not UTF-8 text. If this is text, save it as UTF-8', { line: line + good });
}

/** How many bytes need not wait for the next chunk, which may finish a character or a CRLF. */
function settledLength(bytes: Buffer): number {
  if (bytes.at(-1) === CR) return bytes.length - 1;
  const tail = bytes.subarray(-3);
  const lead = tail.findLastIndex((byte) => byte >= 0xc0);
  return lead < 0 || isUtf8(tail.subarray(lead)) ? bytes.length : bytes.length - tail.length + lead;
}

/** Chunks of UTF-8 as pieces of text, in which every line ends in `\n`. */
export function* asText(chunks: Iterable<Buffer>): Generator<string> {
  let waiting = Buffer.alloc(0);
  let line = 1;
  for (const chunk of chunks) {
    const bytes = Buffer.concat([waiting, chunk]);
    waiting = bytes.subarray(settledLength(bytes));
    const text = decoded(bytes.subarray(0, bytes.length - waiting.length), line);
    line += countLineEnds(text);
    yield text;
  }
  yield decoded(waiting, line);
}
