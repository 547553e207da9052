import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as t from 'typesleuth';
import { z } from 'zod';
import { thrower } from '../fixtures/shapes.mjs';

const tagged = ['a', 'b'].map((kind) => t.shape({ kind: t.literal(kind) }));

/** [spec, input, code, ...args] */
const ROWS = [
  [t.shape({ a: t.isEmail }), {}, 'required'],
  [t.shape({ a: t.coerced('number') }), { a: '' }, 'required'],
  [tagged, {}, 'required'],
  ['string', 1, 'type', 'string'],
  [Date, 1, 'type', 'Date'],
  [t.arrayOf(1), 1, 'type', 'array'],
  [t.nullable(['string', t.shape({})]), 1, 'type', 'string', 'object'],
  [t.shape({}, { exact: true }), { extra: undefined }, 'unknownKey', 'extra'],
  [t.optional(t.literal('a', 'b')), 1, 'literal', 'a', 'b'],
  [[1, 2], 3, 'literal', 1, 2],
  [null, 3, 'literal', null],
  [tagged, { kind: 'c' }, 'literal', 'a', 'b'],
  [t.optional(t.trimmed(t.isEmail)), 'a', 'email'],
  [t.check(t.and('string', t.minLength(8)), 'password'), 'a', 'minLength', 8],
  [['number', t.and('string', t.minLength(8))], 'a', 'minLength', 8],
  [t.coerced(t.and(t.isInteger, t.between(18, 99))), '7', 'between', 18, 99],
  [t.convert(t.isUrl, (text) => new URL(text), URL), 'a', 'url'],
  [/^a/i, 'b', 'matches', /^a/i],
  [[t.isEmail, t.isUrl], 'a', 'custom'],
  [t.tuple(1), [], 'custom'],
  [t.not(1), 1, 'custom'],
  [z.string(), 1, 'custom'],
  [t.refine(t.shape({}), () => false, { path: ['a'] }), {}, 'custom'],
  [t.convert('string', thrower, 'number'), 'a', 'custom'],
];

test('the message option is told the code and the arguments of each issue', () => {
  for (const [spec, input, code, ...args] of ROWS) {
    for (const build of [t.check, t.compile]) {
      const details = [];
      t.parser(build(spec), { message: (_, detail) => void details.push(detail) }).safeParse(input);
      assert.deepEqual(details, [{ code, args }], `${t.check(spec)}`);
    }
  }
});
