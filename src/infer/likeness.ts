// Whether what was seen at some places is another thing than what was seen at others, or the same but for chance.
import { type Group, groupOf, joined, standsOut, valuesIn } from './groups.js';
import { namesSort } from './labels.js';
import {
  type Box,
  countOf,
  current,
  keysOf,
  kindsAt,
  type Place,
  placesOf,
  type Sort,
  type Variant,
} from './summary.js';

/** How many levels are compared. */
const DEEPEST = 12;

/** From so many objects on each side, keys that exclude each other are no chance; nor are many keys on one side alone. */
const SURE = 3;
const SURE_OF_ONE_SIDE = 10;

export const groupOfAll = (variants: Variant[]): Group => joined(variants.map(groupOf));

export const sharedKeys = (one: Group, other: Group): string[] => [...one.ever].filter((key) => other.ever.has(key));

/** Whether each group has a key in all its objects that the other never has. */
export const excludeEachOther = (one: Group, other: Group): boolean => standsOut(one, other) && standsOut(other, one);

function haveOtherSorts(one: Group, other: Group, key: string): boolean {
  const values = namesSort(key) ? valuesIn(one.variants, key) : [];
  return values.length > 0 && !valuesIn(other.variants, key).some((value) => values.includes(value));
}

function keysDiffer(one: Group, other: Group, shared: string[]): boolean {
  const fewest = Math.min(countOf(one.variants), countOf(other.variants));
  // Objects that are always empty, time after time, are a thing of their own.
  if (one.ever.size === 0 || other.ever.size === 0) return fewest > 1 && one.always.size + other.always.size > 0;
  const share = shared.length / (one.ever.size + other.ever.size - shared.length);
  if (share >= 0.75) return false;
  if (!excludeEachOther(one, other)) {
    return share < 0.5 && fewest >= SURE_OF_ONE_SIDE && (standsOut(one, other) || standsOut(other, one));
  }
  return share < 0.5 || fewest >= SURE || shared.some((key) => haveOtherSorts(one, other, key));
}

const boxesOf = (places: Place[], ...sorts: Sort[]): Box[] => [
  ...new Set(places.flatMap((place) => sorts.flatMap((sort) => current(place).boxes?.get(sort) ?? [])).map(current)),
];

/** What some boxes hold: the items of collections and records, and the objects that have fields. */
const contentsOf = (boxes: Box[]): [items: Place[], objects: Variant[]] => [
  boxes.flatMap(({ item }) => item ?? []),
  boxes.flatMap(({ variants }) => variants),
];

const kindsOf = (places: Place[]): number => places.reduce((kinds, place) => kinds | kindsAt(place), 0);

/** The boxes that one comparison has been to, and how deep it is. */
type Way = { seen: Set<Box>; depth: number };

const start = (): Way => ({ seen: new Set(), depth: 0 });

function boxesDiffer(some: Box[], others: Box[], { seen, depth }: Way): boolean {
  if (depth === DEEPEST || others.length === 0 || some.every((box) => seen.has(box) || others.includes(box)))
    return false;
  for (const box of some) seen.add(box);
  const way = { seen, depth: depth + 1 };
  const [items, objects] = contentsOf(some);
  const [otherItems, otherObjects] = contentsOf(others);
  if (items.length + otherItems.length === 0) return objectsDiffer(groupOfAll(objects), groupOfAll(otherObjects), way);
  // A field that is unlike a record's values would be lost among them.
  const [all, values] = [
    [...objects, ...otherObjects],
    [...items, ...otherItems],
  ];
  return (
    placesDiffer(items, otherItems, way) ||
    [...keysOf(all)].sort().some((key) => placesDiffer(placesOf(all, key), values, way))
  );
}

/** Whether the places have no kind in common, or hold containers that differ. `null` and emptiness go with anything. */
function placesDiffer(some: Place[], others: Place[], way = start()): boolean {
  const [kinds, otherKinds] = [kindsOf(some), kindsOf(others)];
  if (!(kinds & otherKinds)) return kinds !== 0 && otherKinds !== 0;
  const sorts: Sort[][] = [['object', 'ids'], ['array'], ['set'], ['map']];
  return (
    some.some((place) => current(place).boxes) &&
    sorts.some((each) => boxesDiffer(boxesOf(some, ...each), boxesOf(others, ...each), way))
  );
}

/** Whether two groups of objects differ in what `key` holds. */
export const differAt = (one: Group, other: Group, key: string, way = start()): boolean =>
  placesDiffer(placesOf(one.variants, key), placesOf(other.variants, key), way);

/** Among so many shared keys, one may hold unlike things, as a date does that is now text and now a number. */
const KEYS_FOR_ONE_UNLIKE = 10;

/** Whether two groups of objects have other keys, by more than chance, or differ in what their keys hold. */
export function objectsDiffer(one: Group, other: Group, way = start()): boolean {
  const shared = sharedKeys(one, other).sort();
  let spare = Math.floor(shared.length / KEYS_FOR_ONE_UNLIKE);
  return keysDiffer(one, other, shared) || shared.some((key) => differAt(one, other, key, way) && spare-- === 0);
}

/** A pool is known by so many of its members, so that the work grows only with their number. */
const WITNESSES = 8;

/** Puts each member in the first pool that it does not differ from. A member is the places of one key in some objects. */
export function poolsOf(members: Place[][]): Place[][][] {
  const pools: Place[][][] = [];
  // What was only ever `null` shows nothing, so it comes last.
  for (const member of members.sort((a, b) => +!kindsOf(a) - +!kindsOf(b))) {
    const pool = pools.find((others) => !placesDiffer(member, others.slice(0, WITNESSES).flat()));
    pool?.push(member) ?? pools.push([member]);
  }
  return pools;
}
