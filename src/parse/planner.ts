// How a place is parsed depends on its rule and on what lies around it. A planner stands for the latter.
import type { Unroll } from '../compile/generators.js';
import type { Options, Rule } from '../spec/rule.js';
import type { Parse } from './run.js';

export interface Mode extends Options {
  /** The value is a default or a fallback, which is checked and stripped, and not converted. */
  isResult: boolean;
  /** The result may be merged with another branch's. */
  isMerged: boolean;
  /** Inside a parser that is used as a spec, which strips, and keeps every value as it is. */
  isNaming: boolean;
  /** How many arrays the value has been put in, as their lone item. */
  wraps: number;
  /** The branches of the union that is choosing for this very value, if one is. */
  rivals: readonly Rule[] | undefined;
  /** The conversions that this very value has been through, which another part of its `and` may hold again. */
  made: Rule | undefined;
}

export interface Planner extends Mode {
  /** Whether nothing inside a rule is to be changed, so that its check is all that it needs. */
  isWhole(rule: Rule): boolean;
  /** The parsing function of a rule, made once. */
  plan(rule: Rule): Parse;
  with(changes: Partial<Mode>): Planner;
  /** The one rule of a place where all of `rules` apply. It is always the same, so that a recursive spec comes round. */
  join(rules: readonly Rule[]): Rule;
  /** There if the spec came from `compile`. */
  unroll: Unroll | undefined;
}

/** The planner for what a container holds. `fill` is the part of the `default` option for that place. */
export const inside = (planner: Planner, fill?: unknown): Planner =>
  planner.with({ fill, wraps: 0, rivals: undefined, made: undefined });
