import { readField } from '../base/fields.js';
import { isRecord } from '../detect/plain.js';
import type { Forms, Rule, Test } from '../spec/rule.js';
import { descend, quickly } from '../spec/run.js';

/** An object with those fields, which are tested in their order. */
export function shapeRule(fields: Forms['shape']['fields'], isExact: boolean): Rule<'shape'> {
  const keys = [...fields.keys()];
  const tests = [...fields.values()].map((rule) => rule.test);
  const test: Test = (value, depth) => {
    if (!isRecord(value)) return false;
    const below = descend(depth);
    for (let index = 0; index < keys.length; index++) {
      const testField = tests[index] as Test;
      const field = readField(value, keys[index] as PropertyKey);
      if (!(quickly(testField, field) ?? testField(field, below))) return false;
    }
    return !isExact || Object.keys(value).every((key) => fields.has(key));
  };
  return { form: 'shape', test, fields, isExact };
}
