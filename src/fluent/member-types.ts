// The types of the fluent forms' members, derived from the catalog's exports and from `Types`.
import type * as catalog from '../catalog/index.js';
import type { EnumKey } from '../catalog/membership.js';
import type { Check } from '../check/check-types.js';
import type { InstanceCheck, LiteralsGuard } from '../check/logic.js';
import type { IfMisread, Passed, Unnarrowed, WithPassed } from '../spec/guarding.js';
import type { Refined } from '../spec/guards.js';
import type { GuardOf, Infer, Types } from '../spec/meanings.js';
import type { IfReadonly, Narrowed, WithReadonly } from '../spec/narrowing.js';

type Catalog = typeof catalog;
type IsPlain = { readonly '~standard': object };
type MemberName<Export> = Export extends `is${infer Name}` ? Uncapitalize<Name> : Export;

/** The plain checks, by member name. */
export type PlainChecks = {
  [Export in keyof Catalog as Catalog[Export] extends IsPlain ? MemberName<Export> : never]: Catalog[Export];
};

type Builders = { [Export in keyof Catalog as Catalog[Export] extends IsPlain ? never : Export]: Catalog[Export] };

type Reserved = 'not' | 'with' | 'type' | 'then' | keyof Function | keyof Object;
type UserName = Exclude<keyof Types & string, Reserved>;

/** A member's arguments, and the check that it applies. */
type Member<Args extends readonly unknown[] = never, C = unknown> = { args: Args; check: C };

/** A plain check's options may be anything that is not an object, as `filter` passes an index. */
type BuilderMember<Name extends keyof Builders> = Builders[Name] extends (...args: infer Args) => infer C
  ? Name extends keyof PlainChecks
    ? Member<[options?: Args[0] | number], C>
    : Member<Args, C>
  : never;

/** Every member by name. A registered type wins over a catalog check. */
export type Members = {
  [Name in UserName | keyof Builders | keyof PlainChecks]: Name extends UserName
    ? Member<[], Check<Infer<Name>, GuardOf<Name>>>
    : Name extends keyof Builders
      ? BuilderMember<Name>
      : Member<[], PlainChecks[Name & keyof PlainChecks]>;
};

// A mapped type loses a builder's type parameters, so those that have any are spelt out, for `is` and for `as`.

export type GenericName = Exclude<keyof GenericGuards, UserName>;

// `Guard` is named once: written out twice in a user's declarations, it would be taken for two types.
export interface GenericGuards {
  literal: {
    <const V extends readonly unknown[]>(value: NoInfer<Unnarrowed<LiteralsGuard<V>>>, ...values: V): boolean;
    <Value, const V extends readonly unknown[], Guard = LiteralsGuard<V>>(
      this: IfMisread<Value, Guard>,
      value: WithPassed<Value, Guard>,
      ...values: V
    ): value is Passed<Value, Guard>;
    <const V extends readonly unknown[]>(value: unknown, ...values: V): value is LiteralsGuard<V>;
  };
  instanceOf: {
    <M extends Function>(value: NoInfer<Unnarrowed<GuardOf<InstanceCheck<M>>>>, maker: M): boolean;
    <Value, M extends Function>(
      this: IfReadonly<Value, GuardOf<InstanceCheck<M>>>,
      value: WithReadonly<Value, GuardOf<InstanceCheck<M>>>,
      maker: M,
    ): value is Narrowed<Value, GuardOf<InstanceCheck<M>>>;
    <M extends Function>(value: unknown, maker: M): value is GuardOf<InstanceCheck<M>>;
  };
  equal: {
    <T>(value: NoInfer<Unnarrowed<Refined<T>>>, expected: T): boolean;
    <Value, T, Guard = Refined<T>>(
      this: IfMisread<Value, Guard>,
      value: WithPassed<Value, Guard>,
      expected: T,
    ): value is Passed<Value, Guard>;
    <T>(value: unknown, expected: T): value is Refined<T>;
  };
  hasKey: {
    <Key extends PropertyKey>(value: NoInfer<Refined<Record<Key, unknown>>>, key: Key): boolean;
    <Key extends PropertyKey>(value: unknown, key: Key): value is Refined<Record<Key, unknown>>;
  };
  hasMethod: {
    <Key extends PropertyKey>(value: NoInfer<Refined<Record<Key, Function>>>, key: Key): boolean;
    <Key extends PropertyKey>(value: unknown, key: Key): value is Refined<Record<Key, Function>>;
  };
  memberOf: {
    <E extends object>(value: NoInfer<Unnarrowed<Refined<E[EnumKey<E>]>>>, members: E): boolean;
    <Value, E extends object, Guard = Refined<E[EnumKey<E>]>>(
      this: IfMisread<Value, Guard>,
      value: WithPassed<Value, Guard>,
      members: E,
    ): value is Passed<Value, Guard>;
    <E extends object>(value: unknown, members: E): value is Refined<E[EnumKey<E>]>;
  };
  keyOf: {
    <E extends object>(value: NoInfer<Unnarrowed<Refined<EnumKey<E>>>>, members: E): boolean;
    <E extends object>(value: unknown, members: E): value is Refined<EnumKey<E>>;
  };
}

export interface GenericAssertions {
  literal<const V extends readonly unknown[]>(value: unknown, ...values: V): V[number];
  instanceOf<Value, M extends Function>(value: Value, maker: M): Narrowed<Value, Infer<InstanceCheck<M>>>;
  equal<T>(value: unknown, expected: T): T;
  hasKey<Value, Key extends PropertyKey>(value: Value, key: Key): Value & Record<Key, unknown>;
  hasMethod<Value, Key extends PropertyKey>(value: Value, key: Key): Value & Record<Key, Function>;
  memberOf<E extends object>(value: unknown, members: E): E[EnumKey<E>];
  keyOf<E extends object>(value: unknown, members: E): EnumKey<E>;
}
