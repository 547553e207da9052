// What --infer prints, and the arguments that it takes.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import Ajv from 'ajv/dist/2020.js';
import { assertFailure, output, run, scratchFiles, typeFor } from './command.mjs';

const file = scratchFiles();
const SAMPLES = [
  { id: 1, tags: ['a'], note: null },
  { id: 2, tags: [], note: 'late', gift: true },
];
const STRANGERS = [{ id: '1', tags: [], note: null }, { id: 1, tags: [1], note: null }, { id: 1 }, [], null];
const orders = file('orders.jsonl', SAMPLES.map((sample) => `${JSON.stringify(sample)}\n`).join(''));

function assertVerdicts(accepts) {
  assert.deepEqual(
    SAMPLES.filter((sample) => !accepts(sample)),
    [],
  );
  assert.deepEqual(
    STRANGERS.filter((stranger) => accepts(stranger)),
    [],
  );
}

test('each line is a sample, and the default is a type named Root', () => {
  const types = output(['--infer', orders]);
  assert.match(types, /^export type Root = \{\n.*\bgift\?: boolean;.*\};\n$/s);
  assert.equal(types, typeFor(SAMPLES));
  assert.equal(output(['--as', 'types', '--infer', orders]), types);
});

test('each file is a sample, standard input too', () => {
  const first = file('first.json', JSON.stringify(SAMPLES[0], null, 2));
  assert.equal(output(['--infer', first, '-'], { input: JSON.stringify(SAMPLES[1]) }), typeFor(SAMPLES));
});

test('with no file, standard input is read', () => {
  assert.equal(output(['--infer'], { input: JSON.stringify(SAMPLES[0]) }), typeFor([SAMPLES[0]]));
});

test('with no file and a terminal, nothing is waited for', () => {
  const code = "import tty from 'tty'; import m from 'module'; tty.isatty = () => true; m.syncBuiltinESMExports()";
  const env = { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(code)}` };
  assertFailure(run(['--infer'], { env, input: '1' }), 2, /'--infer' takes files, or - for standard input/);
  assertFailure(run(['--against', 'a.mjs'], { env, input: '1' }), 2, /'--against' takes files/);
  assert.equal(output(['--infer', '-'], { env, input: '1' }), typeFor([1]));
});

test('--enums makes literals of text that recurs', () => {
  const input = '"open" "closed" '.repeat(20);
  assert.equal(output(['--infer'], { input }), 'export type Root = string;\n');
  assert.match(output(['--infer', '--enums'], { input }), /= ('open' \| 'closed'|'closed' \| 'open');/);
});

test('--no-formats leaves text as text', () => {
  const input = '"ann@example.com" "bob@example.com" "cy@example.com"';
  assert.match(output(['--infer', '--as', 'check'], { input }), /isEmail/);
  assert.doesNotMatch(output(['--infer', '--as', 'check', '--no-formats'], { input }), /isEmail/);
});

test('a file that holds an array is one sample, and any value can be one', () => {
  assert.equal(output(['--infer', file('list.json', JSON.stringify(SAMPLES, null, 2))]), typeFor([SAMPLES]));
  assert.equal(output(['--infer', '-'], { input: '0' }), 'export type Root = number;\n');
  assert.equal(output(['--infer', '-'], { input: 'null\nfalse\n""' }), typeFor([null, false, '']));
});

test('--as check prints a module that runs', async () => {
  const source = output(['--infer', orders, '--as=check', '--name', 'Order']);
  const linked = source.replace(/(['"])typesleuth\1/, JSON.stringify(import.meta.resolve('typesleuth')));
  assertVerdicts((await import(`data:text/javascript,${encodeURIComponent(linked)}`)).Order);
});

test('--as json-schema prints a schema that Ajv runs, with the name as its title', () => {
  const schema = JSON.parse(output(['--infer', orders, '--as', 'json-schema']));
  assertVerdicts(new Ajv().compile(schema));
  assert.equal('title' in schema, false);
  const named = JSON.parse(output(['--infer', orders, '--as', 'json-schema', '--name=Order']));
  assert.deepEqual(named, { ...schema, title: 'Order' });
});

test('a file whose name looks like a flag follows --', () => {
  const cwd = file('--as', '1').slice(0, -'--as'.length);
  assert.equal(output(['--infer', '--name', 'N', '--', '--as'], { cwd }), 'export type N = number;\n');
});

for (const [args, complaint] of [
  [['--infer', ''], /takes files, or - for standard input/],
  [['--infer', '-', '-'], /only once/],
  [['--infer', 'none.json', '--as', 'toString'], /types, check, json-schema, not 'toString'/],
  [['--infer', 'none.json', '--as'], /'--as <value>' argument missing/],
  [['--as', '--infer', 'none.json'], /'--as' argument missing\. See/],
  [['--infer', 'none.json', '--name', 'two words'], /'--name' takes a name/],
  [['--infer', 'none.json', '--json'], /'--json' does not go with '--infer'/],
  [['--name', 'A', '1'], /'--name' goes only with '--infer' or '--against'/],
  [['--enums'], /'--enums' goes only with '--infer'\./],
  [['--infer', '--path'], /'--path <value>' argument missing/],
  [['--infer', '--against', 'a.mjs'], /'--against' does not go with '--infer'/],
  [['--against', 'a.mjs', '--as', 'check'], /'--as' does not go with '--against'/],
  [['--against', ''], /'--against' takes a module/],
]) {
  test(`${args.join(' ')} gives status 2, and reads nothing`, () => assertFailure(run(args), 2, complaint));
}
