// Specs that convert inside a parser. As a check, each is the check of its result.
import type { GuardOf, Infer, Spec } from '../spec/meanings.js';
import type { InferInput, InferOutput } from '../spec/sides.js';
import { builder } from './builder.js';
import { checkOf } from './check.js';
import type { Conversion } from './check-types.js';
import { coercedRule, convertRule, standInRule, textRule } from './conversion-rules.js';

type Into<Input, S> = Conversion<Input, Infer<S>, GuardOf<S>>;

/** Parses by `from`, calls `change` on that, and parses its result by `to`. A throw or a promise is an issue. */
export const convert: <const From extends Spec, const To extends Spec>(
  from: From,
  change: (value: InferOutput<From>) => unknown,
  to: To,
) => Into<InferInput<From>, To> = /* @__PURE__ */ builder((...args: unknown[]) => checkOf(convertRule(args)));

type StandIn<S> = NoInfer<Infer<S> | (() => Infer<S>)>;

/** `undefined` becomes `value`, which is checked and not converted. `optional` or `partial` switches that off. */
export const withDefault: <const S extends Spec>(spec: S, value: StandIn<S>) => Into<InferInput<S> | undefined, S> =
  /* @__PURE__ */ builder((...args: unknown[]) => checkOf(standInRule('withDefault', args)));

/** Any input that `spec` refuses becomes `value`, which is checked and not converted. */
export const withFallback: <const S extends Spec>(spec: S, value: StandIn<S>) => Into<unknown, S> =
  /* @__PURE__ */ builder((...args: unknown[]) => checkOf(standInRule('withFallback', args)));

/** What `coerced` takes for a `T`: that type, with text allowed for each value in it. */
export type Coerced<T> = T extends readonly unknown[]
  ? number extends T['length']
    ? Coerced<T[number]>[] | string
    : { [Index in keyof T]: Coerced<T[Index]> }
  : T extends Set<infer Item>
    ? Set<Coerced<Item>>
    : T extends Map<infer Key, infer Item>
      ? Map<Coerced<Key>, Coerced<Item>>
      : T extends Data<T>
        ? { [Key in keyof T]: Coerced<T[Key]> }
        : T | string;

/** An object without methods, as a shape's or a record's type is, and an instance's is not. */
type Data<T> = [Extract<T[keyof T], Function>] extends [never] ? ([keyof T] extends [never] ? never : object) : never;

/** The `coerce` option, for this place and all inside it. */
export const coerced: <const S extends Spec>(spec: S) => Into<Coerced<InferInput<S>>, S> = /* @__PURE__ */ builder(
  (...args: unknown[]) => checkOf(coercedRule(args)),
);

/** Other text than the result's may be changed into it, as `' a '` is into `literal('a')`. */
type ChangeText = <const S extends Spec>(spec: S) => Into<AnyText<InferInput<S>>, S>;

type AnyText<T> = T extends string ? string : T;

const changingText = (name: Parameters<typeof textRule>[0]): ChangeText =>
  builder((...args: unknown[]) => checkOf(textRule(name, args)));

/** Text is trimmed, and then parsed by `spec`. Other values go to `spec` as they are. */
export const trimmed: ChangeText = /* @__PURE__ */ changingText('trimmed');

/** Text is put in lower case, and then parsed by `spec`. Other values go to `spec` as they are. */
export const lowercased: ChangeText = /* @__PURE__ */ changingText('lowercased');

/** Text is put in upper case, and then parsed by `spec`. Other values go to `spec` as they are. */
export const uppercased: ChangeText = /* @__PURE__ */ changingText('uppercased');
