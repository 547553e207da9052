// What each spec means to TypeScript. `Meaning` has a line for each kind of spec, and `Infer` and `GuardOf` read it.
import type { BuiltinName } from '../detect/names.js';
import type { BuiltinGuard, BuiltinNameOf, BuiltinTypes } from './builtin-meanings.js';
import type { IsUnion, LiteralGuard, Refined, Surely } from './guards.js';

/**
 * The types added to the default registry. Augment it beside each `extendObjType`:
 * `declare module 'typesleuth' { interface Types { user: User } }`.
 */
// biome-ignore lint/suspicious/noEmptyInterface: users augment it
export interface Types {}

/** What `typeOf` can return. */
export type TypeName<Users = Types> = BuiltinName | (keyof Users & string);

type Constructor<Instance = unknown> = abstract new (...args: never) => Instance;

/** A Check, or another library's schema. */
export type StandardSchema = { readonly '~standard': { readonly validate: (value: unknown) => unknown } };

/** Anything that can stand for a type: a name, a constructor, a value, a pattern, a predicate, a schema or a list. */
export type Spec =
  | BuiltinName
  | (string & {})
  | number
  | boolean
  | bigint
  | symbol
  | null
  | undefined
  // Before the functions, so that the compiler accepts a Check without reading its signatures.
  | StandardSchema
  | RegExp
  | Constructor
  // A method's parameter is bivariant, so a predicate may declare the type that it is meant for.
  | { predicate(value: unknown): unknown }['predicate']
  | readonly Spec[];

/** One spec or more. */
export type Specs = readonly [Spec, ...Spec[]];

/**
 * The plain type of the values that a spec accepts: `Infer<typeof check>`. `Users` holds the types of the registered
 * names, and `Extra` the checks that further names stand for.
 */
export type Infer<S, Users = Types, Extra = {}> = S extends unknown ? Meaning<S, Users, Extra>['type'] : never;

/**
 * What a spec narrows a value to: its plain type, with a brand if it refuses some values of that type.
 * A spec that is typed as a union, such as `'string' | 'number'`, is only one of its members, and so is branded.
 */
export type GuardOf<S, Users = Types, Extra = {}> =
  true extends IsUnion<S> ? Refined<Infer<S, Users, Extra>> : Meaning<S, Users, Extra>['guard'];

type Means<T, Guard> = { type: T; guard: Guard };
type Exact<T> = Means<T, T>;
type Inexact<T> = Means<T, Refined<T>>;

/**
 * The plain type and the guard of one spec. Reading it by key keeps the compiler from searching it for type
 * arguments at each call of a builder, which is most of what a model would cost.
 */
type Meaning<S, Users, Extra> = unknown extends S
  ? Exact<unknown>
  : S extends string
    ? NameMeaning<S, Users, Extra>
    : S extends OwnCheck
      ? CheckMeaning<S>
      : S extends AnySchema
        ? Inexact<SchemaInput<S>>
        : S extends readonly unknown[]
          ? ListMeaning<S, Users, Extra>
          : S extends RegExp
            ? Inexact<string>
            : S extends Function
              ? FunctionMeaning<S>
              : Means<S, LiteralGuard<S>>;

/** A list of unknown length may be empty. One whose type holds itself has no end, so its lists are not followed. */
export type IsOpenList<List extends readonly unknown[]> =
  (number extends List['length'] ? true : false) | Surely<List, List[number], List>;

type ListMeaning<List extends readonly unknown[], Users, Extra> =
  true extends IsOpenList<List>
    ? Inexact<Infer<Unnested<List[number]>, Users, Extra>>
    : Means<Infer<List[number], Users, Extra>, { [Index in keyof List]: GuardOf<List[Index], Users, Extra> }[number]>;

/** An item of an open list. */
export type Unnested<Item> = Item extends readonly unknown[] ? unknown : Item;

type BuiltinMeaning<Name extends keyof BuiltinTypes> = Means<BuiltinTypes[Name], BuiltinGuard<Name>>;

/** A user's detector may refuse some values of its type. Any other name is a label, which says nothing of the type. */
type NameMeaning<Name extends string, Users, Extra> = Name extends keyof Users
  ? Means<Users[Name], Refined<Users[Name], `type:${Name}`>>
  : Lowercase<Name> extends infer Builtin extends keyof BuiltinTypes
    ? BuiltinMeaning<Builtin>
    : Name extends keyof Extra
      ? Meaning<Extra[Name], Users, {}>
      : Exact<unknown>;

type SchemaInput<S> = S extends { readonly '~standard': { readonly types?: { readonly input: infer T } | undefined } }
  ? T
  : unknown;

/** Whatever has `~standard`. */
export type AnySchema = { readonly '~standard': object };

/** Only our own Checks tell their guard. */
type OwnCheck = {
  readonly '~guard'?: [unknown];
  readonly '~standard': { readonly vendor: 'typesleuth'; readonly types?: { readonly input: unknown } | undefined };
};

type CheckMeaning<S extends OwnCheck> = Means<(S['~standard']['types'] & {})['input'], (S['~guard'] & {})[0]>;

type FunctionMeaning<S> = [BuiltinNameOf<S>] extends [never]
  ? S extends Constructor<infer Instance>
    ? InstanceMeaning<S, S extends { prototype: infer P } ? (unknown extends P ? Instance : P) : Instance>
    : Exact<S extends (value: unknown) => value is infer T ? T : unknown>
  : BuiltinMeaning<BuiltinNameOf<S>>;

/** TypeScript cannot tell a TypeError from an Error, nor a class without members from anything, so those are branded. */
type InstanceMeaning<Maker, Instance> = [Maker, ObjectConstructor] extends [ObjectConstructor, Maker]
  ? Exact<object>
  : Error extends Instance
    ? Inexact<Instance>
    : Exact<Instance>;
