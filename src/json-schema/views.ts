// What the options of a parser, and the side that it is seen from, change in a rule.
import { isEqual } from '../data/equal.js';
import type { Rule } from '../spec/rule.js';
import { CHECKED, type Side, type View } from './draft.js';
import { standInFor } from './leaves.js';
import { holds, isCoerced, stepOf } from './search.js';

export const keyOf = (view: View): string => Object.values(view).join();

const differs = (leaf: Rule, one: View, other: View): boolean =>
  !isEqual(standInFor(leaf, one), standInFor(leaf, other));

/** A parser's input stands in a document of any `side`. Where it converts nothing, it is read as the rest of that is. */
export function onSide(rule: Rule, view: View, side: Side): View {
  const isApart = view.side === 'input' && side !== 'input' && !view.isStrict;
  const converts = (part: Rule) => stepOf(part) ?? differs(part, view, CHECKED);
  return isApart && !holds(rule, converts) ? { ...view, side, coerce: false } : view;
}

/** A type that `coerce` changes nothing in has one definition, with the option and without. */
export function withoutIdleCoerce(rule: Rule, view: View): View {
  const plain = { ...view, coerce: false };
  return view.coerce && !holds(rule, (part) => differs(part, view, plain), isCoerced) ? plain : view;
}
