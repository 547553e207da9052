// The types of `parser` and `schema`.
import type { Issue } from '../issues/issue.js';
import type { Infer, Spec } from '../spec/meanings.js';

type JsonSchemaOf = (options: {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => Record<string, unknown>;

export type Parser<Input, Output> = {
  /** The value, or a `TypeCheckError` whose message lists every issue. It works when detached. */
  readonly parse: (input: unknown) => Output;
  /** Standard Schema v1 and Standard JSON Schema v1. */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'typesleuth';
    readonly validate: (
      value: unknown,
    ) => { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
    readonly jsonSchema: { readonly input: JsonSchemaOf; readonly output: JsonSchemaOf };
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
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

export type ParserOptions<Coerce, Given> = {
  /** Reads text as what its place wants, a lone value as an array, and a query, a form or headers as an object. */
  coerce?: Coerce | undefined;
  /** Leaves out the keys that no shape names. */
  strip?: boolean | undefined;
  /** Stands for `undefined`, and fills the absent fields of a shape. */
  default?: Given | undefined;
  /** Words each issue that has no message of its own. */
  message?: ((issue: Issue) => string) | undefined;
};

export type MakeSchema = {
  <const S extends Spec>(spec: S, options?: ParserOptions<false, undefined>): Parser<Infer<S>, Infer<S>>;
  <const S extends Spec>(
    spec: S,
    options: ParserOptions<boolean, NoInfer<SchemaDefault<Infer<S>>>>,
  ): Parser<unknown, Infer<S>>;
};

export type MakeParser = MakeSchema;
