// The converters of arrays, tuples, Sets and Maps. Each gives its input back if no item changed.
import { arrayEntries, isHole, itemAt, mapEntries, setMembers } from '../data/items.js';
import { isMap, isSet } from '../detect/builtins.js';
import type { Rule } from '../spec/rule.js';
import { descend } from '../spec/run.js';
import { type Convert, miss, missByThrow, type Planner, type Run } from './conversion.js';

/** Converts the items from the first hole on into `made`, which keeps the holes. Tells whether all stayed the same. */
function convertSparse(array: unknown[], made: unknown[], convert: Convert, depth: number, run: Run): boolean {
  let isSame = true;
  for (const [index, item] of arrayEntries(array, made.length)) {
    const result = convert(item, depth, run);
    isSame &&= Object.is(result, item);
    if (Object.hasOwn(array, index)) made[index] = result;
  }
  made.length = array.length;
  return isSame;
}

/** A lone value as the one item of an array. That says nothing of whether an array was meant. */
function wrapped(value: unknown, convert: Convert, depth: number, run: Run): unknown[] {
  run.changes++;
  return [convert(value, descend(depth), run)];
}

export function arrayConverter(items: readonly Rule[], planner: Planner): Convert {
  let convert: Convert | undefined;
  return (value, depth, run) => {
    convert ??= planner.plan(items);
    try {
      if (!Array.isArray(value)) {
        return planner.coerce && value !== undefined ? wrapped(value, convert, depth, run) : miss(value, run);
      }
      const below = descend(depth);
      const made: unknown[] = [];
      let isSame = true;
      run.entries++;
      for (let index = 0, { length } = value; index < length; index++) {
        const item = value[index];
        if (isHole(value, index, item)) return convertSparse(value, made, convert, below, run) && isSame ? value : made;
        const result = convert(item, below, run);
        isSame &&= Object.is(result, item);
        made.push(result);
      }
      return isSame ? value : made;
    } catch (error) {
      return missByThrow(error, value, depth, run);
    }
  };
}

/** `places` has the rules of each position. */
export function tupleConverter(places: readonly Rule[][], planner: Planner): Convert {
  let converts: Convert[] | undefined;
  return (value, depth, run) => {
    converts ??= places.map((rules) => planner.plan(rules));
    try {
      if (!Array.isArray(value)) {
        const isLone = planner.coerce && value !== undefined && places.length === 1;
        return isLone ? wrapped(value, converts[0] as Convert, depth, run) : miss(value, run);
      }
      const below = descend(depth);
      if (value.length !== places.length) return miss(value, run);
      const made: unknown[] = [];
      let isSame = true;
      run.entries++;
      for (let index = 0; index < places.length; index++) {
        const item = itemAt(value, index);
        const result = (converts[index] as Convert)(item, below, run);
        isSame &&= Object.is(result, item);
        made.push(result);
      }
      return isSame ? value : made;
    } catch (error) {
      return missByThrow(error, value, depth, run);
    }
  };
}

/** The converter of a Set, or with `keys` of a Map. Keys or members that would become one are refused. */
export function keyedConverter(keys: readonly Rule[] | undefined, items: readonly Rule[], planner: Planner): Convert {
  let converts: Convert[] | undefined;
  return (value, depth, run) => {
    converts ??= (keys ? [keys, items] : [items]).map((rules) => planner.plan(rules));
    try {
      if (!(keys ? isMap(value) : isSet(value))) return miss(value, run);
      const below = descend(depth);
      const cells = keys ? mapEntries(value as object).flat() : setMembers(value as object);
      let isSame = true;
      run.entries++;
      for (let index = 0; index < cells.length; index++) {
        const result = (converts[index % converts.length] as Convert)(cells[index], below, run);
        isSame &&= Object.is(result, cells[index]);
        cells[index] = result;
      }
      if (isSame) return value;
      const made = keys ? mapOfCells(cells) : new Set(cells);
      return made.size * converts.length === cells.length ? made : miss(value, run);
    } catch (error) {
      return missByThrow(error, value, depth, run);
    }
  };
}

/** A Map from its keys and values, in turn. */
export function mapOfCells(cells: readonly unknown[]): Map<unknown, unknown> {
  const map = new Map();
  for (let index = 0; index < cells.length; index += 2) map.set(cells[index], cells[index + 1]);
  return map;
}
