// `schema` beside zod and valibot, each making a new value or its issues.
import { deepStrictEqual } from 'node:assert/strict';
import { seeded } from '../../test/fixtures/random.mjs';
import { recordsOf, withThreeFaults } from '../data/records.mjs';
import { SCHEMAS } from '../data/schemas.mjs';
import { countingLoop, printTable, printTarget, race } from '../harness.mjs';

const parsed = (values) => JSON.parse(JSON.stringify(values));

function queriesOf(count) {
  const { below, next, pick } = seeded(13);
  const word = () => below(1e9).toString(36);
  return Array.from({ length: count }, () => ({
    q: word(),
    sort: pick(['name', 'price', 'date']),
    page: 1 + below(50),
    limit: pick([10, 25, 100]),
    minPrice: below(1e4) / 100,
    maxPrice: below(1e6) / 100,
    inStock: next() < 0.5,
    onSale: next() < 0.5,
    since: new Date(1.6e12 + below(2e11)),
    cursor: word(),
  }));
}

const asText = (query) => Object.fromEntries(Object.entries(parsed(query)).map(([key, item]) => [key, `${item}`]));

/** The query's fields, from one library's types. */
const queryFields = ({ text, sort, whole, number, flag, date }) => ({
  q: text,
  sort: sort('name', 'price', 'date'),
  page: whole,
  limit: whole,
  minPrice: number,
  maxPrice: number,
  inStock: flag,
  onSale: flag,
  since: date,
  cursor: text,
});

/** What a form sends, and what it is to become. */
function signUpsOf(count) {
  const { below, next } = seeded(17);
  const word = () => below(1e9).toString(36);
  const wanted = Array.from({ length: count }, () => ({
    name: word(),
    city: word(),
    age: 18 + below(60),
    role: next() < 0.5 ? 'guest' : 'editor',
    tags: [word(), word()],
  }));
  const sent = ({ name, city, age, role, tags }) => ({
    name: ` ${name} `,
    city: `${city} `,
    age,
    ...(role !== 'guest' && { role }),
    tags: tags.join(),
  });
  return [parsed(wanted.map(sent)), wanted];
}

const split = (text) => text.split(',');

const FLAT = SCHEMAS['flat record'];

/** `data` makes the inputs, and what each must become, unless they are refused. A library's member takes its module, and builds the schema. */
const WORKLOADS = {
  'strip, flat record': {
    data: () => [parsed(recordsOf(1000).map((record) => ({ ...record, isAdmin: true }))), recordsOf(1000)],
    options: { strip: true },
    typesleuth: FLAT.typesleuth,
    zod: FLAT.zod,
    valibot: FLAT.valibot,
  },
  'coerce, query of ten fields': {
    data: () => [parsed(queriesOf(1000).map(asText)), queriesOf(1000)],
    options: { coerce: true },
    typesleuth: ({ isInteger, literal, shape }) =>
      shape(
        queryFields({ text: 'string', sort: literal, whole: isInteger, number: 'number', flag: 'boolean', date: Date }),
      ),
    zod: (z) =>
      z.object(
        queryFields({
          text: z.string(),
          sort: (...values) => z.enum(values),
          whole: z.coerce.number().int(),
          number: z.coerce.number(),
          flag: z.stringbool(),
          date: z.coerce.date(),
        }),
      ),
    valibot: (v) =>
      v.object(
        queryFields({
          text: v.string(),
          sort: (...values) => v.picklist(values),
          whole: v.pipe(v.string(), v.toNumber(), v.integer()),
          number: v.pipe(v.string(), v.toNumber()),
          flag: v.pipe(v.string(), v.parseBoolean()),
          date: v.pipe(v.string(), v.toDate()),
        }),
      ),
  },
  'trimming, a default and a convert': {
    data: () => signUpsOf(1000),
    options: { strip: true },
    typesleuth: ({ and, arrayOf, convert, minLength, shape, trimmed, withDefault }) =>
      shape({
        name: trimmed(and('string', minLength(1))),
        city: trimmed('string'),
        age: 'number',
        role: withDefault('string', 'guest'),
        tags: convert('string', split, arrayOf('string')),
      }),
    zod: (z) =>
      z.object({
        name: z.string().trim().min(1),
        city: z.string().trim(),
        age: z.number(),
        role: z.string().default('guest'),
        tags: z.string().transform(split).pipe(z.array(z.string())),
      }),
    valibot: (v) =>
      v.object({
        name: v.pipe(v.string(), v.trim(), v.minLength(1)),
        city: v.pipe(v.string(), v.trim()),
        age: v.number(),
        role: v.optional(v.string(), 'guest'),
        tags: v.pipe(v.string(), v.transform(split), v.array(v.string())),
      }),
  },
};

WORKLOADS['strip, three faults'] = {
  ...WORKLOADS['strip, flat record'],
  data: () => [parsed(recordsOf(1000).map(withThreeFaults))],
};
WORKLOADS['coerce, three faults'] = {
  ...WORKLOADS['coerce, query of ten fields'],
  data: () => [
    parsed(queriesOf(1000).map((query) => ({ ...asText(query), sort: 'size', page: 'one', onSale: 'maybe' }))),
  ],
};

/** zod generates code unless it is told not to, and typesleuth only if it is told to. valibot never does. */
const CONTENDERS = {
  schema: ['typesleuth', (t, spec, options) => t.schema(spec, options)],
  'schema of compile': ['typesleuth', (t, spec, options) => t.schema(t.compile(spec), options)],
  zod: ['zod', (_, schema) => schema],
  'zod, jitless': ['zod', (_, schema) => schema],
  valibot: ['valibot', (v, schema) => ({ ...schema, parse: v.parser(schema) })],
};

export async function prepare(workload, contender) {
  const [name, finish] = CONTENDERS[contender];
  const library = await import(name);
  if (contender === 'zod, jitless') library.config({ jitless: true });
  const parser = finish(library, WORKLOADS[workload][name](library), WORKLOADS[workload].options);
  const [inputs, expected] = WORKLOADS[workload].data();
  if (!expected) {
    const standard = parser['~standard'];
    return countingLoop((input) => standard.validate(input).issues.length === 3, inputs, inputs.length);
  }
  const results = inputs.map((input) => parser.parse(input));
  deepStrictEqual(results, expected);
  function run() {
    for (let index = 0; index < inputs.length; index++) results[index] = parser.parse(inputs[index]);
    return results.length;
  }
  return { run, count: inputs.length };
}

export function report() {
  const contenders = Object.keys(CONTENDERS);
  const results = Object.keys(WORKLOADS).map((workload) => [workload, race(import.meta.url, workload, contenders)]);
  const rows = results.map(([workload, times]) => [workload, ...Object.values(times)]);
  printTable('Parsing, in nanoseconds per call', ['Workload', ...contenders], rows);
  for (const [workload, times] of results) {
    for (const [ours, peer] of [
      ['schema', 'valibot'],
      ['schema of compile', 'zod'],
    ]) {
      printTarget(`${workload}: speed of ${ours} over ${peer}`, times[peer] / times[ours], { atLeast: 1 });
    }
  }
}
