import { quote } from '../../base/path-text.js';
import { Cursor } from './cursor.js';
import { isOpener, JsonReader } from './json-reader.js';
import { refuseOtherFormats } from './other-formats.js';
import { Refusal } from './refusal.js';

/** Where the samples are in each of a file's values. */
export interface Selection {
  /** The keys that lead to them. */
  keys: readonly string[];
  /** Whether they are the items of the array there. */
  each: boolean;
}

/** A sample, or the lack of one where the selection says. */
export interface Sample {
  /** The line on which it starts. */
  line: number;
  /** The keys from the outermost value to it. */
  path: readonly (string | number)[];
  value?: unknown;
  /** What is wrong at that path, if there is no value. */
  lack?: string;
}

const SPELLING = '. A path is keys joined by dots, as in data.items.0';

function* itemsAt(json: JsonReader, path: Sample['path']): Generator<Sample> {
  for (const index of json.members('[')) yield { line: json.line, path: [...path, index], value: json.read() };
}

/** Passes a container, and gives the samples under the selection's next key. */
function* samplesUnder(json: JsonReader, selection: Selection, path: Sample['path']): Generator<Sample> {
  const [first, line, wanted] = [json.peek(), json.line, selection.keys[path.length] as string];
  let isFound = false;
  if (!isOpener(first)) json.pass();
  else {
    for (const key of json.members(first)) {
      if (String(key) !== wanted) json.pass();
      // The last would count, but the samples of the first have been handed on.
      else if (isFound) throw new Refusal(`the key ${quote(wanted)} of --path is repeated`, { line: json.line });
      else {
        isFound = true;
        yield* samplesAt(json, selection, [...path, key]);
      }
    }
  }
  if (!isFound) yield { line, path, lack: `no key ${quote(wanted)} for --path${/^$|\[/.test(wanted) ? SPELLING : ''}` };
}

function* samplesAt(json: JsonReader, selection: Selection, path: Sample['path']): Generator<Sample> {
  const [first, line] = [json.peek(), json.line];
  if (path.length < selection.keys.length) yield* samplesUnder(json, selection, path);
  else if (!selection.each) yield { line, path, value: json.read() };
  else if (first === '[') yield* itemsAt(json, path);
  else {
    json.pass();
    yield { line, path, lack: `no array for --each${first === '{' ? '. For one inside it, give its --path' : ''}` };
  }
}

/** The samples in a file's text. Only one is held at a time, so the file, or an array of them, may be any size. */
export function* samplesIn(pieces: Iterator<string>, selection: Selection): Generator<Sample> {
  const cursor = new Cursor(pieces);
  const json = new JsonReader(cursor);
  if (!json.hasValue()) throw new Refusal('empty, so there is no sample');
  if (!isOpener(json.peek())) refuseOtherFormats(cursor);
  do yield* samplesAt(json, selection, []);
  while (json.hasValue());
}
