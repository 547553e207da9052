import { misuse } from '../base/misuse.js';
import { isSameValue } from '../base/values.js';
import { nameWith } from '../issues/call-text.js';
import { instanceRule } from '../spec/constructors.js';
import type { LiteralGuard, Refined } from '../spec/guards.js';
import type { GuardOf, Infer, Spec, Specs } from '../spec/meanings.js';
import type { AllOf } from '../spec/narrowing.js';
import type { Rule } from '../spec/rule.js';
import type { Converting, InferInput } from '../spec/sides.js';
import { anyOf } from '../spec/union.js';
import { builder } from './builder.js';
import { checkOf, resolve, resolveOnly } from './check.js';
import type { Built, Check, CheckOf } from './check-types.js';
import { allOf, negation, orMissingRule } from './logic-rules.js';

const resolveSome = (name: string, specs: unknown[]): Rule[] =>
  specs.length > 0 ? specs.map(resolve) : misuse(`${name}() needs at least one spec`);

type AllTypes<S> = AllOf<{ [Index in keyof S]: Infer<S[Index]> }>;

/** A part that narrows nothing still refuses some values, as do parts of unknown number: the whole is then branded. */
type AllGuards<S extends Specs, Guard = AllOf<{ [Index in keyof S]: GuardOf<S[Index]> }>> = number extends S['length']
  ? Refined<Guard>
  : true extends { [Index in keyof S]: unknown extends GuardOf<S[Index]> ? true : false }[number]
    ? Refined<Guard>
    : Guard;

/** What the parts that convert take, since the others judge only the result. Shapes each add their own fields. */
type AllInputs<S extends Specs, Input = InferInput<Converting<S[number]>>> = [Input] extends [Record<string, unknown>]
  ? AllOf<{
      [Index in keyof S]: [Converting<S[Index]>] extends [never]
        ? Apart<Infer<S[Index]>, keyof Input>
        : InferInput<S[Index]>;
    }>
  : Input;

type Apart<T, Keys extends PropertyKey> = T extends unknown
  ? [keyof T & Keys] extends [never]
    ? T
    : Omit<T, Keys>
  : never;

type All<S extends Specs, Call> = Built<
  { input: [Converting<S[number]>] extends [never] ? AllTypes<S> : AllInputs<S> },
  AllTypes<S>,
  AllGuards<S>,
  Converting<S[number]>,
  Call
>;

type Any<S extends Specs, Call> = Built<
  { input: InferInput<S[number]> },
  Infer<S>,
  GuardOf<S>,
  Converting<S[number]>,
  Call
>;

/** Accepts what every spec accepts. They are tried in order, so a later one may rely on an earlier. */
export const and: <const S extends Specs, Call = unknown>(...specs: S) => All<S, Call> = /* @__PURE__ */ builder(
  (...specs: unknown[]) => checkOf(allOf(resolveSome('and', specs))),
);

/** Accepts what any spec accepts. */
export const or: <const S extends Specs, Call = unknown>(...specs: S) => Any<S, Call> = /* @__PURE__ */ builder(
  (...specs: unknown[]) => checkOf(anyOf(resolveSome('or', specs))),
);

/** Accepts what `spec` refuses, a value that made it throw included. It does not narrow. */
export const not: (spec: Spec) => Check = /* @__PURE__ */ builder((...args: unknown[]) =>
  checkOf(negation(resolveOnly('not', args))),
);

const orMissing = <Signature>(name: 'optional' | 'nullable', missing: null | undefined): Signature =>
  builder((...args: unknown[]) => checkOf(orMissingRule(name, resolveOnly(name, args), missing)));

/** Accepts `undefined` too. In a shape, the field may be absent. */
export const optional: <const S extends Spec, Call = unknown>(spec: S) => Any<[S, undefined], Call> =
  /* @__PURE__ */ orMissing('optional', undefined);

/** Accepts `null` too. */
export const nullable: <const S extends Spec, Call = unknown>(spec: S) => Any<[S, null], Call> =
  /* @__PURE__ */ orMissing('nullable', null);

/** The guard of `literal(...values)`. */
export type LiteralsGuard<Values extends readonly unknown[]> = number extends Values['length']
  ? Refined<Values[number]>
  : { [Index in keyof Values]: LiteralGuard<Values[Index]> }[number];

const literalTest = (...values: unknown[]) => {
  if (values.length === 0) misuse('literal() needs at least one value');
  return values.length > 1
    ? (value: unknown) => values.includes(value)
    : (value: unknown) => isSameValue(value, values[0]);
};

/** Accepts those very values, strings and objects too. NaN is itself, and 0 is -0. */
export const literal: <const Values extends readonly unknown[]>(
  ...values: Values
) => Check<Values[number], LiteralsGuard<Values>> = /* @__PURE__ */ builder(
  (...values: unknown[]) =>
    checkOf({ form: 'literal', test: literalTest(...values), name: nameWith('literal', values), values }),
  literalTest,
);

const instancesOf = (maker: unknown): Rule =>
  typeof maker === 'function' ? instanceRule(maker) : misuse('instanceOf() takes a class or a constructor');

/** Accepts the instances of `maker`, which is never called. A built-in matches from any realm. */
export const instanceOf: <Maker extends Function>(maker: Maker) => InstanceCheck<Maker> = /* @__PURE__ */ builder(
  (maker: unknown) => checkOf(instancesOf(maker)),
);

/** The Check of a constructor's instances. A bare `function` says nothing of their type. */
export type InstanceCheck<Maker> = CheckOf<Maker extends (value: unknown) => value is unknown ? Spec : Maker>;
