// Looks for a rule inside another.
import { childrenOf } from '../spec/children.js';
import type { Rule, Step } from '../spec/rule.js';
import { limitDefinitions } from './definitions.js';

/** What a rule does to its input, if it is a conversion. */
export const stepOf = (rule: Rule): Step | undefined => (rule.form === 'converted' ? rule.step : undefined);

/** Whether `root`, or a rule anywhere in it, is as `isWanted` asks. */
export function holds(root: Rule, isWanted: (rule: Rule) => unknown): boolean {
  const reached = new Set([root]);
  const found = new Set<Rule>();
  for (const rule of reached) {
    if (isWanted(rule)) return true;
    for (const [child] of childrenOf(rule)) reached.add(child);
    if (rule.form !== 'lazy') continue;
    limitDefinitions(found.add(rule.resolve()).size);
    reached.add(rule.resolve());
  }
  return false;
}
