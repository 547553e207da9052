// An intersection as one draft, for a reader that cannot have `allOf`.
import { remembered } from '../base/remembered.js';
import { branchesOf, type Draft, draft, noted, reachedFrom } from './draft.js';
import { crossed } from './intersection.js';
import { either } from './union.js';

/** Unions under `and` multiply, so a short spec can have more branches than could ever be written. */
const MOST_BRANCHES = 256;

/** The branches of a draft, with those of the unions and definitions among them in their places. */
const alternativesOf = (subject: Draft): Draft[] =>
  reachedFrom(subject, ({ anyOf = [] }) => anyOf).filter(({ anyOf, ref }) => !(anyOf ?? ref));

/** A draft with its `allOf` merged into it, or `false` if that has too many branches. Those further in may remain. */
export const flattened: (subject: Draft) => Draft | false = /* @__PURE__ */ remembered((subject): Draft | false => {
  if (!subject.allOf) return subject;
  let sum = draft(subject, { allOf: undefined, notes: undefined });
  for (const part of subject.allOf) {
    const alternatives = alternativesOf(part).map(flattened);
    if (!alternatives.every((each) => each !== false)) return false;
    const anyOf = alternatives.flatMap(alternativesOf);
    if (anyOf.length * branchesOf(sum).length > MOST_BRANCHES) return false;
    sum = either(crossed(sum, draft({ anyOf }), 0));
  }
  return noted(sum, subject.notes);
});
