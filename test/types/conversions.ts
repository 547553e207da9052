// What specs with conversions take and give.
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import * as t from 'typesleuth';
import { z } from 'zod';
import { exactly, some } from './expect.js';

declare function sidesOf<const S>(spec: S): [t.InferInput<S>, t.InferOutput<S>];
declare function standardSides<S extends StandardSchemaV1>(
  schema: S,
): [StandardSchemaV1.InferInput<S>, StandardSchemaV1.InferOutput<S>];

const Length = t.convert('string', (text) => exactly(text).is<string>(), 'number');
const Page = t.withDefault(t.coerced(t.isPositiveInteger), 1);
type Text = string | number;

// Each conversion.
exactly(sidesOf(Length)).is<[string, number]>();
exactly(sidesOf(Page)).is<[Text | undefined, number]>();
exactly(sidesOf(t.withDefault(t.arrayOf(Length), () => []))).is<[string[] | undefined, number[]]>();
exactly(sidesOf(t.withFallback(t.literal('a', 'b'), 'a'))).is<[unknown, 'a' | 'b']>();
exactly(sidesOf(t.trimmed(t.lowercased(t.literal('a'))))).is<[string, 'a']>();
exactly(sidesOf(t.uppercased(t.optional(Length)))).is<[string | undefined, number | undefined]>();
exactly(sidesOf(t.coerced(Date))).is<[Date | string, Date]>();
exactly(sidesOf(t.coerced(t.shape({ on: 'boolean', ids: t.arrayOf('number'), at: t.tuple('number') })))).is<
  [{ on: boolean | string; ids: Text[] | string; at: [Text] }, { on: boolean; ids: number[]; at: [number] }]
>();
exactly(sidesOf(t.coerced(t.mapOf('number', t.setOf('number'))))[0]).is<Map<Text, Set<Text>>>();
exactly(sidesOf(t.coerced(t.recordOf(t.not(null))))[0]).is<{ [key: string]: unknown }>();
exactly(sidesOf(t.convert(Length, (count) => exactly(count).is<number>(), Date))).is<[string, Date]>();
exactly(sidesOf(t.convert(t.schema(Length), (count) => exactly(count).is<number>(), Date))).is<[string, Date]>();
exactly(sidesOf(t.convert(z.string().transform(Number), (count) => exactly(count).is<number>(), Date))[0]).is<string>();
// @ts-expect-error: a default is a result
t.withDefault(Length, 'a');
// @ts-expect-error: no such value
t.withFallback(t.literal('a'), () => 'b');

// As a check, each is its result's.
exactly(standardSides(Length)).is<[number, number]>();
export const asCheck: t.Check<number> = Length;
export function narrowing(value: string | null, count: number | null) {
  if (t.trimmed('string')(value)) exactly(value).is<string>();
  else exactly(value).is<null>();
  if (t.IS(count, Page)) exactly(count).is<number & t.Brand<'positiveInteger'>>();
  else exactly(count).is<number | null>();
}

// Every builder carries them.
exactly(sidesOf(t.setOf(Length))).is<[Set<string>, Set<number>]>();
exactly(sidesOf(t.mapOf(Length, Date))).is<[Map<string, Date>, Map<number, Date>]>();
exactly(sidesOf(t.recordOf(Length))).is<[Record<string, string>, Record<string, number>]>();
exactly(sidesOf(t.recordOf(/a/, Length))).is<[Record<string, string>, Record<string, number>]>();
exactly(sidesOf(t.tuple(Date, Length))).is<[[Date, string], [Date, number]]>();
exactly(sidesOf(t.or(Date, Length))).is<[Date | string, Date | number]>();
exactly(sidesOf(t.nullable([Date, [Length]]))).is<[Date | string | null, Date | number | null]>();
exactly(sidesOf(t.and(Length, t.min(1)))).is<[string, number]>();
exactly(sidesOf(t.and(t.isInteger, Page))).is<[Text | undefined, number]>();
exactly(sidesOf(t.and(t.shape({ a: Length }), t.shape({ b: Date })))[0]).is<{ a: string } & { b: Date }>();
t.and(t.shape({ a: Length }), t.shape({ a: t.min(1), b: Date })) satisfies t.Conversion<{ a: string; b: Date }, object>;
exactly(sidesOf(t.not(Length))).is<[unknown, unknown]>();
exactly(sidesOf(t.check(Length, { meta: { title: 'Length', examples: ['a'] } }))).is<[string, number]>();
exactly(sidesOf(t.compile(t.lazy(() => Length)))).is<[string, number]>();
exactly(sidesOf(t.refine(Length, (count) => count > 1))).is<[string, number]>();
exactly(sidesOf(t.withIssues(Length, () => []))).is<[string, number]>();

const isSearch = t.shape({ size: Length, page: Page, exact: 'boolean' });
type Sent = { size: string; page?: Text | undefined; exact: boolean };
type Search = { size: number; page: number; exact: boolean };
exactly(sidesOf(isSearch)).is<[Sent, Search]>();
exactly(sidesOf(t.shape({ search: isSearch }, { exact: true }))).is<[{ search: Sent }, { search: Search }]>();
exactly(sidesOf(t.pick(isSearch, ['page']))).is<[{ page?: Text | undefined }, { page: number }]>();
exactly(sidesOf(t.omit(isSearch, ['page', 'exact']))).is<[{ size: string }, { size: number }]>();
exactly(sidesOf(t.partial(t.pick(isSearch, ['size'])))).is<
  [{ size?: string | undefined }, { size?: number | undefined }]
>();
exactly(sidesOf(t.extend(t.shape({ a: Length, b: Length }), { b: Date }))[0]).is<{ a: string; b: Date }>();
exactly(sidesOf(t.extend(t.shape({ a: Date }), { b: Length }))[0]).is<{ a: Date; b: string }>();
exactly(sidesOf(t.extend(t.shape({ size: Date }), isSearch))).is<[Sent, Search]>();
exactly(sidesOf(t.shape(t.fieldsOf(isSearch)))).is<[Sent, Search]>();

// A spec without conversions is a plain Check, and takes what it gives.
exactly(t.arrayOf(['string', [null]])).is<t.Check<(string | null)[]>>();
exactly(sidesOf(['string', Date])).is<[string | Date, string | Date]>();
exactly(sidesOf(some<t.Spec>())).is<[unknown, unknown]>();
exactly(sidesOf(JSON.parse(''))).is<[unknown, unknown]>();

// Parsers.
exactly(sidesOf(t.parser(isSearch))).is<[Sent, Search]>();
exactly(standardSides(t.parser(isSearch, { strip: true }))).is<[Sent, Search]>();
exactly(standardSides(t.parser(isSearch, { coerce: true }))).is<[unknown, Search]>();
exactly(standardSides(t.schema(isSearch, { structuredOutput: false }))).is<[Sent, Search]>();
exactly(standardSides(t.schema(isSearch, { structuredOutput: true }))).is<[unknown, Search]>();
t.schema(isSearch) satisfies StandardJSONSchemaV1<Sent, Search>;
// @ts-expect-error: a parser has no JSON Schema
t.parser(isSearch)['~standard'].jsonSchema;
// @ts-expect-error: nor this option
t.parser(isSearch, { structuredOutput: true });
t.parser(isSearch, { default: { size: 'a' } });
// @ts-expect-error: this default is an input
t.parser(isSearch, { default: { size: 1 } });
t.parser(isSearch, { message: t.plainMessages });
t.schema(isSearch, { message: (_, detail) => `${exactly(detail).is<t.IssueDetail>()}` });

const { success, data, error } = t.parser(isSearch).safeParse(null);
if (success) exactly(data).is<Search>();
else exactly(error).is<t.TypeCheckError>();

// Rules across fields see the fields that they need.
t.refine(isSearch, (search) => exactly(search).is<{ size: number; page: number }>(), { needs: ['size', 'page'] });
t.refine(isSearch, (search) => exactly(search).is<{ page?: unknown }>(), { needs: some<'page'[]>() });
t.refine(isSearch, (search) => exactly(search).is<{}>(), { needs: [] });
t.withIssues(isSearch, ({ page }) => (page > 9 ? { message: 'No' } : undefined));
t.withIssues(isSearch, (search) => [{ message: `${exactly(search).is<Search>()}` }]);
t.withIssues(
  isSearch,
  function* (search) {
    exactly(search).is<{ page: number }>();
    yield { message: 'No', path: ['page'] };
  },
  { needs: ['page'] },
);
// @ts-expect-error: no such field
t.refine(isSearch, () => true, { needs: ['pgae'] });
// @ts-expect-error: an issue has a message
t.withIssues(isSearch, () => [{ path: ['page'] }]);

// A recursive spec is annotated with both sides.
type TreeInput = { size: string; children?: TreeInput[] | undefined };
type Tree = { size: number; children: Tree[] };
const isTree: t.Conversion<TreeInput, Tree> = t.shape({
  size: Length,
  children: t.withDefault(t.arrayOf(t.lazy(() => isTree)), () => []),
});
exactly(standardSides(t.parser(isTree))).is<[TreeInput, Tree]>();
// @ts-expect-error: it takes text
export const wrongInput: t.Conversion<Date, number> = Length;

// Generic code.
const pageOf = <const S extends t.Spec>(item: S) => t.parser(t.shape({ items: t.arrayOf(item), page: Page }));
exactly(sidesOf(pageOf(Length))).is<
  [{ items: string[]; page?: Text | undefined }, { items: number[]; page: number }]
>();
const maybe = <S extends t.Check>(item: S) => t.optional(item);
exactly(sidesOf(maybe(Length))).is<[string | undefined, number | undefined]>();
export let sameKind = maybe(t.isString);
sameKind = t.optional(t.isString);
export function generic<Input, T>(item: t.Conversion<Input, T>, plain: t.Check<T>, value: T) {
  exactly(sidesOf(t.arrayOf(item))).is<[Input[], T[]]>();
  exactly(sidesOf(t.withDefault(plain, value))).is<[T | undefined, T]>();
  exactly(t.parser(t.shape({ item })).parse(null).item).is<T>();
}
export const bothSides = <S extends t.Spec>(spec: S): StandardSchemaV1<t.InferInput<S>, t.Infer<S>> => t.schema(spec);
export const oneSide = <S extends t.Spec>(spec: S): StandardSchemaV1<t.Infer<S>> => t.schema(spec);
export const filled = <S extends t.Spec>(spec: S, fill: t.SchemaDefault<t.Infer<S>>) =>
  t.schema(spec, { default: fill });
export const inShape = <S extends t.Spec>(a: S): StandardSchemaV1<{ a: t.Infer<S> }> => t.schema(t.shape({ a }));

// A private registry knows what its names take.
const registry = t.createRegistry({ size: Length, day: Date }).clone();
exactly(sidesOf(registry.check(['size', 'day']))).is<[string | Date, number | Date]>();
exactly(sidesOf(t.createRegistry([['size', Length]]).check('size'))).is<[string, number]>();
export const anyRegistry: t.Registry<{ size: number; day: Date }> = t.createRegistry({ size: t.isInteger, day: Date });
