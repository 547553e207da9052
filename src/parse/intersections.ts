// `and`. The parts that have something to convert or to strip make the result, and the others judge it.

import { isReference } from '../base/values.js';
import { isString } from '../detect/primitives.js';
import { findFaults } from '../issues/find-faults.js';
import { isReady } from '../issues/own-faults.js';
import { conjunctsOf } from '../spec/conjuncts.js';
import type { Rule } from '../spec/rule.js';
import { jointParser } from './joint.js';
import { textReader } from './leaves.js';
import { lengthGuard } from './length.js';
import type { Planner } from './planner.js';
import { asksForClass, hasStep, PARSER, reachOf, sameLevel } from './reach.js';
import {
  adopt,
  attempt,
  BROKEN,
  COERCED,
  CONVERTED,
  CUT_TO_FIT,
  holds,
  isValid,
  type Outcome,
  type Parse,
  type Run,
  report,
} from './run.js';

export function andParser(rule: Rule<'and' | 'foreign'>, planner: Planner): Parse {
  const isActive = (part: Rule): boolean => !!(reachOf(part) & (planner.strip ? -1 : ~PARSER));
  const own = rule.form === 'and' ? rule.parts : [];
  const [main, ...more] = own.filter(isActive);
  const isJoint = !main || more.length > 0;
  const parts = isJoint ? conjunctsOf([rule]) : own;
  const [parse, covered] = isJoint ? jointParser(rule, parts.filter(isActive), planner) : [planner.plan(main), [main]];
  const judges = parts.filter((part) => !covered.includes(part));
  const earlier = parts.slice(0, parts.findIndex(isActive));
  const isTooLong = lengthGuard(rule, earlier);
  const read = planner.coerce || hasStep(sameLevel(rule), 'options') ? textReader(rule) : undefined;

  let parseFully: Parse | undefined;

  function refuserIn(rules: readonly Rule[], value: unknown, depth: number): Rule | undefined {
    for (const part of rules) if (!holds(part.test, value, depth)) return part;
    return undefined;
  }

  /** An `and` reports the first part that fails. Of parts that were read as one, only a check can tell which that is. */
  function refuse(outcome: Outcome, depth: number, run: Run): unknown {
    const { value, faults, marks } = outcome;
    const first = marks & BROKEN ? undefined : isJoint ? rule : refuserIn(earlier, value, depth);
    const found = first ? findFaults(first, value, depth, run) : [];
    if (found.length > 0) return adopt(outcome, run, found);
    adopt(outcome, run);
    if (rule.form === 'and' && isReady(rule, value, faults)) {
      run.faults.push(...findFaults(own.at(-1) as Rule, value, depth, run));
    }
    return value;
  }

  /** For a result that `judge` has refused. */
  function reconsider(judge: Rule, input: unknown, { value, marks }: Outcome, depth: number, run: Run): unknown {
    const text = isString(value) || marks & CONVERTED ? value : input;
    const reading = isString(text) ? read?.(text, depth) : undefined;
    if (reading !== undefined) {
      run.marks |= COERCED;
      return reading;
    }
    // A copy of a File is no File: an instance stays whole if the spec asks for its class.
    const isKept =
      isReference(input) &&
      asksForClass(
        judges.flatMap((part) => sameLevel(part)),
        input,
        value,
      );
    if (isKept && holds(rule.test, input, depth)) return input;
    return report(isJoint ? rule : judge, value, depth, run);
  }

  return (input, depth, run) => {
    if (isTooLong && holds(isTooLong, input, depth)) return report(rule, input, depth, run);
    const outcome = attempt(parse, input, depth, run);
    if (!isValid(outcome)) return refuse(outcome, depth, run);
    const value = adopt(outcome, run);
    const isChanged = outcome.marks & (COERCED | CONVERTED);
    if (planner.isNaming && isChanged && judges.length > 0) {
      // A parser that is used as a spec keeps its input, but its refinements are about what that would become.
      parseFully ??= planner.with({ isNaming: false }).plan(rule);
      adopt(attempt(parseFully, input, depth, run), run);
      return value;
    }
    const judge = refuserIn(judges, value, depth);
    if (judge) return reconsider(judge, input, outcome, depth, run);
    if (planner.isMerged && !isChanged && value !== input && refuserIn(judges, input, depth)) run.marks |= CUT_TO_FIT;
    return value;
  };
}
