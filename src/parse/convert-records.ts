// The converter of records, and what reads as one.
import { type Fields, writeField } from '../base/fields.js';
import { isRootPrototype } from '../base/native.js';
import { isFunction } from '../base/values.js';
import { hostPrototypeOf } from '../detect/instances.js';
import { labelOf } from '../detect/label.js';
import { isDictionary, isRecord } from '../detect/plain.js';
import type { Rule } from '../spec/rule.js';
import { descend } from '../spec/run.js';
import { type Convert, miss, missByThrow, type Planner, progress, type Run } from './conversion.js';

const MULTIMAPS = ['URLSearchParams', 'FormData', 'Headers'];

/** A query, a form or headers as an object, with a repeated key as an array. Any other object is itself. */
export function asFields(value: Fields, run: Run): Fields {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null || isRootPrototype(prototype) || !isFunction(prototype.forEach)) return value;
  // A test DOM or a polyfill is known by its label.
  if (!MULTIMAPS.includes(labelOf(value)) && !MULTIMAPS.some((name) => hostPrototypeOf(value, name))) return value;
  const lists = new Map<string, unknown[]>();
  prototype.forEach.call(value, (item: unknown, key: string) => lists.get(key)?.push(item) ?? lists.set(key, [item]));
  run.changes++;
  return Object.fromEntries(Array.from(lists, ([key, list]) => [key, list.length > 1 ? list : list[0]]));
}

/** Writes to an object of our own. A plain assignment would meet what `Object.prototype` has under that key. */
export function put(target: Fields, key: PropertyKey, value: unknown, isInherited: boolean): void {
  if (isInherited) writeField(target, key, value);
  else target[key] = value;
}

/** The converter of the records of one place. The values of keys `named` by a shape there are converted already. */
export function recordConverter(
  records: readonly Rule<'record'>[],
  named: ReadonlyMap<PropertyKey, unknown>,
  planner: Planner,
): Convert {
  const keyRules = records.flatMap(({ key }) => key ?? []);
  let convert: Convert | undefined;
  return (value, depth, run) => {
    convert ??= planner.plan(records.map(({ item }) => item));
    try {
      const source = planner.coerce && isRecord(value) ? asFields(value, run) : value;
      if (!isDictionary(source)) return miss(value, run);
      const below = descend(depth);
      const keys = Object.keys(source);
      const made: Fields = {};
      let isSame = true;
      run.entries++;
      for (let index = 0; index < keys.length; index++) {
        const key = keys[index] as string;
        const item = source[key];
        const result = named.has(key) && item !== undefined ? item : convert(item, below, run);
        if (progress(keyRules, key, below) < keyRules.length) run.misses++;
        isSame &&= Object.is(result, item);
        put(made, key, result, key in Object.prototype);
      }
      return isSame ? source : { ...source, ...made };
    } catch (error) {
      return missByThrow(error, value, depth, run);
    }
  };
}
