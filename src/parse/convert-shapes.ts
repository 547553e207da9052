// The converter of the shapes of one place.
import { type Fields, readField } from '../base/fields.js';
import { allOf } from '../check/logic-rules.js';
import { isRecord } from '../detect/plain.js';
import { isString } from '../detect/primitives.js';
import type { Rule } from '../spec/rule.js';
import { descend } from '../spec/run.js';
import { type Convert, type Fallback, holds, miss, missByThrow, type Planner } from './conversion.js';
import { asFields, put } from './convert-records.js';
import { blankConverter, fallbackAt, isBlank } from './defaults.js';
import { CONTAINER, reachOf, WHOLE } from './parts.js';

/** What the shapes of one place ask for, together. */
export interface Layout {
  fields: ReadonlyMap<string | symbol, Rule[]>;
  /** The shapes that refuse other keys. */
  exact: readonly Rule<'shape'>[];
  strip: boolean;
}

export interface Field {
  key: string | symbol;
  /** Whether `Object.prototype` had that key when the field was planned. */
  isInherited: boolean;
  /** Its rule, if a value that passes it needs nothing more. */
  whole: Rule | undefined;
  convert: Convert;
  convertBlank: Convert;
}

export function planFields({ fields }: Layout, fallback: Fallback, planner: Planner): Field[] {
  return Array.from(fields, ([key, rules]) => {
    const given = fallbackAt(fallback, key);
    const rule = rules.length === 1 ? (rules[0] as Rule) : allOf(rules);
    return {
      key,
      isInherited: key in Object.prototype,
      whole: !given && reachOf(rule) <= (planner.coerce ? WHOLE : CONTAINER) ? rule : undefined,
      convert: planner.plan(rules, given),
      convertBlank: blankConverter(rules, given, planner),
    };
  });
}

/** The value of each field. While the keys come in the shape's order, V8 reads them with no lookup. */
function valuesOf(source: Fields, fields: readonly Field[], isPlain: boolean): unknown[] {
  const values = new Array(fields.length);
  let next = 0;
  if (isPlain && fields.length > 0) {
    for (const key in source) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: inside `for…in`, V8 folds this form away
      if (key !== (fields[next] as Field).key || !Object.prototype.hasOwnProperty.call(source, key)) continue;
      values[next] = source[key];
      if (++next === fields.length) break;
    }
  }
  for (; next < fields.length; next++) values[next] = readField(source, (fields[next] as Field).key);
  return values;
}

/** Whether a field without a result is in the input all the same, and so stays. */
export const holdsUndefined = (source: Fields, key: PropertyKey): boolean =>
  Object.hasOwn(source, key) && source[key] === undefined;

/** A new object with the results of the fields, and nothing else. */
export function stripped(source: Fields, fields: readonly Field[], results: unknown[]): Fields {
  const made = {};
  for (let index = 0; index < fields.length; index++) {
    const { key, isInherited } = fields[index] as Field;
    if (results[index] !== undefined || holdsUndefined(source, key)) put(made, key, results[index], isInherited);
  }
  return made;
}

/** A copy of `source` with the results of its fields. One that counts as absent is left out. */
export function amended(source: Fields, fields: readonly Field[], results: unknown[]): Fields {
  const made = { ...source };
  for (let index = 0; index < fields.length; index++) {
    const { key, isInherited } = fields[index] as Field;
    if (results[index] !== undefined) put(made, key, results[index], isInherited);
    else if (Object.hasOwn(made, key) && made[key] !== undefined) delete made[key];
  }
  return made;
}

export const hasStrays = (value: Fields, exact: Layout['exact']): boolean =>
  exact.some(({ fields }) => Object.keys(value).some((key) => !fields.has(key)));

export function shapeConverter(layout: Layout, fallback: Fallback, planner: Planner): Convert {
  const { exact, strip } = layout;
  let fields: Field[] | undefined;
  return (value, depth, run) => {
    fields ??= planFields(layout, fallback, planner);
    try {
      if (!isRecord(value)) return miss(value, run);
      const isPlain = Object.getPrototypeOf(value) === Object.prototype;
      const source = planner.coerce && !isPlain ? asFields(value, run) : value;
      const below = descend(depth);
      const { misses } = run;
      const results = valuesOf(source, fields, isPlain);
      let isSame = true;
      run.entries++;
      for (let index = 0; index < fields.length; index++) {
        const field = fields[index] as Field;
        const item = results[index];
        // Text that may be converted is left to the converter, which tests it first.
        const test = field.whole?.test;
        if (test && (test === isString || !planner.coerce || !isString(item)) && holds(test, item, below)) continue;
        const result = (isBlank(item) ? field.convertBlank : field.convert)(item, below, run);
        isSame &&= Object.is(result, item);
        results[index] = result;
      }
      if (exact.length > 0 && hasStrays(source, exact)) run.misses++;
      // A refused object keeps its other keys: the issues may be about them.
      if (strip && run.misses === misses) return stripped(source, fields, results);
      return isSame ? source : amended(source, fields, results);
    } catch (error) {
      return missByThrow(error, value, depth, run);
    }
  };
}
