// What formats and their builders are made with.
import { readField, readOption } from '../../base/fields.js';
import { allowOptions, misuse } from '../../base/misuse.js';
import { isNonCallable } from '../../base/values.js';
import { defineWith } from '../../check/builder.js';
import type { Refinement } from '../../check/check-types.js';
import { define } from '../../check/define.js';
import { isBoolean } from '../../detect/primitives.js';

/** A check of text. Any other value is refused, a boxed string too. */
export const format = <Name extends string>(name: Name, test: (text: string) => boolean): Refinement<string, Name> =>
  define(name, (value) => typeof value === 'string' && test(value));

/** A check of text by a pattern, which must be anchored where that matters, run in linear time, and lack `g` and `y`. */
export const pattern = <Name extends string>(name: Name, regExp: RegExp): Refinement<string, Name> =>
  format(name, (text) => regExp.test(text));

/** Options as a plain object that shares no list with them. Inherited ones count, and unknown ones stay to be refused. */
function copyOptions(options: unknown, known: readonly string[]): unknown {
  if (!isNonCallable(options)) return options;
  const own = Object.keys(options);
  const entries = [...new Set([...own, ...known])].flatMap((key) => {
    const value = readField(options, key);
    return value === undefined && !own.includes(key) ? [] : [[key, Array.isArray(value) ? [...value] : value]];
  });
  return Object.fromEntries(entries);
}

/** A builder of a format from options, of which it takes only those that are `known`. */
export const formatWith = <Options, Name extends string>(
  name: Name,
  known: readonly (keyof Options & string)[],
  makeTest: (options?: Options) => (text: string) => boolean,
): ((options?: Options) => Refinement<string, Name>) =>
  defineWith(
    name,
    (options?: Options) => {
      allowOptions(name, options, known);
      const test = makeTest(options);
      return (value) => typeof value === 'string' && test(value);
    },
    (options) => copyOptions(options, known),
  );

/** The place after a match of the sticky pattern `token` at `start`, or -1. */
export function afterToken(text: string, start: number, token: RegExp): number {
  token.lastIndex = start;
  return token.test(text) ? token.lastIndex : -1;
}

/** An option of the builder `name` that is a boolean, or left out. */
export function readFlag<Options extends object>(
  name: string,
  options: Options | undefined,
  key: keyof Options & string,
): boolean | undefined {
  const flag: unknown = readOption(options, key);
  return flag === undefined || isBoolean(flag) ? flag : misuse(`${name}({ ${key} }) takes true or false`);
}
