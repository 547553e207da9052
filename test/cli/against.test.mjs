// What --against says of samples.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname } from 'node:path';
import { test } from 'node:test';
import { COMMAND, output, run, scratchFiles } from './command.mjs';
import { SAVED } from './saved.mjs';

const file = scratchFiles();
const lines = (values) => values.map((value) => `${JSON.stringify(value)}\n`).join('');
const moduleOf = (name, spec) => file(name, `import * as t from 'typesleuth';\nexport default ${spec};`);
const order = moduleOf('order.mjs', "t.shape({ id: 'number', tags: t.arrayOf('string') })");
const cwd = dirname(order);
const GOOD = { id: 1, tags: [] };

/** The lines that a run prints, which must end with status 1 and no complaint. */
function failures(args, input) {
  const { status, stdout, stderr } = run(['--against', ...args], { cwd, input });
  assert.deepEqual({ status, stderr }, { status: 1, stderr: '' });
  return stdout.trimEnd().split('\n');
}

test("a check inferred from yesterday's log runs on today's, where the package is not installed", () => {
  const user = (id) => ({ id, login: `user${id}`, isAdmin: false });
  const event = (id) => ({ id, author: user(id), reviewer: user(id + 1) });
  const yesterday = file('yesterday.jsonl', lines([1, 2, 3].map(event)));
  file('today.jsonl', lines([event(4), { ...event(5), author: { ...user(5), login: 5 } }]));
  for (const name of [[], ['--name', 'Review']]) {
    const module = file('review.mjs', output(['--infer', yesterday, '--as', 'check', ...name]));
    assert.equal(output(['--against', module, yesterday, ...name]), '3 checked, 3 passed, 0 failed\n');
    assert.deepEqual(failures(['review.mjs', 'today.jsonl']), [
      'today.jsonl:2: author.login: Expected string, received number',
      '2 checked, 1 passed, 1 failed',
    ]);
  }
});

test('a failure is one line, with its file', () => {
  file('a.jsonl', lines([GOOD, { id: 'x', tags: [1, 2] }]));
  assert.deepEqual(failures([order, 'a.jsonl', '-'], '\nnull'), [
    'a.jsonl:2: id: Expected number, received string (and 2 more)',
    'standard input:2: Expected object, received null',
    '3 checked, 1 passed, 2 failed',
  ]);
});

test('the first 100 failures are listed, and all are counted', () => {
  const input = lines(Array.from({ length: 2400 }, (_, at) => (at % 2 ? 0 : GOOD)));
  const printed = failures([order], input);
  assert.equal(printed.length, 101);
  assert.match(printed[99], /^standard input:200: /);
  assert.equal(printed[100], '2,400 checked, 1,200 passed, 1,200 failed. The first 100 are listed');
  const report = JSON.parse(failures([order, '--json'], input).join(''));
  assert.deepEqual([report.checked, report.failed, report.failures.length], [2400, 1200, 100]);
});

test('the line is right however the file was saved, far into it too', () => {
  const rows = [...Array(3000).fill({ ...GOOD, note: '€😀\u2028'.repeat(9) }), { id: 'bad', tags: [] }, GOOD];
  const forms = [
    [lines(rows), [], '{"id":"bad"'],
    [`/*\n*/\n${JSON.stringify(rows, null, 1)}`, ['--each'], '{\n  "id": "bad"'],
  ];
  for (const [text, args, start] of forms) {
    const line = text.slice(0, text.indexOf(start)).split('\n').length;
    for (const [how, save] of Object.entries(SAVED)) {
      file('saved', save(text));
      // That way puts a blank line after each, and two before the first.
      const expected = how === 'blank lines' ? 2 * line + 1 : line;
      assert.match(failures([order, 'saved', ...args])[0], new RegExp(`^saved:${expected}: `), how);
    }
  }
});

test('under --each and --path, a path starts at the outermost value, and a missing one is a failure', () => {
  const input = lines([{ data: [GOOD, { id: 2, tags: ['a', 0] }] }, { error: 'secret' }, { data: 'secret' }]);
  assert.deepEqual(failures([order, '--path', 'data', '--each'], input), [
    'standard input:1: data[1].tags[1]: Expected string, received number',
    'standard input:2: no key "data" for --path',
    'standard input:3: data: no array for --each',
    '4 checked, 1 passed, 3 failed',
  ]);
  assert.match(failures([order, '--path', 'data'], input)[0], /:1: data: .* array\. For its items, add --each$/);
  assert.equal(output(['--against', order, '--each'], { input: '[]' }), '0 checked, 0 passed, 0 failed\n');
});

test('--json has every issue of a failure, and the counts', () => {
  const issues = [
    { path: [1, 'id'], message: 'Expected number, received undefined' },
    { path: [1, 'tags'], message: 'Expected array, received string' },
  ];
  assert.deepEqual(JSON.parse(failures([order, '--json', '--each'], lines([[GOOD, { tags: 'secret' }]])).join('')), {
    checked: 2,
    failed: 1,
    failures: [{ file: '-', line: 1, issues }],
  });
  const passed = output(['--json', '--against', order], { input: lines([GOOD]) });
  assert.deepEqual(JSON.parse(passed), { checked: 1, failed: 0, failures: [] });
});

test('a schema converts, and keeps its messages', () => {
  const spec = "t.shape({ port: t.check(t.isPort, { message: 'Give a\\nport' }) })";
  const module = moduleOf('schema.mjs', `t.schema(${spec}, { coerce: true })`);
  assert.deepEqual(failures([module], lines([{ port: '80' }, { port: 'x' }])), [
    'standard input:2: port: Give a\\nport',
    '2 checked, 1 passed, 1 failed',
  ]);
});

test("another library's schema is awaited, and no message, cause or complaint shows a value", () => {
  const from = (library) => `(await import(${JSON.stringify(import.meta.resolve(library))}))`;
  const thrower = '(value) => { if (value !== 1) throw new Error(value); return true; }';
  for (const [spec, place] of [
    [`${from('valibot')}.object({ id: ${from('valibot')}.number() })`, 'id: '],
    [`${from('yup')}.object({ id: ${from('yup')}.number() })`, 'id: '],
    [`${from('zod')}.object({ id: ${from('zod')}.any().refine(${thrower}) })`, ''],
    [`t.shape({ id: ${thrower} })`, 'id: '],
  ]) {
    const [module, input] = [moduleOf('other.mjs', spec), lines([{ id: 1 }, { id: 'secret' }])];
    const printed = failures([module], input);
    assert.ok(printed[0].startsWith(`standard input:2: ${place}`), printed[0]);
    assert.equal(printed[1], '2 checked, 1 passed, 1 failed');
    assert.doesNotMatch(`${printed}${failures([module, '--json'], input)}`, /secret/);
  }
  assert.deepEqual(run(['--against', order], { input: '1\n{"id":secret}' }), {
    status: 1,
    stdout: 'standard input:1: Expected object, received number\n',
    stderr: 'typesleuth: standard input, line 2, column 7: expected a value\n',
  });
});

test('the status is 1 even if the reader leaves early', async () => {
  const child = spawn(process.execPath, [COMMAND, '--against', order]);
  await once(child.stdout.destroy(), 'close');
  child.stdin.end('1\n2\n');
  assert.deepEqual(await once(child, 'close'), [1, null]);
});
