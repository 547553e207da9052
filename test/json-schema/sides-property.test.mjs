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
  [(spec) => t.schema(spec), (value) => value],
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

test('a component takes what it does alone, whichever of its parts are components too', () => {
  const wrappers = fc.constantFrom(t.check, t.parser, (spec) => t.schema(spec, { strip: true }));
  const sides = fc.constantFrom(undefined, 'input', 'output');
  let references = 0;
  const property = fc.property(specs, wrappers, wrappers, sides, fc.nat(), (part, own, holder, side, seed) => {
    const Whole = holder(t.shape({ a: t.optional(part.check), b: t.optional(t.not(part.check)) }));
    const alone = t.toJsonSchema(Whole, { side });
    if (!t.check(() => t.toOpenApiSchemas({ Part: own(part.check) }, { side }))(0)) return;
    const text = JSON.stringify(t.toOpenApiSchemas({ Part: own(part.check), Whole }, { side }));
    const $defs = JSON.parse(text.replaceAll('#/components/schemas/', '#/$defs/'));
    const [expected, actual] = [alone, { $ref: '#/$defs/Whole', $defs }].map((each) => validatorOf(each, TARGETS[0]));
    const { validate } = t.parser(t.shape({ a: t.optional(part.check) }), { strip: true })['~standard'];
    const random = seeded(seed);
    references += Number(text.includes('/Part"'));
    for (let count = 0; count < 30; count++) {
      const input = asJson({ [random.pick(['a', 'a', 'b'])]: part.sample(random) });
      // A component that is not stripped stands for one that is, so the two agree only on a stripped result.
      const value = side === 'output' ? asJson(validate(input).value ?? {}) : input;
      assert.equal(actual(value), expected(value), `${JSON.stringify([value, alone])}\n${text}`);
    }
  });
  fc.assert(property, fuzz(200));
  assert.ok(references > 80, `${references}`);
});
