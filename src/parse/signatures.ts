// The types of `parser` and `schema`.
import type { TypeCheckError } from '../issues/error.js';
import type { Issue, IssueDetail } from '../issues/issue.js';
import type { SurelyNever } from '../spec/guards.js';
import type { Infer, Spec } from '../spec/meanings.js';
import type { InferInput } from '../spec/sides.js';

type JsonSchemaOf = (options: {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => Record<string, unknown>;

type Outcome<Output, Lacking> =
  | { readonly success: true; readonly data: Output; readonly error?: undefined }
  | ({ readonly success: false; readonly error: TypeCheckError } & Lacking);

/** What `parser` returns, and with `More` in its `~standard`, what `schema` does. */
type Parser<Input, Output, More> = {
  /** The value, or a `TypeCheckError` whose message lists every issue. It works when detached. */
  readonly parse: (input: unknown) => Output;
  /** `parse`, with the error returned and not thrown. */
  readonly safeParse: {
    (input: unknown): Outcome<Output, { readonly data?: undefined }>;
    // A framework that also takes zod's schemas infers from the last signature, and must find no `undefined` there.
    (input: unknown): Outcome<Output, unknown>;
  };
  /** Standard Schema v1. That of `schema` is Standard JSON Schema v1 too. */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'typesleuth';
    readonly validate: (
      value: unknown,
    ) => { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  } & More;
};

type Whole = Function | Date | RegExp | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> | ArrayBufferView;

/** A default: any of the fields of a shape, at any depth. A list is given whole. */
export type SchemaDefault<T> = T extends Whole
  ? T
  : T extends readonly unknown[]
    ? Readonly<T>
    : T extends object
      ? { readonly [Key in keyof T]?: SchemaDefault<T[Key]> | undefined }
      : T;

type ParserOptions<Flag, Given> = {
  /** Reads text as what its place wants, a lone value as an array, and a query, a form or headers as an object. */
  coerce?: Flag | undefined;
  /** Leaves out the keys that no shape names. */
  strip?: boolean | undefined;
  /** Stands for `undefined`, and fills the absent fields of a shape. */
  default?: Given | undefined;
  /** Words each issue that has no message of its own. */
  message?: ((issue: Issue, detail: IssueDetail) => string) | undefined;
};

/** The `default` option is an input. Generic code, which cannot know the input of `S`, gives its plain type. */
type Filled<S, Call> = SurelyNever<[S] extends [unknown] ? never : S, Call> extends true ? InferInput<S> : Infer<S>;

/** The options that let other input through make its type `unknown`. */
type Make<More, PlainOptions, Options> = {
  <const S extends Spec>(
    spec: S,
    options?: ParserOptions<false, undefined> & PlainOptions,
  ): Parser<InferInput<S>, Infer<S>, More>;
  <const S extends Spec, Call = unknown>(
    spec: S,
    options: ParserOptions<boolean, NoInfer<SchemaDefault<Filled<S, Call>>>> & Options,
  ): Parser<unknown, Infer<S>, More>;
};

type SchemaOptions<Flag> = {
  /** Gives the JSON Schema that models' strict modes take, and reads the `null` of an optional field as absent. */
  structuredOutput?: Flag | undefined;
};

/** The type of `parser`. */
export type MakeParser = Make<unknown, unknown, unknown>;

/** The type of `schema`. */
export type MakeSchema = Make<
  { readonly jsonSchema: { readonly input: JsonSchemaOf; readonly output: JsonSchemaOf } },
  SchemaOptions<false>,
  SchemaOptions<boolean>
>;
