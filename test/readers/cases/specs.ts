// Random specs, each with the values that it accepts.
import fc from 'fast-check';
import * as t from 'typesleuth';

export interface Sample {
  spec: t.Spec;
  values: fc.Arbitrary<unknown>;
  /** The JSON types of its values, and those that it cannot share a list of types with. */
  types: string[];
}

export const SEED = Number(process.env.FUZZ_SEED ?? 20260101);
export const runs = (usual: number) => Number(process.env.FUZZ_RUNS ?? usual);

export const asJson = (value: unknown) => JSON.parse(JSON.stringify(value));

export const leaf = (spec: t.Spec, type: string, ...values: unknown[]): Sample => ({
  spec,
  values: fc.constantFrom(...values),
  types: [type],
});

/** A branch with a name, notes, `not` or `allOf` keeps a schema of its own. */
const apart = (sample: Sample, spec = sample.spec): Sample => ({
  ...sample,
  spec,
  types: [...new Set([...sample.types, 'string', 'number', 'boolean', 'array'])],
});

/** The texts are those that a validator could coerce. */
export const PRIMITIVES = [
  leaf('string', 'string', '', '7', 'true', 'null', 'é"\n😀'),
  leaf(t.and('string', t.maxLength(4)), 'string', '', '0', 'true'),
  leaf(t.literal('1', 'on'), 'string', '1', 'on'),
  leaf(t.isEmail, 'string', 'ops@example.com'),
  leaf(t.isUrl, 'string', 'https://example.com/?page[size]=1'),
  apart(leaf(t.isHostname, 'string', 'db.example.com')),
  leaf(t.isIsoDate, 'string', '2024-03-05'),
  apart(leaf(t.isIsoDuration, 'string', 'PT1.5S')),
  apart(leaf(t.isLowercase, 'string', 'été')),
  apart(leaf(t.isPassword, 'string', 'Aa1!aaaa')),
  leaf('number', 'number', 0, 1, 7, -1.5),
  leaf(t.isPort, 'number', 0, 1, 80),
  leaf(t.literal(0, 7), 'number', 0, 7),
  leaf('boolean', 'boolean', true, false),
  leaf(null, 'null', null),
];

const Moment = t.convert(t.isIsoTimestamp, (text) => new Date(text), Date);
export const DATE = leaf(Moment, 'string', new Date(0), new Date('2024-03-05T08:30:15.250Z'));

/** The places that hold any keys, or any items. */
export const OPEN = [
  leaf('object', 'object', {}, { a: 1, z: { y: [null] } }),
  leaf('array', 'array', [], ['7'], [{ z: 1 }, 2]),
  leaf(t.and('object', t.hasKey('a')), 'object', { a: { y: 1 }, z: '' }),
];

type Fields = Record<string, readonly [Sample, isOptional: boolean]>;

export function shapeOf(fields: Fields): Sample {
  const entries = Object.entries(fields);
  const specs = entries.map(([key, [{ spec }, isOptional]]) => [key, isOptional ? t.optional(spec) : spec]);
  const values = fc.record(Object.fromEntries(entries.map(([key, [each]]) => [key, each.values])), {
    requiredKeys: entries.flatMap(([key, [, isOptional]]) => (isOptional ? [] : key)),
    noNullPrototype: true,
  });
  return { spec: t.shape(Object.fromEntries(specs)), values, types: ['object'] };
}

export const unionOf = (parts: Sample[]): Sample => ({
  spec: parts.map(({ spec }) => spec),
  values: fc.oneof(...parts.map(({ values }) => values)),
  types: parts.flatMap(({ types }) => types),
});

const arrayOf = ({ spec, values }: Sample): Sample => ({
  spec: t.arrayOf(spec),
  values: fc.array(values, { maxLength: 2 }),
  types: ['array'],
});

export const recordOf = ({ spec, values }: Sample): Sample => ({
  spec: t.recordOf(spec),
  values: fc.dictionary(fc.constantFrom('a', 'z'), values, { noNullPrototype: true }),
  types: ['object'],
});

export const tupleOf = (items: Sample[]): Sample => ({
  spec: t.tuple(...items.map(({ spec }) => spec)),
  values: fc.tuple(...items.map(({ values }) => values)),
  types: ['array'],
});

function treeOf({ spec, values }: Sample): Sample {
  const tree: t.Spec = t.shape({ a: spec, kids: t.arrayOf(t.lazy(() => tree)) });
  const level = (kids: fc.Arbitrary<unknown[]>) => fc.record({ a: values, kids }, { noNullPrototype: true });
  return { spec: tree, values: level(fc.array(level(fc.constant([])), { maxLength: 2 })), types: ['object'] };
}

const registered = (inner: Sample) => apart(inner, t.createRegistry({ thing: inner.spec }).check('thing'));

const described = (inner: Sample) => apart(inner, t.check(inner.spec, { description: 'Words' }));

const extended = (base: Sample, more: Sample): Sample => ({
  spec: t.and(base.spec, t.shape({ more: more.spec })),
  values: fc.tuple(base.values, more.values).map(([value, added]) => ({ ...(value as object), more: added })),
  types: ['object'],
});

type More = (inner: fc.Arbitrary<Sample>, shape: fc.Arbitrary<Sample>) => fc.Arbitrary<Sample>[];

/** Shapes, made of `leaves`, of what every reader takes, and of `more`. */
export function samplesOf(leaves: Sample[], more: More, count: number): Sample[] {
  const { shape } = fc.letrec<{ inner: Sample; shape: Sample }>((tie) => {
    const inner = tie('inner');
    const fields = fc.dictionary(fc.constantFrom('a', 'b', 'c'), fc.tuple(inner, fc.boolean()), { minKeys: 1 });
    const tagged = (tag: string) =>
      fields.map((rest) => shapeOf({ tag: [leaf(t.literal(tag), 'string', tag), false], ...rest }));
    return {
      shape: fields.map(shapeOf),
      inner: fc.oneof(
        { maxDepth: 3, depthSize: 'medium' },
        { arbitrary: fc.constantFrom(...leaves), weight: 4 },
        tie('shape'),
        fc
          .tuple(fc.constantFrom(arrayOf, arrayOf, treeOf, registered, described), inner)
          .map(([make, part]) => make(part)),
        fc.tuple(tagged('x'), tagged('y')).map(unionOf),
        fc
          .tuple(fc.oneof(tie('shape'), tie('shape').map(registered)), fc.constantFrom(...leaves))
          .map((parts) => extended(...parts)),
        ...more(inner, tie('shape')),
      ),
    };
  });
  return fc.sample(shape, { seed: SEED, numRuns: runs(count) });
}

export const valuesOf = ({ values }: Sample) => fc.sample(values, { seed: SEED, numRuns: 12 });
