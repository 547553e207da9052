// Objects with the same keys may still differ further in. So they are kept apart by their label: the text of the field
// whose name is likeliest a tag's. Labels inside labels multiply, so past a limit they are given up.
import { type Box, boxesAt, type Place } from './summary.js';
import { LONGEST_TAG } from './texts.js';

/** Names of a field that says what sort of thing an object is, the surest first. */
const SORT_NAMES = [
  /^[$@_]*type(?:name)?$/i,
  /^[$@_]*kind$/i,
  /[^a-zA-Z](?:type|kind)$|[a-z](?:Type|Kind)$/,
  /(?:^|[^a-zA-Z])(?:tag|op|event|variant)$/,
];

/** These may also say what state one sort of thing is in, or what is done with it. */
const STATE_NAMES = /(?:^|[^a-zA-Z])(?:action|status|method|command|cmd|topic)$/;

const NAMES = [...SORT_NAMES, STATE_NAMES];

/** How likely a tag's name `key` is, from 0 for not at all. */
export function rankOf(key: string): number {
  const index = NAMES.findIndex((pattern) => pattern.test(key));
  return index < 0 ? 0 : NAMES.length - index;
}

/** Whether a field of that name says what sort of thing an object is. */
export const namesSort = (key: string): boolean => rankOf(key) > 1;

const MOST_RANKS = 4096;

/** Finds the label of an object, given its keys and values. */
export function labelFinder(): (keys: string[], values: unknown[]) => string | undefined {
  const ranks = new Map<string, number>();
  return (keys, values) => {
    let label: string | undefined;
    let best = 0;
    for (let index = 0; index < keys.length; index++) {
      const value = values[index];
      if (typeof value !== 'string' || value.length > LONGEST_TAG) continue;
      const key = keys[index] as string;
      let rank = ranks.get(key);
      if (rank === undefined) {
        if (ranks.size === MOST_RANKS) ranks.clear();
        rank = rankOf(key);
        ranks.set(key, rank);
      }
      if (rank > best) {
        label = value;
        best = rank;
      }
    }
    return label;
  };
}

/** The most ways in which labels may keep apart the objects of one path. */
const MOST_BREADTH = 256;

/** In how many ways a box keeps its objects apart. */
export const breadthOf = (box: Box): number => (box.isCrowded ? Infinity : (box.labels?.size ?? 1));

const isTooBroad = (box: Box, around: number): boolean => !!box.labels && box.labels.size * around > MOST_BREADTH;

/** Notes a label, in a box that the labels `around` it repeat so many times. */
export function noteLabel(box: Box, label: string, around: number): void {
  if (box.isCrowded) return;
  box.labels = (box.labels ?? new Set<string>()).add(label);
  box.isCrowded = isTooBroad(box, around);
}

/**
 * Gives up the labels that reading would have, had the samples come in another order. Tells whether there were any.
 * `placesIn` lists what a box holds.
 */
export function markCrowded(root: Place, placesIn: (box: Box) => Place[]): boolean {
  let hasChanged = false;
  const broadest = new Map<Box, number>();
  const queue: [Place, number][] = [[root, 1]];
  for (const [place, around] of queue) {
    for (const [, box] of boxesAt(place)) {
      if (around <= (broadest.get(box) ?? 0)) continue;
      broadest.set(box, around);
      if (!box.isCrowded && isTooBroad(box, around)) box.isCrowded = hasChanged = true;
      for (const inner of placesIn(box)) queue.push([inner, around * breadthOf(box)]);
    }
  }
  return hasChanged;
}
