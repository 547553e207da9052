import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import OpenAI from 'openai';
import { toStrictJsonSchema } from 'openai/lib/transform';
import { RE2 } from 're2-wasm';
import * as t from 'typesleuth';
import { format } from './recipes/extract.js';
import { asJson, DATE, leaf, PRIMITIVES, runs, SEED, samplesOf, shapeOf, tupleOf, unionOf, valuesOf } from './specs.js';

const patternsIn = (schema: object): string[] =>
  Object.entries(schema).flatMap(([key, value]) =>
    key === 'pattern' ? value : typeof value === 'object' && value ? patternsIn(value) : [],
  );

/** Throws unless RE2 reads it. Its wrapper would first respell JavaScript's `\u`, `\c` and `(?<name>`. */
function compile(pattern: string) {
  assert.doesNotMatch(pattern.replaceAll('\\\\', ''), /\\[uc]/);
  new RE2(pattern, 'u');
}

const strict = (spec: t.Spec, target?: 'draft-07') => t.toJsonSchema(spec, { target, structuredOutput: true });

test('the recipe sends a strict schema, and reads null as absent', async () => {
  const text = '{"name":"Ops","email":null}';
  const output = [{ type: 'message', content: [{ type: 'output_text', text }] }];
  let request = { text: { format: { strict: false, schema: { required: [] } } } };
  // No model is called: this stands for the network.
  const fetch = async (_: unknown, init?: RequestInit) => {
    request = JSON.parse(init?.body as string);
    return Response.json({ object: 'response', status: 'completed', output });
  };
  const openai = new OpenAI({ apiKey: 'none', baseURL: 'http://127.0.0.1', fetch });
  const { output_parsed: contact } = await openai.responses.parse({ input: '', text: { format } });
  assert.deepEqual([contact?.name, contact?.email], ['Ops', undefined]);
  assert.deepEqual([request.text.format.strict, request.text.format.schema.required], [true, ['name', 'email']]);
  assert.throws(() => format.$parseRaw('{"name":null,"email":null}'), /Expected string at name/);
});

const LEAVES = [
  ...PRIMITIVES,
  DATE,
  leaf(t.and(/^(?!b)/, /a$/), 'string', 'a'),
  leaf(t.trimmed(t.isSlug), 'string', 'a-b'),
  leaf(t.convert('string', String, 'string'), 'string', 'a'),
  leaf(t.and(t.arrayOf('number'), t.includes(1)), 'array', [1]),
  leaf(t.check('number', { meta: { title: 'Count', examples: [1], 'x-unit': 'm' } }), 'number', 1),
];

const samples = samplesOf(
  LEAVES,
  (inner) => [
    fc.array(inner, { minLength: 2, maxLength: 3 }).map(unionOf),
    inner.map((item) => tupleOf([item, item])),
    inner.map((field) => shapeOf({ 'b c': [{ ...field, spec: t.lazy(() => field.spec) }, true] })),
  ],
  150,
);

test('the strict transform changes nothing in a generated schema, and RE2 reads its patterns', () => {
  const patterns = new Set<string>();
  for (const { spec } of samples) {
    for (const target of [undefined, 'draft-07'] as const) {
      const schema = strict(spec, target);
      assert.deepEqual(toStrictJsonSchema(schema), schema, `${t.check(spec)}`);
      for (const pattern of patternsIn(schema)) patterns.add(pattern);
    }
  }
  assert.ok(patterns.size > 5);
  patterns.forEach(compile);
});

interface Schema {
  $ref?: string;
  anyOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  definitions?: Record<string, Schema>;
}

const ajv = new Ajv({ strict: false, validateFormats: false });

/** What a model would send for a value: each object has `null` for the fields that it lacks. */
function replyOf(value: unknown, schema: Schema, definitions: Record<string, Schema> = {}): unknown {
  const { $ref, anyOf, items, properties } = schema;
  const inner = (item: unknown, part: Schema) => replyOf(item, part, definitions);
  if ($ref) return inner(value, definitions[$ref.slice('#/definitions/'.length)]);
  const branch = anyOf?.find((each) => ajv.validate({ ...each, definitions }, inner(value, each)));
  if (branch) return inner(value, branch);
  if (Array.isArray(value)) return items ? value.map((item) => inner(item, items)) : value;
  if (!t.isPlainObject(value) || !properties) return value;
  const fields = Object.entries(properties).map(([key, part]) => [key, key in value ? inner(value[key], part) : null]);
  return { ...value, ...Object.fromEntries(fields) };
}

test('a reply with null for each absent field fits the schema, and parses', () => {
  let nulls = 0;
  const withoutNulls = (value: unknown) => JSON.parse(JSON.stringify(value, (_, item) => item ?? undefined));
  for (const sample of samples.slice(0, runs(40))) {
    const Reply = t.schema(sample.spec, { structuredOutput: true });
    const schema: Schema = Reply['~standard'].jsonSchema.input({ target: 'draft-07' });
    for (const value of valuesOf(sample).slice(0, 3).map(asJson)) {
      const reply = replyOf(value, schema, schema.definitions);
      const about = `${t.check(sample.spec)}\n${JSON.stringify(reply)}`;
      assert.ok(ajv.validate(schema, reply), about);
      assert.deepEqual(withoutNulls(Reply.parse(reply)), withoutNulls(value), about);
      nulls += Number(JSON.stringify(reply).length > JSON.stringify(value).length);
    }
  }
  assert.ok(nulls > 20);
});

test("RE2 reads every pattern of the catalog's that is kept", () => {
  const checks = Object.entries(t).filter(([name, check]) => /^(?:is|has)[A-Z]/.test(name) && '~standard' in check);
  const fields = checks.map(([name, check]) => [name, t.or(t.and('string', check as t.Spec), 'number')]);
  const patterns = patternsIn(strict(t.shape(Object.fromEntries(fields))));
  assert.ok(patterns.length > 60);
  patterns.forEach(compile);
});

test("a user's pattern is kept only if RE2 reads it", () => {
  const atoms = String.raw`a . \d \S \b \. \/ \x41 \u0041 \u{1F600} \cA \p{Script=Greek} \0 😀 [a-c] [^] [] [\b] [[:a] [\u0041] \1 (a) (?<n>a) (?=a) (?<!a) (?:a{40}) (b|(c{2,30}))`;
  const piece = fc.tuple(
    fc.constantFrom(...atoms.split(' ')),
    fc.constantFrom('', '', '', '*', '+?', '{2}', '{0,30}', '{1001}', '{40,}'),
  );
  const seen = { kept: 0, dropped: 0 };
  for (const pieces of fc.sample(fc.array(piece, { minLength: 1, maxLength: 2 }), {
    seed: SEED,
    numRuns: runs(1500),
  })) {
    const source = pieces.flat().join('');
    if (!t.check(() => new RegExp(source, 'u'))(0)) continue;
    const patterns = patternsIn(strict(t.shape({ a: new RegExp(source, 'u') })));
    seen[patterns.length > 0 ? 'kept' : 'dropped']++;
    patterns.forEach(compile);
  }
  assert.ok(seen.kept > 100 && seen.dropped > 100, JSON.stringify(seen));
});
