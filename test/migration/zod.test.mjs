// Runs the pairs of the migration page, as they are written there, beside the real zod.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import * as t from 'typesleuth';
import { z } from 'zod';
import { codeIn, read, rowsIn } from '../docs/markdown.mjs';
import { fuzz } from '../fixtures/random.mjs';
import { inputs } from './inputs.mjs';

const ROWS = rowsIn(read('docs/migration.md'));

/** What the page's placeholders stand for, on both sides. */
const SHARED = {
  change: (value) => (typeof value === 'string' ? { a: value, b: value.length, c: 1 } : value),
  test: ({ a, b }) => a.length <= b,
  find: ({ a, b }) => [
    ...(a.length > b ? [{ message: 'Too long', path: ['a'] }] : []),
    ...(b % 2 === 0 ? [{ message: 'Even', path: ['b'] }] : []),
  ],
  path: ['b'],
  error: 'Custom',
  message: 'Custom',
  description: 'A name',
  meta: { title: 'Name' },
};
const THEIRS = { z, x: z.string().trim().min(1), s: z.object({ a: z.string().toLowerCase(), b: z.int() }) };
const OURS = {
  ...t.TOAFactory(),
  x: t.trimmed(t.and('string', t.minLength(1))),
  s: t.shape({ a: t.lowercased('string'), b: t.isSafeInteger }),
};

function evaluate(code, side) {
  const scope = { ...SHARED, ...side };
  return new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));
}

const isText = (value) => typeof value === 'string';

/** The inputs on which a pair agrees, where the page says that it differs on others. */
const COMMON_GROUND = {
  'z.coerce.number()': (value) => typeof value === 'number' || (isText(value) && value.trim() !== ''),
  'z.coerce.date()': (value) => value instanceof Date || (isText(value) && /^(\d{4}-\S*|[a-z]*)$/i.test(value)),
  'z.stringbool()': (value) => isText(value) && value === value.trim(),
  'z.url()': (value) => !isText(value) || value === value.trim(),
  'z.cuid2()': (value) => !isText(value) || /^\D./.test(value),
};

const pathsOf = (issues) => [...new Set(issues.map(({ path }) => path.join('.')))].sort();
const ownWords = (issues) =>
  issues.map(({ message }) => message).filter((text) => /^(Custom|Too long|Even)$/.test(text));

/** The two word a fault of these at different places: a tuple's length, a key, a member, a union's closest branch. */
const PLACED_OTHERWISE = /tuple|strictObject|set|map|union/;

function outcome({ success, data, error }, code) {
  if (success) return { data };
  return PLACED_OTHERWISE.test(code) ? {} : { paths: pathsOf(error.issues), words: ownWords(error.issues) };
}

const PAIRS = ROWS.filter((row) => row.has('zod') && row.has('Spec')).flatMap((row) =>
  codeIn(row.get('zod')).map((theirs, index) => [theirs, codeIn(row.get('Spec'))[index]]),
);

test('the page has its pairs', () => assert.ok(PAIRS.length > 40));

for (const [theirs, ours] of PAIRS) {
  test(`${theirs} is ${ours}`, () => {
    const [schema, spec] = [evaluate(theirs, THEIRS), evaluate(ours, OURS)];
    const parsers = [t.schema(spec, { strip: true }), t.parser(t.compile(spec), { strip: true })];
    const verdicts = new Set();
    fc.assert(
      fc.property(inputs.filter(COMMON_GROUND[theirs] ?? (() => true)), (input) => {
        const expected = schema.safeParse(input);
        verdicts.add(expected.success);
        for (const { safeParse } of parsers)
          assert.deepEqual(outcome(safeParse(input), theirs), outcome(expected, theirs));
      }),
      fuzz(500),
    );
    assert.deepEqual([...verdicts].sort(), theirs.includes('catch') ? [true] : [false, true]);
  });
}

const REFUSED = Symbol('refused');
const resultOf = ({ success, data }) => (success ? data : REFUSED);
const STRIP = { strip: true };

describe('the two differ on purpose', () => {
  const [zodId, isId] = [z.object({ id: z.int() }), t.shape({ id: t.isInteger })];
  const [zodRole, isRole] = [
    z.object({ role: z.string().default('a') }),
    t.shape({ role: t.withDefault('string', 'a') }),
  ];
  const coercing = (spec) => t.schema(t.coerced(spec));

  /** title: [zod's schema, ours, the input, zod's result, ours] */
  const CASES = {
    'unknown keys stay': [zodId, t.schema(isId), { id: 1, role: 'a' }, { id: 1 }, { id: 1, role: 'a' }],
    'a union keeps the keys of every branch': [
      z.union([zodId, zodRole]),
      t.schema(t.or(isId, isRole), STRIP),
      { id: 1, role: 'b' },
      { id: 1 },
      { id: 1, role: 'b' },
    ],
    'partial switches a default off': [zodRole.partial(), t.schema(t.partial(isRole)), {}, { role: 'a' }, {}],
    'so does optional': [
      zodRole.shape.role.optional(),
      t.schema(t.optional(t.fieldsOf(isRole).role)),
      undefined,
      'a',
      undefined,
    ],
    'a default is checked': [
      z.int().default(0.5),
      t.schema(t.withDefault(t.isInteger, () => 0.5)),
      undefined,
      0.5,
      REFUSED,
    ],
    'so is a fallback': [z.int().catch(0.5), t.schema(t.withFallback(t.isInteger, () => 0.5)), 'a', 0.5, REFUSED],
    'empty text is not 0': [z.coerce.number(), coercing(t.isFinite), '', 0, REFUSED],
    'nor is null': [z.coerce.number(), coercing(t.isFinite), null, 0, REFUSED],
    'a date is in ISO form': [z.coerce.date(), coercing(t.isValidDate), '5 March 2024', new Date(2024, 2, 5), REFUSED],
    'text is trimmed': [z.stringbool(), coercing('boolean'), ' on', REFUSED, true],
    'two members never become one': [
      z.set(THEIRS.x),
      t.schema(t.setOf(OURS.x)),
      new Set(['a', ' a']),
      new Set('a'),
      REFUSED,
    ],
    'y is not true': [z.stringbool(), coercing('boolean'), 'y', true, REFUSED],
    'a record requires no key': [
      z.record(z.enum(['a']), z.int()),
      t.schema(t.recordOf(t.literal('a'), 'number')),
      {},
      REFUSED,
      {},
    ],
    'Infinity is a number': [z.number(), t.schema('number'), Infinity, REFUSED, Infinity],
  };

  for (const [title, [theirs, ours, input, ...results]] of Object.entries(CASES)) {
    test(title, () => assert.deepEqual([resultOf(theirs.safeParse(input)), resultOf(ours.safeParse(input))], results));
  }
});

describe("the formats differ at the edges, where the page's spec gives zod's answer", () => {
  const EDGES = {
    isUrl: [z.url(), 'postgres://db/shop', 'mailto:ops@example.com', 'https://example.com/a b', ' https://example.com'],
    isEmail: [z.email(), 'a!b@example.com', 'pat@bücher.example', `${'a'.repeat(300)}@example.com`],
    isIsoTimestamp: [
      z.iso.datetime({ offset: true }),
      '2016-12-31T23:59:60Z',
      '2024-03-05t08:30:00Z',
      '2024-03-05T08:30:00z',
    ],
    isCuid2: [z.cuid2(), '2kx9f0qa', 'a', 'a'.repeat(33)],
  };

  for (const [name, [theirs, ...edges]] of Object.entries(EDGES)) {
    test(name, () => {
      const row = ROWS.find((each) => each.get('Check') === `\`${name}\``);
      const remedy = t.schema(evaluate(codeIn(row.get("For zod's answer"))[0], { ...OURS, z }));
      for (const text of edges) assert.notEqual(t[name](text), theirs.safeParse(text).success, text);
      fc.assert(
        fc.property(inputs, (input) =>
          assert.equal(resultOf(remedy.safeParse(input)), resultOf(theirs.safeParse(input))),
        ),
        { ...fuzz(300), examples: edges.map((text) => [text]) },
      );
    });
  }
});
