import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import Fastify, { type FastifyInstance } from 'fastify';
import * as t from 'typesleuth';
import { app, parsing } from './recipes/fastify-app.js';
import {
  asJson,
  DATE,
  leaf,
  OPEN,
  PRIMITIVES,
  recordOf,
  type Sample,
  samplesOf,
  tupleOf,
  unionOf,
  valuesOf,
} from './specs.js';

const target = 'draft-07';
const sent = (spec: t.Spec) => t.toJsonSchema(spec, { target, side: 'input' });
const returned = (spec: t.Spec) => t.toJsonSchema(spec, { target, side: 'output' });
const withAjv = () => Fastify({ ajv: { customOptions: { allowUnionTypes: true } } });

/** What a handler gets of a request. */
async function received(schema: object, request: { payload?: object; query?: string }, server = withAjv()) {
  server.post('/', { schema }, async ({ body, query }) => body ?? query);
  const response = await server.inject({ method: 'POST', url: '/', ...request });
  return response.statusCode === 200 ? response.json() : response.statusCode;
}

/** What a client gets of a handler's value. */
async function delivered(spec: t.Spec, value: unknown) {
  const server = Fastify().get('/', { schema: { response: { 200: returned(spec) } } }, async () => value);
  return (await server.inject('/')).json();
}

describe('the recipe', () => {
  const post = (payload: object, query = '') => app.inject({ method: 'POST', url: '/events', payload, query });

  test('parses the body and the query, and serializes the response', async () => {
    const response = await post({ at: '2024-03-05', meta: { a: [1] }, isAdmin: true }, 'port=8080');
    assert.deepEqual(response.json(), { at: '2024-03-05T00:00:00.000Z', meta: { a: [1], port: 8080 } });
    assert.deepEqual((await post({ at: null, meta: {} })).json(), { at: null, meta: { port: 80 } });
  });

  test('answers bad input with its issues', async () => {
    const { statusCode, message } = (await post({ at: null, meta: {} }, 'port=x')).json();
    assert.deepEqual([statusCode, message], [400, 'Expected port at port, received string']);
  });

  test('types the handler from the spec', async () => {
    const body = t.parser(t.shape({ at: Date, size: t.convert('string', (text) => text.length, 'number') }), {
      coerce: true,
    });
    const server = parsing().post('/', { schema: { body } }, async (request) => {
      // @ts-expect-error: it is the result of the conversion
      request.body.size satisfies string;
      return request.body.at.getTime() + request.body.size;
    });
    const payload = { at: '1970-01-01', size: 'abc' };
    assert.equal((await server.inject({ method: 'POST', url: '/', payload })).json(), 3);
  });
});

describe('a response', () => {
  test('keeps a Date, a URL, and what an object holds', async () => {
    const spec = t.shape({ at: t.nullable(Date), to: URL, meta: 'object', gaps: t.arrayOf(t.optional('number')) });
    const value = { at: new Date(5), to: new URL('https://example.com/?a[b]=1'), meta: { a: 1 }, gaps: [undefined, 1] };
    assert.deepEqual(await delivered(spec, value), asJson(value));
  });

  test('keeps a Date whole beside a branch for a day, or for any object', async () => {
    const value = { a: new Date(5), b: new Date(5) };
    const rivals = [t.shape({ a: t.isIsoDate, b: t.nullable('object') }), t.shape({ a: Date, b: Date })];
    assert.deepEqual(await delivered(rivals, value), asJson(value));
    assert.deepEqual(await delivered(t.shape({ a: [t.isIsoDate, Date], b: ['object', Date] }), value), asJson(value));
  });

  test('keeps the keys of every branch that accepts it, and no others', async () => {
    const spec = t.or(t.shape({ team: 'string' }), t.shape({ team: 'string', repo: 'string' }));
    assert.deepEqual(await delivered(spec, { team: 'a', repo: 'b', hash: 'c' }), { team: 'a', repo: 'b' });
    assert.deepEqual(await delivered(t.shape({ name: 'string' }), { name: 'a', hash: 'c' }), { name: 'a' });
  });

  test('gains no field from a default that the parser does not fill in', async () => {
    const Page = t.schema(t.shape({ size: t.withDefault('number', 20), at: t.nullable(Date) }));
    const spec = t.shape({ page: Page, n: t.optional(t.check('number', { meta: { default: 1 } })) });
    const value = t.parser(spec).parse({ page: { at: new Date(5) } });
    assert.deepEqual(await delivered(spec, value), { page: { at: '1970-01-01T00:00:00.005Z' } });
  });

  test('fails, and is not null, where JSON cannot hold it', async () => {
    assert.equal((await delivered(t.shape({ id: t.nullable('bigint') }), { id: 1n })).statusCode, 500);
  });
});

describe("Fastify's own validator", () => {
  test('leaves a union of primitives as it is, with no side too', async () => {
    const spec = t.shape({ a: t.or('string', 'number', null) });
    for (const body of [sent(spec), t.toJsonSchema(spec, { target })]) {
      for (const a of [7, '7', null, '']) assert.deepEqual(await received({ body }, { payload: { a } }), { a });
    }
  });

  test('warns of a list of types, or if strict refuses it, unless it has allowUnionTypes', async (context) => {
    const warn = context.mock.method(console, 'warn', () => {});
    const [union, nullable] = [['string', 'number'], t.nullable('string')].map((a) => ({ body: sent(t.shape({ a })) }));
    const request = { payload: { a: '7' } };
    const strict = (allowUnionTypes: boolean) => Fastify({ ajv: { customOptions: { strict: true, allowUnionTypes } } });
    assert.deepEqual(await received(union, request, strict(true)), { a: '7' });
    assert.deepEqual(await received(nullable, request, strict(false)), { a: '7' });
    await assert.rejects(received(union, request, strict(false)), /allowUnionTypes/);
    assert.equal(warn.mock.callCount(), 0);
    assert.deepEqual(await received(union, request, Fastify()), { a: '7' });
    assert.match(warn.mock.calls[0].arguments[0], /allowUnionTypes/);
  });

  test('starts with a default at the root, in a branch or in a definition, and fills those that it can', async () => {
    const Page = t.createRegistry({ page: t.shape({ size: t.withDefault('number', 20) }) }).check('page');
    const Size = t.createRegistry({ size: t.withDefault('number', 5) }).check('size');
    const spec = t.shape({ size: Size, one: [Page, t.shape({ a: t.withDefault('string', 'a') })] });
    const body = sent(t.schema(spec, { default: { size: 1, one: { size: 2 } } }));
    assert.deepEqual(await received({ body }, { payload: { one: {} } }), { size: 1, one: {} });
    const filling = sent(t.withDefault(spec, { size: 1, one: { size: 2 } }));
    assert.deepEqual(await received({ body: filling }, { payload: { one: {} } }), { size: 5, one: {} });
  });

  test('takes the text that the parser does', async () => {
    const Form = t.schema(t.shape({ at: Date, to: t.isUrl, mail: t.trimmed(t.isEmail) }), { coerce: true });
    for (const at of ['2024-03-05', '2024-03-05T08:30', '2024-03-05T08:30:00.000Z']) {
      const payload = { at, to: 'https://example.com/?page[size]=1', mail: ' ops@example.com ' };
      assert.ok(Form.safeParse(payload).success);
      assert.deepEqual(await received({ body: sent(Form) }, { payload }), payload);
    }
    assert.equal(await received({ body: sent(Form) }, { payload: { at: 'soon', to: 'https://a.bc', mail: '' } }), 400);
  });

  test('reads a query', async () => {
    const spec = t.shape({
      ids: t.arrayOf(t.isInteger),
      all: t.nullable('boolean'),
      size: t.withDefault(t.isPort, 20),
    });
    const querystring = sent(spec);
    assert.deepEqual(await received({ querystring }, { query: 'ids=7&all=true' }), { ids: [7], all: true, size: 20 });
    assert.equal(await received({ querystring }, { query: 'ids=x&all=true' }), 400);
  });

  test('takes an extension that it is told of', async () => {
    const body = sent(t.check(t.shape({}), { meta: { deprecated: true, 'x-team': 'a' } }));
    await assert.rejects(received({ body }, { payload: {} }), /unknown keyword: "x-team"/);
    const server = Fastify({ ajv: { customOptions: { keywords: ['x-team'] } } });
    assert.deepEqual(await received({ body }, { payload: {} }, server), {});
  });
});

describe('nothing that a spec accepts is lost or changed', () => {
  const containers = (inner: fc.Arbitrary<Sample>) => [
    inner.map(recordOf),
    fc.array(inner, { minLength: 1, maxLength: 2 }).map(tupleOf),
  ];
  const unions = (inner: fc.Arbitrary<Sample>) => fc.array(inner, { minLength: 2, maxLength: 3 }).map(unionOf);
  const isUnlike = ({ types }: Sample) => new Set(types).size === types.length;

  const unlike = samplesOf(
    [...PRIMITIVES, ...OPEN],
    (inner) => [...containers(inner), ...Array(3).fill(unions(inner).filter(isUnlike))],
    120,
  );
  const all = samplesOf(
    [...PRIMITIVES, ...OPEN, DATE, DATE, leaf(t.isAny, 'any', 1, { z: 1 })],
    (inner, shape) => [...containers(inner), unions(inner), unions(inner), unions(shape)],
    120,
  );

  /** Sends each value to a route of its spec, whose handler returns the value itself. */
  async function roundTrip(server: FastifyInstance, samples: Sample[], schemaOf: (spec: t.Spec) => object) {
    let [original, seen]: unknown[] = [];
    for (const [index, { spec }] of samples.entries()) {
      server.post(`/${index}`, { schema: schemaOf(spec) }, async ({ body }) => {
        seen = body;
        return original;
      });
    }
    for (const [index, sample] of samples.entries()) {
      for (original of valuesOf(sample)) {
        const payload = asJson(original);
        const response = await server.inject({ method: 'POST', url: `/${index}`, payload });
        const about = `${t.check(sample.spec)}\n${JSON.stringify(payload)}\n${response.body}`;
        assert.deepEqual(response.json(), payload, `Out: ${about}`);
        assert.deepEqual(asJson(seen), payload, `In: ${about}\n${JSON.stringify(seen)}`);
      }
    }
  }

  test('with Ajv validating, within the limits that the manual gives', () =>
    roundTrip(withAjv(), unlike, (spec) => ({ body: sent(spec), response: { 200: returned(spec) } })));

  for (const strip of [false, true]) {
    test(`with a parser validating, and strip ${strip}`, () =>
      roundTrip(parsing(), all, (spec) => {
        const body = t.schema(spec, { strip });
        return { body, response: { 200: returned(body) } };
      }));
  }

  test('in a query', async () => {
    const text = fc.string({ unit: 'grapheme' });
    const values = fc.record({
      q: text,
      ids: fc.array(fc.integer(), { minLength: 1 }),
      all: fc.boolean(),
      tags: fc.array(text, { minLength: 1 }),
    });
    const spec = t.shape({ q: 'string', ids: t.arrayOf(t.isInteger), all: 'boolean', tags: t.arrayOf('string') });
    const servers = [
      withAjv().get('/', { schema: { querystring: sent(spec) } }, async ({ query }) => query),
      parsing().get('/', { schema: { querystring: t.parser(spec, { coerce: true }) } }, async ({ query }) => query),
    ];
    for (const value of valuesOf({ spec, values, types: [] }) as object[]) {
      const entries = Object.entries(value).flatMap(([key, items]) => [items].flat().map((item) => [key, `${item}`]));
      for (const server of servers) {
        assert.deepEqual((await server.inject(`/?${new URLSearchParams(entries)}`)).json(), asJson(value));
      }
    }
  });
});
