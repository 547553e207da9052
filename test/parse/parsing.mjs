// Ways to ask a schema, which hold its generated code to its ordinary converter.
import assert from 'node:assert/strict';
import { compile, schema, TypeCheckError } from 'typesleuth';
import { errorOf } from '../fixtures/shapes.mjs';

const bothSchemas = (spec, options) => [schema(spec, options), schema(compile(spec), options)];

/** What `input` becomes. */
export function parsed(spec, options, input) {
  const [ordinary, generated] = bothSchemas(spec, options).map(({ parse }) => parse(input));
  assert.deepEqual(generated, ordinary);
  return ordinary;
}

/** The lines of the error for `input`. */
export function refusal(spec, options, input) {
  const [ordinary, generated] = bothSchemas(spec, options).map(({ parse }) => errorOf(() => parse(input)));
  assert.ok(ordinary instanceof TypeCheckError, ordinary);
  assert.equal(generated.message, ordinary.message);
  return ordinary.message.split('\n');
}
