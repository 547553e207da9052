// The types of the builders that wrap one spec.
import type { Message } from '../issues/issue.js';
import type { Infer, Spec } from '../spec/meanings.js';
import type { CheckOf, CheckOptions, Refinement } from './check-types.js';

/** The type of `check`. */
export type MakeCheck = <const S extends Spec>(spec: S, options?: string | CheckOptions) => CheckOf<S>;

/** The type of `lazy`. */
export type Lazy = <const S extends Spec>(get: () => S) => CheckOf<S>;

/** The type of `compile`. */
export type Compile = <const S extends Spec>(spec: S) => CheckOf<S>;

type RefineOptions = {
  name?: string | undefined;
  message?: Message | undefined;
  path?: readonly PropertyKey[] | undefined;
};

type RefinedCheck<S> = Refinement<Infer<S>, 'refined' | 'predicate'>;

/** The type of `refine`. */
export type Refine = <const S extends Spec, const Keys extends keyof Infer<S> = never>(
  spec: S,
  predicate: (value: [Keys] extends [never] ? Infer<S> : Pick<Infer<S>, Keys>) => unknown,
  options?: RefineOptions & { needs?: readonly Keys[] | undefined },
) => RefinedCheck<S>;

type Found = { readonly message: string; readonly path?: readonly PropertyKey[] | undefined };

/** The type of `withIssues`. */
export type WithIssues = <const S extends Spec, const Keys extends keyof Infer<S> = never>(
  spec: S,
  find: (value: [Keys] extends [never] ? Infer<S> : Pick<Infer<S>, Keys>) => Iterable<Found> | Found | undefined,
  options?: { needs?: readonly Keys[] | undefined },
) => RefinedCheck<S>;
