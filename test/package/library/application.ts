// A second package, which sees only the declarations that the library emitted.
import * as library from 'library';
import { as, type Infer, type InferInput, isEmail, isString } from 'typesleuth';

/** Unlike an assignment, this fails for `never` and for `any`. */
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare const input: unknown;

type Account = {
  id: string | number;
  name: string;
  note?: string | undefined;
  role: 'admin' | 'guest';
  tags: string[];
  by: { id: number };
};
true satisfies Same<Infer<typeof library.isAccount>, Account>;
true satisfies Same<ReturnType<typeof library.parse>, Account>;
true satisfies Same<typeof library.Level.High, number>;

declare const tags: readonly string[] | null;
if (library.isTags(tags)) true satisfies Same<typeof tags, readonly string[]>;
else true satisfies Same<typeof tags, null>;

declare const name: string | null;
if (!library.isName(name)) true satisfies Same<typeof name, string | null>;

const results = {
  user: library.demand.user(input),
  port: library.toPort(input),
  data: as(input, library.envelope(isString)).data,
  items: as(input, library.page(isEmail)).items,
  value: as(input, library.field('bigint')).value,
  entity: as(input, library.entity({ id: 'number', note: library.isNote })),
  read: library.read('email', input),
  text: library.text(name),
  body: library.edge(isString).parse(input).body,
  matched: library.begun.when(['number', null, 'array'], () => false).exhaustive(),
};
true satisfies Same<
  typeof results,
  {
    user: { id: number };
    port: number;
    data: string;
    items: string[];
    value: bigint | null;
    entity: { id: number; note?: string | undefined };
    read: string;
    text: string;
    body: string;
    matched: number | boolean;
  }
>;

type Sent = {
  size: string;
  q: string;
  page?: string | number | undefined;
  sort?: unknown;
  range: { from: Date | string; ids: string | (string | number)[] };
};
true satisfies Same<InferInput<typeof library.isSearch>, Sent>;
true satisfies Same<InferInput<typeof library.Search>, Sent>;
const inputs = [
  library.listing(library.size),
  library.loosely('number'),
  library.keyed(library.isSearch, 'size'),
] as const;
true satisfies Same<InferInput<(typeof inputs)[0]>, { items: string[]; size: string }>;
true satisfies Same<InferInput<(typeof inputs)[1]>, string | number | undefined>;
true satisfies Same<InferInput<(typeof inputs)[2]>, { size: string }>;

// The guard of a generic result still depends on its argument.
declare const exact: { data: string } | null;
if (!library.envelope(isString)(exact)) true satisfies Same<typeof exact, null>;
declare const count: { value: number | null; all: number[] } | 1;
if (!library.field('number')(count)) true satisfies Same<typeof count, { value: number | null; all: number[] } | 1>;
