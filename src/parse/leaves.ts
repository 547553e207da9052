// A place that is not looked into. Under `coerce`, text that it refuses is tried as what it may stand for.

import { remembered } from '../base/remembered.js';
import { isString } from '../detect/primitives.js';
import { only } from '../spec/children.js';
import { conjunctsOf } from '../spec/conjuncts.js';
import type { Rule } from '../spec/rule.js';
import type { Planner } from './planner.js';
import { COERCED, holds, type Parse, passOver, report } from './run.js';
import { readersFor, readingsOf } from './text.js';

const checksIn = /* @__PURE__ */ remembered((rule: Rule) => conjunctsOf([rule], true));

const unionsIn = (rule: Rule) => only('or', checksIn(rule));

/** Of the readings that a rule accepts, the one for the first branch of its union. Several unions have no one order. */
function preferred(rule: Rule, readings: unknown[], depth: number): unknown {
  const unions = readings.length > 1 ? unionsIn(rule) : [];
  for (const branch of unions.length === 1 ? (unions[0] as Rule<'or'>).parts : []) {
    const taken = readings.filter((reading) => holds(branch.test, reading, depth));
    if (taken.length > 0) return preferred(branch, taken, depth);
  }
  return readings.at(0);
}

/** Gives what text stands for that a rule accepts, if anything. */
export function textReader(rule: Rule): (text: string, depth: number) => unknown {
  const [{ test }, readers] = [rule, readersFor(rule)];
  if (readers.length > 1 && unionsIn(rule).length === 1) {
    return (text, depth) =>
      preferred(
        rule,
        readingsOf(text, readers).filter((each) => holds(test, each, depth)),
        depth,
      );
  }
  return (text, depth) => {
    for (const read of readers) {
      const reading = read(text);
      if (reading !== undefined && holds(test, reading, depth)) return reading;
    }
    return undefined;
  };
}

/** How many parts of a rule accept a value before one refuses it. In a union, those of the branch that gets furthest. */
export function progress(rule: Rule, value: unknown, depth: number): number {
  let count = 0;
  for (const part of checksIn(rule)) {
    if (holds(part.test, value, depth)) count++;
    else if (part.form !== 'or') break;
    else return count + part.parts.reduce((most, branch) => Math.max(most, progress(branch, value, depth)), 0);
  }
  return count;
}

/** Of text that is refused in every reading, the one that got furthest: `'12'` is too young, not no number. */
const furthest = (rule: Rule, text: string, depth: number): unknown =>
  readingsOf(text, readersFor(rule)).reduce(
    (best, next) => (progress(rule, next, depth) > progress(rule, best, depth) ? next : best),
    text,
  );

export function leafParser(rule: Rule, { coerce }: Planner): Parse {
  const { test } = rule;
  const hasParts = checksIn(rule).length > 1 || unionsIn(rule).length > 0;
  const read = coerce ? textReader(rule) : undefined;
  return (value, depth, run) => {
    if (run.putOff) return passOver(value, run);
    if (holds(test, value, depth)) return value;
    if (!read || !isString(value)) return report(rule, value, depth, run);
    const reading = read(value, depth);
    if (reading === undefined) return report(rule, hasParts ? furthest(rule, value, depth) : value, depth, run);
    run.marks |= COERCED;
    return reading;
  };
}
