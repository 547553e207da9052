// What two drafts both accept, as one flat draft wherever their keywords allow.
import type { Fields } from '../base/fields.js';
import { isReference } from '../base/values.js';
import { isEqual } from '../data/equal.js';
import type { JsonValue } from '../data/json-value.js';
import { ANY, acceptsAll, type Draft, draft, NEVER, noted, notesOf } from './draft.js';
import { commonType, covers, either, isList, opposite } from './union.js';

/** Containers are merged to this depth. Below it they stand side by side, so that shared parts stay shared. */
const DEEPEST_MERGE = 2;

const RANGES = [
  ['minimum', 'maximum'],
  ['minLength', 'maxLength'],
  ['minItems', 'maxItems'],
  ['minProperties', 'maxProperties'],
] as const;

const isOpaque = (subject: Draft): boolean => !!(subject.anyOf ?? subject.ref ?? subject.foreign);

const sideBySide = (one: Draft, other: Draft): Draft => draft({ allOf: [one, other] });

/** A definition's body in place of the reference, once it is known. */
const opened = (subject: Draft): Draft =>
  subject.ref?.body ? noted(opened(subject.ref.body), notesOf(subject)) : subject;

function isAmong(values: readonly JsonValue[]): (value: JsonValue) => boolean {
  const known = new Set(values);
  return (value) => known.has(value) || (isReference(value) && values.some((each) => isEqual(each, value)));
}

function mergeFields(one: Draft, other: Draft, depth: number): Draft {
  const rest = both(one.additionalProperties ?? ANY, other.additionalProperties ?? ANY, depth);
  const fieldOf = (side: Draft, key: string): Draft => side.properties?.get(key) ?? side.additionalProperties ?? ANY;
  const keys = new Set([one, other].flatMap((side) => [...(side.properties?.keys() ?? [])]));
  const fields = [...keys].map((key) => [key, both(fieldOf(one, key), fieldOf(other, key), depth)] as const);
  const required = [...new Set([one, other].flatMap((side) => side.required ?? []))];
  const properties = new Map(fields);
  if (required.some((key) => (properties.get(key) ?? rest) === NEVER)) return NEVER;
  return draft({
    properties: (one.properties ?? other.properties) ? properties : undefined,
    required,
    additionalProperties: rest,
  });
}

function mergeItems(one: Draft, other: Draft, depth: number): Draft {
  const itemOf = (side: Draft, index: number): Draft => side.prefixItems?.at(index) ?? side.items ?? ANY;
  const prefixItems = (one.prefixItems ?? other.prefixItems)?.map((_, index) =>
    both(itemOf(one, index), itemOf(other, index), depth),
  );
  if (prefixItems?.includes(NEVER)) return NEVER;
  // Only a tuple has `prefixItems`, and nothing follows them.
  return draft(prefixItems ? { prefixItems } : { items: both(one.items ?? ANY, other.items ?? ANY, depth) });
}

/** Drops the weaker of two limits at one end, and what a `not` says of other types. */
function tidied(merged: Draft): Draft {
  const { minimum = -Infinity, maximum = Infinity, exclusiveMinimum, exclusiveMaximum } = merged;
  if (RANGES.some(([low, high]) => (merged[low] ?? -Infinity) > (merged[high] ?? Infinity))) return NEVER;
  if (exclusiveMinimum !== undefined) delete merged[minimum > exclusiveMinimum ? 'exclusiveMinimum' : 'minimum'];
  if (exclusiveMaximum !== undefined) delete merged[maximum < exclusiveMaximum ? 'exclusiveMaximum' : 'maximum'];
  if (merged.type === 'integer' && merged.enum) merged.enum = merged.enum.filter(Number.isInteger);
  if (merged.enum && merged.not && isList(merged.not)) {
    const isRefused = isAmong(merged.not.enum ?? []);
    merged.enum = merged.enum.filter((value) => !isRefused(value));
    delete merged.not;
  }
  if (merged.enum?.length === 0) return NEVER;
  if (!merged.not) return merged;
  const refused = (merged.not.anyOf ?? [merged.not]).filter(({ type }) => commonType(type, merged.type) !== false);
  if (refused.some((branch) => covers(branch, merged))) return NEVER;
  const rest = opposite(either(refused));
  if (rest === NEVER) return NEVER;
  return draft(merged, { not: rest === ANY ? undefined : either(refused) });
}

/** Two drafts that are no unions. */
function merge(one: Draft, other: Draft, depth: number): Draft {
  if (one.isConverted) return one;
  if (other.isConverted) return other;
  const type = commonType(one.type, other.type);
  if (type === false) return NEVER;
  const isContainer = type === 'object' || type === 'array';
  if (isOpaque(one) || isOpaque(other) || (isContainer && depth >= DEEPEST_MERGE)) return sideBySide(one, other);
  const inside = isContainer ? (type === 'object' ? mergeFields : mergeItems)(one, other, depth + 1) : ANY;
  if (inside === NEVER) return NEVER;

  const merged = draft(one, other, { type, items: undefined }, inside) as Draft & Fields;
  const allOf = new Set([...(one.allOf ?? []), ...(other.allOf ?? [])]);
  for (const key of Object.keys(one) as (keyof Draft)[]) {
    const [first, second] = [one[key], other[key]];
    if (second === undefined || first === second) continue;
    if (/^(exclusive)?min/i.test(key)) merged[key as string] = Math.max(first as number, second as number);
    else if (/^(exclusive)?max/i.test(key)) merged[key as string] = Math.min(first as number, second as number);
    else if (['pattern', 'multipleOf', 'contains', 'propertyNames'].includes(key)) {
      merged[key as string] = first;
      allOf.add(draft({ [key]: second }));
    }
  }
  if (one.not && other.not) merged.not = either([one.not, other.not]);
  if (one.enum && other.enum) merged.enum = one.enum.filter(isAmong(other.enum));
  if (allOf.size > 0) merged.allOf = [...allOf];
  return tidied(merged);
}

/** Accepts what both accept. */
export function both(one: Draft, other: Draft, depth = 0): Draft {
  if (one === other || acceptsAll(other)) return one === other ? one : noted(one, notesOf(other));
  if (acceptsAll(one)) return noted(other, draft(notesOf(one), notesOf(other)));
  const [left, right] = [opened(one), opened(other)];
  // An object type that is extended keeps its name.
  if ((one.ref ?? other.ref) && left.type === 'object' && right.type === 'object') return sideBySide(one, other);
  const [lefts, rights] = [left.anyOf ?? [left], right.anyOf ?? [right]];
  const pairs = lefts.flatMap((first) => rights.map((second) => merge(opened(first), opened(second), depth)));
  const possible = new Set(pairs.filter((pair) => pair !== NEVER));
  // Multiplying unions out is worth it only where most pairs have nothing in common.
  if (possible.size > Math.max(lefts.length, rights.length)) return sideBySide(one, other);
  return noted(either([...possible]), draft(notesOf(left), notesOf(right)));
}

/** Accepts what all of `parts` accept. */
export const every = (parts: readonly Draft[]): Draft => parts.reduce((sum, part) => both(sum, part), ANY);
