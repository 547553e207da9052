// Making one of two parts of a summary, and so of all that they hold.
import { addColumns, addLeaf, type Box, current, newPlace, type Place, type Variant } from './summary.js';
import { mergeTexts } from './texts.js';

/** Places that are yet to be merged. A list, as a merge may reach any depth, and come back to where it began. */
export type Pending = [Place, Place][];

function poolFields(box: Box, pending: Pending): void {
  box.item ??= newPlace();
  for (const { fields } of box.variants) for (const { place } of fields.values()) pending.push([box.item, place]);
  box.variants = [];
  box.hidden = box.tag = undefined;
}

function joinBoxes(first: Box, second: Box, pending: Pending): void {
  const [box, other] = [current(first), current(second)];
  if (box === other) return;
  other.into = box;
  for (const key of other.hidden ?? []) box.hidden = (box.hidden ?? new Set<string>()).add(key);
  for (const label of other.labels ?? []) box.labels = (box.labels ?? new Set<string>()).add(label);
  addColumns(box, other.count, other.columns);
  box.isCrowded ||= other.isCrowded;
  box.isRecursive ||= other.isRecursive;
  box.isChosen = false;
  // Either will do until the next choice, but not whichever came first.
  if (other.tag !== undefined && (box.tag === undefined || other.tag < box.tag)) box.tag = other.tag;
  for (const variant of other.variants.splice(0)) box.variants.push(variant);
  if (box.item || other.item) poolFields(box, pending);
  if (box.item && other.item) pending.push([box.item, other.item]);
  if (box.key && other.key) pending.push([box.key, other.key]);
}

/** Makes one place of each pair. */
export function mergePlaces(pending: Pending): void {
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [place, other] = [current(pair[0]), current(pair[1])];
    if (place === other) continue;
    other.into = place;
    place.flags |= other.flags;
    place.texts = place.texts && other.texts ? mergeTexts(place.texts, other.texts) : (place.texts ?? other.texts);
    for (const leaf of other.leaves ?? []) addLeaf(place, leaf);
    for (const [sort, box] of other.boxes ?? []) {
      place.boxes ??= new Map();
      joinBoxes(place.boxes.get(sort) ?? box, box, pending);
      if (!place.boxes.has(sort)) place.boxes.set(sort, box);
    }
    other.texts = other.leaves = other.boxes = undefined;
  }
}

/** Makes one box of two. */
export function mergeBoxes(box: Box, other: Box): void {
  const pending: Pending = [];
  joinBoxes(box, other, pending);
  mergePlaces(pending);
}

/** Forgets the keys of a box of objects, and makes one place of all its fields. */
export function makeRecord(box: Box): void {
  const pending: Pending = [];
  poolFields(box, pending);
  mergePlaces(pending);
}

function joinVariants(variants: Variant[], pending: Pending): Variant {
  const whole = variants[0] as Variant;
  for (const { count, fields } of variants.slice(1)) {
    whole.count += count;
    for (const field of fields.values()) {
      const known = whole.fields.get(field.key);
      if (known) {
        known.count += field.count;
        known.latest = Math.max(known.latest, field.latest);
        known.positions += field.positions;
        pending.push([known.place, field.place]);
      } else whole.fields.set(field.key, field);
    }
  }
  whole.required = [...whole.fields.values()].filter((field) => field.count === whole.count).length;
  return whole;
}

/** Makes one variant of each group, which together hold all the variants of `box`. Tells whether any were merged. */
export function mergeVariants(box: Box, groups: Variant[][]): boolean {
  if (groups.length >= box.variants.length) return false;
  const pending: Pending = [];
  box.variants = groups.map((group) => joinVariants(group, pending));
  mergePlaces(pending);
  return true;
}
