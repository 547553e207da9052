// Shapes from shapes. Each is a new shape with the source's `exact`, and without its name or message.

import { writeField } from '../base/fields.js';
import { misuse } from '../base/misuse.js';
import { isDictionary } from '../detect/plain.js';
import { argumentText } from '../issues/call-text.js';
import { nameOfRule } from '../issues/naming.js';
import type { Refined } from '../spec/guards.js';
import type { Infer, Spec } from '../spec/meanings.js';
import type { Rule } from '../spec/rule.js';
import { builder } from './builder.js';
import { checkOf, resolve } from './check.js';
import type { Check } from './check-types.js';
import type { FieldSpecs, IsInexact, ShapeOf } from './container-types.js';
import { orMissingRule } from './logic-rules.js';
import { fieldRules } from './shape.js';
import { shapeRule } from './shape-rule.js';

type Key = string | symbol;
type Field = [key: Key, rule: Rule];

const unnamed = (rule: Rule): Rule =>
  rule.form === 'described' || rule.form === 'registered' ? unnamed(rule.inner) : rule;

function shapeIn(caller: string, spec: unknown): Rule<'shape'> {
  const rule = unnamed(resolve(spec));
  if (rule.form === 'shape') return rule;
  const advice = rule.form === 'and' ? `: call ${caller}() on the shape, and refine the result` : '';
  return misuse(`${caller}() takes a check made by shape(), not ${nameOfRule(rule)}${advice}`);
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
    const from = shapeIn(name, spec);
    return checkOf(shapeRule(new Map(derive(from, given)), from.isExact));
  });

function optionalRule(field: Rule): Rule {
  const rule = unnamed(field);
  return rule.form === 'or' && rule.builder === 'optional' ? field : orMissingRule('optional', field, undefined);
}

type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** The Check of a shape of type `T`. With no required field, TypeScript would take arrays and primitives for it too. */
type Derived<T, Inexact> = Check<T, {} extends T ? Refined<T & object> : true extends Inexact ? Refined<T> : T>;

type Optional<T, Keys extends keyof T> = Flat<Omit<T, Keys> & { [Key in Keys]?: T[Key] | undefined }>;

/** The shape with those fields, or all, optional. A field keeps its message and description. */
export const partial: <const S extends Spec, const Keys extends keyof Infer<S> = keyof Infer<S>>(
  shape: S,
  keys?: readonly Keys[],
) => Derived<Optional<Infer<S>, Keys>, IsInexact<S>> = /* @__PURE__ */ deriving('partial', 'keys?', (from, keys) => {
  const chosen = keys === undefined ? from.fields : keysIn('partial', from, keys);
  return [...from.fields].map(([key, rule]) => [key, chosen.has(key) ? optionalRule(rule) : rule]);
});

function fieldsWhere(caller: string, from: Rule<'shape'>, keys: unknown, isListed: boolean): Field[] {
  const listed = keysIn(caller, from, keys);
  return [...from.fields].filter(([key]) => listed.has(key) === isListed);
}

/** The shape with only those fields, in the shape's order. */
export const pick: <const S extends Spec, const Keys extends keyof Infer<S>>(
  shape: S,
  keys: readonly Keys[],
) => Derived<Flat<Pick<Infer<S>, Keys>>, IsInexact<S>> = /* @__PURE__ */ deriving('pick', 'keys', (from, keys) =>
  fieldsWhere('pick', from, keys, true),
);

/** The shape without those fields. Unless it is exact, a value may still have them: `schema` strips. */
export const omit: <const S extends Spec, const Keys extends keyof Infer<S>>(
  shape: S,
  keys: readonly Keys[],
) => Derived<Flat<Omit<Infer<S>, Keys>>, IsInexact<S>> = /* @__PURE__ */ deriving('omit', 'keys', (from, keys) =>
  fieldsWhere('omit', from, keys, false),
);

type Extended<T, More> = Flat<Omit<T, keyof More> & More>;

/** The shape with more fields, which replace those of the same name. They may come from another shape. */
export const extend: {
  <const S extends Spec, const More extends Spec>(
    shape: S,
    fields: More,
  ): Derived<Extended<Infer<S>, Infer<More>>, IsInexact<S> | IsInexact<More>>;
  <const S extends Spec, const F extends FieldSpecs>(
    shape: S,
    fields: F,
  ): Derived<Extended<Infer<S>, ShapeOf<F>>, IsInexact<S> | { [Key in keyof F]: IsInexact<F[Key]> }[keyof F]>;
} = /* @__PURE__ */ deriving('extend', 'fields', (from, more) => {
  const isListed = more === undefined || (isDictionary(more) && !Object.hasOwn(more, '~standard'));
  return [...from.fields, ...(isListed ? fieldRules('extend', more) : shapeIn('extend', more).fields)];
});

type FieldChecks<T, Inexact> = {
  readonly [Key in keyof T]-?: Check<T[Key], true extends Inexact ? Refined<T[Key]> : T[Key]>;
} & {};

/** The Check of each field of a shape, in a frozen object. */
export function fieldsOf<const S extends Spec>(shape: S): FieldChecks<Infer<S>, IsInexact<S>>;
export function fieldsOf(...args: unknown[]): object {
  if (args.length !== 1) misuse('Call fieldsOf(shape)');
  const checks = {};
  for (const [key, rule] of shapeIn('fieldsOf', args[0]).fields) writeField(checks, key, checkOf(rule));
  return Object.freeze(checks);
}
