import { readOption } from '../base/fields.js';
import { allowOptions, misuse } from '../base/misuse.js';
import { enumerableKeys } from '../data/items.js';
import { isDictionary } from '../detect/plain.js';
import type { Refined } from '../spec/guards.js';
import type { Rule } from '../spec/rule.js';
import { builder } from './builder.js';
import { checkOf, resolve } from './check.js';
import type { FieldSpecs, Shape, ShapeGuard, ShapeOf } from './container-types.js';
import { shapeRule } from './shape-rule.js';

/** The rules of an object of specs, by key. */
export function fieldRules(caller: string, specs: unknown): Map<string | symbol, Rule> {
  if (!isDictionary(specs)) misuse(`${caller}() takes an object of specs, such as { id: 'number' }`);
  return new Map(enumerableKeys(specs).map((key) => [key, resolve(specs[key])]));
}

/**
 * An object with those fields; not an array or a function. Inherited fields count, but never `Object.prototype`'s.
 * A field is required unless it accepts `undefined`. `exact` refuses other own enumerable string keys.
 */
export const shape: {
  <const F extends FieldSpecs, Call = unknown>(fields: F, options?: { exact?: false }): Shape<F, ShapeGuard<F>, Call>;
  <const F extends FieldSpecs, Call = unknown>(
    fields: F,
    options: { exact?: boolean },
  ): Shape<F, Refined<ShapeOf<F>>, Call>;
} = /* @__PURE__ */ builder((fields: unknown, options?: { exact?: boolean }) => {
  allowOptions('shape', options, ['exact']);
  return checkOf(shapeRule(fieldRules('shape', fields), !!readOption(options, 'exact')));
});
