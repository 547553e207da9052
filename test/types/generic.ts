// Functions that take a check or a spec, and know nothing more of it.
import {
  and,
  arrayOf,
  as,
  assert,
  type Check,
  check,
  extend,
  type Infer,
  is,
  isDefined,
  isEmail,
  isString,
  mapOf,
  match,
  minLength,
  not,
  nullable,
  optional,
  or,
  partial,
  pick,
  type Refinement,
  recordOf,
  refine,
  type Spec,
  schema,
  shape,
  tuple,
} from 'typesleuth';
import { exactly, some } from './expect.js';

const input = some<unknown>();

export const bodyOf = <T>(item: Check<T>, value: unknown): T => as(value, shape({ body: item })).body;
export const parse = <S extends Spec>(spec: S, value: unknown): Infer<S> => as(value, spec);
export const parseAny = <S extends [Spec, ...Spec[]]>(value: unknown, ...specs: S): Infer<S> => as(value, ...specs);
export const fieldOf = <S extends Spec>(spec: S, value: unknown): Infer<S> => as(value, shape({ field: spec })).field;
export const listOf = <S extends Spec>(spec: S, value: unknown): Infer<S>[] => as(value, arrayOf(spec));
export const maybe = <S extends Spec>(spec: S, value: unknown): Infer<S> | undefined => as(value, optional(spec));
export const present = <S extends Spec>(spec: S) => arrayOf(and(optional(spec), isDefined));
export const fromText = <T>(item: Check<T>, value: string | object): T => as(value, item);
export const fromAny = <Value, T>(item: Check<T>, value: Value): T => as(value, item);
export const textOf = <Value>(value: Value): string => as.string(value);
export const tagsOf = <Value>(value: Value): string[] => as(value, arrayOf('string'));

export function results<T, U>(item: Check<T>, other: Check<U>) {
  exactly(as(input, item)).is<T>();
  exactly(as(input, check(item, 'item'))).is<T>();
  exactly(as(input, or(item, other))).is<T | U>();
  exactly(as(input, nullable(item))).is<T | null>();
  exactly(as(input, arrayOf(item))).is<T[]>();
  exactly(as(input, tuple(item, other))).is<[T, U]>();
  exactly(as(input, mapOf(item, other))).is<Map<T, U>>();
  exactly(as(input, recordOf(item))).is<Record<string, T>>();
  exactly(as(input, shape({ a: item, b: optional(other) })).b).is<U | undefined>();
  exactly(as(input, shape({ page: shape({ items: arrayOf(item) }) })).page.items).is<T[]>();
  as(input, and(item, minLength(1))) satisfies T;
  match(input)
    .when(item, (value) => exactly(value).is<T>())
    .otherwise(() => {});
}

export function guards<T>(item: Check<T>, a: unknown, b: unknown, c: unknown) {
  if (item(a)) exactly(a).is<T>();
  if (is(b, item)) exactly(b).is<T>();
  if (shape({ body: item })(c)) exactly(c.body).is<T>();
}

export function asserted<S extends Spec>(spec: S, value: unknown): Infer<S> {
  assert(value, spec);
  return value;
}

export function derived<T>(item: Check<T>) {
  const box = shape({ id: 'number', body: item });
  exactly(schema(box).parse(input).body).is<T>();
  exactly(
    as(
      input,
      refine(item, (value) => exactly(value).is<T>()),
    ),
  ).is<T>();
  exactly(as(input, pick(box, ['body'])).body).is<T>();
  exactly(as(input, partial(box)).body).is<T | undefined>();
  exactly(as(input, extend(box, { next: item })).next).is<T>();
}

export const boxed = <T>(item: Check<T>): Check<{ data: T }> => shape({ data: item });
export const paged = <T>(item: Check<T>): Refinement<{ data: T[]; page: number }> =>
  shape({ data: arrayOf(item), page: 'number' });

// With no type written, the result is what the same call would give outside the function.
const envelope = <T>(item: Check<T>) => shape({ data: item });
exactly(as(input, envelope(isString))).is<{ data: string }>();
exactly(as(input, envelope(optional('string')))).is<{ data?: string | undefined }>();
export function envelopes(exact: { data: string } | null, loose: { data?: unknown } | null) {
  if (!envelope(isString)(exact)) exactly(exact).is<null>();
  if (!envelope(not(null))(loose)) exactly(loose).is<{ data?: unknown } | null>();
}
exactly(parse(isEmail, input)).is<string>();
exactly((<const S extends Spec>(spec: S) => as(input, spec))('email')).is<string>();

// @ts-expect-error: not every value is an `Infer<S>`
export const unchecked = <S extends Spec>(_: S, value: unknown): Infer<S> => value;
// @ts-expect-error: the field may be absent
export const absent = <T>(item: Check<T>, value: unknown): T => as(value, shape({ body: optional(item) })).body;
