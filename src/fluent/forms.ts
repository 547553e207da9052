// The types of `is`, `as` and `are`.

import type { BuiltinName } from '../detect/names.js';
import type { Message } from '../issues/issue.js';
import type { MatchesSpecs } from '../registry/signatures.js';
import type { Guarding } from '../spec/guarding.js';
import type { GuardOf, Infer, Spec, Specs, StandardSchema, Types } from '../spec/meanings.js';
import type { Narrowed, Refused } from '../spec/narrowing.js';
import type { GenericAssertions, GenericGuards, GenericName, Members, PlainChecks } from './member-types.js';

/** The type of a form with a member for each check: `Fluent<'as'>` is that of `as`, and of what `as.with` returns. */
export type Fluent<Form extends keyof Forms> = Forms[Form] & {};

type Forms = {
  is: Is;
  'is.not': IsNot;
  as: As;
  'as.not': AsNot;
  'are.of': AreTests & { readonly not: Fluent<'are.of.not'> };
  'are.of.not': AreTests;
};

type Is = MatchesSpecs<Types, PlainChecks> & {
  readonly [Name in keyof Members]: Name extends GenericName
    ? GenericGuards[Name]
    : Members[Name]['args'] extends []
      ? Members[Name]['check']
      : Guarding<GuardOf<Members[Name]['check']>, Members[Name]['args']>;
} & { readonly not: Fluent<'is.not'> };

type IsNot = {
  readonly [Name in keyof Members]: Members[Name]['args'] extends []
    ? NotGuarding<GuardOf<Members[Name]['check']>>
    : (value: unknown, ...args: Members[Name]['args']) => boolean;
} & ((value: unknown, ...specs: Spec[]) => boolean);

type NotGuarding<Guard> = {
  // `Fit` is named once: written out twice in a user's declarations, TypeScript 5.9 would take it for two types.
  <Value, Fit = Splittable<Value, Guard>>(
    value: Value & NoInfer<Fit>,
  ): value is Extract<Refused<Value, Guard>, Value & Fit>;
  (value: unknown): boolean;
};

/** `Value` if removing the guard's members from it leaves both branches right, and otherwise `never`. */
type Splittable<Value, Guard, Kept = Refused<Value, Guard>> = [Kept] extends [never]
  ? never
  : [Value] extends [Kept]
    ? never
    : [Overlapping<Kept, Guard>] extends [never]
      ? Value
      : never;

type Builtin =
  | Function
  | readonly unknown[]
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | Promise<unknown>;

/** Whether a value of one of these types could pass a guard all the same. */
type Overlapping<Value, Guard> = Value extends unknown
  ? Guard extends Value
    ? true
    : [Value, Guard] extends [object, object]
      ? Value extends Builtin
        ? [Value, Guard] extends [readonly unknown[], readonly unknown[]] | [Function, Function]
          ? true
          : never
        : true
      : never
  : never;

/** The options of `as.with`. */
export interface AsOptions {
  message?: Message | undefined;
  /** Hands every value back unchecked. */
  disabled?: boolean | undefined;
}

/** `Infer`, and for the names that only the catalog knows, their checks' types. Generic code sees an `Infer<S>`. */
type InferWithCatalog<S extends Specs> = [Extract<S[number], CatalogName | readonly unknown[]>] extends [never]
  ? Infer<S>
  : unknown extends Infer<S>
    ? Infer<S> & Infer<S, Types, PlainChecks>
    : Infer<S>;

type CatalogName = Exclude<keyof PlainChecks, BuiltinName>;

type As = {
  // The usual call, which is cheaper to compile without a list.
  <Value, const S extends StandardSchema>(value: Value, spec: S): Narrowed<Value, Infer<S>>;
  <Value, const S extends Specs>(value: Value, ...specs: S): Narrowed<Value, InferWithCatalog<S>>;
  <Value>(value: Value, ...specs: Spec[]): Value;
  readonly not: Fluent<'as.not'>;
  /** Another `as`, with these options over this one's. */
  with(options: AsOptions): Fluent<'as'>;
} & {
  readonly [Name in keyof Members]: Name extends GenericName
    ? GenericAssertions[Name]
    : <Value>(value: Value, ...args: Members[Name]['args']) => Narrowed<Value, Infer<Members[Name]['check']>>;
};

type AsNot = {
  readonly [Name in keyof Members]: <Value>(
    value: Value,
    ...args: Members[Name]['args']
  ) => Members[Name]['args'] extends [] ? Without<Value, GuardOf<Members[Name]['check']>> : Value;
} & (<Value>(value: Value, ...specs: Spec[]) => Value);

type Without<Value, Guard> = unknown extends Guard
  ? Value
  : [Refused<Value, Guard>] extends [never]
    ? Value
    : Refused<Value, Guard>;

type AreTests = { readonly [Name in keyof Members]: (...args: Members[Name]['args']) => boolean } & {
  /** Any of these specs. Catalog names are read in any case, and with underscores. */
  type(...specs: Spec[]): boolean;
};
