import type { Cursor } from './cursor.js';
import { Refusal } from './refusal.js';

/** How much of a file's start is looked at. */
const HEAD_LENGTH = 4096;

const FENCE = /^[ \t]*(```|~~~)/m;
/** A cell, a separator and more. Cells that tabs part could else pass for several JSON values. */
const ROW = /^(?:"(?:[^"\\\n]|\\.)*"|[^"'[{:(=,;\t\n/#]*)(?:[,;].|\t+[^\s/])/;

/** Refuses a file whose start, at the cursor, shows it to be something else than JSON. */
export function refuseOtherFormats(cursor: Cursor): void {
  const { line } = cursor;
  const head = cursor.ahead(HEAD_LENGTH);
  const fence = head.search(FENCE);
  if (fence >= 0) {
    const place = { line: line + head.slice(0, fence).split('\n').length - 1 };
    throw new Refusal('this is a Markdown fence. Keep only the JSON inside it', place);
  }
  const format = head[0] === '<' ? 'HTML or XML' : ROW.test(head) && 'CSV';
  if (format) throw new Refusal(`this looks like ${format}, not JSON`, { line });
}
