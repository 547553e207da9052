// What is known of a value once it has passed a check, or failed it.
import type { Assuming, Brand } from './guards.js';
import type { HasReadonly, ReadonlyMatches } from './readonly-collections.js';

/** The `this` of an overload that is only for a value with a readonly collection of the guard's kind. */
export type IfReadonly<Value, Guard> = HasReadonly<Value, Guard> extends true ? unknown : never;

/** That overload's parameter. A predicate's type has to be part of its parameter's. */
export type WithReadonly<Value, Guard> = Value | NoInfer<Narrowed<Value, Guard>>;

/** The members of `Value` that can fail `Guard`. */
export type Refused<Value, Guard> = Exclude<Value, Guard | ReadonlyMatches<Value, Guard>>;

/** What `as` returns for a `Value` that has proved to be a `T`: the members that can be one, without brands. */
export type Narrowed<Value, T> =
  HasReadonly<Value, T> extends true
    ? Assuming<T, ReadonlyMatches<Value, T> | Overlap<Unmatched<Value, T>, T>, HasReadonly<Value, T>>
    : unknown extends Value
      ? T
      : [Overlap<Value, T>] extends [never]
        ? T
        : Overlap<Value, T>;

/** The members of `Value` that `ReadonlyMatches` leaves alone. */
type Unmatched<Value, T> = Value extends unknown
  ? [ReadonlyMatches<Value, T>] extends [never]
    ? Value
    : never
  : never;

/** The narrower of each pair of members. Two object types of which neither includes the other have no overlap. */
type Overlap<Value, T> =
  Value extends Brand<never>
    ? T
    : Value extends T
      ? Value
      : T extends Value
        ? T
        : [Value, T] extends [object, object]
          ? never
          : Possible<Value & T>;

/**
 * `T`, without the likes of `string & unknown[]`, which TypeScript keeps though no value is both.
 * One comparison inside another would take it minutes in generic code.
 */
type Possible<T> = T extends unknown ? ([T, T] extends [Primitive, NeverPrimitive] ? never : T) : never;

/** The primitives that have members. */
export type Primitive = string | number | bigint | boolean | symbol;
type NeverPrimitive = readonly unknown[] | Date | Function | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;

/** What is each of the types in a tuple. A rest element may be empty, and does not count. */
export type AllOf<List> = Takers<List> extends (all: infer All) => void ? Possible<All> : never;

/** A function of each type. What can be passed to any of them is the intersection. */
type Takers<List> = { [Index in keyof List & `${number}`]: (each: List[Index]) => void }[keyof List & `${number}`];
