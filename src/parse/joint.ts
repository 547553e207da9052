// A place where several parts of an `and` each have something to convert or to strip. They are read as one.

import { nameOfRule } from '../issues/naming.js';
import { only } from '../spec/children.js';
import type { Rule } from '../spec/rule.js';
import { containerParser } from './containers.js';
import { nestedParser } from './nested.js';
import type { Planner } from './planner.js';
import { hasRole, rootOf } from './reach.js';
import { lazyParser, parseOnce } from './recursion.js';
import { attempt, isValid, type Parse, type Run } from './run.js';
import { stepParser } from './steps.js';
import { adoptBest, adoptClosest, branchTrier, rankOf } from './unions.js';

/** The missing value of `optional` is settled first. */
const branchesOf = ({ parts, builder }: Rule<'or'>): readonly Rule[] =>
  builder === 'or' ? parts : [...parts].reverse();

/**
 * Tries each branch of a union together with the `others`. Every combination of several unions would take exponential
 * time: each then starts from its best branch, and one at a time tries the others that take the value.
 */
function unionsParser(unions: Rule<'or'>[], others: readonly Rule[], planner: Planner): Parse {
  const tryBranches = branchTrier(planner);
  const withOthers = (branches: Rule[]): Rule => planner.join([...branches, ...others]);
  // By name, so that their order in the spec makes no difference.
  const lists = unions
    .sort((a, b) => +(nameOfRule(a) > nameOfRule(b)) - +(nameOfRule(a) < nameOfRule(b)))
    .map(branchesOf);
  const alone = lists.map((branches) => branches.map((branch) => withOthers([branch])));

  function combinations(value: unknown, depth: number, run: Run): Rule[] {
    const ranked = alone.map((rules, at) => {
      const ranks = rules.map((rule) => {
        const outcome = attempt(planner.plan(rule), value, depth, run);
        return isValid(outcome) ? rankOf(outcome) : Infinity;
      });
      const order = [...ranks.keys()].filter((index) => ranks[index] !== Infinity);
      return order
        .sort((a, b) => (ranks[a] as number) - (ranks[b] as number))
        .map((index) => lists[at]?.[index] as Rule);
    });
    const hopeless = ranked.findIndex((branches) => branches.length === 0);
    if (hopeless >= 0) return alone[hopeless] as Rule[];
    const best = ranked.map(([first]) => first as Rule);
    const variants = ranked.flatMap((branches, at) =>
      branches.slice(1).map((branch) => best.map((each, index) => (index === at ? branch : each))),
    );
    return [best, ...variants].map(withOthers);
  }

  const parse: Parse = (value, depth, run) => {
    const { isRepeating } = run;
    run.isRepeating ||= lists.length > 1;
    const outcomes = tryBranches(
      lists.length > 1 ? combinations(value, depth, run) : (alone[0] as Rule[]),
      value,
      depth,
      run,
    );
    run.isRepeating = isRepeating;
    const taken = outcomes.filter(isValid);
    return taken.length > 0 ? adoptBest(taken, planner.strip, run) : adoptClosest(outcomes, value, run);
  };
  return (value, depth, run) => parseOnce(parse, value, depth, run);
}

/** The parser of `parts`, which `rule` is made of, and those of them that it answers for. */
export function jointParser(rule: Rule, parts: readonly Rule[], planner: Planner): [Parse, covered: readonly Rule[]] {
  if (hasRole(parts, 'lazy')) {
    const resolved = () => planner.join(parts.map((part) => (part.form === 'lazy' ? part.resolve() : part)));
    return [lazyParser(resolved, planner), parts];
  }
  const [[step], unions] = [only('converted', parts), only('or', parts)];
  const without = (rules: readonly Rule[]) => parts.filter((part) => !rules.includes(part));
  // Conversions are made in order, and a union may hold some.
  if (step && unions.every((union) => parts.indexOf(step) < parts.indexOf(union))) {
    return [stepParser(step, without([step]), planner), parts];
  }
  if (unions.length > 0) return [unionsParser(unions, without(unions), planner), parts];
  const roots = parts.flatMap((part) => rootOf(part) ?? []);
  return roots.length > 0 ? nestedParser(rule, parts, roots, planner) : containerParser(rule, parts, planner);
}
