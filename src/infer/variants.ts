// Keeping objects apart for as long as a text field may turn out to be their tag, and no longer.

import { countMaybeData } from './data-keys.js';
import { grouper } from './groups.js';
import { makeRecord, mergeVariants } from './merging.js';
import { type Box, current, type Field, keysOf, newPlace, placesOf, type Variant } from './summary.js';
import { tagValues } from './texts.js';

/** Objects with more different keys than this are records, whatever they hold. */
const MOST_KEYS = 1000;

/** The same, field names aside, where no key is in every object. It is lower as records inside records multiply. */
const MOST_LOOSE_KEYS = 200;

const isInAll = (variants: Variant[], key: string): boolean =>
  variants.every(({ count, fields }) => fields.get(key)?.count === count);

/** How often `key` holds each string in some variants, if it may be their tag: it is in every object, and always text. */
export function valuesOfTag(variants: Variant[], key: string): Map<string, number> | undefined {
  if (!isInAll(variants, key)) return undefined;
  const places = placesOf(variants, key);
  if (places.some(({ flags, leaves, boxes }) => flags || leaves || boxes)) return undefined;
  return tagValues(places.flatMap(({ texts }) => texts ?? []));
}

/** The keys that may be the tag of some variants. */
export const possibleTags = (variants: Variant[]): string[] =>
  [...(variants.at(0)?.fields.keys() ?? [])].filter((key) => valuesOfTag(variants, key));

/** Whether the objects of a box are records, whatever they hold. */
export function hasTooManyKeys({ variants, hidden }: Box): boolean {
  const keys = [...keysOf(variants)];
  if (Math.max(keys.length, hidden?.size ?? 0) > MOST_KEYS) return true;
  return countMaybeData(keys) > MOST_LOOSE_KEYS && !keys.some((key) => isInAll(variants, key));
}

/** Merges the variants that no label or possible tag parts, or all if their keys are too many. Tells whether it did. */
export function compact(box: Box): boolean {
  const { variants } = box;
  if (variants.length < 2) return false;
  if (hasTooManyKeys(box)) {
    makeRecord(box);
    return true;
  }
  const addresses = new Map(variants.map((variant) => [variant, box.isCrowded ? '' : JSON.stringify([variant.label])]));
  const tags = new Set(addresses.values()).size < variants.length ? possibleTags(variants) : [];
  for (const groups of tags.length > 0 ? tags.map(grouper(variants)) : []) {
    for (const [index, group] of groups.entries()) {
      for (const variant of group.variants) addresses.set(variant, `${addresses.get(variant)} ${index}`);
    }
  }
  const cells = new Map<string, Variant[]>();
  for (const [variant, address] of addresses) cells.get(address)?.push(variant) ?? cells.set(address, [variant]);
  box.room = 2 * cells.size + 8;
  return mergeVariants(box, [...cells.values()]);
}

/** The fields of `keys`, if an object with those keys would not stand out from `variant`, nor it from the object. */
function fit(variant: Variant, keys: string[]): Field[] | undefined {
  if (keys.length < variant.required || keys.length > variant.fields.size) return undefined;
  const fields = new Array<Field>(keys.length);
  let required = 0;
  for (let index = 0; index < keys.length; index++) {
    const field = variant.fields.get(keys[index] as string);
    if (field === undefined) return undefined;
    if (field.count === variant.count) required++;
    fields[index] = field;
  }
  return required === variant.required ? fields : undefined;
}

/** Notes the keys of an object that are not enumerable. */
export function noteHidden(box: Box, keys: string[]): void {
  if (box.item !== undefined) return;
  box.hidden ??= new Set();
  for (const key of keys) box.hidden.add(key);
  if (box.hidden.size > MOST_KEYS) makeRecord(box);
}

const MOST_LAYOUTS = 4;

function knownLayout({ layouts }: Variant, keys: string[]): Field[] | undefined {
  for (let at = 0; at < layouts.length; at++) {
    const fields = layouts[at] as Field[];
    if (fields.length !== keys.length) continue;
    let index = 0;
    while (index < keys.length && (fields[index] as Field).key === keys[index]) index++;
    if (index === keys.length) return fields;
  }
  return undefined;
}

function tally(variant: Variant, fields: Field[]): Field[] {
  variant.count++;
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index] as Field;
    field.count++;
    field.positions += index;
    if (index > field.latest) field.latest = index;
  }
  return fields;
}

/** Counts an object with those keys and that label, and gives its fields; nothing if the box is a record. */
export function admit(box: Box, keys: string[], label: string | undefined): Field[] | undefined {
  const { variants, isCrowded } = box;
  for (let index = 0; index < variants.length; index++) {
    const variant = variants[index] as Variant;
    const fields = isCrowded || variant.label === label ? knownLayout(variant, keys) : undefined;
    if (fields !== undefined) return tally(variant, fields);
  }
  return box.item === undefined ? admitNew(box, keys, label) : undefined;
}

function admitNew(box: Box, keys: string[], label: string | undefined): Field[] | undefined {
  if (keys.length > MOST_KEYS) return void makeRecord(box);
  if (box.variants.length > box.room && compact(box)) return admit(current(box), keys, label);
  for (const variant of box.variants) {
    const fields = box.isCrowded || variant.label === label ? fit(variant, keys) : undefined;
    if (fields === undefined) continue;
    if (variant.layouts.length < MOST_LAYOUTS) variant.layouts.push(fields);
    return tally(variant, fields);
  }
  const fields = keys.map((key): Field => ({ key, place: newPlace(), count: 0, latest: 0, positions: 0 }));
  const byKey = new Map(fields.map((field) => [field.key, field]));
  const variant: Variant = { count: 0, label, fields: byKey, required: keys.length, layouts: [fields] };
  box.variants.push(variant);
  return tally(variant, fields);
}
