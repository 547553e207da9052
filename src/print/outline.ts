// The rules inside a rule, in an order to print them in, and which of them need a declaration of their own.
import { MAX_DEPTH } from '../base/limits.js';
import { misuse } from '../base/misuse.js';
import { type Child, childrenOf } from '../spec/children.js';
import type { Rule, Solid } from '../spec/rule.js';

export interface Entry {
  rule: Solid;
  parts: Entry[];
  /** Where it was first met, and under which key, unless it is about its parent's own value. */
  parent: Entry | undefined;
  key: Child[1];
  /** Its place in the outline. A part with a later place than its whole closes a cycle. */
  index: number;
  /** Why it is declared apart: it holds itself or is a user's type, or else it is used often or nested deep. */
  reason: 'recursive' | 'registered' | 'length' | undefined;
}

/** The children that are printed: not the input of a conversion, nor the missing value of `optional` and `nullable`. */
function printedChildren(rule: Solid): Child[] {
  const children = childrenOf(rule);
  if (rule.form === 'converted') return children.slice(-1);
  return rule.form === 'or' && rule.builder !== 'or' ? children.slice(0, 1) : children;
}

/** Rules that are met twice are declared once if they are made of this many; a shape, of fewer. */
const LONG = 10;
const LONG_SHAPE = 4;

/** Parsers and compilers give up on text that nests a few hundred levels. */
const TALLEST = 40;

/** Whether a rule only wraps one other, which is then the one to name. */
const isWrapper = ({ rule, parts }: Entry): boolean => parts.length === 1 && rule.form !== 'shape';

function markLong(entries: Entry[]): void {
  const uses = new Map<Entry, number>();
  for (const entry of [...entries].reverse()) {
    const times = isWrapper(entry) && !entry.reason ? (uses.get(entry) ?? 1) : 1;
    for (const part of entry.parts) uses.set(part, (uses.get(part) ?? 0) + times);
  }
  const measures = new Map<Entry, { size: number; height: number }>();
  for (const entry of entries) {
    let [size, height] = [1, 1];
    for (const part of entry.parts) {
      const measure = part.reason ? undefined : measures.get(part);
      size += measure?.size ?? 1;
      height = Math.max(height, 1 + (measure?.height ?? 0));
    }
    measures.set(entry, { size, height });
    const isRepeated = (uses.get(entry) ?? 0) > 1 && !isWrapper(entry);
    if (height > TALLEST || (isRepeated && size >= (entry.rule.form === 'shape' ? LONG_SHAPE : LONG))) {
      entry.reason ??= 'length';
    }
  }
}

/** Each rule once, parts before their whole but for cycles, so the root is last. It takes no stack, at any depth. */
export function outlineOf(caller: string, root: Rule): Entry[] {
  const entries: Entry[] = [];
  const known = new Map<Rule | symbol, Entry>();
  const open: { entry: Entry; left: Child[]; lazies: number }[] = [];

  function enter(found: Rule, key?: Child[1]): Entry {
    const outer = open.at(-1);
    let rule = found;
    let lazies = outer?.lazies ?? 0;
    for (; rule.form === 'lazy'; rule = rule.resolve()) {
      if (++lazies > MAX_DEPTH)
        misuse(`${caller}() found a lazy() with no end: have it return a spec that is made once`);
    }
    const identity = rule.form === 'registered' ? rule.detector : rule;
    const met = known.get(identity);
    if (met) {
      if (met.index === Infinity) met.reason ??= 'recursive';
      return met;
    }
    const reason = rule.form === 'registered' ? rule.form : undefined;
    const entry: Entry = { rule, parts: [], parent: outer?.entry, key, index: Infinity, reason };
    known.set(identity, entry);
    open.push({ entry, left: printedChildren(rule).reverse(), lazies });
    return entry;
  }

  enter(root);
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const next = top.left.pop();
    if (next) top.entry.parts.push(enter(...next));
    else {
      top.entry.index = entries.push(top.entry) - 1;
      open.pop();
    }
  }
  markLong(entries);
  return entries;
}

/** The keys from the root to where an entry was first met. */
export function pathTo(entry: Entry): NonNullable<Child[1]>[] {
  const path = [];
  for (let link: Entry | undefined = entry; link; link = link.parent) if (link.key !== undefined) path.push(link.key);
  return path.reverse();
}
