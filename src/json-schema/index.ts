export { schema } from './schema.js';
export { toJsonSchema } from './to-json-schema.js';
export { toOpenApiSchemas } from './to-open-api.js';
