// The parser of the containers of one place. There are several under `and`, and they are read as one.

import { remembered } from '../base/remembered.js';
import { orMissingRule } from '../check/logic-rules.js';
import { isString } from '../detect/primitives.js';
import { MAX_ISSUES } from '../issues/fault.js';
import { only } from '../spec/children.js';
import { fieldsIn } from '../spec/conjuncts.js';
import type { Rule } from '../spec/rule.js';
import { refuseInside } from '../spec/run.js';
import { arrayParser, keyedParser, tupleParser } from './lists.js';
import type { Planner } from './planner.js';
import { isAnyArray, reachOf, STEP } from './reach.js';
import { recordParser } from './records.js';
import { type Parse, REFUSED, report } from './run.js';
import { shapeParser } from './shapes.js';

/** How to plan a parser that may give `REFUSED` or throw, and the parts that it answers for. */
type Walk = [plan: () => Parse, covered: readonly Rule[]];

const itemsIn = (rules: readonly { item: Rule }[]): Rule[] => rules.map(({ item }) => item);

function listWalk(parts: readonly Rule[], planner: Planner): Walk | undefined {
  const { join } = planner;
  const [arrays, tuples, sets, maps] = [
    only('array', parts),
    only('tuple', parts),
    only('set', parts),
    only('map', parts),
  ];
  if (tuples.length > 0) {
    const { items } = tuples[0] as Rule<'tuple'>;
    const alike = tuples.filter((each) => each.items.length === items.length);
    const places = items.map((_, at) => join([...alike.map((each) => each.items[at] as Rule), ...itemsIn(arrays)]));
    return [() => tupleParser(places, planner), [...alike, ...arrays]];
  }
  if (arrays.length > 0 || parts.some(isAnyArray)) return [() => arrayParser(join(itemsIn(arrays)), planner), arrays];
  if (sets.length > 0) return [() => keyedParser([join(itemsIn(sets))], planner), sets];
  if (maps.length === 0) return undefined;
  return [() => keyedParser([join(maps.map(({ key }) => key)), join(itemsIn(maps))], planner), maps];
}

/** A record's item, as it applies to a shape's field. Remembered, so that a recursive spec comes round. */
const ifPresent = /* @__PURE__ */ remembered((item: Rule): Rule => orMissingRule('optional', item, undefined));

function objectParser(shapes: Rule<'shape'>[], records: Rule<'record'>[], planner: Planner): Parse {
  const { join } = planner;
  const items = itemsIn(records).map(ifPresent);
  const fields = new Map(
    Array.from(fieldsIn(shapes), ([key, rules]) => [key, join(isString(key) ? [...rules, ...items] : rules)]),
  );
  const exact = shapes.filter(({ isExact }) => isExact);
  // A record names every key.
  const named = shapeParser(fields, exact, planner.strip && records.length === 0, planner);
  if (records.length === 0) return named;
  const others = recordParser(
    records.flatMap(({ key }) => key ?? []),
    join(itemsIn(records)),
    fields,
    planner,
  );
  return shapes.length === 0 ? others : (value, depth, run) => others(named(value, depth, run), depth, run);
}

function objectWalk(parts: readonly Rule[], planner: Planner): Walk {
  const [shapes, records] = [only('shape', parts), only('record', parts)];
  // A shape must see the result again if it may get a new key: a converted one, or another shape's default.
  const renames = records.some(({ key }) => key && reachOf(key) & STEP);
  const settled = renames ? [] : shapes.filter(({ isExact }) => !isExact || shapes.length === 1);
  return [() => objectParser(shapes, records, planner), [...settled, ...records]];
}

/** Plans its places when a value first comes. `rule` is to blame for one of another kind, or that cannot be read. */
export function containerParser(
  rule: Rule,
  parts: readonly Rule[],
  planner: Planner,
): [Parse, covered: readonly Rule[]] {
  const [plan, covered] = listWalk(parts, planner) ?? objectWalk(parts, planner);
  let walk: Parse | undefined;
  const parse: Parse = (value, depth, run) => {
    walk ??= plan();
    const start = run.faults.length;
    try {
      const result = walk(value, depth, run);
      if (run.faults.length > start + MAX_ISSUES) run.faults.length = start + MAX_ISSUES;
      if (result !== REFUSED) return result;
    } catch (error) {
      refuseInside(error, depth);
    }
    run.faults.length = start;
    return report(rule, value, depth, run);
  };
  return [parse, covered];
}
