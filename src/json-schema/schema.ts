import { builder } from '../check/builder.js';
import { resolve } from '../check/check.js';
import { parserOf, readCall } from '../parse/parser.js';
import type { MakeSchema } from '../parse/signatures.js';
import type { Side } from './draft.js';
import { targetIn } from './options.js';
import { documentOf } from './to-json-schema.js';

/**
 * What a program puts at its edge, and hands to a framework: a `parser` that can also describe itself as JSON Schema.
 * What comes out always passes `spec`, and the input is never changed.
 */
export const schema: MakeSchema = /* @__PURE__ */ builder((...args: unknown[]) => {
  const [root, message] = readCall('schema', args, ['structuredOutput']);
  const converter = (side: Side) => (options: { readonly target: string }) =>
    documentOf(resolve(made), { target: targetIn(options), side, isStrict: false });
  const jsonSchema = Object.freeze({ input: converter('input'), output: converter('output') });
  const made: object = parserOf(root, message, { jsonSchema });
  return made;
});
