// The parsing function of each form of rule.
import { cached } from '../base/cached.js';
import { allOf } from '../check/logic-rules.js';
import type { Unroll } from '../compile/generators.js';
import { namedFaults } from '../issues/own-faults.js';
import { conjunctsOf } from '../spec/conjuncts.js';
import type { Rule } from '../spec/rule.js';
import { containerParser } from './containers.js';
import { andParser } from './intersections.js';
import { leafParser } from './leaves.js';
import type { Mode, Planner } from './planner.js';
import { CONTAINER, PARSER, reachOf, SHAPE, STEP } from './reach.js';
import { lazyParser } from './recursion.js';
import type { Parse } from './run.js';
import { stepParser } from './steps.js';
import { unionParser } from './unions.js';

const namedParser =
  (rule: Rule<'registered' | 'described'>, parse: Parse): Parse =>
  (value, depth, run) => {
    const { faults } = run;
    const start = faults.length;
    const result = parse(value, depth, run);
    if (faults.length > start) faults.push(...namedFaults(rule, result, faults.splice(start)));
    return result;
  };

function parserFor(rule: Rule, planner: Planner): Parse {
  if (planner.isWhole(rule)) return leafParser(rule, planner);
  switch (rule.form) {
    case 'call':
    case 'literal':
    case 'label':
    case 'pattern':
    case 'predicate':
    case 'not':
      return leafParser(rule, planner);
    case 'registered':
    case 'described':
      return namedParser(rule, planner.plan(rule.inner));
    case 'converted':
      return stepParser(rule, [], planner);
    case 'or':
      return unionParser(rule, planner);
    case 'and':
    case 'foreign':
      return andParser(rule, planner);
    case 'lazy':
      return lazyParser(rule.resolve, planner);
    // The first two are here only if they want an array.
    case 'plain':
    case 'instance':
    case 'shape':
    case 'array':
    case 'tuple':
    case 'record':
    case 'set':
    case 'map':
      return containerParser(rule, [rule], planner)[0];
  }
}

const PLAIN: Mode = {
  coerce: false,
  strip: false,
  nullIsAbsent: false,
  fill: undefined,
  isResult: false,
  isMerged: false,
  isNaming: false,
  wraps: 0,
  rivals: undefined,
  made: undefined,
};

/** The first planner of a parser. */
export function firstPlanner(unroll: Unroll | undefined): Planner {
  const ids = new Map<unknown, number>();
  const keyOf = (things: readonly unknown[]): string =>
    things.map((thing) => cached(ids, thing, () => ids.size)).join();
  const [planners, joints] = [new Map<string, Planner>(), new Map<string, Rule>()];

  function join(rules: readonly Rule[]): Rule {
    if (rules.length === 1) return rules[0] as Rule;
    const parts = conjunctsOf(rules);
    return cached(joints, keyOf(parts), () => allOf(parts));
  }

  function newPlanner(mode: Mode): Planner {
    const { coerce, strip, nullIsAbsent, fill } = mode;
    const plans = new Map<Rule, Parse>();
    const wanted =
      STEP |
      (coerce ? CONTAINER : 0) |
      (strip ? PARSER : 0) |
      (strip || nullIsAbsent || fill !== undefined ? SHAPE : 0);
    const planner: Planner = {
      ...mode,
      isWhole: (rule) => !(reachOf(rule) & wanted),
      plan: (rule) => cached(plans, rule, () => parserFor(rule, planner)),
      with: (changes) => plannerOf({ ...mode, ...changes }),
      join,
      unroll,
    };
    return planner;
  }

  const plannerOf = (mode: Mode): Planner => cached(planners, keyOf(Object.values(mode)), () => newPlanner(mode));
  return plannerOf(PLAIN);
}
