// The choices that need all the samples: tags, records, and which objects are of one kind.
// A later sample could overturn these, so they are made last, and in an order that the summary alone decides.
import { hasDataKeys, hasId, matchesRecord, namesakesOfRecords } from './data-keys.js';
import { groupOf, valuesIn } from './groups.js';
import { mergeKinds, shareFields, shareFormats } from './kinds.js';
import { markCrowded } from './labels.js';
import { objectsDiffer } from './likeness.js';
import { makeRecord, mergeBoxes, mergeVariants } from './merging.js';
import { type Box, boxesAt, current, type Place, type Variant } from './summary.js';
import { chooseTag } from './tag-choice.js';
import { compact, hasTooManyKeys, valuesOfTag } from './variants.js';
import { slotsIn } from './walk.js';

/** The boxes around a place that an object there may be one more of, innermost first. */
type Ancestry = { box: Box; outer: Ancestry } | undefined;

const placesIn = (box: Box): Place[] => slotsIn(box).map(({ place }) => place);

/** Shows each place to `change`, outer ones first, until it changes nothing more. */
function sweep(root: Place, change: (place: Place, ancestry: Ancestry) => boolean): void {
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false;
    const seen = new Set<Box>();
    const queue: [Place, Ancestry][] = [[root, undefined]];
    for (const [place, outer] of queue) {
      if (!current(place).boxes) continue;
      while (change(current(place), outer)) hasChanged = true;
      for (const [, box] of boxesAt(place)) {
        if (seen.has(box)) continue;
        seen.add(box);
        const ancestry = box.isRecursive || box.tag !== undefined ? { box, outer } : outer;
        for (const inner of placesIn(box)) queue.push([inner, ancestry]);
      }
    }
  }
}

function boxOf(place: Place, sort: 'object' | 'ids'): Box | undefined {
  const box = place.boxes?.get(sort);
  return box && current(box);
}

/** Whether some objects of `box` have the keys of some of `outer`, and their tag if they have one, or else their contents. */
function isKin(box: Box, outer: Box): boolean {
  const { tag } = outer;
  const areSame = (one: Variant, other: Variant): boolean =>
    one.fields.size === other.fields.size &&
    [...one.fields.keys()].every((key) => other.fields.has(key)) &&
    (tag === undefined
      ? !objectsDiffer(groupOf(one), groupOf(other))
      : valuesIn([one], tag).some((value) => valuesIn([other], tag).includes(value)));
  return (
    (tag === undefined || valuesOfTag(box.variants, tag) !== undefined) &&
    box.variants.some((one) => one.fields.size > 1 && outer.variants.some((other) => areSame(one, other)))
  );
}

function chooseVariants(box: Box): void {
  const tagging = chooseTag(box.variants);
  box.tag = tagging?.tag;
  box.isChosen = true;
  mergeVariants(box, tagging?.groups.map(({ variants }) => variants) ?? [box.variants]);
}

/** Makes the next choice for the objects at a place. Tells whether there was one to make. */
function choose(place: Place, ancestry: Ancestry): boolean {
  const [box, ids] = [boxOf(place, 'object'), boxOf(place, 'ids')];
  if (!box) return false;
  let link = ancestry;
  while (link && (current(link.box) === box || !isKin(box, current(link.box)))) link = link.outer;
  if (link) mergeBoxes(link.box, box);
  else if (!box.isChosen && box.variants.length > 1 && hasTooManyKeys(box)) makeRecord(box);
  else if (!box.item && !box.isChosen) chooseVariants(box);
  else if (box.tag !== undefined) return shareFields(box);
  else if (ids && ids !== box && (box.item || hasId(box) || matchesRecord(box, ids))) mergeBoxes(box, ids);
  else if (box.variants.some(hasDataKeys)) makeRecord(box);
  else {
    const namesakes = box.variants.flatMap(namesakesOfRecords);
    for (const each of namesakes) makeRecord(current(each));
    return namesakes.length > 0;
  }
  return true;
}

/** Leaves each box of objects as a record, one variant, or several variants with a tag. */
export function settle(root: Place): void {
  const compactAt = (place: Place): boolean => {
    const box = boxOf(place, 'object');
    return !!box && compact(box);
  };
  do sweep(root, compactAt);
  while (markCrowded(root, placesIn));
  do sweep(root, choose);
  while (mergeKinds(root));
  shareFormats(root);
}
