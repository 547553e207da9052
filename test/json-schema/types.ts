// The result of `toJsonSchema` goes where other libraries want a schema, and needs no name of ours to be declared.
import type { JSONSchema7 } from 'json-schema';
import type { OpenAPIV3, OpenAPIV3_1 } from 'openapi-types';
import { shape, toJsonSchema, toOpenApiSchemas } from 'typesleuth';
import { exactly } from '../types/expect.js';

export const written = toJsonSchema(shape({ id: 'number' }));
exactly(written).is<Record<string, unknown>>();

export const forModels: JSONSchema7 = toJsonSchema('string', { target: 'draft-07' });
export const forOpenApi30: OpenAPIV3.SchemaObject = toJsonSchema('string', { target: 'openapi-3.0' });
export const forOpenApi31: OpenAPIV3_1.SchemaObject = written;
written.title = 'Mine';

// @ts-expect-error: no such target
toJsonSchema('string', { target: 'draft-04' });
// @ts-expect-error: an object is no spec
toJsonSchema({ id: 'number' });

export const components: OpenAPIV3_1.ComponentsObject = {
  schemas: toOpenApiSchemas({ Id: 'number' }, { side: 'input' }),
};

// @ts-expect-error: no such side
toJsonSchema('string', { side: 'both' });
// @ts-expect-error: OpenAPI has no draft 7
toOpenApiSchemas({ Id: 'number' }, { target: 'draft-07' });
