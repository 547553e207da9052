// Shapes from shapes. Each is a new shape with the source's `exact` and `coerced`, and without its name or message.

import { writeField } from '../base/fields.js';
import { misuse } from '../base/misuse.js';
import { isDictionary } from '../detect/plain.js';
import { argumentText } from '../issues/call-text.js';
import { nameOfRule } from '../issues/naming.js';
import type { Spec } from '../spec/meanings.js';
import type { Rule } from '../spec/rule.js';
import { builder } from './builder.js';
import { checkOf, resolve } from './check.js';
import { convertedRule } from './conversion-rules.js';
import type { Choose, Extend, FieldChecks, MakePartial } from './derived-types.js';
import { orMissingRule } from './logic-rules.js';
import { fieldRules } from './shape.js';
import { shapeRule } from './shape-rule.js';

type Key = string | symbol;
type Field = [key: Key, rule: Rule];

const unnamed = (rule: Rule): Rule =>
  rule.form === 'described' || rule.form === 'registered' ? unnamed(rule.inner) : rule;

/** The shape in a rule, and what gives another rule the `coerced` that stands around it. */
function shapeIn(caller: string, named: Rule): [shape: Rule<'shape'>, alike: (rule: Rule) => Rule] {
  const rule = unnamed(named);
  if (rule.form === 'shape') return [rule, (other) => other];
  if (rule.form === 'converted' && rule.step.by === 'options') {
    return [shapeIn(caller, rule.inner)[0], (other) => convertedRule(other, rule.step)];
  }
  const given = rule.form === 'converted' ? `${rule.step.by}()` : nameOfRule(rule);
  const next = rule.form === 'converted' ? 'convert' : rule.form === 'and' && 'refine';
  const advice = next ? `: call ${caller}() on the shape, and ${next} the result` : '';
  return misuse(`${caller}() takes a check made by shape(), not ${given}${advice}`);
}

/** A shape's fields, each to stand on its own. */
function fieldsIn(caller: string, spec: unknown): Field[] {
  const [{ fields }, alike] = shapeIn(caller, resolve(spec));
  return [...fields].map(([key, rule]) => [key, alike(rule)]);
}

function keysIn(caller: string, { fields }: Rule<'shape'>, keys: unknown): Set<Key> {
  if (!Array.isArray(keys)) misuse(`${caller}() takes the keys in an array, such as ['id']`);
  const known = (key: Key): Key =>
    fields.has(key)
      ? key
      : misuse(
          `${caller}() found no field ${argumentText(key)}. The shape has ${[...fields.keys()].map(String).join(', ') || 'none'}`,
        );
  return new Set(Array.from(keys, (key) => known(typeof key === 'number' ? `${key}` : key)));
}

/** A builder of a shape from another and one more argument. */
const deriving = <Signature>(name: string, usage: string, derive: (from: Rule<'shape'>, given: unknown) => Field[]) =>
  builder<Signature>((...args: unknown[]) => {
    if (args.length > 2) misuse(`Call ${name}(shape, ${usage})`);
    const [spec, given] = args;
    const [from, alike] = shapeIn(name, resolve(spec));
    return checkOf(alike(shapeRule(new Map(derive(from, given)), from.isExact)));
  });

function optionalRule(field: Rule): Rule {
  const rule = unnamed(field);
  return rule.form === 'or' && rule.builder === 'optional' ? field : orMissingRule('optional', field, undefined);
}

/** The shape with those fields, or all, optional. A field keeps its message and description. */
export const partial: MakePartial = /* @__PURE__ */ deriving('partial', 'keys?', (from, keys) => {
  const chosen = keys === undefined ? from.fields : keysIn('partial', from, keys);
  return [...from.fields].map(([key, rule]) => [key, chosen.has(key) ? optionalRule(rule) : rule]);
});

function fieldsWhere(caller: string, from: Rule<'shape'>, keys: unknown, isListed: boolean): Field[] {
  const listed = keysIn(caller, from, keys);
  return [...from.fields].filter(([key]) => listed.has(key) === isListed);
}

/** The shape with only those fields, in the shape's order. */
export const pick: Choose<true> = /* @__PURE__ */ deriving('pick', 'keys', (from, keys) =>
  fieldsWhere('pick', from, keys, true),
);

/** The shape without those fields. Unless it is exact, a value may still have them: `schema` strips. */
export const omit: Choose<false> = /* @__PURE__ */ deriving('omit', 'keys', (from, keys) =>
  fieldsWhere('omit', from, keys, false),
);

/** The shape with more fields, which replace those of the same name. They may come from another shape. */
export const extend: Extend = /* @__PURE__ */ deriving('extend', 'fields', (from, more) => {
  const isListed = more === undefined || (isDictionary(more) && !Object.hasOwn(more, '~standard'));
  return [...from.fields, ...(isListed ? fieldRules('extend', more) : fieldsIn('extend', more))];
});

/** The Check of each field of a shape, in a frozen object. */
export function fieldsOf<const S extends Spec, Call = unknown>(shape: S): FieldChecks<S, Call>;
export function fieldsOf(...args: unknown[]): object {
  if (args.length !== 1) misuse('Call fieldsOf(shape)');
  const checks = {};
  for (const [key, rule] of fieldsIn('fieldsOf', args[0])) writeField(checks, key, checkOf(rule));
  return Object.freeze(checks);
}
