// `and(maxLength(3), arrayOf(…))` stops at the length, so a huge list is not converted only to be refused.
import { isString } from '../detect/primitives.js';
import { only } from '../spec/children.js';
import { conjunctsOf } from '../spec/conjuncts.js';
import type { Rule } from '../spec/rule.js';
import { isEmptyFile } from './forms.js';
import { hasStep, levelOf } from './reach.js';

/** What a form left empty may be left out of a list. */
const mayBeLeftOut = (item: unknown): boolean => (isString(item) ? item.trim() === '' : isEmptyFile(item));

/** Gives whether a list is sure to come out of `rule` with more items than one of `judges` allows. */
export function lengthGuard(rule: Rule, judges: readonly Rule[]): ((value: unknown) => boolean) | undefined {
  const limits = only('call', conjunctsOf(judges)).filter(({ builder }) => builder === 'maxLength');
  if (limits.length === 0) return undefined;
  const most = Math.min(...limits.map(({ args }) => args[0] as number));
  return (value) => {
    if (!Array.isArray(value) || value.length <= most || !Object.hasOwn(value, most)) return false;
    if (hasStep(levelOf(rule), 'convert') || hasStep(levelOf(rule), 'withFallback')) return false;
    let count = 0;
    return value.some((item) => !mayBeLeftOut(item) && ++count > most);
  };
}
