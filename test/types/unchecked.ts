// A type promises no more than its check has seen.
import * as t from 'typesleuth';
import { exactly, some } from './expect.js';

type Refined = t.Brand<'refined'>;
declare function typeOf<S>(spec: S): t.Infer<S>;

// A branded guard keeps every member that can pass it.
export function overlaps(
  list: string | string[],
  both: string | string[] | readonly number[] | null,
  small: string | 1 | null,
  when: Date | 'now',
) {
  if (t.minLength(1)(list)) exactly(list).is<(string & Refined) | (string[] & Refined)>();
  else exactly(list).is<string | string[]>();
  if (t.is.includes(list, 'a')) exactly(list).is<(string & Refined) | (string[] & Refined)>();
  if (t.IS(list, t.maxLength(1))) exactly(list).is<(string & Refined) | (string[] & Refined)>();
  if (t.minLength(1)(both))
    exactly(both).is<(string & Refined) | (string[] & Refined) | (readonly number[] & Refined)>();
  if (t.IS(small, 'string', 'number')) exactly(small).is<string | (1 & t.Brand<'number'>)>();
  else exactly(small).is<1 | null>();
  if (t.is.literal(small, some<string>(), some<number>())) exactly(small).is<(string & Refined) | (1 & Refined)>();
  if (t.is.equal(small, some<string | number>())) exactly(small).is<(string & Refined) | (1 & Refined)>();
  if (t.is.memberOf(small, { a: 'a', b: 1 })) exactly(small).is<(string & Refined) | (1 & Refined)>();
  if (t.before('2024-03-05')(when)) exactly(when).is<(Date & Refined) | ('now' & Refined)>();
}

// A list of keys may lack any key that it is not known to hold.
type Pair = { a: string; b: string };
const isPair = t.shape({ a: 'string', b: 'string' });
const keys = some<('a' | 'b')[]>();
exactly(typeOf(t.pick(isPair, keys))).is<{ a?: unknown; b?: unknown }>();
exactly(typeOf(t.pick(isPair, [some<'a' | 'b'>()]))).is<{ a?: unknown; b?: unknown }>();
exactly(typeOf(t.pick(isPair, some<['a'] | ['b']>()))).is<{ a?: unknown; b?: unknown }>();
exactly(typeOf(t.pick(isPair, ['a', ...keys]))).is<{ a: string; b?: unknown }>();
exactly(typeOf(t.pick(isPair, some<readonly ['a', 'b']>()))).is<Pair>();
exactly(typeOf(t.pick<typeof isPair, 'a'>(isPair, ['a']))).is<{ a: string }>();
export function lists(first: { a: string } | null, either: { a: string; b?: string } | null) {
  if (!t.omit(isPair, some<'b'[]>())(first)) exactly(first).is<{ a: string } | null>();
  if (!t.omit(isPair, ['b'])(first)) exactly(first).is<null>();
  if (!t.partial(isPair, some<'b'[]>())(either)) exactly(either).is<{ a: string; b?: string } | null>();
  if (!t.partial(isPair, ['b'])(either)) exactly(either).is<null>();
}
export const fieldAt = <Key extends keyof Pair>(key: Key, value: unknown): Pick<Pair, Key> =>
  t.as(value, t.pick(isPair, [key]));

// Specs may lack a field that is optional among them.
const fields = some<{ a: 'string'; b?: 'string' }>();
exactly(typeOf(t.shape(fields))).is<{ a: string; b?: unknown }>();
exactly(typeOf(t.extend(t.shape({ c: Date }), fields))).is<{ c: Date; a: string; b?: unknown }>();
exactly(typeOf(t.shape(some<Record<string, 'string'>>()))).is<{ [key: string]: unknown }>();
exactly(t.strict(fields, { a: '' })).is<{ a: string; b?: unknown }>();

// A shape refuses functions, arrays and primitives, though they may have its fields.
type Named = { name: string };
const isNamed = t.shape({ name: 'string' });
export function lookalikes(call: () => void, mixed: (() => void) | Named | Date, pair: [1, 2], text: string) {
  if (!isNamed(call)) exactly(call).is<() => void>();
  if (!t.pick(isNamed, ['name'])(call)) exactly(call).is<() => void>();
  if (t.IS(mixed, isNamed, Date)) exactly(mixed).is<(Named & Refined) | Date>();
  else exactly(mixed).is<(() => void) | Named>();
  if (!t.shape({ length: 2 })(pair)) exactly(pair).is<[1, 2]>();
  if (!t.shape({ trim: 'function' })(text)) exactly(text).is<string>();
}
