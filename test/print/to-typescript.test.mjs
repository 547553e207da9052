import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as t from 'typesleuth';
import { z } from 'zod';
import { compileErrors, oneLine, withSamples } from '../fixtures/printed.mjs';
import { misuse, nested } from '../fixtures/shapes.mjs';
import { AWKWARD } from '../infer/arbitraries.mjs';

const { and, arrayOf, lazy, literal, optional, or, recordOf, shape, toTypeScript } = t;
const declared = (spec, name = 'Root') => toTypeScript(spec, { name });

class User {}

const TYPES = [
  [['string', 1, null, -2n, true], 'string | 1 | null | -2n | true'],
  [[], 'never'],
  [['string', /a/, literal('a'), t.isEmail, String], 'string'],
  [literal(Number.NaN, 1, Symbol(), {}), 'number | symbol | object'],
  [['string', t.isAny], 'unknown'],
  [[Map, Object, Function, Uint8Array, URL], 'Map<unknown, unknown> | object | Function | Uint8Array | URL'],
  [[Intl.Collator, FinalizationRegistry, class {}], 'object'],
  ...['User', () => true, z.string(), t.not('string')].map((spec) => [spec, 'unknown']),
  [t.check('string', { name: 'word', message: () => 'No' }), 'string'],
  [t.refine(arrayOf('number'), () => true, { path: [0] }), 'number[]'],
  [t.compile(t.nullable('date')), 'Date | null'],
  [and(t.minLength(1), 'string', () => true), 'string'],
  [and(arrayOf('string'), t.minLength(1), t.isNotEmpty), 'string[]'],
  [and(literal(1, 2), t.min(1)), '1 | 2'],
  [arrayOf(and(shape({ a: 1 }), shape({ b: 2 }))), '({ a: 1; } & { b: 2; })[]'],
  [arrayOf(t.isClass), '(abstract new (...args: never) => unknown)[]'],
  [t.tuple('string', optional('number')), '[string, number | undefined]'],
  [t.mapOf(['string', 'number'], t.setOf('date')), 'Map<string | number, Set<Date>>'],
  [recordOf(t.isUuid, 'number'), 'Record<string, number>'],
  [recordOf(literal('a', 'b'), 'number'), "Partial<Record<'a' | 'b', number>>"],
  [shape({}), 'object'],
  [shape({}, { exact: true }), 'Record<string, never>'],
  [
    shape({ a: t.isAny, b: t.not('string'), c: () => false, d: undefined }),
    '{ a?: unknown; b?: unknown; c: unknown; d?: undefined; }',
  ],
  [shape({ [Symbol.iterator]: 'function', [Symbol('own')]: 1 }), '{ [Symbol.iterator]: Function; }'],
];

test('each form has its type', () => {
  for (const [spec, expected] of TYPES) assert.equal(oneLine(toTypeScript(spec)), expected);
  assert.equal(toTypeScript(User), 'User');
});

test('text is indented, and a long union has a member to a line', () => {
  const [a, b] = [shape({ type: literal('a'), at: shape({ x: 'number' }) }), shape({ type: literal('b') })];
  const union = "| {\n    type: 'a';\n    at: {\n      x: number;\n    };\n  }\n| {\n    type: 'b';\n  }";
  assert.equal(toTypeScript([a, b]), union);
  assert.equal(declared([a, b]), `export type Root =\n${union.replace(/^/gm, '  ')};\n`);
  assert.equal(toTypeScript(arrayOf([a, b])), `(\n${union.replace(/^/gm, '  ')}\n)[]`);
});

const tree = shape({ children: arrayOf(lazy(() => tree)) });
const json = lazy(() => ['string', arrayOf(json), recordOf(json)]);
const keyed = recordOf(
  literal('a'),
  lazy(() => keyed),
);
const endless = or(
  'string',
  lazy(() => endless),
);
const registry = t.createRegistry({
  'line item': shape({ n: 'number' }),
  record: 'string',
  größe: 'number',
  user: User,
});
const place = shape({ x: 1, y: 2, z: 3 });

const DECLARATIONS = [
  [
    t.tuple(registry.check('größe'), t.compile(registry.check('größe'))),
    'export type Root = [Größe, Größe]; export type Größe = number;',
  ],
  [tree, 'export type Root = { children: Root[]; };'],
  [
    shape({ categories: arrayOf(tree) }),
    'export type Root = { categories: Category[]; }; export type Category = { children: Category[]; };',
  ],
  [json, 'export type Root = string | Root[] | { [key: string]: Root };'],
  [keyed, "export type Root = { [Key in 'a']?: Root };"],
  [endless, 'export type Root = unknown;'],
  [arrayOf(registry.check('line item')), 'export type Root = LineItem[]; export type LineItem = { n: number; };'],
  [recordOf(registry.check('record')), 'export type Root = Record<string, Record2>; export type Record2 = string;'],
  [
    shape({ home: optional(place), work: place }),
    'export type Root = { home?: Home; work: Home; }; type Home = { x: 1; y: 2; z: 3; };',
  ],
];

test('registered, recursive and repeated types are declared', () => {
  for (const [spec, expected] of DECLARATIONS) assert.equal(oneLine(declared(spec)), expected);
  assert.equal(
    oneLine(declared(arrayOf(registry.check('user')))),
    'export type Root = User2[]; export type User2 = User;',
  );
});

test('with no name, a registered type is written out, and a type is unknown inside itself', () => {
  assert.equal(oneLine(toTypeScript(registry.check('line item'))), '{ n: number; }');
  assert.equal(oneLine(toTypeScript(tree)), '{ children: unknown[]; }');
});

test('a name hides no global', () => {
  assert.equal(declared(arrayOf(Date), 'Date'), 'export type Date = globalThis.Date[];\n');
  assert.equal(declared(User, 'User'), 'export type User = object;\n');
});

test('shared parts take no exponential time or text', () => {
  const specs = [
    (x) => or(x, x),
    (x) => and(x, x),
    (x) => t.tuple(x, x),
    (x) => shape({ a: optional(x), b: arrayOf(x) }),
  ];
  for (const wrap of specs) {
    const spec = shape({ root: nested(100, wrap, 'string') });
    assert.ok(declared(spec).length < 20_000);
    assert.ok(toTypeScript(spec).length < 1_000_000);
  }
});

for (const compiler of ['typescript', 'typescript5']) {
  test(`${compiler} compiles it all, whatever keys and literals hold`, () => {
    const awkward = shape(Object.fromEntries(AWKWARD.map((text) => [text, optional(literal(text))])));
    const modules = [
      ...[...TYPES, ...DECLARATIONS].flatMap(([spec]) => [declared(spec), `export type Root = ${toTypeScript(spec)};`]),
      declared(recordOf(literal('a'), Map), 'Record'),
      declared(nested(1000, (inner) => shape({ inner }), 'string')),
      withSamples(declared(awkward), [{}, Object.fromEntries(AWKWARD.map((text) => [text, text]))]),
    ];
    assert.deepEqual(compileErrors(modules, compiler), []);
  });
}

test('the three functions take what the manual gives them', () => {
  const program = `import { createRegistry, inferCheck, isEmail, toSource, toTypeScript } from 'typesleuth';
    const check = inferCheck(new Set([1]), { registry: createRegistry({ email: isEmail }), formats: false });
    export const texts: string[] = [toSource(check), toTypeScript([check, 'string', Date], { name: 'A' })];
    // @ts-expect-error: one sample is no iterable
    inferCheck({ a: 1 });`;
  assert.deepEqual(compileErrors([program]), []);
});

test('misuse, of either printer', () => {
  const fresh = () => shape({ next: lazy(() => fresh()) });
  const itself = lazy(() => itself);
  for (const print of [toTypeScript, t.toSource]) {
    assert.throws(() => print(), misuse(/^Call /));
    assert.throws(() => print('string', 'Name'), misuse(/\{ name \}/));
    assert.throws(() => print({ a: 1 }), misuse(/not a spec/));
    assert.throws(() => print('string', { title: 'A' }), misuse(/no option "title"/));
    for (const name of ['', 'a b', '1a', 'class', 'string', 'A = 1; //', 1])
      assert.throws(() => print('string', { name }), misuse(/identifier/));
    for (const spec of [fresh(), itself]) assert.throws(() => print(spec), misuse(/lazy\(\) with no end/));
  }
});

test('a union drops a literal beside its primitive type, and nothing else', () => {
  const rows = [
    [[true, false, 'boolean'], 'boolean'],
    [[-1.5, 1e21, 'number', 2n], 'number | 2n'],
    [[2n, 'bigint', 1], 'bigint | 1'],
    [['string', arrayOf(literal('a')), /a/], "string | 'a'[]"],
    [['number', arrayOf(1), Uint8Array], 'number | 1[] | Uint8Array'],
    [/a/, 'string'],
  ];
  for (const [spec, expected] of rows) assert.equal(oneLine(toTypeScript(spec)), expected);
});

test('an intersection drops only a part that says nothing more', () => {
  const rows = [
    [and('boolean', true), 'true'],
    [and('object', shape({ a: 1 })), '{ a: 1; }'],
    [and('array', shape({ a: 1 })), '(unknown[] & { a: 1; })'],
  ];
  for (const [spec, expected] of rows) assert.equal(oneLine(toTypeScript(spec)), expected);
});

test('a field is optional only if all that it must pass accepts undefined', () => {
  const fields = shape({ a: and(optional('string'), 'string'), b: and(optional('string'), t.isAny) });
  assert.equal(oneLine(toTypeScript(fields)), '{ a: string; b?: string; }');
});

test('an optional field that every object inherits also takes a Function', () => {
  const fields = shape({ toString: optional('string'), valueOf: 'number', toStringTag: optional('string') });
  assert.equal(
    oneLine(toTypeScript(fields)),
    '{ toString?: string | Function; valueOf: number; toStringTag?: string; }',
  );
});

test("a record lists its keys only if all are literals, and a symbol is the language's only if it is that one", () => {
  assert.equal(toTypeScript(recordOf([literal('a'), t.isNumber], 1)), 'Record<string, 1>');
  assert.equal(toTypeScript(shape({ [Symbol('Symbol.iterator')]: 1 }, { exact: true })), 'object');
});

test('a declaration is named after its key, in the singular for an item', () => {
  const namesIn = (spec) => [...declared(spec).matchAll(/type (\S+) =/g)].slice(1).map(([, name]) => name);
  const names = { children: 'Child', boxes: 'Box', days: 'Day', status: 'StatusItem', '10 best_v2s': 'BestV2' };
  Object.assign(names, { statuses: 'Status', aliases: 'Alias', people: 'Person', cookies: 'Cookie', caches: 'Cache' });
  for (const [key, name] of Object.entries(names)) assert.deepEqual(namesIn(shape({ [key]: arrayOf(tree) })), [name]);
  assert.deepEqual(namesIn(shape({ a: t.check(tree, 'folder') })), ['Folder']);
});

test('a registered type keeps its name, where a key would give another type the same', () => {
  const user = t.createRegistry({ user: 'string' }).check('user');
  for (const fields of [
    { user: tree, by: user },
    { by: user, user: tree },
  ])
    assert.match(declared(shape(fields)), /export type User = string;/);
});

test("a conversion has its result's type, and a field with a default is required", () => {
  const fields = shape({
    a: t.convert(registry.check('line item'), assert.fail, arrayOf(t.trimmed('string'))),
    b: t.withDefault(optional('number'), assert.fail),
    c: optional(t.withDefault(t.coerced('number'), 1)),
    d: t.withFallback(optional('number'), 1),
  });
  assert.equal(oneLine(declared(fields)), 'export type Root = { a: string[]; b: number; c?: number; d?: number; };');
});

test('the short variants of an inferred union have a line each', () => {
  const long = 'k'.repeat(110);
  assert.equal(
    toTypeScript(
      t.inferCheck([
        { type: 'a', x: 1 },
        { type: 'b', y: 1 },
        { type: 'c', [long]: 1 },
      ]),
    ),
    `| { type: 'a'; x: number; }\n| { type: 'b'; y: number; }\n| {\n    type: 'c';\n    ${long}: number;\n  }`,
  );
});

test('a lazy that is given the same function again is recursion', () => {
  const link = () => shape({ next: optional(lazy(link)) });
  assert.equal(oneLine(declared(lazy(link))), 'export type Root = { next?: Root; };');
});
