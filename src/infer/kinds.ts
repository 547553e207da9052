// Objects of one kind, in several places, are learnt together.
import { COMPOUND } from './data-keys.js';
import { type Group, groupOf, standsOut, valuesIn } from './groups.js';
import { groupOfAll, objectsDiffer, poolsOf, sharedKeys } from './likeness.js';
import { mergeBoxes, mergePlaces, type Pending } from './merging.js';
import { type Box, current, keysOf, type Place, placesOf } from './summary.js';
import type { Texts } from './texts.js';
import { valuesOfTag } from './variants.js';
import { isInside, keyedAbove, slotsIn, type Visit, variantsInOrder, visitsFrom } from './walk.js';

/** Makes one place of a key in the variants of a union, where they do not differ in it. Tells whether there was one. */
export function shareFields(box: Box): boolean {
  const variants = variantsInOrder(box);
  const pending: Pending = [];
  for (const key of keysOf(variants)) {
    const members = key === box.tag ? [] : placesOf(variants, key).map((place) => [place]);
    for (const pool of poolsOf(members)) {
      const [first, ...others] = pool.flat();
      for (const other of others) pending.push([first as Place, other]);
    }
  }
  if (pending.length === 0) return false;
  // Some variants may now be the same.
  box.isChosen = false;
  mergePlaces(pending);
  return true;
}

/** A box as it was first met, with the keys that it then had. */
interface Kind {
  visit: Visit;
  group: Group;
  tag: string | undefined;
}

/** Objects with fewer keys in common than this may be alike by chance, which is no ground for recursion. */
const MANY_KEYS = 4;

/** So many keys in common outweigh those that only come and go. */
const TELLING_KEYS = 6;

/** Whether some objects of each have the same value of `tag`, and do not differ. */
function shareVariant(one: Group, other: Group, tag: string): boolean {
  if (!valuesOfTag([...one.variants, ...other.variants], tag)) return false;
  return one.variants.some((variant) => {
    const values = valuesIn([variant], tag);
    const twins = other.variants.filter((each) => valuesIn([each], tag).some((value) => values.includes(value)));
    return twins.length > 0 && !objectsDiffer(groupOf(variant), groupOfAll(twins));
  });
}

function isOfKind({ visit, group, tag }: Kind, kind: Kind): boolean {
  const box = current(kind.visit.box);
  const nowIn = (each: Box): Group => groupOfAll(current(each).variants);
  if (box.item || current(visit.box).item) return false;
  const eitherTag = kind.tag ?? tag;
  if (eitherTag !== undefined) return shareVariant(nowIn(visit.box), nowIn(box), eitherTag);
  const shared = sharedKeys(group, kind.group).length;
  const share = shared / Math.max(group.ever.size, kind.group.ever.size);
  const areNear =
    keyedAbove(visit).key === keyedAbove(kind.visit).key ||
    (shared >= TELLING_KEYS && !standsOut(group, kind.group) && !standsOut(kind.group, group));
  if (share < (areNear ? 0.5 : 0.75)) return false;
  const mayRecur = shared >= MANY_KEYS || (share === 1 && shared > 1);
  if (!mayRecur && isInside(visit, box)) return false;
  return !objectsDiffer(nowIn(visit.box), nowIn(box));
}

/** A box is compared with so many kinds for each of its keys, so that the work grows only with the summary. */
const MOST_KINDS = 64;

/** Merges each box of objects with the first one that is of its kind. Tells whether any was merged. */
export function mergeKinds(root: Place): boolean {
  let hasChanged = false;
  const kindsByKey = new Map<string, Kind[]>();
  const seen = new Set<Box>();
  const found = visitsFrom(root)
    .filter(({ box }) => !box.item && !seen.has(box) && seen.add(box))
    .map((visit): Kind => ({ visit, group: groupOfAll(visit.box.variants), tag: visit.box.tag }));
  const order = new Map(found.map((kind, index) => [kind, index]));
  for (const each of found) {
    const keys = [...each.group.ever];
    const box = current(each.visit.box);
    const kind = [...new Set(keys.flatMap((key) => kindsByKey.get(key) ?? []))]
      .sort((a, b) => (order.get(a) as number) - (order.get(b) as number))
      .find((other) => current(other.visit.box) === box || isOfKind(each, other));
    if (kind) {
      hasChanged = true;
      mergeBoxes(kind.visit.box, box);
    } else for (const key of keys) kindsByKey.set(key, [...(kindsByKey.get(key) ?? []).slice(1 - MOST_KINDS), each]);
  }
  return hasChanged;
}

/** A key of several words means one thing wherever it stands. So its text has a format only if it has one everywhere. */
export function shareFormats(root: Place): void {
  const textsByKey = new Map<string, Texts[]>();
  for (const box of new Set(visitsFrom(root).map(({ box }) => box))) {
    for (const { key, place } of slotsIn(box)) {
      const { texts } = current(place);
      if (texts && key && COMPOUND.test(key)) textsByKey.get(key)?.push(texts) ?? textsByKey.set(key, [texts]);
    }
  }
  for (const all of textsByKey.values()) {
    if (all.some(({ format }) => !format)) for (const texts of all) texts.format = undefined;
  }
}
