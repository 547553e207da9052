// Objects with the same keys may still differ further in. So they are kept apart by their label: the text of the fields
// that are named like a tag. Labels inside labels multiply, so past a limit they are given up.
import { type Box, boxesAt, type Place } from './summary.js';
import { LONGEST_TAG } from './texts.js';

/** Whether a field of that name says what sort of thing an object is. */
export const namesSort = (key: string): boolean =>
  /(?:^|[^a-zA-Z])(?:type|typename|kind|tag|op|event|variant)$|(?:^|[a-z])(?:Type|Kind)$/.test(key);

/** Whether it may also say what state one sort of thing is in, or what is done with it. */
export const namesState = (key: string): boolean =>
  /(?:^|[^a-zA-Z])(?:action|status|method|command|cmd|topic)$/.test(key);

/** So many keys are remembered, as that is faster than the patterns. */
const MOST_ROLES = 4096;

/** Finds the label of an object, given its keys and values: all its sorts, or else its first state. */
export function labelFinder(): (keys: string[], values: unknown[]) => string | undefined {
  const roles = new Map<string, 'sort' | 'state' | 'none'>();
  return (keys, values) => {
    let sorts: string | undefined;
    let state: string | undefined;
    for (let index = 0; index < keys.length; index++) {
      const value = values[index];
      if (typeof value !== 'string' || value.length > LONGEST_TAG) continue;
      const key = keys[index] as string;
      let role = roles.get(key);
      if (role === undefined) {
        if (roles.size === MOST_ROLES) roles.clear();
        role = namesSort(key) ? 'sort' : namesState(key) ? 'state' : 'none';
        roles.set(key, role);
      }
      if (role === 'sort') sorts = sorts === undefined ? value : `${sorts} ${value}`;
      else if (role === 'state') state ??= value;
    }
    return sorts ?? state;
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
