// Standard JSON Schema, both ways: other libraries' schemas inside a spec, and what `schema` gives to frameworks.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { type } from 'arktype';
import * as t from 'typesleuth';
import * as v from 'valibot';
import { z } from 'zod';
import { DRAFTS, NUMBER, STRING, TARGETS, validatorOf } from './validators.mjs';

describe("another library's schema", () => {
  const fieldOf = (spec) => t.toJsonSchema(t.shape({ a: spec })).properties.a;

  test('is asked for its input', () => {
    assert.deepEqual(fieldOf(z.string().min(2).transform(Number)), { ...STRING, minLength: 2 });
    assert.deepEqual(fieldOf(type('number >= 1')), { ...NUMBER, minimum: 1 });
    assert.deepEqual(t.toJsonSchema(t.shape({ a: z.string().optional(), b: z.string() })).required, ['b']);
  });

  test('is any value if it cannot say, and under `not`', () => {
    const input = () => ({ $ref: 'Node', $defs: { Node: { $id: 'Node' } } });
    const byId = { '~standard': { ...v.string()['~standard'], jsonSchema: { input } } };
    for (const spec of [byId, v.string(), z.custom(() => true), t.not(z.string().refine((text) => text === 'a'))]) {
      assert.deepEqual(fieldOf(spec), {});
    }
  });

  test('keeps its references, and data that looks like one', () => {
    const Tree = z.object({
      $ref: z.literal('#').optional(),
      default: z.lazy(() => z.array(Tree)),
    });
    const named = (inner) => z.object({ id: inner.meta({ id: 'Id 100%' }) });
    const spec = t.shape({
      tree: Tree,
      one: named(z.string()),
      other: named(z.number()),
      id: z.object({ $id: z.null() }),
    });
    const right = {
      tree: { $ref: '#', default: [{ default: [] }] },
      one: { id: '' },
      other: { id: 1 },
      id: { $id: null },
    };
    const wrong = [{ tree: { default: [{}] } }, { one: { id: 1 } }, { other: { id: '' } }, { id: { $id: 1 } }];
    for (const target of DRAFTS) {
      const validate = validatorOf(t.toJsonSchema(spec, { target }), target);
      assert.ok(validate(right));
      for (const fault of wrong) assert.ok(!validate({ ...right, ...fault }), JSON.stringify(fault));
    }
  });

  test('may be a `schema` that holds itself', () => {
    const Nest = t.schema(t.arrayOf(t.lazy(() => Nest)));
    const validate = validatorOf(t.toJsonSchema(Nest), 'draft-2020-12');
    assert.deepEqual([validate([[[]]]), validate(1), validate([[1]])], [true, false, false]);
  });

  test('may be a `schema` that is made anew at each level, and is described 500 deep', () => {
    const nest = () => t.schema(t.arrayOf(t.lazy(() => nest())));
    const document = t.toJsonSchema(nest());
    const itemsOf = ({ items }) => document.$defs[items.$ref.split('/').at(-1)];
    let [level, depth] = [document, 0];
    for (; level.type === 'array'; depth++) level = itemsOf(level);
    assert.deepEqual([depth, level], [500, {}]);
  });
});

describe('schema', () => {
  const sides = (spec, options) => t.schema(spec, options)['~standard'].jsonSchema;
  const inputOf = (spec, options) => sides(spec, options).input({ target: 'openapi-3.0' });

  test('has the sides of `toJsonSchema`, for the targets that it knows', () => {
    const spec = t.shape({ a: t.nullable(t.isPort) });
    const { input, output } = sides(spec, { strip: true });
    for (const target of TARGETS) {
      assert.deepEqual(input({ target, libraryOptions: {} }), t.toJsonSchema(spec, { target }));
      assert.deepEqual(output({ target }), { ...t.toJsonSchema(spec, { target }), additionalProperties: false });
      assert.deepEqual(sides(spec).output({ target }), t.toJsonSchema(spec, { target }));
    }
    assert.throws(() => input({ target: 'draft-04' }), TypeError);
  });

  test('under coerce, takes text for a Date or a bigint', () => {
    const moment = { ...STRING, pattern: '^\\s*(?:[0-9]{4}|[+-][0-9]{6})-[0-9]{2}-[0-9]{2}' };
    const big = t.createRegistry({ big: 'bigint' }).check('big');
    const rows = [
      ...[Date, 'date', 'Date', t.isValidDate, t.equal(new Date(5)), t.and(t.isDate, t.isPast)].map((spec) => [
        spec,
        moment,
      ]),
      ...['bigint', BigInt, 5n, t.and('bigint', t.min(0n)), t.and(t.min(0n), big)].map((spec) => [spec, STRING]),
      [t.nullable(Date), { ...moment, nullable: true }],
      [t.arrayOf(Date), { type: 'array', items: moment }],
      [t.and(['bigint', 'number'], t.min(1)), { anyOf: [STRING, { ...NUMBER, minimum: 1 }] }],
      [t.min(1), { ...NUMBER, minimum: 1 }],
      [t.not(Date), {}],
    ];
    for (const [spec, expected] of rows) assert.deepEqual(inputOf(spec, { coerce: true }), expected, `${spec}`);
    assert.throws(() => inputOf(Map, { coerce: true }), /No JSON value can be Map/);
    assert.throws(() => inputOf(Date, { strip: true }), /No JSON value can be Date/);
  });

  test('shows a default, and does not require its field', () => {
    const spec = t.shape({ name: 'string', port: 'number', tags: t.arrayOf('string') });
    const options = { default: { port: 80, tags: ['a'] } };
    assert.deepEqual(inputOf(spec, options), {
      type: 'object',
      properties: {
        name: STRING,
        port: { ...NUMBER, default: 80 },
        tags: { type: 'array', items: STRING, default: ['a'] },
      },
      required: ['name'],
    });
    assert.deepEqual(sides(spec, options).output({ target: 'draft-07' }).required, ['name', 'port', 'tags']);
    const nullable = inputOf(t.shape({ a: t.nullable('number') }), { default: { a: null } });
    assert.deepEqual(nullable.properties.a, { ...NUMBER, nullable: true, default: null });
  });

  test('shows the default of a Date or a bigint as text, and none that JSON cannot hold', () => {
    const spec = t.shape({ at: Date, size: 'bigint', cache: Map });
    const { properties, required } = inputOf(spec, {
      coerce: true,
      default: { at: new Date(0), size: 5n, cache: new Map() },
    });
    assert.deepEqual([properties.at.default, properties.size.default], ['1970-01-01T00:00:00.000Z', '5']);
    assert.deepEqual([properties.cache, required], [{ not: {} }, undefined]);
  });

  test('with a default at any depth, takes just the JSON that `parse` does', () => {
    const Db = t.shape({ host: 'string', port: 'number' });
    const List = t.shape({ port: 'number', db: t.optional(t.lazy(() => List)) });
    const wrapped = [
      ...[
        Db,
        t.optional(Db),
        t.nullable(Db),
        t.lazy(() => Db),
        t.check(Db, { description: 'Words' }),
        t.compile(Db),
        List,
      ],
      ...[t.createRegistry({ db: Db }).check('db'), t.and(Db, t.shape({ port: t.isPort })), t.refine(Db, () => true)],
      ...[t.or(Db, 'string'), t.or(Db, t.shape({ port: 'string', url: 'string' })), t.recordOf(['string', 'number'])],
    ];
    const dbs = [
      undefined,
      null,
      'text',
      {},
      { host: '' },
      { port: 1 },
      { host: '', port: '' },
      { url: '' },
      { db: {} },
    ];
    for (const db of wrapped) {
      for (const given of [{ port: 5432 }, { host: 'db', port: 5432 }]) {
        if (db === List && given.host) continue;
        const { validate, jsonSchema } = t.schema(t.shape({ db }), { default: { db: given } })['~standard'];
        const accepts = validatorOf(jsonSchema.input({ target: 'draft-07' }), 'draft-07');
        for (const input of JSON.parse(JSON.stringify(dbs.map((each) => ({ db: each }))))) {
          assert.equal(accepts(input), !validate(input).issues, `${db} ${JSON.stringify([given, input])}`);
        }
      }
    }
  });
});

describe('a `schema` inside a spec', () => {
  test('fills in no default for the other parts of an `and`', () => {
    const spec = t.and(t.schema(t.shape({ n: 'number' }), { default: { n: 1 } }), t.shape({ n: 'number' }));
    const validate = validatorOf(t.toJsonSchema(spec), 'draft-2020-12');
    for (const accepts of [spec, validate]) assert.deepEqual([accepts({}), accepts({ n: 2 })], [false, true]);
  });

  test('shows no default coming out, as the result has none', () => {
    const spec = t.shape({ page: t.schema(t.shape({ size: t.withDefault('number', 20) })) });
    assert.deepEqual(t.parser(spec).parse({ page: {} }), { page: {} });
    assert.deepEqual(t.toJsonSchema(spec, { side: 'output' }).properties.page.properties.size, NUMBER);
  });

  test("is refused for structured output, as it would not read a model's `null` as absent", () => {
    const spec = t.shape({ a: t.schema(t.shape({ b: t.optional('number') })) });
    assert.throws(() => t.toJsonSchema(spec, { structuredOutput: true }), {
      name: 'TypeError',
      message: /schema at a/,
    });
  });
});

test('a `schema` for structured output is described in that subset with no side too', () => {
  const Reply = t.schema(t.shape({ b: t.optional('number') }), { structuredOutput: true });
  const { required, additionalProperties } = t.toJsonSchema(Reply);
  assert.deepEqual([required, additionalProperties], [['b'], false]);
});
