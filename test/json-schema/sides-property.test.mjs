// Random specs with conversions: the two sides, judged by the parser and by Ajv.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as t from 'typesleuth';
import { fuzz, seeded } from '../fixtures/random.mjs';
import { node, specsWith } from './specs.mjs';
import { TARGETS, validatorOf } from './validators.mjs';

const asJson = (value) => JSON.parse(JSON.stringify(value));
const onText = (change) => (value) => (typeof value === 'string' ? change(value) : value);

/** Each is a builder, and what makes its input of a value for its part. */
const CONVERSIONS = [
  [(spec) => t.trimmed(spec), onText((text) => ` ${text}\n`)],
  [(spec) => t.lowercased(spec), onText((text) => text.toUpperCase())],
  [(spec) => t.convert('string', JSON.parse, spec), JSON.stringify],
  [(spec, value) => t.withDefault(spec, value), (value) => value],
  [(spec, value) => t.withFallback(spec, value), (value) => value],
  [(spec) => [spec, t.convert(t.literal('now'), () => new Date(0), Date)], (value) => value || 'now'],
];

const specs = specsWith((inner) => {
  const converted = fc
    .tuple(fc.constantFrom(...CONVERSIONS), inner, fc.nat())
    .map(([[build, spoil], part, seed]) =>
      node(build(part.check, part.sample(seeded(seed)) ?? null), [part], (random, depth) =>
        spoil(part.sample(random, depth)),
      ),
    );
  return [converted, converted, converted];
});

for (const strip of [false, true]) {
  test(`with strip ${strip}, the input side takes what parses, and the output side what comes of it`, () => {
    const seen = { parsed: 0, changed: 0, refusedByBoth: 0 };
    const property = fc.property(specs, fc.constantFrom(...TARGETS), fc.nat(), ({ check, sample }, target, seed) => {
      const { validate, jsonSchema } = t.schema(t.shape({ a: t.optional(check) }), { strip })['~standard'];
      const schemas = [jsonSchema.input({ target }), jsonSchema.output({ target })];
      const [takes, gives] = schemas.map((schema) => validatorOf(schema, target));
      const random = seeded(seed);
      for (let count = 0; count < 30; count++) {
        const input = asJson({ a: sample(random) });
        const { value, issues } = validate(input);
        if (issues) seen.refusedByBoth += Number(!takes(input));
        else {
          assert.ok(takes(input), `Input: ${JSON.stringify([input, schemas[0]])}`);
          assert.ok(gives(asJson(value)), `Output: ${JSON.stringify([value, schemas[1]])}`);
          seen.parsed++;
          seen.changed += Number(!t.isEqual(input, value));
        }
      }
    });
    fc.assert(property, fuzz(300));
    assert.ok(
      Object.values(seen).every((count) => count > 300),
      JSON.stringify(seen),
    );
  });
}
