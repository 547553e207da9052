// Branches of a union that one value may pass. A serializer writes it by the first of them, and only the keys which that
// one names. Under `strip` it keeps the keys of them all, which a closed branch must therefore name too.
import { ANY_ITEM } from '../base/path-text.js';
import { remembered } from '../base/remembered.js';
import { ANY, type Draft, draft, isContainer, type Key, NEVER, noted, reachedFrom } from './draft.js';
import { both } from './intersection.js';
import { withParts } from './rewrite.js';
import { either } from './union.js';

/** Types that hold themselves have no end of levels to compare. Below this, a value may hold any keys. */
const DEEPEST = 4;

const isJoint = ({ type, ref, anyOf, allOf }: Draft): boolean => !type && !!(ref ?? anyOf ?? allOf);

/** Whether a draft is that of a Date. */
export const isMoment = ({ format, pattern }: Draft): boolean => format === 'date-time' && !pattern;

/** The drafts that some others are made of, through unions, intersections and definitions. */
const leavesOf = (drafts: readonly Draft[]): Draft[] =>
  reachedFrom(draft({ anyOf: drafts }), ({ anyOf, allOf }) => anyOf ?? allOf ?? []).filter((each) => !isJoint(each));

/** The drafts that a value of `subject` passes all of. */
const conjunctsOf = (subject: Draft): Draft[] => reachedFrom(subject, ({ allOf = [] }) => allOf);

/** Whether a field that one draft requires tells its objects from those of another. */
const hasOtherTag = (one: Draft, other: Draft): boolean =>
  !!one.required?.some((key) => {
    const [first = ANY, second = ANY] = [one, other].map((side) => side.properties?.get(key));
    return !leavesOf([first]).some(isContainer) && both(first, second) === NEVER;
  });

/** Those of `rivals` that may take a value of `own`. */
function overlapping(own: Draft, rivals: readonly Draft[]): Draft[] {
  const areApart = (one: Draft, other: Draft): boolean =>
    (!!one.type && !!other.type && one.type !== other.type) || hasOtherTag(one, other);
  const ones = conjunctsOf(own);
  return rivals.filter(
    (rival) => rival !== own && !conjunctsOf(rival).some((other) => ones.some((one) => areApart(one, other))),
  );
}

/** What a container's draft asks of the parts that it has no place for. A shape keeps none of those. */
const restOf = ({ additionalProperties, items, otherKeys, prefixItems }: Draft): Draft =>
  additionalProperties ?? items ?? ((otherKeys ?? prefixItems) ? NEVER : ANY);

function draftsAt(container: Draft, key: Key): Draft[] {
  const places = new Map<Key, Draft>(container.properties ?? container.prefixItems?.entries());
  return key === ANY_ITEM ? [...places.values(), restOf(container)] : [places.get(key) ?? restOf(container)];
}

/** One place of a container, beside what its rivals have there. */
function widenedPlace(own: Draft, rivals: readonly Draft[], depth: number): Draft {
  const [result, leaves] = [widened(own, rivals, depth), leavesOf([own])];
  // A serializer would take a rival's Date for an object, or cut it down to a day or a time.
  const spoils = leaves.some(({ type, format }) => type === 'object' || format === 'date' || format === 'time');
  const moment = spoils && !leaves.some(isMoment) && leavesOf(rivals).find(isMoment);
  return moment ? either([moment, result]) : result;
}

/** A container, with a place for each key that one of `rivals` names. None of them is a joint. */
function widenedContainer(own: Draft, rivals: readonly Draft[], depth: number): Draft {
  if (rivals.length === 0) return own;
  if (depth > DEEPEST) return draft({ type: own.type, notes: own.notes });
  const rivalsAt = (key: Key): Draft[] => rivals.flatMap((rival) => draftsAt(rival, key));
  const inside = withParts(own, (part, key) =>
    key === undefined ? part : widenedPlace(part, rivalsAt(key), depth + 1),
  );
  if (!own.otherKeys || own.additionalProperties) return inside;
  if (rivals.some((rival) => restOf(rival) !== NEVER)) return draft(inside, { additionalProperties: ANY });
  const lacking = rivals
    .flatMap(({ properties }) => [...(properties?.keys() ?? [])])
    .filter((key) => !own.properties?.has(key));
  const properties = new Map([...(inside.properties ?? []), ...lacking.map((key) => [key, ANY] as const)]);
  return lacking.length > 0 ? draft(inside, { properties }) : inside;
}

/** `root`, with a place for each key that one of `rivals` names in a value that passes both. */
export function widened(root: Draft, rivals: readonly Draft[], depth: number): Draft {
  const leaves = leavesOf(overlapping(root, rivals));
  const widen: (own: Draft) => Draft = remembered((own) => {
    if (isContainer(own)) return widenedContainer(own, overlapping(own, leaves), depth);
    if (!own.ref?.body) return isJoint(own) ? withParts(own, widen) : own;
    const body = widen(own.ref.body);
    return body === own.ref.body ? own : noted(body, own.notes);
  });
  return leaves.length > 0 ? widen(root) : root;
}
