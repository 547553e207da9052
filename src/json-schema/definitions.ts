// Registered types and `lazy`, as drafts that refer to a definition.
import { misuse } from '../base/misuse.js';
import type { Rule } from '../spec/rule.js';
import { ANY, type Bounds, type Definition, type Draft, draft, exactly, NEVER, operandsOf } from './draft.js';

const MOST_DEFINITIONS = 10000;

/** A rule has two definitions, one for each bound. The tight one is used only under `not`. */
interface Entry {
  name: string | undefined;
  definitions: readonly [Definition, Definition];
  bounds: Bounds;
  isOpen: boolean;
}

/** Whether a validator would come back to one of `definitions` with the very value that it started on. */
function isEndless(definitions: readonly Definition[]): boolean {
  const reached = new Set(definitions.map(({ body }) => body as Draft));
  for (const each of reached) {
    if (each.ref && definitions.includes(each.ref)) return true;
    for (const next of each.ref?.body ? [each.ref.body] : operandsOf(each)) reached.add(next);
  }
  return false;
}

function close(entry: Entry, body: Bounds): void {
  const [loose, tight] = entry.definitions;
  [loose.body, tight.body] = body;
  if (loose.isRecursive && isEndless(entry.definitions)) [loose.body, tight.body] = [ANY, NEVER];
  const [looseRef, tightRef] = entry.bounds;
  if (loose.body === tight.body) entry.bounds = exactly(loose.body === NEVER ? NEVER : looseRef);
  else entry.bounds = [loose.body === NEVER ? NEVER : looseRef, tight.body === NEVER ? NEVER : tightRef];
  entry.isOpen = false;
}

/** The definitions of one schema. */
export class Definitions {
  readonly #entries = new Map<Rule, Entry[]>();
  readonly #postponed: (() => void)[] = [];

  /** References to a rule. The first time, `read` gives its body: at once, or on `finish` if `isLater`. */
  refer(rule: Rule, name: string | undefined, isLater: boolean, read: () => Bounds): Bounds {
    const known = this.#entries.get(rule) ?? [];
    const found = known.find((entry) => entry.name === name || (entry.isOpen && name === undefined));
    if (found) {
      if (found.isOpen) for (const definition of found.definitions) definition.isRecursive = true;
      return found.bounds;
    }
    if (this.#entries.size >= MOST_DEFINITIONS) {
      misuse('The spec has no end: if lazy() makes a new spec each time, keep that spec in a constant');
    }
    // What is read later may turn out to lead back here.
    const define = (): Definition => ({ name: name ?? '', body: undefined, isRecursive: isLater });
    const [loose, tight] = [define(), define()];
    const bounds: Bounds = [draft({ ref: loose }), draft({ ref: tight })];
    const entry: Entry = { name, definitions: [loose, tight], bounds, isOpen: true };
    this.#entries.set(rule, [...known, entry]);
    if (isLater) this.#postponed.push(() => close(entry, read()));
    else close(entry, read());
    return entry.bounds;
  }

  finish(): void {
    for (const read of this.#postponed) read();
  }
}
