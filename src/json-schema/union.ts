// Unions and negations of drafts, and the drafts of given values.
import { cached } from '../base/cached.js';
import { isEqual } from '../data/equal.js';
import type { JsonValue } from '../data/json-value.js';
import { ANY, acceptsAll, type Draft, draft, hasOnly, type JsonType, NEVER, typed } from './draft.js';

/** A larger union stays whole inside another, or unions that share their parts could double at each level. */
const MOST_SPLICED = 16;

/** A value of each type. */
const SAMPLES: readonly JsonValue[] = ['', 0, true, null, [], {}];

const typeOfJson = (value: JsonValue): JsonType =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : (typeof value as JsonType);

/** The type of the values that have both types, if there are any. No type is every type. */
export function commonType(one: JsonType | undefined, other: JsonType | undefined): JsonType | undefined | false {
  if (!one || !other || one === other) return one ?? other;
  return [one, other].every((type) => type === 'number' || type === 'integer') && 'integer';
}

/** Whether `wide` is a bare type that holds all of `narrow`. */
export const covers = (wide: Draft, narrow: Draft): boolean =>
  !!narrow.type && hasOnly(wide, 'type') && commonType(wide.type, narrow.type) === narrow.type;

/** Whether a draft is a list of values, and says no more. */
export const isList = (subject: Draft): boolean => !!subject.enum && hasOnly(subject, 'type', 'enum');

function listOf(type: JsonType, values: readonly JsonValue[]): Draft {
  const distinct = [...new Set(values)].filter(
    (value, index, all) => typeof value !== 'object' || all.findIndex((other) => isEqual(value, other)) === index,
  );
  const isWhole = type === 'null' || (type === 'boolean' && distinct.length === 2);
  return typed(type, { enum: isWhole ? undefined : distinct });
}

/** Makes one list of all those of a type, in the place of the first. */
function joinLists(branches: readonly Draft[]): Draft[] {
  const groups = new Map<unknown, Draft[]>();
  for (const branch of branches) {
    const key = isList(branch) || hasOnly(branch, 'type') ? `${branch.type} ${!branch.enum}` : branch;
    cached(groups, key, (): Draft[] => []).push(branch);
  }
  return [...groups.values()].map((group) => {
    const first = group[0] as Draft;
    const values = group.flatMap((list) => list.enum ?? []);
    return isList(first) ? listOf(first.type as JsonType, values) : first;
  });
}

/** Accepts what any of `parts` accepts. */
export function either(parts: readonly Draft[]): Draft {
  const possible = parts.filter((part) => part !== NEVER);
  const open = possible.find(acceptsAll);
  if (open) return possible.some((part) => part.isConverted) ? draft(open, { isConverted: true }) : open;
  if (possible.length === 1 && !isList(possible[0] as Draft)) return possible[0] as Draft;
  const joined = joinLists(
    possible.flatMap((part) =>
      part.anyOf && part.anyOf.length <= MOST_SPLICED && hasOnly(part, 'anyOf') ? part.anyOf : [part],
    ),
  );
  const bare = joined.filter((branch) => hasOnly(branch, 'type'));
  if (SAMPLES.every((sample) => bare.some(({ type }) => type === typeOfJson(sample)))) return ANY;
  const anyOf = joined.filter(
    (branch) => branch.notes || branch.isConverted || !bare.some((wide) => wide !== branch && covers(wide, branch)),
  );
  return anyOf.length > 1 ? draft({ anyOf }) : (anyOf.at(0) ?? NEVER);
}

/** Accepts what `inner` refuses. */
export function opposite(inner: Draft): Draft {
  if (inner === NEVER) return ANY;
  if (acceptsAll(inner)) return NEVER;
  return inner.not && hasOnly(inner, 'not') ? inner.not : draft({ not: inner });
}

/** Accepts those values, and what equals them. */
export const among = (values: readonly JsonValue[]): Draft =>
  either(values.map((value) => typed(typeOfJson(value), { enum: [value] })));

/** The draft of a test that gives one answer for all JSON values of a type. */
export function byType(test: (value: unknown) => boolean): Draft {
  const accepted = SAMPLES.filter((sample) => test(sample));
  const refused = SAMPLES.filter((sample) => !accepted.includes(sample));
  const typesOf = (samples: JsonValue[]): Draft => either(samples.map((sample) => typed(typeOfJson(sample))));
  return refused.length === 1 ? opposite(typesOf(refused)) : typesOf(accepted);
}
