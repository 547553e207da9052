// The parts of a summary, in an order that it alone decides once its tags are chosen.

import { type Box, boxesAt, byText, current, fieldsInOrder, type Place, type Sort, type Variant } from './summary.js';
import { firstValue } from './tag-choice.js';

/** The variants of a box, by the values of its tag. */
export function variantsInOrder({ tag, variants, isChosen }: Box): Variant[] {
  if (tag === undefined || !isChosen) return variants;
  const valued = variants.map((variant) => ({ variant, value: firstValue([variant], tag) }));
  return valued.sort((a, b) => byText(a.value, b.value)).map(({ variant }) => variant);
}

/** The places in a box, each with its key if it is a field. */
export function slotsIn(box: Box): { place: Place; key: string | undefined; count: number }[] {
  if (box.item)
    return (box.key ? [box.key, box.item] : [box.item]).map((place) => ({ place, key: undefined, count: 0 }));
  return variantsInOrder(box).flatMap(fieldsInOrder);
}

/** One way to a box. */
export interface Visit {
  box: Box;
  sort: Sort;
  /** The first way to the box that holds it, and the key there, unless it is an item. */
  outer: Visit | undefined;
  key: string | undefined;
  /** How many objects have that key. */
  count: number;
}

/** Every way into a box from the one that holds it, outer ones first. */
export function visitsFrom(root: Place): Visit[] {
  const visitsAt = (place: Place, outer?: Visit, key?: string, count = 1): Visit[] =>
    boxesAt(place).map(([sort, box]) => ({ box, sort, outer, key, count }));
  const visits = visitsAt(root);
  const seen = new Set<Box>();
  for (const visit of visits) {
    if (seen.has(visit.box)) continue;
    seen.add(visit.box);
    for (const { place, key, count } of slotsIn(visit.box)) visits.push(...visitsAt(place, visit, key, count));
  }
  return visits;
}

/** The nearest way above a box that has a key, or else the outermost. */
export function keyedAbove(visit: Visit): Visit {
  let link = visit;
  while (link.key === undefined && link.outer) link = link.outer;
  return link;
}

/** Whether a way leads through `box`. */
export function isInside({ outer }: Visit, box: Box): boolean {
  for (let link = outer; link; link = link.outer) if (current(link.box) === box) return true;
  return false;
}
