// Each exported type that 1.1.0 added, and its schemas, in the places where a user writes them.
import {
  arrayOf,
  as,
  assert,
  type Check,
  check,
  compile,
  Enum,
  type EnumMaker,
  extend,
  type Fluent,
  fieldsOf,
  type GuardOf,
  type Infer,
  type Issue,
  is,
  isEmail,
  lazy,
  literal,
  type Matcher,
  match,
  type Narrowed,
  omit,
  optional,
  partial,
  pick,
  type Refinement,
  refine,
  type SchemaDefault,
  type ShapeOf,
  type Spec,
  schema,
  shape,
  toJsonSchema,
} from 'typesleuth';
import { has, some } from './given.js';

const fields = { id: 'number', email: isEmail, note: optional('string') } as const;
const isUser = shape(fields);
type User = { id: number; email: string; note?: string | undefined };

has(some<ShapeOf<typeof fields>>()).type<User>();
has(some<GuardOf<'string'>>()).type<string>();
has(some<Narrowed<string | number, string>>()).type<string>();
export const forms: [Fluent<'is'>, Fluent<'is.not'>, Fluent<'as'>, Fluent<'as.not'>] = [is, is.not, as, as.not];
export const maker: EnumMaker = Enum;
export const matcher: Matcher<string | number, never, string | number> = match(some<string | number>());

// Options that are kept in variables.
const isTeam = shape({ lead: optional(isUser), members: arrayOf(isUser), since: Date });
const fallback: SchemaDefault<Infer<typeof isTeam>> = { lead: { id: 1 }, members: [], since: new Date() };
const translate = (issue: Issue): string => `${issue.path.join('.')}: ${issue.expected}`;
export const Team = schema(isTeam, { default: fallback, message: translate, strip: some<boolean>() });
export const teams: Infer<typeof isTeam>[] = some<unknown[]>().map(Team.parse);

// @ts-expect-error: a misspelt field
schema(isTeam, { default: { lead: { nmae: '' } } });
// @ts-expect-error: another type
schema(isUser, { default: { id: '1' } });
// @ts-expect-error: a misspelt option
schema(isUser, { stirp: true });
// @ts-expect-error: no such field
pick(isUser, ['nmae']);
// @ts-expect-error: no such target
toJsonSchema(isUser, { target: 'draft-03' });

// What a framework asks of a Standard Schema.
type Outcome<Output> = { value: Output; issues?: undefined } | { issues: readonly { message: string }[] };
interface Standard<Input, Output> {
  readonly '~standard': {
    readonly version: 1;
    readonly validate: (value: unknown) => Outcome<Output> | Promise<Outcome<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
    readonly jsonSchema: Record<'input' | 'output', (options: { target: 'draft-07' }) => Record<string, unknown>>;
  };
}
export const strictly: Standard<User, User> = schema(isUser, { strip: true });
export const loosely: Standard<unknown, User> = schema(compile(isUser), { coerce: true });

// Code that is generic over checks and specs.
export const read = <const S extends Spec>(spec: S, value: unknown): Infer<S> => schema(spec).parse(value);
export const cast = <const S extends Spec>(spec: S, value: unknown): Infer<S> => as(value, spec);
export const bodyOf = <T>(item: Check<T>, value: unknown): T => as(value, shape({ body: item })).body;
export const parserOf = <T>(item: Check<T>): ((value: unknown) => T) => schema(item, { coerce: true }).parse;

interface Post {
  by: string;
  replies: Post[];
}
export const isPost: Refinement<Post> = shape({ by: isEmail, replies: arrayOf(lazy(() => isPost)) });
has(schema(isPost, { strip: true }).parse(1)).type<Post>();

// Derived shapes, whose types take literals.
const isPatch = extend(partial(omit(isUser, ['id'])), { role: literal('admin', 'guest') });
export const patch: Infer<typeof isPatch> = { role: 'guest' };
export const isRange = refine(shape({ from: 'number', to: 'number' }), ({ from, to }) => from <= to, { path: ['to'] });
export const isAddress = check(fieldsOf(isUser).email, { message: (received) => received.toUpperCase() });

export function idOf(value: unknown): number {
  assert(value, isUser, 'No user');
  return value.id;
}

export const label = (value: string | number): string =>
  match(value)
    .when('string', (text) => text)
    .when('number', (count) => count.toFixed())
    .exhaustive();
// @ts-expect-error: numbers are left
match(some<string | number>())
  .when('string', () => 1)
  .exhaustive();
