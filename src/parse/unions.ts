// Which branch of a union parses a value.
import { isReference } from '../base/values.js';
import { type Fault, fault } from '../issues/fault.js';
import { expectedBy } from '../issues/naming.js';
import { byTags, closestFaults } from '../issues/union-faults.js';
import type { Rule } from '../spec/rule.js';
import { merged } from './merge.js';
import type { Planner } from './planner.js';
import { parseOnce } from './recursion.js';
import { adopt, attempt, COERCED, CUT_TO_FIT, isValid, type Outcome, type Parse, type Run } from './run.js';
import { branchFinder } from './tags.js';

/** A branch that takes the input as it is, or by its own conversions, has rank 0. */
export const rankOf = ({ marks }: Outcome): number => marks & (COERCED | CUT_TO_FIT);

/** Tries branches in order, until a later one could change nothing. */
export function branchTrier(planner: Planner) {
  const merging = planner.with({ isMerged: planner.strip });
  return (branches: readonly Rule[], value: unknown, depth: number, run: Run): Outcome[] => {
    const isMerged = planner.strip && branches.length > 1 && isReference(value);
    const { plan } = isMerged ? merging : planner;
    const outcomes: Outcome[] = [];
    for (let index = 0; index < branches.length; index++) {
      const outcome = attempt(plan(branches[index] as Rule), value, depth, run);
      outcomes.push(outcome);
      if (isValid(outcome) && rankOf(outcome) === 0 && (!isMerged || outcome.value === value)) break;
    }
    return outcomes;
  };
}

/** The result of the best of the branches that took the value. Under `strip`, it keeps the keys that the others name. */
export function adoptBest(taken: Outcome[], strip: boolean, run: Run): unknown {
  const [best, ...others] = taken.sort((a, b) => rankOf(a) - rankOf(b)) as [Outcome, ...Outcome[]];
  let result = adopt(best, run);
  for (const other of strip ? others : []) {
    const worse = rankOf(other) & ~rankOf(best);
    if (!(worse & CUT_TO_FIT)) result = merged(result, other.value, run, worse === COERCED);
  }
  return result;
}

/** Reports the branches that refused a value. It gives the value as far as the closest one converted it. */
export function adoptClosest(refused: Outcome[], value: unknown, run: Run, unknownTag?: Fault): unknown {
  // Text that was read as a number, and refused as that, is reported as that.
  const read = refused.find((each) => !isReference(each.value) && !Object.is(each.value, value))?.value ?? value;
  const faults = closestFaults(
    refused.map((each) => each.faults),
    read,
    unknownTag,
  );
  const marks = refused.reduce((all, each) => all | each.marks, 0);
  return adopt(refused.find((each) => each.faults === faults) ?? { value: read, faults, marks }, run);
}

/** `optional` and `nullable` settle the missing value first, so `optional` switches a default off. */
function orMissingParser({ parts }: Rule<'or'>, planner: Planner): Parse {
  const [inner, absence] = parts as [Rule, Rule<'literal'>];
  const [parse, [missing]] = [planner.plan(inner), absence.values];
  return (value, depth, run) => {
    if (value === missing) return value;
    const { faults } = run;
    const start = faults.length;
    const result = parse(value, depth, run);
    if (faults.length > start) {
      faults.push(...closestFaults([faults.splice(start), [fault(absence.name, result, absence)]], result));
    }
    return result;
  };
}

export function unionParser(rule: Rule<'or'>, planner: Planner): Parse {
  if (rule.builder !== 'or') return orMissingParser(rule, planner);
  const [branchesFor, tryBranches] = [
    branchFinder(rule, planner),
    branchTrier(planner.coerce ? planner.with({ rivals: rule.parts }) : planner),
  ];

  function refuse(branches: readonly Rule[], outcomes: Outcome[], value: unknown, run: Run): unknown {
    const tags = byTags(rule, value);
    const refused = outcomes.flatMap((outcome, index) => {
      const branch = branches[index] as Rule;
      // That a lone value could be put in an array says nothing of whether one was meant.
      if (
        !Array.isArray(value) &&
        Array.isArray(outcome.value) &&
        outcome.faults.some((each) => each.route && each.value === value)
      ) {
        return { ...outcome, value, faults: [fault(expectedBy(branch), value, branch)] };
      }
      // A tag counts as it was converted.
      return (outcome.value === value ? tags : byTags(rule, outcome.value))[0].includes(branch) ? outcome : [];
    });
    return adoptClosest(refused, value, run, tags[1]);
  }

  const parse: Parse = (value, depth, run) => {
    const branches = branchesFor(value);
    const outcomes = tryBranches(branches, value, depth, run);
    const taken = outcomes.filter(isValid);
    return taken.length > 0 ? adoptBest(taken, planner.strip, run) : refuse(branches, outcomes, value, run);
  };
  const isForked = rule.parts.filter((part) => !planner.isWhole(part)).length > 1;
  return isForked ? (value, depth, run) => parseOnce(parse, value, depth, run) : parse;
}
