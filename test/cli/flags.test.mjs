import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { assertFailure, findings, output, run } from './command.mjs';

const { version } = createRequire(import.meta.url)('typesleuth/package.json');

test('with no argument, the tour is a table of aligned columns', () => {
  const [heading, , ...rows] = output([]).trimEnd().split('\n');
  const keys = heading.split(/ +/);
  assert.deepEqual(keys, ['value', 'typeof', 'typeOf', 'nameOf']);
  const starts = keys.map((key) => heading.indexOf(key));
  const cells = rows.map((row) => starts.map((start, column) => row.slice(start, starts[column + 1]).trimEnd()));
  const expected = findings([]).map((finding) => keys.map((key) => finding[key]));
  assert.deepEqual(cells, expected);
});

test('the tour gives the right answers', () => {
  const types = new Map(findings([]).map(({ value, typeOf }) => [value, typeOf]));
  assert.equal(types.get("another realm's Map"), 'map');
  assert.equal(types.get("{ [Symbol.toStringTag]: 'Date' }"), 'object');
  assert.equal(types.get('a tracked proxy of an array'), 'proxy');
  assert.equal(types.get("{ x: 1, y: 2 }, with 'point' registered"), 'point');
});

test("--version and -v print the package's version", () => {
  for (const flag of ['--version', '-v']) assert.equal(output([flag]), `${version}\n`);
});

test('--help names every flag, and says that expressions are run', () => {
  const help = output(['--help']);
  const flags = 'json shell check infer as name version help against each path enums no-formats';
  for (const flag of flags.split(' ')) assert.ok(help.includes(`--${flag} `), flag);
  assert.match(help, /Expressions are run as JavaScript/);
});

test('-h wins over other arguments, and runs none', () => {
  assert.equal(output(['--shell', 'process.exit(3)', '-h']), output(['--help']));
});

for (const [args, complaint] of [
  [['--jsno'], /Unknown option '--jsno'.*--help$/],
  [['-x', '1'], /Unknown option '-x'/],
  [['-V'], /Unknown option '-V'/],
  [['--json=yes'], /'--json' does not take an argument/],
  [['--shell', '1'], /'--shell' takes no other arguments/],
  [['--json', '--version'], /'--version' takes no other arguments/],
]) {
  test(`${args.join(' ')} gives one line and status 2`, () => assertFailure(run(args), 2, complaint));
}
