// Random specs and values, judged by the check and by Ajv.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as t from 'typesleuth';
import { fuzz, seeded } from '../fixtures/random.mjs';
import { around, CATALOG, specsWith } from './specs.mjs';
import { schemaIfAny, TARGETS, validateOpenApi, validatorOf } from './validators.mjs';

const spec = specsWith();

for (const target of TARGETS) {
  test(`${target}: the schema is valid, never stricter than the check, and the same where it can be`, async () => {
    const schemas = [];
    const seen = { accepted: 0, refusedByBoth: 0 };
    function judge({ check, exactIn, sample }, seed) {
      // In a union, a place for no JSON value is no error.
      const subject = t.optional(check);
      const schema = schemaIfAny(t.shape({ a: subject }), target);
      const validate = validatorOf(schema, target);
      const random = seeded(seed);
      schemas.push(schema);
      for (let count = 0; count < 40; count++) {
        const value = JSON.parse(JSON.stringify(sample(random)));
        const [wanted, given] = [subject(value), validate({ a: value })];
        if (wanted || exactIn.includes(target)) assert.equal(given, wanted, `${JSON.stringify([value, schema])}`);
        if (wanted === given) seen[wanted ? 'accepted' : 'refusedByBoth']++;
      }
    }
    // Each check of the catalog takes part, beside a random spec.
    const joins = [t.and, t.or, (one, other) => t.and(other, t.not(one))];
    const partners = fc.sample(spec, { ...fuzz(0), numRuns: CATALOG.length });
    for (const [index, each] of CATALOG.entries())
      judge(around(joins[(index + TARGETS.indexOf(target)) % 3], each, partners[index]), index);
    fc.assert(fc.property(spec, fc.nat(), judge), fuzz(300));
    assert.ok(seen.accepted > 3000 && seen.refusedByBoth > 3000, JSON.stringify(seen));
    if (target === 'openapi-3.0') await validateOpenApi(schemas.slice(0, 1000));
  });

  test(`${target}: a pattern is never stricter than its RegExp, nor is its opposite`, () => {
    const atom = fc.constantFrom(
      ...'a b . \\S \\W \\d [^a] [a😀] [^\\x80-\\uffff] [\\x80-\\uffff] 😀 \\ud83d \\- \\_ [\\_\\-] { ] \\p{L} \\1 (a|.) (?:.*) (.+)'.split(
        ' ',
      ),
    );
    const piece = fc.oneof(
      {
        weight: 4,
        arbitrary: fc
          .tuple(atom, fc.constantFrom('', '', '*', '+', '+', '?', '{2}', '+?'))
          .map((parts) => parts.join('')),
      },
      fc.constantFrom(...'^ $ | \\b \\B (?!a) (?=.*b) (?<!a) (?<=.) (?!.+$) (?!$)'.split(' ')),
    );
    const source = fc.tuple(
      fc.constantFrom('', '^'),
      fc.array(piece, { minLength: 1, maxLength: 4 }),
      fc.constantFrom('', '$'),
    );
    const signs = ['', 'a', 'b', '-', '_', '\n', '😀', '😁', '\ud83d'];
    const texts = signs.flatMap((one) => signs.flatMap((two) => signs.map((three) => one + two + three)));
    const property = fc.property(source, fc.constantFrom('', '', '', 'u', 'y', 'g', 's'), (parts, flags) => {
      let pattern;
      try {
        pattern = new RegExp(parts.flat().join(''), flags);
      } catch {
        fc.pre(false);
      }
      for (const check of [t.check(pattern), t.not(pattern)]) {
        const validate = validatorOf(t.toJsonSchema(check, { target }), target);
        assert.deepEqual(
          texts.filter((text) => check(text) && !validate(text)),
          [],
          `${check}`,
        );
      }
    });
    fc.assert(property, fuzz(200));
  });
}
