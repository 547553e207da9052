import { readField } from '../base/fields.js';
import { isRecord } from '../detect/plain.js';
import type { Forms, Rule, Test } from '../spec/rule.js';
import { descend, quickly } from '../spec/run.js';

const MANY_KEYS = 64;

/** The objects that were found to have more keys than that, so that a union does not list them for each branch. */
let large: WeakSet<object> | undefined;

/** Whether `for…in` reads an object cheaply. Only listing its keys can tell. */
export function isSmallAndPlain(value: object): boolean {
  let count = 0;
  try {
    if (Object.getPrototypeOf(value) !== Object.prototype || ArrayBuffer.isView(value) || large?.has(value))
      return false;
    for (const _ in value) count++;
  } catch {
    return false;
  }
  if (count > MANY_KEYS) large = (large ?? new WeakSet()).add(value);
  return count <= MANY_KEYS;
}

/** An object with those fields, which are tested in their order. */
export function shapeRule(fields: Forms['shape']['fields'], isExact: boolean): Rule<'shape'> {
  const keys = [...fields.keys()];
  const tests = [...fields.values()].map((rule) => rule.test);
  const test: Test = (value, depth) => {
    if (!isRecord(value)) return false;
    depth = descend(depth);
    let next = 0;
    let testField: Test;
    let field: unknown;
    // The fast path: while the keys come in the shape's order, V8 reads their values with no lookup.
    let isAllKnown = isSmallAndPlain(value);
    if (isAllKnown) {
      for (const key in value) {
        // biome-ignore lint/suspicious/noPrototypeBuiltins: inside `for…in`, V8 folds this form away
        if (next < keys.length && key === keys[next] && Object.prototype.hasOwnProperty.call(value, key)) {
          testField = tests[next++] as Test;
          field = value[key];
          if (!(quickly(testField, field) ?? testField(field, depth))) return false;
        } else isAllKnown = false;
      }
    }
    for (; next < keys.length; next++) {
      testField = tests[next] as Test;
      // Where the fast path met every key, the rest are mostly missing, and the prototype need not be read again.
      const key = keys[next] as PropertyKey;
      field = isAllKnown && !(key in Object.prototype) ? value[key] : readField(value, key);
      if (!(quickly(testField, field) ?? testField(field, depth))) return false;
    }
    return !isExact || isAllKnown || Object.keys(value).every((key) => fields.has(key));
  };
  return { form: 'shape', test, fields, isExact };
}
