// From specs to drafts that are ready to be written.
import { type Draft, unmarked } from './draft.js';
import { draftsOf, type Entry } from './entries.js';
import type { Style } from './keywords.js';
import { forOutput } from './output.js';
import { rewritten } from './rewrite.js';
import { forModels } from './structured.js';

/** The draft of each entry, as the readers of its side need it. */
export function finishedDrafts(entries: readonly Entry[], style: Style): Draft[] {
  const drafts = draftsOf(entries, style);
  if (style.isStrict) return drafts.map(forModels);
  const keepsNames = entries.some(([, name]) => name !== undefined);
  if (style.side === 'output') return forOutput(drafts, keepsNames);
  return style.side ? rewritten(drafts, (subject, within) => within(unmarked(subject))) : drafts;
}
