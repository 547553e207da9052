// Which values of a file are its samples.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertFailure, output, run, scratchFiles, typeFor } from './command.mjs';

const file = scratchFiles();
const ITEMS = [{ id: 1 }, { id: 2, gift: true }];
const pretty = (value) => `${JSON.stringify(value, null, 2)}\n`;
const reply = (items) => ({ meta: { items: 'no' }, data: { before: [[]], items, after: {} } });

for (const [what, args, input, samples] of [
  ['values as jq prints them', [], [{}, ...ITEMS, 1, 'a', []].map(pretty).join(''), [{}, ...ITEMS, 1, 'a', []]],
  ['values on one line', [], '1 "a" {"id":1}{"id":2,"gift":true}', [1, 'a', ...ITEMS]],
  ['values as jq --seq prints them', [], ITEMS.map((item) => `\x1e${pretty(item)}`).join(''), ITEMS],
  [
    'comments and trailing commas',
    [],
    '// a, b\n{"url": "a//b/*",/* c */"n": [1,],} // d',
    [{ url: 'a//b/*', n: [1] }],
  ],
  ['the items of an array', ['--each'], pretty(ITEMS), ITEMS],
  ['the items of several arrays, one level down', ['--each'], '[[1]]\n[]\n["a",]', [[1], 'a']],
  ['the value at a path', ['--path', 'data.items'], pretty(reply(ITEMS)), [ITEMS]],
  ['a path through an array', ['--path=data.items.1'], pretty(reply(ITEMS)), [ITEMS[1]]],
  ['a path in each line', ['--path', 'a'], '{"a":1}\n{"a":null}', [1, null]],
  [
    'the items at a path',
    ['--each', '--path', 'data.items'],
    ITEMS.map((item) => pretty(reply([item]))).join(''),
    ITEMS,
  ],
]) {
  test(what, () => assert.equal(output(['--infer', ...args], { input }), typeFor(samples)));
}

test('an empty array is no fault while another file has items', () => {
  assert.equal(output(['--infer', '--each', file('1.json', '[1]'), file('2.json', '[]')]), typeFor([1]));
});

for (const [args, input, complaint] of [
  [['--each'], '[]', /standard input: the array is empty, so there is no sample$/],
  [['--each'], '[1]\n{"a":[]}', /line 2: no array for --each\. For one inside it, give its --path$/],
  [['--each', '--path', 'a'], '{\n"a":null}', /line 2: a: no array for --each$/],
  [['--each'], '[\n1,\n2\n', /line 3, column 2: the JSON is cut short/],
  [['--path', 'a.b'], '{"a":{"b":1}}\n{"a":1}', /line 2: a: no key "b" for --path$/],
  [['--path', '.a'], '{"a":1}', /no key "" for --path\. A path is keys joined by dots/],
  [['--path', 'a[0]'], '{"a":[1]}', /no key "a\[0\]" for --path\. A path is keys joined by dots/],
  [['--path', 'a'], '{"a":1,\n"a":2}', /line 2: the key "a" of --path is repeated$/],
  [['--path', 'a'], '{"a":1,\n"b":oops}', /line 2, column 5: expected a value/],
]) {
  test(`${args.join(' ')} refuses ${JSON.stringify(input)}`, () => {
    assertFailure(run(['--infer', ...args], { input }), 1, complaint);
  });
}
