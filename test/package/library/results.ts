// What a library might export, with no type written out.
import * as t from 'typesleuth';

declare module 'typesleuth' {
  interface Types {
    user: { id: number };
  }
}

export declare class Dog {
  bark(): void;
}
export enum Colour {
  Red,
  Green,
}
declare const input: unknown;
declare const mixed: string | number | null | readonly string[];

export const isTags = t.arrayOf('string');
export const isId = t.or('string', t.isInteger);
export const isNote = t.optional('string');
export const isOwner = t.nullable(Dog);
export const isName = t.and('string', t.minLength(1), t.maxLength(9));
export const isRole = t.literal('admin', 'guest');
export const isAccount = t.shape({ id: isId, name: isName, note: isNote, role: isRole, tags: isTags, by: 'user' });
export const checks = {
  exact: t.shape({ at: Date }, { exact: true }),
  loose: t.shape({ note: isNote }),
  nested: t.shape({ accounts: t.arrayOf(isAccount), byId: t.recordOf(isAccount) }),
  pair: t.tuple('number', t.isBuffer),
  table: t.mapOf(t.isTypedArray, t.setOf(t.isBoxed)),
  scores: t.recordOf(isRole, 'number'),
  named: t.check(isAccount, { name: 'account' }),
  compiled: t.compile(isAccount),
  later: t.lazy(() => isAccount),
  dog: t.instanceOf(Dog),
  colour: t.memberOf(Colour),
  colourName: t.keyOf(Colour),
  same: t.equal({ a: 1 }),
  keyed: t.hasKey('id'),
  even: t.refine('number', (count) => count % 2 === 0),
  patch: t.partial(isAccount),
  key: t.pick(isAccount, ['id']),
  draft: t.omit(isAccount, ['id']),
  dated: t.extend(isAccount, { at: Date }),
  fields: t.fieldsOf(isAccount),
  labelled: Object.assign(t.check('string'), { label: 'text' }),
};
export const Account = t.schema(isAccount);
export const Query = t.schema(t.shape({ page: t.isInteger }), { coerce: true, default: { page: 1 } });
export const { parse } = Account;

export const size = t.convert('string', (text) => text.length, 'number');
export const isSearch = t.shape({
  size,
  q: t.trimmed('string'),
  page: t.withDefault(t.coerced(t.isInteger), 1),
  sort: t.withFallback(isRole, 'guest'),
  range: t.coerced(t.shape({ from: Date, ids: t.arrayOf('number') })),
});
export const conversions = {
  both: t.and(t.shape({ size }), t.shape({ at: Date })),
  key: t.pick(isSearch, ['size']),
  fields: t.fieldsOf(isSearch),
  registry: t.createRegistry({ size }),
};
export const Search = t.parser(isSearch);
export const { safeParse } = Search;

export const demand = t.as.with({ message: 'No' });
export const forms = [t.is.not, t.as.not, t.are([]).any, t.are([]).of, t.are([]).flat.last.of.not] as const;
export const members = [t.is.between, t.is.literal, t.is.not.string, t.is.user, t.as.port, t.as.not.null] as const;
export const values = [t.as(input, isAccount), t.as.array(mixed), t.as.user(input), t.as(input, 'email')] as const;
export const toPort = t.macro(t.isInteger, t.min(1));
export const begun = t.match(mixed).when('string', (text) => text.length);
export const verdict = t.typeErrorIf(input).isNot('string');
export const wrapped = t.$Wrap(mixed).is;
export const registry = t.createRegistry({ account: isAccount });
export const { IS, check, getCheckObj } = registry;
export const api = t.TOAFactory().TOAFactory();
export const exactApi = t.TOAFactory({ exactNames: true });

export const Level = t.Enum({ Low: 0, High: t.Enum.inc, [t.Enum.step]: 10 });
export const Digits = t.TypeArray(/\d/);
export const state = t.strict({ id: t.isInteger, note: isNote });
export const cleaned = t.cleanObject({ a: { b: [1] }, c: null });

export const envelope = <T>(item: t.Check<T>) => t.shape({ data: item });
export const page = <T>(item: t.Check<T>) => t.shape({ items: t.arrayOf(item), next: isNote, total: 'number' });
export const either = <A, B>(a: t.Check<A>, b: t.Check<B>) => t.or(t.tuple(a, b), t.mapOf(a, b), t.and(a, b));
export const field = <const S extends t.Spec>(spec: S) => t.shape({ value: t.nullable(spec), all: t.arrayOf(spec) });
export const entity = <const F extends Record<string, t.Spec>>(fields: F) => t.shape(fields);
export const read = <const S extends t.Spec>(spec: S, value: unknown) => t.as(value, spec);
export const listing = <const S extends t.Spec>(item: S) => t.parser(t.shape({ items: t.arrayOf(item), size }));
export const loosely = <const S extends t.Spec>(spec: S) => t.coerced(t.optional(spec));
export const keyed = <const S extends t.Spec, const Key extends keyof t.Infer<S>>(spec: S, key: Key) =>
  t.pick(spec, [key]);
export const text = <Value>(value: Value) => t.as.string(value);
export const edge = <T>(item: t.Check<T>) => t.schema(t.shape({ body: item }));
