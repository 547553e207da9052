// A check cannot see `readonly`: `isArray` accepts a `readonly number[]`, which is no `unknown[]` to TypeScript.
// The types here match such members of a value's type with a guard, and keep them readonly.
import type { Brand } from './guards.js';

type Collection = unknown[] | Map<unknown, unknown> | Set<unknown>;

/** A Map has all the members of a ReadonlySet, so it is asked for first. */
type KindOf<T> = T extends readonly unknown[]
  ? 'array'
  : T extends ReadonlyMap<unknown, unknown>
    ? 'map'
    : T extends ReadonlySet<unknown>
      ? 'set'
      : never;

type ReadonlyKindOf<T> = T extends Collection ? never : unknown extends T ? never : KindOf<T>;

// The next four take one member of a union, and their brackets stop distribution. Nested distributions, once written
// out in a user's declarations, take the compiler minutes to check.

/** The brands of a guard, or `unknown`. */
export type BrandsOf<Guard> = [Guard] extends [Brand<infer Name>] ? Brand<Name> : unknown;

/** `Twin`, unless `Guard` is more than a branded `Mutable`, as a subclass is. */
type TwinOf<Guard, Mutable, Twin> = [Mutable & BrandsOf<Guard>] extends [Guard] ? Twin : never;

/** The plain type of a collection's guard, as readonly. */
export type ReadonlyTwin<Guard> = [Guard] extends [unknown[]]
  ? number extends Guard['length']
    ? TwinOf<Guard, Guard[number][], readonly Guard[number][]>
    : [Guard] extends [infer Tuple & BrandsOf<Guard>]
      ? Readonly<Tuple>
      : never
  : [Guard] extends [Map<infer Key, infer Item>]
    ? TwinOf<Guard, Map<Key, Item>, ReadonlyMap<Key, Item>>
    : [Guard] extends [Set<infer Item>]
      ? TwinOf<Guard, Set<Item>, ReadonlySet<Item>>
      : never;

type Narrower<A, B> = [A] extends [B] ? A : [B] extends [A] ? B : A & B;

/** The readonly collections in `Value`, as `Guard` narrows them. For most values, `never`. */
export type ReadonlyMatches<Value, Guard> = Guard extends Collection
  ? Value extends unknown
    ? KindOf<Guard> extends ReadonlyKindOf<Value>
      ? Narrower<Value, ReadonlyTwin<Guard>> & BrandsOf<Guard>
      : never
    : never
  : never;

/** Whether `T` has a member. Comparing arrays gives an answer in generic code too, as for `T | readonly T[]`. */
type IsSome<T> = true[] extends (T extends unknown ? true : never)[] ? true : false;

/** Whether a member of `Value` is a readonly collection, of a kind that `Guard` has. */
export type HasReadonly<Value, Guard> = IsSome<
  Value extends unknown ? ReadonlyKindOf<Value> & KindOf<Extract<Guard, Collection>> : never
>;
