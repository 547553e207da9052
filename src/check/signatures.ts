// The types of the builders that wrap one spec.
import type { Message } from '../issues/issue.js';
import type { Refined } from '../spec/guards.js';
import type { Infer, Spec } from '../spec/meanings.js';
import type { CheckOptions, Kept } from './check-types.js';
import type { Picked } from './derived-types.js';

/** The type of `check`. */
export type MakeCheck = <const S extends Spec, Call = unknown>(
  spec: S,
  options?: string | CheckOptions,
) => Kept<S, Call>;

/** The type of `lazy`. */
export type Lazy = <const S extends Spec, Call = unknown>(get: () => S) => Kept<S, Call>;

/** The type of `compile`. */
export type Compile = <const S extends Spec, Call = unknown>(spec: S) => Kept<S, Call>;

type Needs<S> = readonly (keyof Infer<S>)[] | undefined;

/** What a rule across fields is shown: all of the value, or the fields that it needs. */
type Shown<T, Keys> = [Keys] extends [undefined]
  ? T
  : Picked<T, Extract<Keys, readonly unknown[]>[number] & keyof T, Extract<Keys, readonly unknown[]>>;

type Approved<S, Call> = Kept<S, Call, Refined<Infer<S>, 'refined' | 'predicate'>>;

/** The type of `refine`. */
export type Refine = <const S extends Spec, const Keys extends Needs<S> = undefined, Call = unknown>(
  spec: S,
  predicate: (value: NoInfer<Shown<Infer<S>, Keys>>) => unknown,
  options?: {
    name?: string | undefined;
    message?: Message | undefined;
    path?: readonly PropertyKey[] | undefined;
    /** The predicate runs once these fields are valid, even while others are not. */
    needs?: Keys;
  },
) => Approved<S, Call>;

type Found = { readonly message: string; readonly path?: readonly PropertyKey[] | undefined };

/** The type of `withIssues`. */
export type WithIssues = <const S extends Spec, const Keys extends Needs<S> = undefined, Call = unknown>(
  spec: S,
  find: (value: NoInfer<Shown<Infer<S>, Keys>>) => Iterable<Found> | Found | undefined,
  options?: {
    /** `find` runs once these fields are valid, even while others are not. */
    needs?: Keys;
  },
) => Approved<S, Call>;
