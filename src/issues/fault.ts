import type { Rule, Wording } from '../spec/rule.js';

export const MAX_ISSUES = 100;
export const SHALLOWER = 'nesting of at most 1,000 levels, with no cycle';

/** An issue before it is worded. */
export interface Fault {
  expected: string;
  value: unknown;
  /** The keys down to the value, as a list that the faults of one child can share. Absent at the rule's own value. */
  route: Route | undefined;
  /** Holds what was thrown, which may be `undefined`. */
  thrown: [cause: unknown] | undefined;
  /** The rule that words it, if it is one alone. */
  source: Rule | undefined;
  /** The faults that it stands for, as that of a union or of a named rule does. */
  grounds: readonly Fault[] | undefined;
}

type Route = [key: PropertyKey | undefined, rest: Route | undefined];

export const fault = (
  expected: string,
  value: unknown,
  source?: Rule,
  thrown?: [unknown],
  grounds?: readonly Fault[],
  route?: Route,
): Fault => ({ expected, value, route, thrown, source, grounds });

/** A child's fault, as its container has it. */
export const under = (
  key: PropertyKey | undefined,
  { expected, value, source, thrown, grounds, route }: Fault,
): Fault => fault(expected, value, source, thrown, grounds, [key, route]);

/** A fault at the end of a path. */
export const along = (path: readonly PropertyKey[], inner: Fault): Fault =>
  path.reduceRight((below, key) => under(key, below), inner);

/** Whether a fault of this rule is worded by its user. */
export const hasMessage = (rule: Rule | undefined): rule is Rule<'described'> & { message: Wording } =>
  rule?.form === 'described' && rule.message !== undefined;
