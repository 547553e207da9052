// What keeps recursion affordable: each object is parsed once at a place, and depth need not fit on the stack.
import { isReference } from '../base/values.js';
import { tableOf } from '../spec/memory.js';
import type { Rule } from '../spec/rule.js';
import { refuseInside, TOO_DEEP } from '../spec/run.js';
import type { Planner } from './planner.js';
import { adopt, attempt, isValid, type Outcome, type Parse, passOver, type Run, UNSURE } from './run.js';

/** A level of parsing takes far more stack than one of checking, so deep data is parsed this many levels at a time. */
export const STRETCH = 40;

interface Entry {
  /** Nothing while it is under way. */
  outcome: Outcome | undefined;
  depth: number;
  /** What a scout found holds for that scout alone. */
  scout: Run['putOff'];
}

/**
 * Parses what lies more than a stretch below a value, so that the run remembers it. To find those places, a scout walks
 * the stretch itself. It asks no test and calls no conversion, and its faults are dropped.
 */
function parseBelow(parse: Parse, value: unknown, depth: number, run: Run): void {
  const { marks, faults, isRepeating } = run;
  const [start, putOff] = [faults.length, [] as (() => void)[]];
  function aside(work: () => void): void {
    run.floor = depth + STRETCH;
    try {
      work();
    } catch (error) {
      // A scout tries every branch, so this may be one that the parser never comes to.
      if (error !== TOO_DEEP) refuseInside(error, 0);
    }
    Object.assign(run, { marks, isRepeating, putOff: undefined, floor: Infinity });
    faults.length = start;
  }
  run.putOff = putOff;
  aside(() => parse(value, depth, run));
  putOff.forEach(aside);
}

/** Parses an object at a place that it may come to again, so that neither unions nor shared data take exponential time. */
export function parseOnce(parse: Parse, value: unknown, depth: number, run: Run): unknown {
  if (!isReference(value)) return parse(value, depth, run);
  const entries = tableOf<Entry>(run, parse);
  const known = entries.get(value);
  if (known && (!known.scout || known.scout === run.putOff)) {
    if (!known.outcome) throw TOO_DEEP;
    // Further down than where it was made, a result may cross the limit on nesting.
    if (depth > known.depth) run.marks |= UNSURE;
    return adopt(known.outcome, run);
  }
  const { floor, putOff } = run;
  if (depth >= floor) {
    if (putOff?.push(() => parseOnce(parse, value, depth, run))) return passOver(value, run);
    parseBelow(parse, value, depth, run);
  }
  const entry: Entry = { outcome: undefined, depth, scout: putOff };
  entries.set(value, entry);
  entry.outcome = attempt(parse, value, depth, run);
  run.floor = floor;
  const { value: result } = entry.outcome;
  // A `convert` may hand a result to its own place again. It is not converted twice, but it may have been changed.
  if (isReference(result) && isValid(entry.outcome) && !entries.has(result)) {
    entries.set(result, { ...entry, outcome: { value: result, faults: [], marks: UNSURE } });
  }
  return adopt(entry.outcome, run);
}

/** The parser of a rule that is found on first use. */
export function lazyParser(find: () => Rule, planner: Planner): Parse {
  let parse: Parse | undefined;
  return (value, depth, run) => {
    parse ??= planner.plan(find());
    return parseOnce(parse, value, depth, run);
  };
}
