// The containers around the value that is being read, and what they show: a cycle, too much depth, or recursion.
// Each sign is read off one sample alone, so the order of the samples cannot change it.
import { limitDepth, MAX_DEPTH } from '../base/limits.js';
import { misuse } from '../base/misuse.js';
import { mergeBoxes } from './merging.js';
import { type Box, current, type Sort } from './summary.js';

export interface Step {
  value: object;
  sort: Sort;
  box: Box;
  /** An object's keys, and the one that is being followed. */
  keys: string[];
  key: string | undefined;
  /** In how many ways labels keep apart what it holds. */
  breadth: number;
}

/** How far up a type is looked for inside itself. */
const REACH = 32;

/** A key that was followed so many times before leads round, whatever it holds. This bounds the paths of any tree. */
const MOST_REPEATS = 4;

/** Collections nested this deep, with no object between, are a tree and not a matrix. */
const LONGEST_RUN = 7;

/** Refuses to go down into `value` if it is part of a cycle, or lies too deep. */
export function guardDescent(trail: Step[], value: object): void {
  const depth = trail.length;
  if (depth === 0) return;
  // Brent's method: one comparison a step finds a cycle within a few rounds of it.
  const isCycle =
    depth < MAX_DEPTH
      ? (trail[(1 << (31 - Math.clz32(depth))) - 1] as Step).value === value
      : new Set(trail.map((step) => step.value)).add(value).size <= depth;
  if (isCycle) misuse('inferCheck() cannot describe a sample that holds itself: leave out the link back');
  if (depth >= MAX_DEPTH) limitDepth(depth);
}

function fold(outer: Step, inner: Step): void {
  mergeBoxes(outer.box, inner.box);
  current(outer.box).isRecursive = true;
}

function sharedCount(keys: string[], others: string[]): number {
  const list = others.length > 32 ? new Set(others) : undefined;
  return keys.filter((key, index) => key === others[index] || (list?.has(key) ?? others.includes(key))).length;
}

/** One key in common, as in `{ data: { data: [] } }`, is often chance. */
const haveSameKeys = ({ keys }: Step, other: Step): boolean =>
  keys.length > 1 && keys.length === other.keys.length && sharedCount(keys, other.keys) === keys.length;

const areAlike = (keys: string[], others: string[]): boolean =>
  sharedCount(keys, others) * 2 > Math.min(keys.length, others.length);

/** The index of the nearest object of the trail before `end`, or -1. */
function objectBefore(trail: Step[], end: number): number {
  let index = end - 1;
  while (index >= 0 && (trail[index] as Step).sort !== 'object') index--;
  return index;
}

/**
 * The outer object that `holder` repeats: one that was left by the same key, for an object with keys like `keys`. The two
 * must have the same keys, unless that key is now followed for the third time.
 */
function repeatedBy(trail: Step[], holder: number, keys: string[]): Step | undefined {
  const inner = trail[holder] as Step;
  let next = holder;
  let repeats: Step[] | undefined;
  let like: Step | undefined;
  for (let at = objectBefore(trail, next); at >= 0 && at >= trail.length - REACH; at = objectBefore(trail, at)) {
    const [outer, held] = [trail[at] as Step, trail[next] as Step];
    next = at;
    if (outer.key !== inner.key) continue;
    repeats = [...(repeats ?? []), outer];
    if (areAlike(held.keys, keys)) like ??= outer;
    if (like && (repeats.length > 1 || haveSameKeys(like, inner))) return like;
    if (repeats.length === MOST_REPEATS) return repeats[0];
  }
  return undefined;
}

/** For an object with `keys` that is about to be read: its holder may be one more of an outer object's type. */
export function foldAtObject(trail: Step[], keys: string[]): void {
  const holder = objectBefore(trail, trail.length);
  const outer = holder > 0 ? repeatedBy(trail, holder, keys) : undefined;
  if (outer) fold(outer, trail[holder] as Step);
}

/** For `null` or an empty collection. Its holder ends a chain, if held under the same key by one with the same keys. */
export function foldAtEnd(trail: Step[]): void {
  const last = objectBefore(trail, trail.length);
  const before = objectBefore(trail, last);
  if (before < 0) return;
  const [outer, inner] = [trail[before] as Step, trail[last] as Step];
  if (outer.key === inner.key && haveSameKeys(outer, inner)) fold(outer, inner);
}

/** For a collection: if it ends a long run of collections, those of its sort are one type. */
export function foldCollection(trail: Step[], inner: Step): void {
  if (trail.length < LONGEST_RUN) return;
  const run = trail.slice(-LONGEST_RUN);
  if (run.some(({ sort }) => sort === 'object')) return;
  for (const outer of run) if (outer.sort === inner.sort) fold(outer, inner);
}
