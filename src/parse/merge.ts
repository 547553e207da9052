// Under `strip`, a key stays if any branch that takes the value names it. The first branch's values stand.

import { cached } from '../base/cached.js';
import { type Fields, readField, writeField } from '../base/fields.js';
import { isReference } from '../base/values.js';
import { enumerableKeys } from '../data/items.js';
import { isMap, isSet } from '../detect/builtins.js';
import { isDictionary } from '../detect/plain.js';
import { tableOf } from '../spec/memory.js';
import { cellsOf, collectionOf } from './cells.js';
import { type Run, UNSURE } from './run.js';

/**
 * What is known of a result's keys. One is `unsent` if a default filled it or empty text left it out, which is one
 * branch's own affair. One is `coerced` if it was taken from such a branch, so a branch that takes it as sent goes first.
 */
type Notes = Map<PropertyKey, 'unsent' | 'coerced'>;

/** `null` for a result that is no copy of the input. */
const notesOf = (run: Run) => tableOf<Notes | null>(run, notesOf);

/** Notes which of `keys` came or went in parsing. */
export function noteUnsent(made: Fields, source: Fields, keys: Iterable<PropertyKey>, run: Run): Fields {
  const unsent = [...keys].filter(
    (key) => (readField(made, key) === undefined) !== (readField(source, key) === undefined),
  );
  if (unsent.length > 0) notesOf(run).set(made, new Map(unsent.map((key) => [key, 'unsent'])));
  return made;
}

/** Notes a result that a user's function made, which takes no keys and gives none. */
export function noteMade(result: unknown, run: Run): unknown {
  if (isReference(result)) notesOf(run).set(result, null);
  return result;
}

function mergedItems(a: unknown[], b: unknown[], run: Run, isCoerced: boolean): unknown[] {
  // One may have left out empty text that the other kept. Their objects are still the same ones, in order.
  const others = a.length === b.length ? undefined : b.filter(isReference).reverse();
  if (others && others.length !== a.filter(isReference).length) return a;
  const both = a.map((item, at) =>
    isReference(item) ? merged(item, others ? others.pop() : b[at], run, isCoerced) : item,
  );
  return both.every((item, at) => Object.is(item, a[at])) ? a : both;
}

function mergedFields(a: Fields, b: Fields, run: Run, isCoerced: boolean): Fields {
  const [ours, theirs] = [new Map(notesOf(run).get(a)), new Map(notesOf(run).get(b))];
  const both = { ...a };
  let isSame = true;
  for (const key of enumerableKeys(b)) {
    if (ours.get(key) === 'unsent' || theirs.get(key) === 'unsent') continue;
    const isWeak = isCoerced || theirs.has(key);
    if (!Object.hasOwn(a, key)) {
      writeField(both, key, b[key]);
      if (isWeak) ours.set(key, 'coerced');
    } else if (!isWeak && ours.delete(key)) both[key] = merged(b[key], a[key], run, true);
    else both[key] = merged(a[key], b[key], run, isWeak);
    isSame &&= Object.hasOwn(a, key) && Object.is(both[key], a[key]);
  }
  if (isSame) return a;
  notesOf(run).set(both, ours);
  return both;
}

function mergedObjects(a: object, b: object, run: Run, isCoerced: boolean): unknown {
  if (Array.isArray(a)) return Array.isArray(b) ? mergedItems(a, b, run, isCoerced) : a;
  // An instance that one branch asks for stays whole.
  if (isDictionary(a)) return isDictionary(b) ? mergedFields(a, b, run, isCoerced) : Array.isArray(b) ? a : b;
  if (!(isSet(a) && isSet(b)) && !(isMap(a) && isMap(b))) return a;
  const cells = cellsOf(a);
  const both = mergedItems(cells, cellsOf(b), run, isCoerced);
  return both === cells ? a : collectionOf(both, a);
}

/** `a`, with all that `b` has kept of the same input. `isCoerced` says that `b` needed coercing, and `a` did not. */
export function merged(a: unknown, b: unknown, run: Run, isCoerced = false): unknown {
  const notes = notesOf(run);
  if (a === b || !isReference(a) || !isReference(b) || notes.get(a) === null || notes.get(b) === null) return a;
  const withA = cached(tableOf<Map<object, unknown>>(run, merged), a, () => new Map());
  const both = withA.get(b) ?? mergedObjects(a, b, run, isCoerced);
  withA.set(b, both);
  if (both !== a) run.marks |= UNSURE;
  return both;
}
