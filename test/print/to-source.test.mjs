import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as t from 'typesleuth';
import { z } from 'zod';
import { imported } from '../fixtures/printed.mjs';
import { cyclic, misuse, nested } from '../fixtures/shapes.mjs';
import { bundlesOfExports } from '../fixtures/sizes.mjs';
import { AWKWARD } from '../infer/arbitraries.mjs';

const { arrayOf, equal, lazy, literal, optional, shape, toSource } = t;

test('a module imports what it uses, and declares a type before its use', () => {
  const reply = shape({ by: t.isEmail, replies: optional(arrayOf(lazy(() => reply))) });
  assert.equal(
    toSource(shape({ id: 'number', comments: arrayOf(reply) }), { name: 'Post' }),
    `import { arrayOf, isEmail, lazy, optional, shape } from 'typesleuth';

const Comment = shape({
  by: isEmail,
  replies: optional(arrayOf(lazy(() => Comment))),
});

export const Post = shape({
  id: 'number',
  comments: arrayOf(Comment),
});
`,
  );
});

const even = shape({ next: t.nullable(lazy(() => odd)) });
const odd = shape({ next: even });
const shared = Symbol.for('shared');
const rich = () => ({
  ['__proto__']: [new Date(0), new Date(Number.NaN), /a/g],
  [shared]: new Map([[1n, new Set([-0])]]),
});

/** A spec, a value that it accepts, and one that it refuses. */
const SPECS = [
  ['string', 'a', 1],
  ['Map', new Map(), {}],
  [Number, 1, ''],
  [/^a\/b$/i, 'A/b', 'b'],
  [new RegExp(`^${String.fromCharCode(14, 0x2028)}$`), '\x0e\u2028', ''],
  [[1, null, undefined, Number.NaN, -Infinity, 2n, false, shared, Symbol.iterator], shared, 2],
  [t.or([], t.memberOf({}), 1), 1, 2],
  [[String, URL, TypeError], new String(), new Error()],
  [t.and('string', t.not(t.minLength(2))), 'a', 'ab'],
  [t.tuple(t.setOf('number'), t.mapOf('string', 'date')), [new Set([1]), new Map()], [new Set(['']), new Map()]],
  [t.recordOf(t.isLowercase, 'number'), { a: 1 }, { A: 1 }],
  [shape({}, { exact: true }), {}, { a: 1 }],
  [shape({ [shared]: 'number' }), { [shared]: 1 }, {}],
  [t.compile(even), { next: { next: { next: null } } }, { next: { next: null } }],
  [t.check('string', "it's"), '', 1],
  [shape({ a: t.check(t.isPort, { message: 'No\nport', description: 'Where' }) }), { a: 1 }, { a: -1 }],
  [arrayOf(t.createRegistry({ point: shape({ x: 'number' }) }).check('point')), [{ x: 1 }], [1]],
  [equal(rich()), rich(), {}],
  [
    shape(Object.fromEntries(AWKWARD.map((text) => [text, literal(text)]))),
    Object.fromEntries(AWKWARD.map((text) => [text, text])),
    {},
  ],
];

test('each form, imported, is a Check with the same verdicts and messages', async () => {
  for (const [spec, good, bad] of SPECS) {
    const source = toSource(spec);
    const { default: copy } = await imported(source);
    assert.deepEqual([copy(good), copy(bad)], [true, false], source);
    const messages = (each) => t.explain(bad, each).map(({ message }) => message);
    if (!source.includes('[])')) assert.deepEqual(messages(copy), messages(spec), source);
    assert.doesNotMatch(source.replaceAll('\n', ''), /[\p{C}\p{Zl}]/u);
  }
});

test('a name hides no import and no global', async () => {
  for (const name of ['shape', 'Date', 'NaN', 'Größe']) {
    const module = await imported(toSource(shape({ a: Date, b: Number.NaN }), { name }));
    assert.deepEqual(Object.keys(module), [name]);
    assert.ok(module[name]({ a: new Date(), b: Number.NaN }));
  }
});

test('what cannot be written is named, with its path', () => {
  const unwritable = [
    [() => true, 'a predicate'],
    [t.refine('string', () => true), 'a predicate'],
    [t.convert('string', assert.fail, 'number'), 'the function of convert()'],
    [t.withDefault('number', assert.fail), 'the function of withDefault()'],
    [t.withFallback('number', assert.fail), 'the function of withFallback()'],
    [class User {}, 'the class User'],
    [Intl.Collator, 'the class Collator'],
    [z.string(), 'a zod schema'],
    [t.check('string', { message: () => '' }), 'a message that is a function'],
    [literal({}), 'an object that is matched by identity'],
    [t.includes([]), 'an object that is matched by identity'],
    [Symbol(), 'a unique symbol'],
    [equal(cyclic()), 'a value that is too large, or holds itself'],
    [equal(nested(50, (inner) => [inner, inner])), 'a value that is too large, or holds itself'],
    [equal([1, , 2]), 'this array value'],
    [equal(new Error()), 'this error value'],
  ];
  for (const [spec, what] of unwritable) {
    const whole = shape({ a: shape({ 'b c': arrayOf(t.tuple(1, optional(spec))) }) });
    assert.throws(
      () => toSource(whole),
      misuse(`toSource() cannot write ${what} at a["b c"][*][1]: use a built-in check there`),
    );
  }
  assert.throws(() => toSource(() => true), misuse(/a predicate at the root/));
  assert.throws(() => toSource(t.mapOf(() => true, 1)), misuse(/a predicate at \[\*\]/));
});

test('shared parts are written once', async () => {
  const source = toSource(nested(100, (inner) => t.tuple(optional(inner), optional(inner)), 'string'));
  assert.ok(source.length < 20_000);
  assert.ok((await imported(source)).default([[undefined, undefined], undefined]));
});

test('the printers bundle no check of the catalog, and inferCheck only those that it finds', async () => {
  const bundles = await bundlesOfExports(['toSource', 'toTypeScript', 'inferCheck']);
  const catalog = (name) => bundles[name].files.filter((file) => file.startsWith('catalog/'));
  assert.deepEqual([catalog('toSource'), catalog('toTypeScript')], [[], []]);
  assert.deepEqual(
    catalog('inferCheck').filter(
      (file) => !/addresses|conditions|define-format|email|hosts|punycode|ids|times|url/.test(file),
    ),
    [],
  );
  assert.ok(catalog('inferCheck').length > 0);
});

test('a spec is written as a person would write it', () => {
  const rows = [
    ['URL', "check('URL')"],
    [Date, 'check(Date)'],
    [/^a$/i, 'check(/^a$/i)'],
    [shape({}), 'shape({})'],
    [t.check('string', 'word'), "check('string', 'word')"],
    [t.check('string', { message: 'No' }), "check('string', { message: 'No' })"],
    [literal("it's\t\\\n"), String.raw`literal('it\'s\t\\\n')`],
  ];
  for (const [spec, expected] of rows) assert.equal(toSource(spec).split('\n\n')[1], `export default ${expected};\n`);
});

test('a long list has an item to a line', () => {
  const words = [...'abc'].map((letter) => letter.repeat(30));
  assert.ok(toSource(literal(...words)).includes(`literal(\n${words.map((word) => `  '${word}',\n`).join('')})`));
});

test('an invisible character past the first plane is escaped whole', async () => {
  const { default: copy } = await imported(toSource(literal('a\u{e0041}')));
  assert.equal(copy('a\u{e0041}'), true);
});

test('a declaration hides no class that the module uses', async () => {
  const loop = shape({ next: optional(lazy(() => loop)) });
  const { default: copy } = await imported(toSource(shape({ URL: loop, link: URL })));
  assert.equal(copy({ URL: {}, link: new URL('a:b') }), true);
});

test("a user's class is not taken for the global of its name, nor a subclass's value for its parent's", () => {
  assert.throws(() => toSource(class URL {}), misuse(/the class URL/));
  for (const value of [new (class extends Set {})(), Object.assign(new Date(0), { note: 1 })])
    assert.throws(() => toSource(equal(value)), misuse(/this (set|date) value/));
});

test('a path that starts in an array keeps its dots', () => {
  assert.throws(() => toSource(arrayOf(shape({ age: () => true }))), misuse(/a predicate at \[\*\]\.age:/));
});

test('a module named Symbol can still write a symbol', async () => {
  const module = await imported(toSource(literal(shared, Symbol.iterator), { name: 'Symbol' }));
  assert.deepEqual([shared, Symbol.iterator, Symbol()].map(module.Symbol), [true, true, false]);
});

test('conversions are written, and the copy parses as the spec does', async () => {
  const spec = shape({
    q: t.trimmed(t.lowercased('string')),
    code: t.uppercased('string'),
    page: t.withDefault(t.coerced('number'), 1),
    since: t.withFallback(arrayOf(Date), [new Date(0)]),
  });
  const source = toSource(spec);
  assert.match(source, /page: withDefault\(coerced\('number'\), 1\),/);
  const { parse } = t.schema((await imported(source)).default);
  assert.deepEqual(parse({ q: ' Ab ', code: 'x', since: 1 }), { q: 'ab', code: 'X', page: 1, since: [new Date(0)] });
  assert.equal(parse({ q: '', code: '', page: '7' }).page, 7);
});

test('meta is written', async () => {
  const source = toSource(t.check('string', { meta: { title: 'Name', examples: ['a'] } }));
  assert.ok(source.includes("check('string', { meta: { title: 'Name', examples: ['a'] } })"));
  assert.equal(t.toJsonSchema((await imported(source)).default).title, 'Name');
});
