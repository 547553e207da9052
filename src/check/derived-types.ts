// The types of shapes from shapes.
import type { Assuming, IsUnion, Refined } from '../spec/guards.js';
import type { Infer, Spec } from '../spec/meanings.js';
import type { Converting, InferInput } from '../spec/sides.js';
import type { Built } from './check-types.js';
import type { ConvertingFields, FieldSpecs, IsInexact, ShapeInput, ShapeOf } from './container-types.js';

type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/** The Check of a shape of type `T`. With no required field, TypeScript would take arrays and primitives for it too. */
type Derived<Takes extends { input: unknown }, T, Inexact, Converters, Call> = Built<
  Takes,
  T,
  {} extends T ? Refined<T & object> : true extends Inexact ? Refined<T> : T,
  Converters,
  Call
>;

/** The `Keys` that `List` may lack: one typed `('a' | 'b')[]` may hold either, or none. */
type Unsure<Keys, List> = [List] extends [readonly unknown[]]
  ? Exclude<
      Keys,
      true extends IsUnion<List>
        ? never
        : { [Index in keyof List & `${number}`]: Only<List[Index]> }[keyof List & `${number}`]
    >
  : never;

type Only<Key> = true extends IsUnion<Key> ? never : Key;

/** A shape from `S` by a list of keys. With any key in doubt, it may refuse some values of its type. */
type Listed<S, Takes extends { input: unknown }, T, Doubts, Call> = Derived<
  Takes,
  T,
  IsInexact<S> | ([Doubts] extends [never] ? never : true),
  Converting<S>,
  Call
>;

/** Those fields of `T`. One that `List` may lack may go unchecked, and hold anything. Generic code takes all. */
export type Picked<T, Keys, List> = Assuming<
  Flat<Pick<T, Keys & keyof T>>,
  Flat<Pick<T, Exclude<Keys, Unsure<Keys, List>> & keyof T> & { [Key in Unsure<Keys, List> & keyof T]?: unknown }>,
  Keys
>;

type Chosen<T, Keys extends PropertyKey, List, IsListed> = IsListed extends true
  ? Picked<T, Keys, List>
  : Flat<Omit<T, Keys>>;

/** The type of `pick`, which keeps the fields that are listed, or of `omit`. */
export type Choose<IsListed> = <
  const S extends Spec,
  const Keys extends keyof Infer<S>,
  const List = unknown,
  Call = unknown,
>(
  shape: S,
  keys: readonly Keys[] & List,
) => Listed<
  S,
  { input: Chosen<InferInput<S>, Keys, List, IsListed> },
  Chosen<Infer<S>, Keys, List, IsListed>,
  Unsure<Keys, List>,
  Call
>;

type Optional<T, Keys extends keyof T> = Flat<Omit<T, Keys> & { [Key in Keys]?: T[Key] | undefined }>;

/** The type of `partial`. */
export type MakePartial = <
  const S extends Spec,
  const Keys extends keyof Infer<S> = keyof Infer<S>,
  const List = unknown,
  Call = unknown,
>(
  shape: S,
  keys?: readonly Keys[] & List,
) => Listed<
  S,
  { input: Optional<InferInput<S>, Keys & keyof InferInput<S>> },
  Optional<Infer<S>, Keys>,
  Unsure<Keys, List>,
  Call
>;

type Extended<T, More> = Flat<Omit<T, keyof More> & More>;

/** The type of `extend`. */
export type Extend = {
  <const S extends Spec, const More extends Spec, Call = unknown>(
    shape: S,
    fields: More,
  ): Derived<
    { input: Extended<InferInput<S>, InferInput<More>> },
    Extended<Infer<S>, Infer<More>>,
    IsInexact<S> | IsInexact<More>,
    Converting<S | More>,
    Call
  >;
  <const S extends Spec, const F extends FieldSpecs, Call = unknown>(
    shape: S,
    fields: F,
  ): Derived<
    { input: Extended<InferInput<S>, ShapeInput<F>> },
    Extended<Infer<S>, ShapeOf<F>>,
    IsInexact<S> | { [Key in keyof F]: IsInexact<F[Key]> }[keyof F],
    Converting<S> | ConvertingFields<F>,
    Call
  >;
};

/** What `fieldsOf` returns. */
export type FieldChecks<S, Call, T = Infer<S>> = {
  readonly [Key in keyof T]-?: Built<
    { input: InferInput<S>[Key & keyof InferInput<S>] },
    T[Key],
    true extends IsInexact<S> ? Refined<T[Key]> : T[Key],
    Converting<S>,
    Call
  >;
} & {};
