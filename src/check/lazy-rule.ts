import { MAX_DEPTH } from '../base/limits.js';
import type { Rule, Test } from '../spec/rule.js';
import { TOO_DEEP, throwOut } from '../spec/run.js';

/** What a run knows of a value: the depth at which it passed, or one of these. */
const UNDER_WAY = -1;
const REFUSED = MAX_DEPTH + 1;

/** Remembering costs more than checking small, shallow values again. Cycles go deep, and shared data grows costly. */
const SHALLOW = 32;
const CHEAP = 256;

/**
 * A rule that is found on first use. Only through one can a spec recur, so this is where a run remembers its
 * verdicts: data that shares its children takes no exponential time, and a cycle is soon seen.
 */
export function lazyRule(find: () => Rule): Rule<'lazy'> {
  let found: Rule | undefined;
  let verdicts: Map<unknown, number> | undefined;
  /** The value that the run began with, and how many calls it has made. */
  let first: unknown;
  let steps = 0;
  /** How many calls are under way, of those made since the run grew long. */
  let nesting = 0;

  function resolve(): Rule {
    try {
      found ??= find();
      return found;
    } catch (error) {
      return throwOut(error);
    }
  }

  function remember(value: unknown, verdict: number): void {
    verdicts = (verdicts ?? new Map()).set(value, verdict);
  }

  /** The verdict on a value, if the run has one. If not, the value is from now on under way. */
  function recall(value: unknown, depth: number): boolean | undefined {
    const known = verdicts?.get(value);
    if (known === UNDER_WAY) throw TOO_DEEP;
    // A value that passed is checked again further down, where it may cross the limit. A Map takes -0 for 0.
    if (known !== undefined && depth <= known && value !== 0) return known !== REFUSED;
    if (nesting++ > SHALLOW) remember(value, UNDER_WAY);
    return undefined;
  }

  function run(value: unknown, depth: number): boolean {
    first = value;
    try {
      return resolve().test(value, depth);
    } finally {
      first = verdicts = undefined;
      steps = nesting = 0;
    }
  }

  function test(value: unknown, depth: number): boolean {
    if (steps++ === 0) return run(value, depth);
    if (value === first) throw TOO_DEEP;
    if (steps < CHEAP) return (found ?? resolve()).test(value, depth);

    const known = recall(value, depth);
    if (known !== undefined) return known;
    const start = steps;
    let verdict = REFUSED;
    try {
      if (resolve().test(value, depth)) verdict = depth;
    } finally {
      if (--nesting > SHALLOW || steps - start > CHEAP) remember(value, verdict);
    }
    return verdict !== REFUSED;
  }

  function shortcut(value: unknown): Test | undefined {
    if (steps === 0 || steps + 1 >= CHEAP || value === first || found === undefined) return undefined;
    steps++;
    return found.test;
  }
  return { form: 'lazy', test, resolve, shortcut };
}
