// What is kept of the samples: a graph of places and the containers found at them.
//
// It only grows and merges, and whatever calls for a merge stays true as samples are added. So the graph that is left
// when no merge is due is the same for every order of the samples, whenever each merge was made.
import type { Rule } from '../spec/rule.js';
import type { Texts } from './texts.js';

/** The commonest kinds, as bits of `Place.flags`. */
export const NUMBER = 1;
export const BOOLEAN = 2;
export const NULL = 4;
export const UNDEFINED = 8;
/** So many classes that they say nothing. */
export const ANYTHING = 16;
/** The other kinds, which a place shows by what it holds. */
export const TEXT = 32;
export const LEAF = 64;
export const KIND_OF_SORT: Record<Sort, number> = { object: 128, ids: 128, array: 256, set: 512, map: 1024 };

const MOST_LEAVES = 256;

/** The sorts of container. `ids` is an object whose every key looks like an id. */
export type Sort = 'object' | 'ids' | 'array' | 'set' | 'map';

/** All the values seen at one position. */
export interface Place {
  /** The place that this one was merged into. */
  into: Place | undefined;
  flags: number;
  texts: Texts | undefined;
  /** Types that are not looked into: classes, registered types and the rarer built-ins. */
  leaves: Set<Rule> | undefined;
  boxes: Map<Sort, Box> | undefined;
}

/** All the containers of one sort seen at a place. */
export interface Box {
  into: Box | undefined;
  /** Of objects, as long as their keys are kept apart. */
  variants: Variant[];
  /** How many variants there may be before they are next compared. */
  room: number;
  /** The items of a collection, or the values of objects whose keys are data. */
  item: Place | undefined;
  /** The keys of Maps. */
  key: Place | undefined;
  /** How many collections there were. */
  count: number;
  /** The kinds at each index, as long as all are arrays of one length. */
  columns: number[] | undefined;
  /** The labels of its objects, until there are too many to keep them apart by. */
  labels: Set<string> | undefined;
  isCrowded: boolean;
  /** Keys that some object has, but not as enumerable. A shape would read them all the same. */
  hidden: Set<string> | undefined;
  /** Whether a sample held one of these inside another. */
  isRecursive: boolean;
  /** The key that tells the variants apart, once one is chosen. */
  tag: string | undefined;
  /** Whether that choice has been made for all the variants that it now has. */
  isChosen: boolean;
}

/** Objects that no tag can tell apart. */
export interface Variant {
  count: number;
  label: string | undefined;
  fields: Map<string, Field>;
  /** How many of the fields every object has. */
  required: number;
  /** The fields of the first few orders of keys that were seen, which most later objects repeat. */
  layouts: Field[][];
}

export interface Field {
  key: string;
  place: Place;
  count: number;
  /** The greatest of the key's positions in the objects, and their sum. */
  latest: number;
  positions: number;
}

export const newPlace = (): Place => ({
  into: undefined,
  flags: 0,
  texts: undefined,
  leaves: undefined,
  boxes: undefined,
});

/** What a place or a box has become. */
export function current<Node extends { into: Node | undefined }>(node: Node): Node {
  let last = node;
  while (last.into !== undefined) last = last.into;
  if (last !== node) node.into = last;
  return last;
}

export function boxAt(place: Place, sort: Sort): Box {
  place.boxes ??= new Map();
  const known = place.boxes.get(sort);
  if (known !== undefined) return current(known);
  const item = sort === 'object' ? undefined : newPlace();
  const key = sort === 'map' ? newPlace() : undefined;
  const box: Box = {
    into: undefined,
    variants: [],
    room: 8,
    item,
    key,
    count: 0,
    columns: undefined,
    labels: undefined,
    isCrowded: false,
    hidden: undefined,
    isRecursive: false,
    tag: undefined,
    isChosen: false,
  };
  place.boxes.set(sort, box);
  return box;
}

export function addLeaf(place: Place, leaf: Rule): void {
  if (place.flags & ANYTHING) return;
  place.leaves = (place.leaves ?? new Set<Rule>()).add(leaf);
  if (place.leaves.size > MOST_LEAVES) place.flags |= ANYTHING;
}

/** An order of text that no locale changes. */
export const byText = (a: string, b: string): number => (a < b ? -1 : +(a > b));

/** The fields in the order of the fullest object, if the others keep to it; else by where each stands on average. */
export function fieldsInOrder(variant: Variant): Field[] {
  const fields = [...variant.fields.values()];
  if (new Set(fields.map(({ latest }) => latest)).size === fields.length)
    return fields.sort((a, b) => a.latest - b.latest);
  return fields.sort(
    (a, b) => a.positions / a.count - b.positions / b.count || b.count - a.count || byText(a.key, b.key),
  );
}

/** Every key of some variants. */
export function keysOf(variants: Variant[]): Set<string> {
  const keys = new Set<string>();
  for (const { fields } of variants) for (const key of fields.keys()) keys.add(key);
  return keys;
}

/** How many objects there are in some variants. */
export const countOf = (variants: Variant[]): number => variants.reduce((total, { count }) => total + count, 0);

/** The places of `key`, in those variants that have it. */
export function placesOf(variants: Variant[], key: string): Place[] {
  const places = new Set<Place>();
  for (const { fields } of variants) {
    const field = fields.get(key);
    if (field) places.add(current(field.place));
  }
  return [...places];
}

/** The boxes at a place, in an order that no sample decides. */
export const boxesAt = (place: Place): [Sort, Box][] =>
  [...(current(place).boxes ?? [])].sort((a, b) => byText(a[0], b[0])).map(([sort, box]) => [sort, current(box)]);

/** The kinds at a place, as bits. `null` and `undefined` are none. */
export function kindsAt(place: Place): number {
  const { flags, texts, leaves, boxes } = current(place);
  if (flags & ANYTHING) return ANYTHING;
  let kinds = (flags & (NUMBER | BOOLEAN)) | (texts ? TEXT : 0) | (leaves ? LEAF : 0);
  for (const sort of boxes?.keys() ?? []) kinds |= KIND_OF_SORT[sort];
  return kinds;
}

/** Counts `count` more collections in a box. Their `columns` are kept if they are as many as the box has. */
export function addColumns(box: Box, count: number, columns: number[] | undefined): void {
  const known = box.columns;
  if (box.count === 0) box.columns = columns;
  else if (known && known.length === columns?.length) {
    for (let index = 0; index < known.length; index++) (known[index] as number) |= columns[index] as number;
  } else if (count > 0) box.columns = undefined;
  box.count += count;
}
