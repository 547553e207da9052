// A `schema` that is itself asked for a side is described by its own spec and options.
import { convertedRule } from '../check/conversion-rules.js';
import type { Root } from '../parse/parser.js';
import type { Rule } from '../spec/rule.js';
import { withFieldsFilled } from './defaults.js';
import type { Side } from './draft.js';

/** The root of each `schema`, by its `~standard`. */
export const ROOTS = /* @__PURE__ */ new WeakMap<object, Root>();

/** The rule to read for a side of a spec, if that is a `schema`. */
export function rootOf(rule: Rule, side: Side): Root | undefined {
  const root = side && rule.form === 'foreign' ? ROOTS.get(rule.standard) : undefined;
  return root && side === 'input' ? (convertedRule(withFieldsFilled(root.inner, root.step), root.step) as Root) : root;
}
