// What a spec takes and gives in a parser. Only a spec that converts takes another type than it accepts as a check.
import type { Assuming } from './guards.js';
import type { AnySchema, Infer, IsOpenList, Types, Unnested } from './meanings.js';

/**
 * What the registered types that convert take in a parser. Augment it beside `Types`:
 * `declare module 'typesleuth' { interface InputTypes { link: string } }`.
 */
// biome-ignore lint/suspicious/noEmptyInterface: users augment it
export interface InputTypes {}

/** The note, which exists only in types, that a check converts, and from what. */
export type Taking<Input> = { readonly '~input'?: [Input] };

/**
 * What a spec takes in a parser, or what a schema takes: `InferInput<typeof spec>`. A field with a default is optional.
 * `Users` and `Inputs` hold what the registered names give and take. Generic code may use it as an `Infer<S>`.
 */
export type InferInput<S, Users = Types, Inputs = InputTypes> = S extends unknown
  ? Assuming<Infer<S, Users>, InputOf<S, Users, Inputs>, S>
  : never;

type InputOf<S, Users, Inputs> = unknown extends S
  ? unknown
  : S extends readonly unknown[]
    ? InferInput<true extends IsOpenList<S> ? Unnested<S[number]> : S[number], Users, Inputs>
    : S extends keyof Inputs
      ? Inputs[S]
      : '~input' extends keyof S
        ? Extract<S['~input'], [unknown]>[0]
        : Infer<S, Users>;

/** What a spec gives in a parser, which is its `Infer`, or what a schema gives: `InferOutput<typeof spec>`. */
export type InferOutput<S> = S extends AnySchema ? SchemaOutput<S> : Infer<S>;

type SchemaOutput<S> = S extends { readonly '~standard': { readonly types?: { readonly output: infer T } | undefined } }
  ? T
  : unknown;

/** The members of `S` that take another type than they give. For most specs, `never`. */
export type Converting<S, Users = Types, Inputs = InputTypes> = S extends readonly unknown[]
  ? [InferInput<S, Users, Inputs>, Infer<S, Users>] extends [Infer<S, Users>, InferInput<S, Users, Inputs>]
    ? never
    : S
  : S extends keyof Inputs
    ? S
    : '~input' extends keyof S
      ? S
      : never;
