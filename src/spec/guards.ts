// Guards and brands.
//
// A spec has two types. The plain one is what its values are. The guard is what `value is …` says: the same if the spec
// accepts every value of the plain type, and otherwise a branded subtype, which the `else` branch does not lose.
// A guard of `unknown` narrows nothing.

declare const brand: unique symbol;

/** Marks a value as having passed the check of that name. Brands stack, and exist only in types. */
export type Brand<Name extends string> = { readonly [brand]: { readonly [Key in Name]: true } };

/** The guard of a check that refuses some `T`s. `null` and `undefined` cannot be branded, so with them there is none. */
export type Refined<T, Name extends string = 'refined'> = [T] extends [{}] ? T & Brand<Name> : unknown;

/** Whether `T` has several members. */
export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/**
 * Whether `A` is assignable to `B`. In generic code a plain `A extends B` has no answer until the type parameters have
 * values. This says `false` at once, since an `infer` that misses its constraint becomes that constraint.
 * It waits only for `When`, without which it would be settled already where we use it.
 */
export type Surely<A, B, When> = Probed<When extends unknown ? Probe<A> : never, B>;

type Probe<A> = { value: A; holds: true };

type Probed<Given, B> = Given extends (infer Found extends { value: B }) | {}
  ? Found extends { holds: true }
    ? true
    : false
  : never;

/** `Surely<A, never, When>`, in a form that can be written out in a user's declarations, where `B` would be unbound. */
export type SurelyNever<A, When> = (When extends unknown ? Probe<A> : never) extends
  | (infer Found extends { value: never })
  | {}
  ? Found extends { holds: true }
    ? true
    : false
  : never;

/** `Actual`. Generic code, while `Pending` is not yet known there, may use it as an `Assumed`. */
export type Assuming<Assumed, Actual, Pending> = ByState<
  Assumed,
  Actual,
  [Pending] extends [unknown] ? 'known' : string
>;

/** Until it is known, `State` may be any `string`. */
type ByState<Assumed, Actual, State> = State extends unknown ? (string extends State ? Assumed : Actual) : never;

/** The guard for one given value, which is exact only if its type has no other value. */
export type LiteralGuard<T> = [T] extends [null | undefined]
  ? true extends IsUnion<T>
    ? unknown
    : T
  : true extends IsUnion<T> | IsWide<T>
    ? Refined<T>
    : T;

/** Whether a type that is no union has more than one value. */
type IsWide<T> = T extends PropertyKey
  ? {} extends Record<T, 1>
    ? true
    : false
  : T extends boolean | bigint
    ? bigint extends T
      ? true
      : false
    : true;
