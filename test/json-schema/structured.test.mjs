import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as t from 'typesleuth';
import { z } from 'zod';
import { bodyOf, NUMBER, object, STRING } from './validators.mjs';

const strict = (spec) => bodyOf(spec, { structuredOutput: true });
const closed = (properties) => object(properties, { additionalProperties: false });
const point = t.createRegistry({ point: t.shape({ x: 'number' }) }).check('point');

describe('a field', () => {
  const rows = [
    [t.optional('string'), { type: ['string', 'null'] }],
    [t.withDefault('number', 1), { type: ['number', 'null'] }],
    [t.shape({}), closed({})],
    [
      t.literal('a', 1),
      {
        anyOf: [
          { ...STRING, const: 'a' },
          { type: 'integer', const: 1 },
        ],
      },
    ],
    [[t.shape({ b: 'string' }), t.shape({ c: 'number' })], { anyOf: [closed({ b: STRING }), closed({ c: NUMBER })] }],
    [t.and(point, t.shape({ y: 'number' })), closed({ x: NUMBER, y: NUMBER })],
    [t.recordOf(t.literal('b'), 'number'), closed({ b: NUMBER })],
    [t.check(point, { description: 'Words' }), { anyOf: [{ $ref: '#/$defs/point' }], description: 'Words' }],
    [t.tuple(t.min(1), t.min(1)), { type: 'array', items: { ...NUMBER, minimum: 1 }, minItems: 2, maxItems: 2 }],
    [t.tuple(), { type: 'array', items: { type: 'null' }, minItems: 0, maxItems: 0 }],
    [t.and('string', t.not(/a/), (text) => text !== 'b'), STRING],
    [t.and(/^(?!b)/, /a$/), { ...STRING, pattern: 'a$' }],
    [t.trimmed(t.withFallback(t.literal('a'), 'a')), { type: ['string', 'null'], enum: ['a', null] }],
    [t.coerced(Date), { ...STRING, format: 'date-time' }],
    [t.coerced('bigint'), STRING],
    [z.literal('a').describe('Words'), { ...STRING, const: 'a', description: 'Words' }],
    [z.url().max(99), { ...STRING, maxLength: 99 }],
    [t.check('number', { meta: { title: 'Count', 'x-unit': 'm' } }), { ...NUMBER, title: 'Count' }],
  ];
  for (const [a, expected] of rows) {
    test(`${t.check(a)}`, () => {
      const { $defs, ...root } = strict(t.shape({ a }));
      assert.deepEqual(root, closed({ a: expected }));
    });
  }
});

test('a pattern stays only if RE2 reads it, and it is short', () => {
  const patternOf = (a) => strict(t.shape({ a })).properties.a.pattern;
  for (const kept of [/^[\w.-]+\x41\/$/, /(?:a{10}|b{2,}){100}/, /\(?=[(?!]/])
    assert.equal(patternOf(kept), kept.source);
  const lost = [/(?=a)/, /(?<n>a)/, /(a)\1/, /\u0041/, /\p{L}/u, /[\b]/, /[[:a]/, /a{1001}/, /(?:(a{11})b){100}/];
  for (const each of [...lost, new RegExp('a'.repeat(1001))]) assert.equal(patternOf(each), undefined, `${each}`);
});

describe('what cannot be said is named', () => {
  const chain = (key) => {
    const link = t.shape({ [key]: 'number', next: t.optional(t.lazy(() => link)) });
    return link;
  };
  const rows = [
    ['string', 'anything but a shape at the root'],
    [[point, t.shape({ a: 1 })], 'anything but a shape at the root'],
    [t.nullable(point), 'anything but a shape at the root'],
    [t.shape({ a: t.arrayOf(t.shape({ b: t.recordOf('number') })) }), 'an object with any keys at a[*].b'],
    [t.shape({ a: t.lazy(() => t.shape({ 'b c': t.optional(() => true) })) }), 'any value at a["b c"]'],
    [t.shape({ a: ['string', 'array'] }), 'any value at a[*]'],
    [t.shape({ a: t.tuple('string', 'number') }), 'a tuple of unlike items at a'],
    [t.shape({ a: z.object({}) }), 'a schema at a'],
    [t.and(chain('a'), chain('b')), 'an and() of recursive types, or of large unions, at next'],
    [
      t.shape({ a: t.and(...[...'abcdefghij'].map((key) => [t.shape({ [key]: 1 }), t.shape({ [key]: 2 })])) }),
      'an and() of recursive types, or of large unions, at a',
    ],
    [t.shape({ a: t.and(point, t.shape({ x: 'string' })) }), 'a place that no value can fill at a'],
  ];
  for (const [spec, what] of rows) {
    test(what, () => {
      const isNamed = ({ name, message }) =>
        name === 'TypeError' && message.startsWith(`Structured output cannot have ${what}: `);
      assert.throws(() => strict(spec), isNamed);
    });
  }
});

test('a schema with the option has that input, an ordinary output, and reads null as absent', () => {
  const spec = t.shape({ a: t.optional('string'), b: 'number', c: t.nullable('string') });
  const { validate, jsonSchema } = t.schema(spec, { structuredOutput: true, default: { b: 1 } })['~standard'];
  const target = 'draft-07';
  const [text, number] = ['string', 'number'].map((type) => ({ type: [type, 'null'] }));
  const { $schema, ...input } = jsonSchema.input({ target });
  assert.deepEqual(input, closed({ a: text, b: number, c: text }));
  assert.deepEqual(jsonSchema.output({ target }), t.toJsonSchema(spec, { target }));
  assert.equal(JSON.stringify(validate({ a: null, b: null, c: null }).value), '{"b":1,"c":null}');
  assert.throws(() => t.parser(spec, { structuredOutput: true }), /has no option "structuredOutput"/);
});

test('a field that a model could only leave null is refused, not hidden', () => {
  for (const due of [
    t.nullable(Date),
    t.or(null, Date),
    t.optional(Date),
    t.optional(t.nullable(Date)),
    t.withDefault(Date, new Date(0)),
  ]) {
    assert.throws(() => strict(t.shape({ due })), { name: 'TypeError', message: /^No JSON value can be Date at due/ });
  }
  assert.deepEqual(strict(t.shape({ due: t.nullable(t.coerced(Date)) })).required, ['due']);
});
