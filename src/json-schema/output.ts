// The output side, for a serializer. That writes a value by the first branch that it passes, and only the keys which
// that branch names. A closed object must likewise name every key that its value may have.
import { ANY_ITEM } from '../base/path-text.js';
import {
  ANY,
  type Draft,
  draft,
  draftsIn,
  isContainer,
  type Key,
  NEVER,
  noted,
  opened,
  reachedFrom,
  typed,
  unmarked,
} from './draft.js';
import { both, flattened } from './intersection.js';
import { rewritten, withParts } from './rewrite.js';

/** Types that hold themselves have no end of levels to merge or compare. Below this, a value may hold any keys. */
const DEEPEST = 4;

/** Whether no value is a container of both kinds, as their types or a tag show. */
const areApart = (one: Draft, other: Draft): boolean =>
  (other.type ?? one.type) !== one.type ||
  !!one.required?.some((key) => {
    const [first = ANY, second = ANY] = [one, other].map((side) => side.properties?.get(key));
    return !isContainer(opened(first)) && both(first, second) === NEVER;
  });

/** What a container's draft asks of the parts that it has no place for. A shape keeps none of those. */
const restOf = ({ additionalProperties, items, otherKeys, prefixItems }: Draft): Draft =>
  additionalProperties ?? items ?? ((otherKeys ?? prefixItems) ? NEVER : ANY);

function draftsAt(container: Draft, key: Key | undefined): Draft[] {
  if (key === undefined) return [container];
  const places = new Map<Key, Draft>(container.properties ?? container.prefixItems?.entries());
  return key === ANY_ITEM ? [...places.values(), restOf(container)] : [places.get(key) ?? restOf(container)];
}

/** `own`, with a place for each key that one of `rivals` names in a value that passes both. */
const widened = (own: Draft, rivals: readonly Draft[], depth: number): Draft =>
  rivals.reduce((sum, rival) => (rival === own ? sum : widenedBy(sum, rival, depth)), own);

function widenedBy(own: Draft, rival: Draft, depth: number): Draft {
  if (own.ref && own.ref === rival.ref) return own;
  const [one, other] = [flattened(opened(own)), flattened(opened(rival))];
  if (other.anyOf) return widened(own, other.anyOf, depth);
  if (!one.anyOf && (!isContainer(one) || areApart(one, other))) return own;
  if (one.type && depth > DEEPEST) return noted(typed(one.type), one.notes);

  let isChanged = false;
  const inside = withParts(one, (part, key) => {
    const result = widened(part, draftsAt(other, key), key === undefined ? depth : depth + 1);
    isChanged ||= result !== part;
    return result;
  });
  if (!one.otherKeys || one.additionalProperties) return isChanged ? inside : own;
  if (restOf(other) !== NEVER) return draft(inside, { additionalProperties: ANY });
  const lacking = [...(other.properties?.keys() ?? [])].filter((key) => !one.properties?.has(key));
  const properties = new Map([...(inside.properties ?? []), ...lacking.map((key) => [key, ANY] as const)]);
  return isChanged || lacking.length > 0 ? draft(inside, { properties }) : own;
}

const isStripped = (subject: Draft): boolean =>
  reachedFrom(subject, draftsIn).some(({ otherKeys }) => otherKeys === 'stripped');

/** A serializer is shown the Date itself, and would take it for an object, or cut it down to a `date`. */
function datesFirst(subject: Draft): Draft {
  const rank = (branch: Draft): number => (opened(branch).isConverted || opened(branch).format === 'date-time' ? 0 : 1);
  return draft(subject, { anyOf: subject.anyOf?.toSorted((one, other) => rank(one) - rank(other)) });
}

/** The drafts of results. With `keepsNames`, a reference gives way to its body only where a closed object needs that. */
export function forOutput(roots: readonly Draft[], keepsNames: boolean): Draft[] {
  let merges = 0;
  return rewritten(roots, (subject, within) => {
    const isJoint = subject.anyOf ?? (!subject.type && subject.allOf);
    if (!isJoint || (keepsNames && !isStripped(subject))) return within(unmarked(subject));
    const step = subject.allOf ? 1 : 0;
    merges += step;
    const result = merges > DEEPEST ? noted(ANY, subject.notes) : within(datesFirst(unmarked(flattened(subject))));
    merges -= step;
    const { anyOf } = result;
    return anyOf ? withParts(result, (branch) => widened(branch, anyOf, 0)) : result;
  });
}
