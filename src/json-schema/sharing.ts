// Which drafts are written once, as definitions, so that parts which are shared cannot make a schema exponential.
import { type Definition, type Draft, draftsIn } from './draft.js';

/** A shared part with no more schemas in it than this is easier to read where it is used. */
const MOST_REPEATED = 64;

/** The drafts under `roots` that are large, and used more than once. */
export function sharedDrafts(roots: readonly Draft[], isInlined: (definition: Definition) => boolean): Set<Draft> {
  const uses = new Map(roots.map((root) => [root, 1]));
  for (const each of uses.keys()) {
    for (const part of each.ref ? [each.ref.body as Draft] : draftsIn(each)) uses.set(part, (uses.get(part) ?? 0) + 1);
  }
  const shared = new Set<Draft>();
  const sizes = new Map<Draft, number>();

  /** How many schemas are written in the place of a draft. */
  function sizeOf(subject: Draft): number {
    let size = sizes.get(subject);
    if (size !== undefined) return size;
    const parts = subject.ref && isInlined(subject.ref) ? [subject.ref.body as Draft] : draftsIn(subject);
    size = parts.reduce((sum, part) => sum + sizeOf(part), 1);
    if (size > MOST_REPEATED && (uses.get(subject) as number) > 1) shared.add(subject);
    sizes.set(subject, shared.has(subject) ? 1 : size);
    return sizeOf(subject);
  }
  for (const each of uses.keys()) sizeOf(each);
  return shared;
}
