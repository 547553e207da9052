import type { Issue, Message } from '../issues/issue.js';
import type { Guarding } from '../spec/guarding.js';
import type { Refined, SurelyNever } from '../spec/guards.js';
import type { GuardOf, Infer } from '../spec/meanings.js';
import type { Converting, InferInput, Taking } from '../spec/sides.js';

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

/** A Check of `T`s that takes an `Input` in a parser. A recursive spec with conversions is annotated with it. */
export type Conversion<Input, T, Guard = Refined<T>> = Taking<Input> & Check<T, Guard>;

/**
 * What a builder returns: a Check, or a Conversion if there are `Converters` among its parts, or in generic code may
 * be. `Call` is a type parameter of the builder that nothing infers, and puts the choice off until it is called.
 * The input is given as a member, which the compiler works out only if it is read.
 */
export type Built<Takes extends { input: unknown }, T, Guard, Converters, Call> =
  SurelyNever<Converters, Call> extends true ? Check<T, Guard> : Conversion<Takes['input'], T, Guard>;

/** The Check of a spec that no conversion is part of. */
export type CheckOf<S> = Check<Infer<S>, GuardOf<S>>;

/** What a builder returns that takes and accepts what `S` does. */
export type Kept<S, Call, Guard = GuardOf<S>> = Built<{ input: InferInput<S> }, Infer<S>, Guard, Converting<S>, Call>;
