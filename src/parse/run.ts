// One call of a parser. Each parsing function returns its value, and adds its faults to the run. A value that it must
// refuse it still converts as far as it can, for the rules around it that look at a part.
import { type Fault, fault, MAX_ISSUES, under } from '../issues/fault.js';
import { findFaults } from '../issues/find-faults.js';
import { expectedBy } from '../issues/naming.js';
import type { Memory } from '../spec/memory.js';
import type { Rule, Test } from '../spec/rule.js';
import { quickly, refuseInside } from '../spec/run.js';

/** Never changes `value`. Throws only what passes through every check: misuse, and nesting past the limit. */
export type Parse = (value: unknown, depth: number, run: Run) => unknown;

// What it took to get a result, as bits. A union prefers a branch without the first two.
/** The `coerce` or `default` option. */
export const COERCED = 1;
/** Stripping: a refinement refuses the value as it came. */
export const CUT_TO_FIT = 2;
/** Any other change of a value. */
export const CONVERTED = 4;
/** A fault that no check of the result would find, such as that of a conversion. */
export const BROKEN = 8;
/** The result was put together from others, so the spec has yet to see it. */
export const UNSURE = 16;

export interface Run extends Memory {
  faults: Fault[];
  marks: number;
  /** The depth past which the stack is spared, and what is put off while a stretch is scouted: see recursion.ts. */
  floor: number;
  putOff: (() => void)[] | undefined;
  /** Whether places are parsed more than once, so that the results of conversions are to be remembered. */
  isRepeating: boolean;
}

/** A result, with what making it would have added to the run. */
export interface Outcome {
  value: unknown;
  faults: Fault[];
  marks: number;
}

/** Parses a value, and leaves the run as it was. */
export function attempt(parse: Parse, input: unknown, depth: number, run: Run): Outcome {
  const { marks: outer, faults } = run;
  const start = faults.length;
  run.marks = 0;
  const value = parse(input, depth, run);
  const outcome = { value, faults: faults.length > start ? faults.splice(start) : [], marks: run.marks };
  run.marks = outer;
  return outcome;
}

/** Adds an outcome to the run, with other faults if given, and gives its value. */
export function adopt(outcome: Outcome, run: Run, faults = outcome.faults): unknown {
  run.marks |= outcome.marks;
  if (faults.length > 0) run.faults.push(...faults);
  return outcome.value;
}

export const isValid = ({ faults }: Outcome): boolean => faults.length === 0;

/** Puts the faults from `start` on under a key. */
export function nest({ faults }: Run, start: number, key: PropertyKey): void {
  for (let index = start; index < faults.length; index++) faults[index] = under(key, faults[index] as Fault);
}

/** Parses what a container holds under a key. */
export function parseAt(key: PropertyKey, parse: Parse, item: unknown, depth: number, run: Run): unknown {
  const start = run.faults.length;
  const result = parse(item, depth, run);
  if (run.faults.length > start) nest(run, start, key);
  return result;
}

/** Whether a container has all the faults that will be shown. A scout goes on, as its faults are what it put off. */
export const isFull = (run: Run, start: number): boolean => run.faults.length - start >= MAX_ISSUES && !run.putOff;

/** The verdict of one test, for which a throw is a refusal. */
export function holds(test: Test, value: unknown, depth: number): boolean {
  try {
    return quickly(test, value) ?? test(value, depth);
  } catch (error) {
    return refuseInside(error, depth);
  }
}

/** Reports a value that a rule, as a check, has refused: with one fault at least, whatever a getter now answers. */
export function report(rule: Rule, value: unknown, depth: number, run: Run): unknown {
  const faults = findFaults(rule, value, depth, run);
  if (faults.length > 0) run.faults.push(...faults);
  else run.faults.push(fault(expectedBy(rule), value));
  return value;
}

/** Reports what only a parser can find wrong. */
export function breakOff(found: Fault, run: Run): unknown {
  run.marks |= BROKEN;
  run.faults.push(found);
  return found.value;
}

/** What a scout does with a value that it does not look at. Refusing it makes every union try its other branches. */
export const passOver = (value: unknown, run: Run): unknown => breakOff(fault('', value), run);

/** What a container's parser gives for a value of another kind. It is no object, so no other container takes it. */
export const REFUSED: unique symbol = /* @__PURE__ */ Symbol();
