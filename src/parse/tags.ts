// Which branches of a union an input's tag leaves, where the tag may yet be coerced.

import { readField } from '../base/fields.js';
import { isNullish, isReference } from '../base/values.js';
import { isRecord } from '../detect/plain.js';
import { isString } from '../detect/primitives.js';
import { indexOfUnion } from '../issues/union-faults.js';
import { only } from '../spec/children.js';
import { needsOf } from '../spec/needs.js';
import type { Rule } from '../spec/rule.js';
import type { Planner } from './planner.js';
import { hasRole, isAnyArray, reachOf, STEP, sameLevel } from './reach.js';
import { readingsOf } from './text.js';

/** Whether a branch reads its tag as it was sent: no conversion comes first, and it takes no object as a lone item. */
function isFirm(branch: Rule, key: string | symbol): boolean {
  const level = sameLevel(branch);
  const tags = only('shape', level).flatMap(({ fields }) => fields.get(key) ?? []);
  return !hasRole(level, 'step', 'list') && !level.some(isAnyArray) && !tags.some((tag) => reachOf(tag) & STEP);
}

/** Gives the branches that may take a value, in order. */
export function branchFinder(rule: Rule<'or'>, { coerce }: Planner): (value: unknown) => readonly Rule[] {
  const { parts } = rule;
  const { aspect: key, marks } = indexOfUnion(rule).unmarked?.given('object').branches ?? {};
  if (!marks || key === undefined || typeof key === 'number') return () => parts;
  const tagsOf = parts.map((branch) => (isFirm(branch, key) ? needsOf(branch).get(key) : undefined));
  const leftBy = (tags: unknown[]) => parts.filter((_, at) => tagsOf[at]?.some((tag) => tags.includes(tag)) ?? true);
  const byTag = new Map(Array.from(marks, (tag) => [tag, leftBy([tag])]));
  const isText = [...marks].every(isString);
  return (value) => {
    try {
      const tag = isRecord(value) ? readField(value, key) : undefined;
      // What is absent, empty or repeated may become any tag.
      if (isReference(tag) || isNullish(tag) || tag === '') return parts;
      return isString(tag) && coerce && !isText ? leftBy([tag, ...readingsOf(tag)]) : (byTag.get(tag) ?? leftBy([]));
    } catch {
      return parts;
    }
  };
}
