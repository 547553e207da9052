// What the converters of a schema share. Each converts as much as it can, even of a value that it must refuse, so that
// the issues are about what is really wrong. Its verdict is in the tally.
import type { Rule, Test } from '../spec/rule.js';
import { quickly, refuseInside } from '../spec/run.js';

export interface Tally {
  /** The places that refuse their value. A wrong literal counts many times, as it suggests another branch. */
  misses: number;
  /** The places that refused their value as it was. Leaving a key out is no change. */
  changes: number;
  /** The places whose value was of the right kind, whatever else was wrong with it. */
  entries: number;
}

/** The state of one call of `parse`. */
export interface Run extends Tally {
  /** Whether a union is comparing its branches. */
  isChoosing: boolean;
  /** Whether the tally may be wrong, so that the check itself must see the result. */
  isUnsure: boolean;
  memories: Map<Convert, Memory> | undefined;
  stage: Stage | undefined;
}

/** One pass over some levels of an input that is too deep for the stack. It counts only if it put nothing off. */
export interface Stage {
  lastDepth: number;
  putOff: [convert: Convert, value: unknown, depth: number][];
}

/** A result, and what making it added to the tally. */
export interface Outcome extends Tally {
  result: unknown;
  depth: number;
}

/** What one converter has done in a run, and the value that it is at. */
export interface Memory {
  outcomes: Map<unknown, [outcome: Outcome, stage: Stage | undefined]>;
  current: unknown;
}

/** Never changes `value`. Throws only what passes through every check: misuse, and nesting past the limit. */
export type Convert = (value: unknown, depth: number, run: Run) => unknown;

/** A default, in a box if there is one. */
export type Fallback = [value: unknown] | undefined;

/** The options of a schema, and how to get the converter of a place where all of `rules` apply. */
export interface Planner {
  coerce: boolean;
  strip: boolean;
  /** Whether the spec came from `compile`. */
  isCompiled: boolean;
  plan(rules: readonly Rule[], fallback?: Fallback): Convert;
}

export const newRun = (): Run => ({
  misses: 0,
  changes: 0,
  entries: 0,
  isChoosing: false,
  isUnsure: false,
  memories: undefined,
  stage: undefined,
});

/** The verdict of one test, for which a throw is a refusal. */
export function holds(test: Test, value: unknown, depth: number): boolean {
  try {
    return quickly(test, value) ?? test(value, depth);
  } catch (error) {
    return refuseInside(error, depth);
  }
}

/** How many of `rules` accept a value before one refuses it. */
export function progress(rules: readonly Rule[], value: unknown, depth: number): number {
  let count = 0;
  while (count < rules.length && holds((rules[count] as Rule).test, value, depth)) count++;
  return count;
}

/** Counts a refusal, and hands the value back. */
export function miss(value: unknown, run: Run): unknown {
  run.misses++;
  return value;
}

/** Counts what a getter or a trap threw as a refusal of the container. */
export function missByThrow(error: unknown, value: unknown, depth: number, run: Run): unknown {
  refuseInside(error, depth);
  return miss(value, run);
}

/** Shared data would otherwise double a count at each level, until adding one made no difference. */
const MOST = 1e6;

/** Takes what was counted since `before` off the tally, and gives it with the result. */
export function takeOutcome(result: unknown, depth: number, before: Tally, run: Run): Outcome {
  const since = (key: keyof Tally): number => Math.min(run[key] - before[key], MOST);
  const outcome = { result, depth, misses: since('misses'), changes: since('changes'), entries: since('entries') };
  run.misses = before.misses;
  run.changes = before.changes;
  run.entries = before.entries;
  return outcome;
}

export const tallyOf = ({ misses, changes, entries }: Run): Tally => ({ misses, changes, entries });

/** Puts an outcome on the tally, and gives its result. */
export function adopt(outcome: Outcome, depth: number, run: Run): unknown {
  run.misses += outcome.misses;
  run.changes += outcome.changes;
  run.entries += outcome.entries;
  // Further down than where it was made, a result may cross the limit on nesting.
  if (depth > outcome.depth) run.isUnsure = true;
  return outcome.result;
}
