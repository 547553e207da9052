// Each exported type, in the places where a user writes one.
import 'typesleuth/symbols';
import IS, {
  $Wrap,
  and,
  arrayOf,
  as,
  type Brand,
  type BuiltinName,
  type Check,
  check,
  compile,
  createRegistry,
  explain,
  type Infer,
  type Issue,
  is,
  isEmail,
  isInteger,
  isString,
  type JsonValue,
  lazy,
  type Message,
  match,
  minLength,
  optional,
  type Refinement,
  type Registry,
  type Spec,
  shape,
  strict,
  TypeArray,
  TypeCheckError,
  type TypeName,
  type Types,
  toJson,
  typeOf,
  type Wrapped,
} from 'typesleuth';
import manifest from 'typesleuth/package.json' with { type: 'json' };
import { Dog, has, some, type User } from './given.js';

declare module 'typesleuth' {
  interface Types {
    user: User;
    // Later releases have checks of these names. A registered type still wins.
    slug: { slug: string };
    timeZone: { offset: number };
  }
}
has(some<Types['user']>()).type<User>();
has(manifest.version).type<string>();

export const names: [BuiltinName, TypeName, TypeName] = ['map', 'user', typeOf(1)];
export const specs: Spec[] = [
  'a',
  Map,
  Dog,
  /a/,
  null,
  undefined,
  1,
  1n,
  true,
  isEmail,
  ['a', [null]],
  (n: number) => n,
];
export const json: JsonValue[] = [toJson(1n), null, 'a', 1, true, [1], { a: { b: [] } }];
export const messages: Message[] = ['No', (received, expected) => received.toUpperCase() + expected.join()];
export const issue: Issue = { path: ['a', 0, Symbol.iterator], expected: 'a', received: 'b', message: 'c' };
export const issues: readonly Issue[] = [...explain(1, 'string'), ...new TypeCheckError([issue]).issues];
export const wrapped: Wrapped<number> = $Wrap(1);
export const registries: [Registry, Registry<{ dog: Dog }>] = [createRegistry(), createRegistry({ dog: Dog })];

export const isAddress: Refinement<string, 'email'> = isEmail;
export const isLong: Refinement<string> = and(isString, minLength(8));
export const isText: Check<string, string> = isString;
export const anyChecks: Check[] = [isString, isEmail, shape({ a: 'string' })];
export const predicates: ((value: unknown) => boolean)[] = [isString, is.email, arrayOf(Dog)];
export const guard: (value: unknown) => value is string = isEmail;

const send = (to: string & Brand<'email'>) => to;
export const sent = some<string[]>().filter(isEmail).map(send);
// @ts-expect-error: it has not been checked
send('ops@example.com');

interface Tree {
  children: Tree[];
}
export const isTree: Check<Tree> = shape({ children: arrayOf(lazy(() => isTree)) });

// Inferred types take literals, and can be written to.
const isAccount = shape({ email: isEmail, age: isInteger, tags: optional(arrayOf('string')) });
export const account: Infer<typeof isAccount> = { email: 'ops@example.com', age: 1 };
account.age = 2;
account.tags?.push('a');
as(some<unknown>(), isAccount).email = 'desk@example.com';
strict({ age: isInteger }).age = 3;
TypeArray(isInteger)(1).push(2);

// Code that is generic over checks and specs.
export const pass = <T>(test: Check<T>, value: unknown): T | undefined => (test(value) ? value : undefined);
export const keep = <T>(test: Check<T>, values: unknown[]): T[] => values.filter(test);
export const parse = <const S extends Spec>(spec: S, value: unknown): unknown => as(value, spec);
export const rename = <const S extends Spec>(spec: S) => check(spec, 'renamed');
export const fits = (value: unknown, list: Spec[]): boolean => IS(value, ...list) || is(value, list);
has(pass(isString, 1)).type<string | undefined>();
has(as(some<unknown>(), rename(compile(isAccount)))).type<Infer<typeof isAccount>>();

export const sizeOf = (value: string | Set<1>): number =>
  match(value)
    .when('string', (text) => text.length)
    .otherwise((set) => set.size);

export class Refusal extends TypeCheckError {}
export const pathsOf = (error: unknown) =>
  error instanceof TypeCheckError ? error.issues.map(({ path }) => path) : [];
