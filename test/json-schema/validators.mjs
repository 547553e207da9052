// Independent judges of a schema: Ajv for each target, and an OpenAPI parser.
import SwaggerParser from '@apidevtools/swagger-parser';
import Ajv07 from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import Ajv04 from 'ajv-draft-04';
import { toJsonSchema } from 'typesleuth';

export const DRAFTS = ['draft-2020-12', 'draft-07'];
export const TARGETS = [...DRAFTS, 'openapi-3.0'];

const options = { validateFormats: false, ownProperties: true, logger: false, code: { optimize: false } };

/** Each checks a schema against its meta-schema before it compiles it. OpenAPI 3.0 is draft 4 with `nullable`. */
const AJV = {
  'draft-2020-12': new Ajv2020(options),
  'draft-07': new Ajv07(options),
  'openapi-3.0': new Ajv04({ ...options, strict: false, unicodeRegExp: false }),
};

/** Ajv's verdicts on a schema, after its trip through JSON text. */
export const validatorOf = (schema, target) => AJV[target].compile(JSON.parse(JSON.stringify(schema)));

/** `toJsonSchema`, or `undefined` if it says that the spec has a place for no JSON value. */
export function schemaIfAny(spec, target) {
  try {
    return toJsonSchema(spec, { target });
  } catch (error) {
    if (error instanceof TypeError && error.message.startsWith('No JSON value')) return undefined;
    throw error;
  }
}

/** Rejects unless an OpenAPI 3.0 document may hold the schemas, with their definitions moved as the manual says. */
export function validateOpenApi(all) {
  const entries = all.flatMap((schema, index) => {
    const text = JSON.stringify(schema).replaceAll('"#/definitions/', `"#/components/schemas/s${index}.`);
    const { definitions = {}, ...root } = JSON.parse(text);
    return [[`s${index}`, root], ...Object.entries(definitions).map(([name, body]) => [`s${index}.${name}`, body])];
  });
  const components = { schemas: Object.fromEntries(entries) };
  return SwaggerParser.validate(
    { openapi: '3.0.3', info: { title: 'Schemas', version: '1' }, paths: {}, components },
    { resolve: { external: false } },
  );
}

/** `toJsonSchema`, without its `$schema`. */
export function bodyOf(spec, options) {
  const { $schema, ...rest } = toJsonSchema(spec, options);
  return rest;
}

export const [STRING, NUMBER] = [{ type: 'string' }, { type: 'number' }];

/** The schema of an object that needs all of those properties. */
export const object = (properties, more) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  ...more,
});
