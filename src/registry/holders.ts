// A page has one `Symbol.is` and one `Symbol.type`, and may have several copies of the library that add them.
import type { Fields } from '../base/fields.js';
import { isString } from '../detect/primitives.js';
import { builtinRule } from '../spec/detectors.js';
import { isLabel } from '../spec/resolve.js';
import { passes } from '../spec/run.js';
import { IS_KEY, optionsIn, TYPE_KEY } from './ask.js';

/** A copy that has added the symbols. Other copies, of other versions too, read these keys, so they never change. */
export interface Holder {
  type(value: unknown): string;
  is(value: unknown, ...args: unknown[]): unknown;
  /** Whether it has a user's type of that name. */
  has(name: string): boolean;
}

/** Where `Object[Symbol.type]` keeps its holders, so that the list goes when the symbols do. */
export const HOLDERS: unique symbol = /* @__PURE__ */ Symbol.for('typesleuth.holders');

/** A copy from before 1.2.0 keeps no list. It shows that it lacks a name by throwing, unless that is a label. */
const earlyHolder = (type: Holder['type'], is: Holder['is']): Holder => ({
  type,
  is,
  has: (name) => !builtinRule(name) && !isLabel(name) && passes(() => is(undefined, name) !== undefined, undefined),
});

/** The copies that have the symbols now, the latest first. */
export function currentHolders(): readonly Holder[] {
  if (!Object.hasOwn(Object, TYPE_KEY)) return [];
  const { [TYPE_KEY]: type, [IS_KEY]: is } = Object as object as Fields;
  return ((type as Fields)[HOLDERS] as Holder[]) ?? [earlyHolder(type as Holder['type'], is as Holder['is'])];
}

/** How the symbols answer: a user's type by the copy that has it, and all else by the latest. */
export function answersOf(latest: Holder, earlier: readonly Holder[]): Pick<Holder, 'type' | 'is'> {
  if (earlier.length === 0) return latest;
  const holders = [latest, ...earlier];
  return {
    type: (value) => (holders.find((holder) => holder.has(holder.type(value))) ?? latest).type(value),
    is(value, ...args) {
      const options = optionsIn(args);
      const names = (options ? [options.isTypes, options.notTypes] : args).flat().filter(isString);
      return (holders.find((holder) => names.some(holder.has)) ?? latest).is(value, ...args);
    },
  };
}
