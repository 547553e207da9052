// The drafts of the output side, for a serializer and under `strip`.
import { ANY, type Draft, draft, draftsIn, noted, opened, reachedFrom, unmarked } from './draft.js';
import { flattened } from './flatten.js';
import { rewritten, withParts } from './rewrite.js';
import { isMoment, widened } from './rivals.js';

/** Closed objects under `allOf` would refuse each other's keys, but recursive ones have no end of levels to merge. */
const MOST_MERGES = 4;

const isStripped = (subject: Draft): boolean =>
  reachedFrom(subject, draftsIn).some(({ otherKeys }) => otherKeys === 'stripped');

/** A serializer is shown the Date itself, and would take it for an object, or cut it down to a `date`. */
function datesFirst(subject: Draft): Draft {
  const rank = (branch: Draft): number => (opened(branch).isConverted || isMoment(opened(branch)) ? 0 : 1);
  const anyOf = subject.anyOf?.toSorted((one, other) => rank(one) - rank(other));
  return anyOf?.length ? draft(subject, { anyOf }) : subject;
}

/** The drafts of results. With `keepsNames`, a reference gives way to its body only where a closed object needs that. */
export function forOutput(roots: readonly Draft[], keepsNames: boolean): Draft[] {
  let merges = 0;
  return rewritten(roots, (subject, within) => {
    const isMerged = !!subject.allOf && !subject.type && isStripped(subject);
    merges += Number(isMerged);
    const flat = isMerged ? merges <= MOST_MERGES && flattened(subject) : subject;
    const result = flat ? within(datesFirst(unmarked(flat))) : noted(ANY, subject.notes);
    merges -= Number(isMerged);
    const { anyOf } = result;
    if (!anyOf || (keepsNames && !isStripped(result))) return result;
    return withParts(result, (branch) => widened(branch, anyOf, 0));
  });
}
