// Arrays, tuples, Sets and Maps. Each gives its input back if no item changed.

import { arrayEntries, isHole, itemAt } from '../data/items.js';
import { isMap, isSet } from '../detect/builtins.js';
import { along, fault } from '../issues/fault.js';
import { only } from '../spec/children.js';
import type { Rule } from '../spec/rule.js';
import { descend } from '../spec/run.js';
import { LEFT_OUT, type Slot, slotParser } from './absence.js';
import { cellsOf, collectionOf } from './cells.js';
import { indexedItems } from './forms.js';
import { inside, type Planner } from './planner.js';
import { levelOf } from './reach.js';
import { breakOff, COERCED, isFull, type Parse, parseAt, REFUSED, type Run } from './run.js';

type Walk = (list: unknown[], parsers: Parse[], depth: number, run: Run) => unknown;

/** A list of lists of itself would put a lone value in arrays for ever. */
const MOST_WRAPS = 8;

/** Under `coerce`, an object of indices is a list, and any other value but a collection is a list's one item. */
function listParser(rules: readonly Rule[], slot: Slot, planner: Planner, walk: Walk): Parse {
  const parsersBy = (within: Planner): Parse[] => rules.map((rule) => slotParser(rule, slot, within));
  const ofItems = parsersBy(inside(planner));
  // A union gains nothing by putting a value in an array, only to choose for it again.
  const leadsBack = (rule: Rule) => only('or', levelOf(rule)).some(({ parts }) => parts === planner.rivals);
  let ofLone: Parse[] | undefined;
  return (value, depth, run) => {
    if (Array.isArray(value)) return walk(value, ofItems, descend(depth), run);
    if (!planner.coerce || value === undefined || value === '' || isSet(value) || isMap(value)) return REFUSED;
    run.marks |= COERCED;
    const items = indexedItems(value);
    if (items) return walk(items, ofItems, descend(depth), run);
    if (planner.wraps === MOST_WRAPS || rules.some(leadsBack)) return REFUSED;
    ofLone ??= parsersBy(planner.with({ fill: undefined, wraps: planner.wraps + 1 }));
    return walk([value], ofLone, descend(depth), run);
  };
}

/** Parses the items from the first hole on into `made`, which keeps the holes. Tells whether all stayed the same. */
function parseSparse(list: unknown[], from: number, made: unknown[], parse: Parse, depth: number, run: Run): boolean {
  const start = run.faults.length;
  let [isSame, leftOut] = [true, from - made.length];
  for (const [index, item] of arrayEntries(list, from)) {
    if (isFull(run, start)) break;
    const result = parseAt(index, parse, item, depth, run);
    isSame &&= Object.is(result, item);
    if (result === LEFT_OUT) leftOut++;
    else if (Object.hasOwn(list, index)) made[index - leftOut] = result;
    // A run of holes comes as one item, and may be of any length: a default cannot fill it.
    else if (result !== undefined) breakOff(along([index], fault('an item, not a hole', item)), run);
  }
  made.length = list.length - leftOut;
  return isSame;
}

const walkArray: Walk = (list, parsers, depth, run) => {
  const parse = parsers[0] as Parse;
  const start = run.faults.length;
  const made: unknown[] = [];
  let isSame = true;
  for (let index = 0, { length } = list; index < length; index++) {
    if (isFull(run, start)) return list;
    const item = list[index];
    if (isHole(list, index, item)) return parseSparse(list, index, made, parse, depth, run) && isSame ? list : made;
    const result = parseAt(index, parse, item, depth, run);
    isSame &&= Object.is(result, item);
    if (result !== LEFT_OUT) made.push(result);
  }
  return isSame ? list : made;
};

export const arrayParser = (item: Rule, planner: Planner): Parse => listParser([item], 'item', planner, walkArray);

const walkTuple: Walk = (list, parsers, depth, run) => {
  if (list.length !== parsers.length) return REFUSED;
  const made: unknown[] = [];
  let isSame = true;
  for (let index = 0; index < parsers.length; index++) {
    const item = itemAt(list, index);
    const result = parseAt(index, parsers[index] as Parse, item, depth, run);
    isSame &&= Object.is(result, item);
    made.push(result);
  }
  return isSame ? list : made;
};

export const tupleParser = (items: readonly Rule[], planner: Planner): Parse =>
  listParser(items, 'position', planner, walkTuple);

/** The parser of a Set, or with two rules of a Map. Keys or members that would become one are refused. */
export function keyedParser(rules: readonly Rule[], planner: Planner): Parse {
  const { length } = rules;
  const parsers = rules.map((rule) => slotParser(rule, 'position', inside(planner)));
  return (value, depth, run) => {
    if (!(length === 2 ? isMap(value) : isSet(value))) return REFUSED;
    const [below, start, cells] = [descend(depth), run.faults.length, cellsOf(value as object)];
    let isSame = true;
    for (let index = 0; index < cells.length && !isFull(run, start); index++) {
      const result = parseAt(Math.floor(index / length), parsers[index % length] as Parse, cells[index], below, run);
      isSame &&= Object.is(result, cells[index]);
      cells[index] = result;
    }
    if (isSame) return value;
    const made = collectionOf(cells, value as object);
    return made.size * length === cells.length ? made : REFUSED;
  };
}
