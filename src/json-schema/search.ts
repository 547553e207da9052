// Looks for a rule inside another.
import { childrenOf } from '../spec/children.js';
import type { Rule, Step } from '../spec/rule.js';
import { limitDefinitions } from './definitions.js';

/** What a rule does to its input, if it is a conversion. */
export const stepOf = (rule: Rule): Step | undefined => (rule.form === 'converted' ? rule.step : undefined);

type Question = (rule: Rule) => unknown;

/** Whether a rule has the `coerce` option for itself. */
export const isCoerced: Question = (rule) =>
  rule.form === 'converted' && rule.step.by === 'options' && rule.step.coerce;

/** Whether `root`, or a rule in it, is as `isWanted` asks. One that `isClosed` is not looked into. */
export function holds(root: Rule, isWanted: Question, isClosed?: Question): boolean {
  const reached = new Set([root]);
  const found = new Set<Rule>();
  for (const rule of reached) {
    if (isWanted(rule)) return true;
    if (isClosed?.(rule)) continue;
    for (const [child] of childrenOf(rule)) reached.add(child);
    if (rule.form !== 'lazy') continue;
    limitDefinitions(found.add(rule.resolve()).size);
    reached.add(rule.resolve());
  }
  return false;
}
