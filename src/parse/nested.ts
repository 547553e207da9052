// A parser that is used as a spec, under `strip`. It gives its verdict, as any Standard Schema does, and strips.
import type { Rule } from '../spec/rule.js';
import { containerParser } from './containers.js';
import { leafParser } from './leaves.js';
import { merged } from './merge.js';
import type { Planner } from './planner.js';
import type { Root } from './reach.js';
import { adopt, attempt, isValid, type Parse } from './run.js';
import { asOwn, rootParser } from './steps.js';

/** Strips a value by the spec of a parser, which converts nothing where it is used as a spec. */
const namingParser = (root: Root, planner: Planner): Parse =>
  asOwn(rootParser(root, planner.with({ nullIsAbsent: false, fill: undefined, isNaming: true })));

/** The parser of `parts`, among which are the parsers with those `roots`, and the parts that it answers for. */
export function nestedParser(
  rule: Rule,
  parts: readonly Rule[],
  roots: Root[],
  planner: Planner,
): [Parse, covered: readonly Rule[]] {
  if (parts.length === 1) {
    const [judge, strip] = [leafParser(parts[0] as Rule, planner), namingParser(roots[0] as Root, planner)];
    const parseNested: Parse = (value, depth, run) => {
      const verdict = attempt(judge, value, depth, run);
      const judged = adopt(verdict, run);
      return isValid(verdict) ? strip(judged, depth, run) : judged;
    };
    return [parseNested, parts];
  }
  // The keys that the other parts name stay too, and each parser judges the result.
  const merging = planner.with({ isMerged: true });
  const [parse, covered] = roots.length < parts.length ? containerParser(rule, parts, merging) : [undefined, []];
  const parsers = [parse ?? [], roots.map((root) => namingParser(root, merging))].flat();
  const parseAll: Parse = (value, depth, run) =>
    parsers.map((each) => each(value, depth, run)).reduce((a, b) => merged(a, b, run));
  return [parseAll, covered];
}
