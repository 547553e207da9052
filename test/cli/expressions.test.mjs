import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as library from 'typesleuth';
import { root } from '../fixtures/process.mjs';
import { assertFailure, findings, output, run } from './command.mjs';

const typesOf = (args, options) => findings(args, options).map((finding) => finding.typeOf);

test('--json gives the types of each value, and the checks that it passes', () => {
  const [{ checks, ...types }, second] = findings(['new Map([[1, 2]])', 'NaN']);
  assert.deepEqual(types, { value: 'new Map([[1, 2]])', typeof: 'object', typeOf: 'map', nameOf: 'Map' });
  assert.ok(checks.includes('map') && checks.includes('notEmpty') && !checks.includes('set'));
  assert.equal(second.typeOf, 'nan');
});

test('every plain check is tried, and listed once, in order', () => {
  const plain = Object.values(library).filter((value) => value['~standard']);
  const values = [80, 'ada@example.com', [], null];
  const expected = values.map((value) => plain.flatMap((check) => (check(value) ? `${check}` : [])).sort());
  const listed = findings(values.map((value) => JSON.stringify(value))).map(({ checks }) => checks);
  assert.deepEqual(listed, expected);
});

test('the text says the same, a block for each value, within 80 columns', () => {
  const text = output(['80', 'new Set()']);
  assert.match(text, /^80\n {2}typeof {2}number\n {2}typeOf {2}number\n {2}nameOf {2}Number\n {2}checks {2}any, /);
  assert.match(text, /\n {10}\w/);
  assert.doesNotMatch(text, /.{81}| $/m);
  const listed = text.split('\n\n').map((block) => block.split('checks')[1].trim().split(/,\s+/));
  const expected = findings(['80', 'new Set()']).map(({ checks }) => checks);
  assert.deepEqual(listed, expected);
});

test('text that could be a statement is read as an expression', () => {
  const sources = ['{ a: 1 }', '{}', 'function f() {}', 'class A {}', '1 // one', '1, "a"'];
  assert.deepEqual(typesOf(sources), ['object', 'object', 'function', 'function', 'number', 'string']);
});

test('a leading minus does not make a flag', () => {
  const sources = ['-1', '-.5', '-0n', '-Infinity', '-Math.PI', '-NaN'];
  assert.deepEqual(typesOf(sources), ['number', 'number', 'bigint', 'number', 'number', 'nan']);
  assert.equal(JSON.parse(output(['-1', '--json']))[0].value, '-1');
});

test('all that follows -- is an expression', () => {
  assert.deepEqual(typesOf(['null', '--', '--[1][0]', '-process']), ['null', 'number', 'nan']);
});

test('expressions can use the exports, and require from the current folder', () => {
  const sources = [
    'extendObjType({ point: shape({ x: "number" }) })',
    '{ x: 1 }',
    'xProxy.custom(), new Proxy([], {})',
    'require("./package.json").keywords',
  ];
  assert.deepEqual(typesOf(sources, { cwd: root }), ['array', 'point', 'proxy', 'array']);
});

test('a rejected promise or a running timer does not upset the command', () => {
  assert.deepEqual(typesOf(['Promise.reject(new Error())', 'setInterval(() => {}, 1000)']), ['promise', 'object']);
});

test('a name cannot break its line or steer the terminal', () => {
  const text = output(['{ [Symbol.toStringTag]: "a\\n\\x1b[2J" }']);
  assert.ok(text.includes('nameOf  a\\n\\u001b[2J\n'), text);
});

for (const [source, complaint] of [
  ['1 +', /1 \+ is not an expression: SyntaxError: Unexpected end of input$/],
  ['1; 2', /is not an expression/],
  ['1) + (2', /is not an expression/],
  [' ', /an expression is empty/],
  ['nobody', /nobody threw ReferenceError: nobody is not defined\. For text, pass '"nobody"'$/],
  [
    'data.json',
    /: data\.json looks like a file, not an expression\. For its type, run: typesleuth --infer data\.json$/,
  ],
  ['./logs/2024-03.jsonl', /, run: typesleuth --infer \.\/logs\/2024-03\.jsonl$/],
  ['my data.geojson', /--infer "my data\.geojson"$/],
  [import.meta.filename, /--infer .*expressions\.test\.mjs"?$/],
  ['nobody().json', /nobody is not defined$/],
  ['nobody.length', /nobody is not defined$/],
  ['(() => {\nthrow new RangeError("a\\nb") })()', /threw RangeError: a\\nb$/],
  ['(() => { throw Object.create(null) })()', /threw \{\}$/],
  ['(() => { throw Object.assign(new Error(), { name: Symbol() }) })()', /threw an unreadable value$/],
]) {
  test(`${JSON.stringify(source)} gives one line, and no other answer`, () => {
    assertFailure(run(['1', source]), 1, complaint);
  });
}

test('an expression that breaks the command still gives one line', () => {
  assertFailure(run(['--json', 'JSON.stringify = null']), 1, /TypeError/);
});

test("a variable that one expression makes is the next one's, though an export has its name", () => {
  const made = ['schema = new Map()', 'globalThis.pick = []', '(omit = 1n, globalThis.omit)'];
  const types = findings([...made, 'schema', 'pick', 'omit', 'extend', 'globalThis.extend']).map(
    ({ typeOf }) => typeOf,
  );
  assert.deepEqual(types, ['map', 'array', 'bigint', 'map', 'array', 'bigint', 'function', 'undefined']);
});
