// What may be sent to a place that converts it.
import type { Step } from '../spec/rule.js';
import { ANY, acceptsAll, type Draft, draft, NEVER, noted, opened, typed } from './draft.js';
import { withParts } from './rewrite.js';
import { either } from './union.js';

/** A draft as that of a conversion's input. */
export const marked = (subject: Draft): Draft => (subject === NEVER ? NEVER : draft(subject, { isConverted: true }));

/** Whatever is sent, a fallback can stand for it. */
export const fallingBack = (inner: Draft): Draft => noted(marked(ANY), inner.notes);

/** The values that may pass `inner` once their text is changed. Trimming lengthens none, and a case shortens none. */
export function beforeChange(inner: Draft, by: Step['by']): Draft {
  const subject = opened(inner);
  const { type, anyOf, minLength, maxLength, notes } = subject;
  if (anyOf) return withParts(subject, (branch) => beforeChange(branch, by));
  if (type && type !== 'string') return inner;
  if (!type) return acceptsAll(subject) ? marked(subject) : either([marked(typed('string')), inner]);
  const lengths = subject.isConverted ? {} : by === 'trimmed' ? { minLength } : { maxLength };
  return marked(typed('string', { ...lengths, notes }));
}
