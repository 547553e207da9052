export { schema } from './schema.js';
export { toJsonSchema } from './to-json-schema.js';
