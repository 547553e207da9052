import type { Issue, Message } from '../issues/issue.js';
import type { Refined } from '../spec/guards.js';
import type { GuardOf, Infer } from '../spec/meanings.js';
import type { Guarding } from '../spec/narrowing.js';

/** What `check` can say of a spec. */
export interface CheckOptions {
  /** What the check prints as, and what errors say was expected. */
  name?: string | undefined;
  /** The message of its one issue. */
  message?: Message | undefined;
  /** Its description in JSON Schema. */
  description?: string | undefined;
  /** JSON data that is merged into its JSON Schema, such as `title` or `examples`. No keyword in it may validate. */
  meta?: { readonly [keyword: string]: unknown } | undefined;
}

/**
 * The Standard Schema v1 interface, and a note of the guard that exists only in types. An error tells of the first
 * member that does not fit, so those that hold just the user's types come first, here and in `Check`.
 */
export interface StandardCheck<T, Guard> {
  readonly '~guard'?: [Guard];
  readonly '~standard': {
    readonly types?: { readonly input: T; readonly output: T } | undefined;
    readonly version: 1;
    readonly vendor: 'typesleuth';
    readonly validate: (
      value: unknown,
    ) =>
      | { readonly value: T; readonly issues?: undefined }
      | { readonly issues: readonly Pick<Issue, 'message' | 'path'>[] };
  };
}

/** A type guard that is also a Standard Schema. `T` is what it accepts; `Guard` is what it narrows to. */
export type Check<T = unknown, Guard = T> = StandardCheck<T, Guard> & Guarding<Guard>;

/** A Check that refuses some `T`s, and so leaves `T` in the `else` branch. */
export type Refinement<T, Name extends string = 'refined'> = Check<T, Refined<T, Name>>;

/** The Check of a spec. */
export type CheckOf<S> = Check<Infer<S>, GuardOf<S>>;
