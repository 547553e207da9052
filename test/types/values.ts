import type { StandardSchemaV1 } from '@standard-schema/spec';
import IS, {
  $Wrap,
  and,
  arrayOf,
  as,
  type BuiltinName,
  type Check,
  check,
  compile,
  createRegistry,
  Enum,
  ensureArray,
  ensureUniqArray,
  type Infer,
  instanceOf,
  is,
  isDeepMatch,
  isInteger,
  isString,
  keyOf,
  lazy,
  literal,
  macro,
  mapOf,
  match,
  memberOf,
  min,
  minLength,
  nullable,
  optional,
  recordOf,
  setOf,
  shape,
  strict,
  TOAFactory,
  TypeArray,
  tuple,
  typeOf,
  unbox,
} from 'typesleuth';
import * as valibot from 'valibot';
import { z } from 'zod';
import { exactly, some } from './expect.js';

declare class Dog {
  bark(): void;
}
const input = some<unknown>();

const record = shape({
  id: isInteger,
  name: and(isString, minLength(1)),
  nick: optional('string'),
  owner: nullable(Dog),
  tags: arrayOf(String),
  role: literal('admin', 'guest'),
  at: tuple('number', Date),
  scores: recordOf(Number),
  seen: setOf('bigint'),
  links: mapOf(/a/, ['boolean', null]),
});
type Expected = {
  id: number;
  name: string;
  nick?: string | undefined;
  owner: Dog | null;
  tags: string[];
  role: 'admin' | 'guest';
  at: [number, Date];
  scores: Record<string, number>;
  seen: Set<bigint>;
  links: Map<string, boolean | null>;
};
exactly(some<Infer<typeof record>>()).is<Expected>();
exactly(as(input, compile(record))).is<Expected>();
exactly(as(input, check(record, 'record'))).is<Expected>();
exactly(as(input, instanceOf(TypeError))).is<TypeError>();

interface Tree {
  value: number;
  children: Tree[];
}
const tree: Check<Tree> = shape({ value: 'number', children: arrayOf(lazy(() => tree)) });
exactly(as(input, tree)).is<Tree>();

export function generic<T>(guard: Check<T>, value: unknown): T | undefined {
  return guard(value) ? value : undefined;
}
exactly(generic(isString, input)).is<string | undefined>();

exactly(as.integer(input)).is<number>();
exactly(as.between(some<number | string>(), 1, 2)).is<number>();
exactly(as(input, 'string', 'port')).is<string | number>();
exactly(as.array(some<string[] | string>())).is<string[]>();
exactly(as.exists(some<Dog | null>())).is<Dog>();
exactly(as.not.null(some<Dog | null>())).is<Dog>();
exactly(as.not.number(some<number | string>())).is<number | string>();
exactly(as.literal(input, 'a', 1)).is<'a' | 1>();
exactly(as.instanceOf(input, Dog)).is<Dog>();
exactly(as.with({ message: 'no' }).string(input)).is<string>();
exactly(as(some<{ a: string; b: 1 } | null>(), shape({ a: 'string' }))).is<{ a: string; b: 1 }>();
exactly(as(JSON.parse(''), 'string')).is<string>();
exactly(macro(isInteger, min(1), () => {})(input)).is<number>();

const matched = match(some<string | number | null>())
  .when('string', (text) => ({ text }))
  .when(isInteger, (integer) => [integer])
  .otherwise((rest) => new Set([rest]));
exactly(matched).is<{ text: string } | number[] | Set<number | null>>();

exactly(typeOf(input)).is<BuiltinName>();
exactly(IS(input)).is<BuiltinName>();
exactly($Wrap(1 as number).value).is<number>();
exactly(IS(input, { isTypes: 'string' })).is<boolean>();
exactly(IS(input, { isTypes: ['string', Number], defaultValue: null })).is<string | number | null>();
exactly(TOAFactory({ exactNames: true }).IS(input)).is<string>();
exactly(TOAFactory().is.string(input)).is<boolean>();
TOAFactory() satisfies Record<string, unknown>;

const { typeOf: privateTypeOf, IS: privateIs, check: privateCheck } = createRegistry({ point: shape({ x: 'number' }) });
exactly(privateTypeOf(input)).is<BuiltinName | 'point'>();
exactly(as(input, privateCheck('point'))).is<{ x: number }>();
exactly(
  createRegistry([['dog', Dog]])
    .clone()
    .typeOf(input),
).is<BuiltinName | 'dog'>();
export function privateNarrowing(value: { x: number } | null) {
  if (privateIs(value, 'point')) exactly(value.x).is<number>();
  else exactly(value).is<{ x: number } | null>();
}

export const standard: StandardSchemaV1<Expected, Expected> = record;
exactly(some<StandardSchemaV1.InferOutput<typeof isInteger>>()).is<number>();
exactly(as(input, z.string().transform(Number))).is<string>();
exactly(as(input, shape({ a: valibot.number() }))).is<{ a: number }>();
export function foreignSchema(text: string) {
  if (!is(text, z.email())) exactly(text).is<string>();
}

enum Colour {
  Red,
  Green,
}
exactly(as(input, keyOf(Colour))).is<'Red' | 'Green'>();
exactly(as(input, memberOf(Colour))).is<Colour>();
const levels = Enum({ Low: 0, High: Enum.inc, [Enum.step]: 10 });
exactly(levels.High).is<number>();
exactly(levels[10]).is<'Low' | 'High' | undefined>();
exactly(as.keyOf(input, levels)).is<'Low' | 'High'>();

exactly(TypeArray(isInteger)(1, 2)).is<number[]>();
exactly(TypeArray(/\d/)()).is<(string | number)[]>();
exactly(strict({ id: isInteger }, { id: 1 })).is<{ id: number }>();
exactly(strict({ id: isInteger }).id).is<number | undefined>();
exactly(unbox(new String('a'))).is<string>();
exactly(isDeepMatch(1, {})).is<boolean>();
exactly(isDeepMatch(Promise.resolve(1), 1)).is<Promise<boolean>>();

// @ts-expect-error: the main entry declares no globals
Symbol.is;
// @ts-expect-error: nothing of this name is registered
is.user;

exactly(ensureArray(some<string | string[] | undefined>())).is<string[]>();
exactly(ensureArray(some<Set<number> | null>())).is<(number | null)[]>();
exactly(ensureArray(some<Date>(), true)).is<Date[] | undefined>();
exactly(ensureArray(some<object>())).is<unknown[]>();
exactly(ensureArray(some<Iterable<string>>())).is<unknown[]>();
exactly(ensureArray(some<unknown>())).is<unknown[]>();
exactly(ensureUniqArray(some<string | readonly string[]>())).is<string[]>();
exactly(ensureUniqArray<string>(['a'])).is<string[]>();

exactly(as(input, recordOf(/^a/, 'number'))).is<Record<string, number>>();
exactly(as(input, recordOf(isString, Dog))).is<Record<string, Dog>>();
exactly(
  as(
    input,
    recordOf((key: string) => key > 'a', null),
  ),
).is<Record<string, null>>();
exactly(as(input, recordOf(literal('a', 'b'), 'number'))).is<Partial<Record<'a' | 'b', number>>>();
exactly(as(input, recordOf(keyOf(Colour), 'string'))).is<Partial<Record<'Red' | 'Green', string>>>();

const words = { name: 'id', message: (received: string) => `Not ${received}`, description: 'A key' };
exactly(as(input, check(isInteger, words))).is<number>();
exactly(as(input, privateCheck('point', { message: 'No point' }))).is<{ x: number }>();
// @ts-expect-error: no such option
check('string', { path: ['a'] });

type Names = 'string' | readonly Names[];
type Pairs = 'string' | readonly [Pairs, Pairs];
exactly(as(input, some<Names>())).is<unknown>();
exactly(as(input, some<Pairs>())).is<unknown>();
