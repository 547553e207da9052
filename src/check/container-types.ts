// The types of shapes and of the other checks that look inside a value.

import type { Refined, Surely } from '../spec/guards.js';
import type { GuardOf, Infer, Spec } from '../spec/meanings.js';
import type { Converting, InferInput } from '../spec/sides.js';
import type { Built, StandardCheck } from './check-types.js';

/** The fields of a shape. */
export type FieldSpecs = { readonly [key: string | symbol]: Spec };

/** A field whose type is a type parameter is required, so that generic code can read it. */
type RequiredKeys<F> = F extends unknown
  ? { [Key in keyof F]-?: Surely<undefined, Infer<F[Key]>, Key> extends true ? never : Key }[keyof F]
  : never;

/** The type of a shape. A field that accepts `undefined` is optional. */
export type ShapeOf<F> =
  F extends Record<keyof F, unknown> ? FieldTypes<string extends keyof F ? Doubted<F> : F> : FieldTypes<Doubted<F>>;

type FieldTypes<F> = F extends unknown
  ? {
      -readonly [Key in keyof ({ [Each in keyof F]?: 0 } & Record<RequiredKeys<F>, 0>)]: Infer<F[Key & keyof F]>;
    }
  : never;

/** A field that the specs may lack may go unchecked, and hold anything. */
type Doubted<F> = { [Key in keyof F]: {} extends Pick<F, Key> ? unknown : F[Key] };

/** What a shape takes in a parser. */
export type ShapeInput<F> = ShapeOf<{ [Key in keyof F]: StandardCheck<InferInput<F[Key]>, unknown> }>;

/** The fields that convert. */
export type ConvertingFields<F> = F extends unknown ? Converting<F[keyof F]> : never;

/** What `shape` returns. */
export type Shape<F, Guard, Call> = Built<{ input: ShapeInput<F> }, ShapeOf<F>, Guard, ConvertingFields<F>, Call>;

/** Whether a spec refuses some values of its plain type. */
export type IsInexact<S> = unknown extends GuardOf<S> ? true : [Infer<S>] extends [GuardOf<S>] ? false : true;

/** The guard of a collection `T`, which is exact if every spec in the tuple `Parts` is. */
export type CollectionGuard<T, Parts extends readonly unknown[]> = true extends {
  [Index in keyof Parts]: IsInexact<Parts[Index]>;
}[number]
  ? Refined<T>
  : T;

/**
 * The guard of a shape. With no required field, TypeScript would take arrays and primitives for it too.
 * Comparing arrays lets one inexact field settle the matter in generic code; `keyof F &` waits for the fields.
 */
export type ShapeGuard<F, T = ShapeOf<F>> = {} extends T
  ? Refined<T & object>
  : keyof F & true[] extends { [Key in keyof F]: IsInexact<F[Key]> }[keyof F][]
    ? Refined<T>
    : T;

/** The type of `recordOf(key, value)`. Keys are text, and none is required. */
export type RecordOf<Key, Value, Text extends string = unknown extends Key ? string : Extract<Key, string>> =
  {} extends Record<Text, 1> ? Record<Text, Value> : Partial<Record<Text, Value>>;
