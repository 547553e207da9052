// Registered types and `lazy`, as drafts that refer to a definition.
import { cached } from '../base/cached.js';
import { misuse } from '../base/misuse.js';
import type { Rule } from '../spec/rule.js';
import { ANY, type Bounds, type Definition, type Draft, draft, NEVER, operandsOf, reachedFrom } from './draft.js';

/** Refuses a spec that goes on making new definitions. */
export function limitDefinitions(count: number): void {
  if (count > 10000) misuse('The spec has no end: if lazy() makes a new spec each time, keep that spec in a constant');
}

/** A rule has two definitions, one for each bound. The tight one is used only under `not`. */
interface Entry {
  name: string | undefined;
  definitions: readonly [Definition, Definition];
  bounds: Bounds;
  isOpen: boolean;
}

/** Whether a validator would come back to one of `definitions` with the very value that it started on. */
const isEndless = (definitions: readonly Definition[]): boolean =>
  definitions.some(({ body }) =>
    reachedFrom(body as Draft, operandsOf).some(({ ref }) => ref && definitions.includes(ref)),
  );

function close(entry: Entry, body: Bounds): void {
  const [loose, tight] = entry.definitions;
  [loose.body, tight.body] = body;
  if (loose.isRecursive && isEndless(entry.definitions)) [loose.body, tight.body] = [ANY, NEVER];
  const [looseRef, tightRef] = entry.bounds;
  const most = loose.body === NEVER ? NEVER : looseRef;
  entry.bounds = [most, tight.body === loose.body ? most : tight.body === NEVER ? NEVER : tightRef];
  entry.isOpen = false;
}

/**
 * Gives references to the rules that are read in one way. The first time, `read` gives a rule's body: at once, or
 * `postponed` if `isLater`.
 */
export function referrer(postponed: (() => void)[]) {
  const entries = new Map<Rule, Entry[]>();
  return (rule: Rule, name: string | undefined, read: () => Bounds, isLater: boolean): Bounds => {
    const known = cached(entries, rule, (): Entry[] => []);
    const found = known.find((entry) => entry.name === name || (entry.isOpen && name === undefined));
    if (found) {
      if (found.isOpen) for (const definition of found.definitions) definition.isRecursive = true;
      return found.bounds;
    }
    limitDefinitions(entries.size);
    // What is read later may turn out to lead back here.
    const define = (): Definition => ({ name: name ?? '', body: undefined, isRecursive: isLater });
    const [loose, tight] = [define(), define()];
    const bounds: Bounds = [draft({ ref: loose }), draft({ ref: tight })];
    const entry: Entry = { name, definitions: [loose, tight], bounds, isOpen: true };
    known.push(entry);
    if (isLater) postponed.push(() => close(entry, read()));
    else close(entry, read());
    return entry.bounds;
  };
}
