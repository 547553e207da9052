// The index of a list of rules: which of them can accept a value. Unions, `compile`, `explain` and the registry share it.
// It only ever leaves rules out, and keeps their order. test/spec/branches.test.mjs holds it to a plain walk.
import { MAX_CHAIN } from '../base/chain.js';
import { readField } from '../base/fields.js';
import { isNonCallable, isReference } from '../base/values.js';
import { isArray } from '../detect/builtins.js';
import { isRecord } from '../detect/plain.js';
import { isTracked } from '../detect/tracking.js';
import { type Aspect, CLASS, needsOf, SORT, sortOf } from './needs.js';
import type { Rule } from './rule.js';

/** A node of a decision tree, which grows as values come. */
export interface Branches<Part extends Rule = Rule> {
  /** The rules that are still in the running. */
  parts: readonly Part[];
  /** What tells them apart, if anything. */
  aspect: Aspect | undefined;
  /** What some rule wants that aspect to be. */
  marks: Set<unknown>;
  /** Whether `undefined` is one of those. */
  isOptional: boolean;
  /** Where a value leads that shows none of those. */
  unmarked: Turn<Part> | undefined;
}

interface Turn<Part extends Rule> {
  branches: Branches<Part>;
  /** Where a value leads that shows this mark too. Only prototypes come several at a time. */
  given(mark: unknown): Turn<Part>;
}

/** Values choose which nodes are made, so the depth of the tree bounds its memory. */
const LEVELS = 4;

/** Up to this many rules, trying each is faster than the index. */
export const FEW = 3;

/** The aspect that leaves the fewest rules at worst; of equals, the first. */
function bestAspect(parts: readonly Rule[], last: Aspect): Aspect | undefined {
  const users = new Map<Aspect, (readonly unknown[])[]>();
  for (const [aspect, marks] of parts.flatMap((part) => [...needsOf(part)])) {
    users.get(aspect)?.push(marks) ?? users.set(aspect, [marks]);
  }
  let best: Aspect | undefined;
  let most = 0;
  for (const [aspect, lists] of users) {
    const shares = new Map<unknown, number>();
    let ruledOut = lists.length;
    for (const mark of lists.flat()) {
      const share = (shares.get(mark) ?? 0) + 1;
      shares.set(mark, share);
      ruledOut = Math.min(ruledOut, lists.length - share);
    }
    if (ruledOut > most && aspect !== SORT && aspect !== last) [best, most] = [aspect, ruledOut];
  }
  return best;
}

function branchesBy<Part extends Rule>(parts: readonly Part[], aspect: Aspect | undefined, level: number) {
  const wanted = (part: Part) => needsOf(part).get(aspect as Aspect);
  const marks = new Set(parts.flatMap((part) => wanted(part) ?? []));
  function turnFor(shown: unknown[]): Turn<Part> {
    const left = parts.filter((part) => wanted(part)?.some((mark) => shown.includes(mark)) ?? true);
    const turns = new Map<unknown, Turn<Part>>();
    const learn = (mark: unknown) => turns.set(mark, turnFor([...shown, mark])).get(mark) as Turn<Part>;
    const turn: Turn<Part> = {
      branches: branchesBy(left, level < LEVELS ? bestAspect(left, aspect as Aspect) : undefined, level + 1),
      given: (mark) => turns.get(mark) ?? (marks.has(mark) && !shown.includes(mark) ? learn(mark) : turn),
    };
    return turn;
  }
  const unmarked = aspect === undefined ? aspect : turnFor([]);
  const branches: Branches<Part> = { parts, aspect, marks, isOptional: marks.has(undefined), unmarked };
  return branches;
}

/** The index of `parts`, in their order. */
export const indexOf = <Part extends Rule>(parts: readonly Part[]): Branches<Part> => branchesBy(parts, SORT, 1);

/**
 * The next node for a value, if it rules out any more. Throws where a getter or a trap does. Unless `isStrict`, a
 * required tag may come from a polluted `Object.prototype`: that only keeps a rule in the running, whose test refuses it.
 */
export function narrow<Part extends Rule>(branches: Branches<Part>, value: unknown, isStrict?: boolean) {
  const { aspect, isOptional, unmarked } = branches;
  if (unmarked === undefined) return undefined;
  // Keys are told apart first: comparing what may be text or a number is slow.
  if (typeof aspect !== 'number') {
    if (!isRecord(value)) return undefined;
    return unmarked.given(isStrict || isOptional ? readField(value, aspect as Aspect) : value[aspect as Aspect])
      .branches;
  }
  if (aspect !== CLASS) return unmarked.given(aspect === SORT ? sortOf(value) : value).branches;
  // A tracked proxy also matches the classes of its target.
  if (isTracked(value)) return undefined;
  let turn = unmarked;
  let prototype = isReference(value) ? Object.getPrototypeOf(value) : null;
  for (let left = MAX_CHAIN; left > 0 && prototype !== null && prototype !== Object.prototype; left--) {
    turn = turn.given(prototype);
    prototype = Object.getPrototypeOf(prototype);
  }
  return turn.branches;
}

/** The rules that can accept a value, in order. Never throws. */
export function candidates<Part extends Rule>(index: Branches<Part>, value: unknown): readonly Part[] {
  let branches = index;
  try {
    for (let next = narrow(index, value); next !== undefined; next = narrow(next, value)) branches = next;
  } catch {
    // What cannot be read rules nothing out.
  }
  return branches.parts;
}

/** Gives the `candidates` for a value. The index is made on first use. */
export function shortlist<Part extends Rule>(parts: readonly Part[]): (value: unknown) => readonly Part[] {
  let index: Branches<Part> | undefined;
  /** Most values are objects, and start a step further. */
  let ofObjects: Branches<Part> | undefined;
  return (value) => {
    if (parts.length <= FEW) return parts;
    index ??= indexOf(parts);
    ofObjects ??= narrow(index, {}) as Branches<Part>;
    return candidates(isNonCallable(value) && !isArray(value) ? ofObjects : index, value);
  };
}
