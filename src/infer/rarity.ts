// Objects that are too rare to show which of their keys are required.
import { type Box, countOf, type Place } from './summary.js';
import { type Visit, visitsFrom } from './walk.js';

/** So few objects may all have a key by chance. */
const FEW = 3;

/** With so many times as many objects around them, their being few is the data's doing, and not the sample's. */
const TIMES_AS_MANY = 10;

/** The boxes of a few objects among many. The many around a union do not count, as each variant is a thing of its own. */
export function rareBoxes(root: Place): Set<Box> {
  const rare = new Set<Box>();
  const mostAround = new Map<Visit | undefined, number>();
  for (const visit of visitsFrom(root)) {
    const { box, outer } = visit;
    if (box.tag !== undefined) continue;
    const [count, around] = [countOf(box.variants), mostAround.get(outer) ?? 0];
    mostAround.set(visit, Math.max(count, around));
    if (count <= FEW && count * TIMES_AS_MANY <= around) rare.add(box);
  }
  return rare;
}
