// A Set and a Map, as one flat list.
import { mapEntries, setMembers } from '../data/items.js';
import { isMap } from '../detect/builtins.js';

/** The members of a Set, or the keys and values of a Map in turn. */
export const cellsOf = (collection: object): unknown[] =>
  isMap(collection) ? mapEntries(collection).flat() : setMembers(collection);

/** A collection of the same kind as `like`, from its cells. */
export function collectionOf(cells: readonly unknown[], like: object): Set<unknown> | Map<unknown, unknown> {
  if (!isMap(like)) return new Set(cells);
  const map = new Map();
  for (let index = 0; index < cells.length; index += 2) map.set(cells[index], cells[index + 1]);
  return map;
}
