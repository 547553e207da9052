import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { Validator } from '@seriousme/openapi-schema-validator';
import fc from 'fast-check';
import { Hono } from 'hono';
import { describeRoute, generateSpecs, resolver, validator } from 'hono-openapi';
import openapiTS, { astToString } from 'openapi-typescript';
import ts from 'typescript';
import * as t from 'typesleuth';
import { Post, schemasFor, Upload } from './recipes/components.js';
import { DATE, OPEN, PRIMITIVES, recordOf, samplesOf, tupleOf, unionOf } from './specs.js';

const VERSIONS = { 'draft-2020-12': '3.1.0', 'openapi-3.0': '3.0.3' } as const;
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const info = { title: 'Posts', version: '1.0.0' };

async function assertValid(document: object) {
  const judge = new Validator();
  assert.deepEqual(await judge.validate(structuredClone(document) as never), { valid: true });
  judge.resolveRefs();
  // The schema of version 3.0 skips a component whose name is not legal.
  for (const name of Object.keys(Object(document).components.schemas ?? {})) assert.match(name, /^[\w.-]+$/);
}

/** The lines of `code` that do not compile beside the types that are made from a document. */
async function faultyLines(document: { openapi: string }, code: string[]) {
  const file = `types-${document.openapi}.ts`;
  writeFileSync(file, [...code, astToString(await openapiTS(structuredClone(document) as never))].join('\n'));
  const program = ts.createProgram([file], { strict: true, types: [], lib: ['lib.es5.d.ts'] });
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ file, start }) => file?.getLineAndCharacterOfPosition(start ?? 0).line);
}

const server = new Hono().post('/posts', validator('form', t.schema(Upload)), (context) => {
  const by = { name: context.req.valid('form').file.name };
  return context.json(t.parser(Post).parse({ by, at: new Date(0), replies: [{ by, at: null, replies: [] }] }) as {});
});

for (const [target, openapi] of Object.entries(VERSIONS) as [keyof typeof VERSIONS, string][]) {
  describe(`OpenAPI ${openapi}`, () => {
    const post = {
      requestBody: { content: { 'multipart/form-data': { schema: ref('Upload') } } },
      responses: { 200: { description: 'The post', content: { 'application/json': { schema: ref('Post') } } } },
    };
    const schemas = schemasFor(target);
    const document = { openapi, info, paths: { '/posts': { post } }, components: { schemas } };

    test("the recipe's document is valid, and has each type once", async () => {
      await assertValid(document);
      assert.deepEqual(Object.keys(schemas), ['Upload', 'User', 'Post']);
      const { by, replies } = schemas.Post.properties as Record<string, object>;
      assert.deepEqual([by, replies], [ref('User'), { type: 'array', items: ref('Post') }]);
      await assert.rejects(
        assertValid({ ...document, components: { schemas: { ...schemas, 'A user': {}, Bad: { type: 'nil' } } } }),
      );
    });

    test('the types made from it take what the server sends, and nothing wrong', async () => {
      const body = new FormData();
      body.set('title', 'Notes');
      body.set('file', new File(['text'], 'notes.txt'));
      const sent = await (await server.request('/posts', { method: 'POST', body })).text();
      assert.match(sent, /"notes.txt".*"1970-01-01T00:00:00.000Z".*"at":null/);
      const type = "paths['/posts']['post']['responses'][200]['content']['application/json']";
      const values = [sent, sent.replace('"at":null', '"at":0'), sent.replace('"replies":[]', '"replies":[{}]')];
      const code = values.map((value, index) => `const post${index}: ${type} = ${value};`);
      assert.deepEqual(await faultyLines(document, code), [1, 2]);
    });

    test('so do those of a union of shapes, of an object with any keys, and of an extended type', async () => {
      const [Cat, Dog] = [t.shape({ kind: t.literal('cat') }), t.shape({ kind: t.literal('dog'), meta: 'object' })];
      const Home = t.shape({ pet: [Cat, Dog], old: t.nullable(t.and(Cat, t.shape({ age: 'number' }))) });
      const components = { schemas: t.toOpenApiSchemas({ Cat, Dog, Home }, { target, side: 'output' }) };
      const values = [
        { pet: { kind: 'dog', meta: { a: 1 } }, old: null },
        { pet: { kind: 'cat' }, old: { kind: 'cat', age: 9 } },
        { pet: { kind: 'dog' }, old: null },
      ];
      const code = values.map(
        (value, index) => `const home${index}: components['schemas']['Home'] = ${JSON.stringify(value)};`,
      );
      assert.deepEqual(await faultyLines({ openapi, info, paths: {}, components } as never, code), [2]);
    });

    test('generated specs make a valid document, under any names', async () => {
      const meta = { title: 'Count', examples: [1, 2], $comment: 'Words', 'x-unit': 'm' };
      const noted = { ...DATE, spec: t.check(t.withDefault('number', 1), { meta }) };
      const samples = samplesOf(
        [...PRIMITIVES, ...OPEN, DATE, noted],
        (inner) => [
          inner.map(recordOf),
          ...[unionOf, tupleOf].map((make) => fc.array(inner, { minLength: 2, maxLength: 3 }).map(make)),
        ],
        40,
      );
      const specs = Object.fromEntries(samples.map(({ spec }, index) => [`Café #${index}`, spec]));
      for (const side of ['input', 'output'] as const) {
        await assertValid({
          openapi,
          info,
          paths: {},
          components: { schemas: t.toOpenApiSchemas(specs, { target, side }) },
        });
      }
    });
  });
}

describe('hono-openapi', () => {
  const documentOf = async (app: Hono) =>
    JSON.parse(JSON.stringify(await generateSpecs(app, { documentation: { info } })));
  const answers = (schema?: ReturnType<typeof resolver>) =>
    describeRoute({ responses: { 200: { description: 'Done', content: { 'application/json': { schema } } } } });

  test('describes an upload, and a response by its output', async () => {
    const response = answers(resolver(t.schema(Post), { options: { io: 'output' } }));
    const document = await documentOf(new Hono().post('/', response, validator('form', t.schema(Upload))));
    await assertValid(document);
    const { requestBody, responses } = document.paths['/'].post;
    assert.equal(requestBody.content['multipart/form-data'].schema.properties.file.format, 'binary');
    assert.equal(responses[200].content['application/json'].schema.properties.at.format, 'date-time');
  });

  test('keeps apart the recursive types of two routes, with no name or with one that has a space', async () => {
    const app = new Hono();
    const routes = [['a'], ['b'], ['c', 'A tree'], ['d', 'A tree']];
    for (const [key, name] of routes) {
      const tree: t.Spec = t.check(t.shape({ [key]: t.arrayOf(t.lazy(() => tree)) }), name);
      app.post(`/${key}`, answers(), validator('json', t.schema(tree)));
    }
    const document = await documentOf(app);
    await assertValid(document);
    for (const [key] of routes) {
      const { $ref } =
        document.paths[`/${key}`].post.requestBody.content['application/json'].schema.properties[key].items;
      assert.deepEqual(document.components.schemas[$ref.split('/').at(-1)].required, [key]);
    }
  });
});
