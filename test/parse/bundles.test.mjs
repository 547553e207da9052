import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundlesOf } from '../fixtures/sizes.mjs';

const signUp = (more) => `import * as t from 'typesleuth';
  export const isSignUp = t.shape({ email: t.isEmail, password: t.and(t.isString, t.minLength(8)) });
  ${more}`;

const bundles = await bundlesOf({
  alone: signUp(''),
  asserted: signUp('export const need = (value) => t.assert(value, isSignUp);'),
  parsed: signUp('export const SignUp = t.schema(isSignUp);'),
  others: "export { as, check, compile, explain, is, match, recordOf } from 'typesleuth';",
});

test('the sign-up shape with assert is within 0.5 kB of the shape alone', () => {
  const added = bundles.asserted.bytes - bundles.alone.bytes;
  assert.ok(added <= 500, `${added} B`);
});

test('schema, refine, assert and derived shapes enter only a bundle that imports them', () => {
  const strays = ({ files }) =>
    files.filter((file) => /^(parse\/|json-schema\/|check\/(refine|assert|derived-shapes))/.test(file));
  assert.deepEqual([bundles.alone, bundles.others, bundles.asserted].map(strays), [[], [], ['check/assert.js']]);
  assert.ok(strays(bundles.parsed).includes('parse/plan.js'));
});

test('a parser bundles no JSON Schema, and no generator unless compile is imported', async () => {
  const { plain, compiled } = await bundlesOf({
    plain: signUp('export const SignUp = t.parser(t.trimmed(isSignUp));'),
    compiled: signUp('export const SignUp = t.parser(t.compile(isSignUp));'),
  });
  const extras = ({ files }) => files.filter((file) => /^(json-schema|compile)\//.test(file));
  assert.deepEqual(extras(plain), ['compile/generators.js']);
  assert.ok(extras(compiled).includes('compile/parser-source.js'));
  assert.ok(!bundles.alone.files.some((file) => /conversion|check\/meta/.test(file)));
});
