import { builder } from '../check/builder.js';
import { parserOf, readCall } from '../parse/parser.js';
import type { MakeSchema } from '../parse/signatures.js';
import { standardJsonSchema } from './to-json-schema.js';

/**
 * What a program puts at its edge, and hands to a framework: a `parser` that can also describe itself as JSON Schema.
 * What comes out always passes `spec`, and the input is never changed.
 */
export const schema: MakeSchema = /* @__PURE__ */ builder((...args: unknown[]) => {
  const [root, message] = readCall('schema', args);
  return parserOf(root, message, { jsonSchema: Object.freeze(standardJsonSchema(root)) });
});
