// Input that is large, deep, slow or endless.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { assertFailure, COMMAND, output, run, scratchFiles } from './command.mjs';

const file = scratchFiles();
const preload = (code) => ['--import', `data:text/javascript,${code}`];
const ON_TERMINAL = preload('process.stderr.isTTY = true');

/** Runs the command on standard input that a generator writes, for as long as the command reads. */
async function piped(pieces, nodeArgs = [], args = ['--infer', '-']) {
  const child = spawn(process.execPath, [...nodeArgs, COMMAND, ...args], {
    env: { ...process.env, TERM: 'xterm' },
  });
  // A refusal closes the pipe.
  child.stdin.on('error', () => {});
  Readable.from(pieces).pipe(child.stdin);
  const [[status], stdout, stderr] = await Promise.all([once(child, 'close'), text(child.stdout), text(child.stderr)]);
  return { status, stdout, stderr };
}

function* endless(start, piece) {
  yield start;
  for (const many = piece.repeat(2 ** 16 / piece.length); ; ) yield many;
}

async function* slowly(pieces, ms) {
  for (const piece of pieces) yield await pause(ms, piece);
}

const NUMBER = { status: 0, stdout: 'export type Root = number;\n', stderr: '' };

test('a pipe that delivers a byte at a time, blocking or not', async () => {
  const bytes = [...Buffer.from('\ufeff1\r\n2', 'utf16le')].map((byte) => Buffer.of(byte));
  // Merely opening `process.stdin` makes the pipe non-blocking.
  const runs = [[], preload('process.stdin')].map((nodeArgs) => piped(slowly(bytes, 100), nodeArgs));
  assert.deepEqual(await Promise.all(runs), [NUMBER, NUMBER]);
});

test('JSON Lines with ids as keys fits in a heap smaller than its text', async () => {
  const padding = 'x'.repeat(400);
  function* lines() {
    for (let from = 0; from < 100_000; from += 100) {
      yield Array.from({ length: 100 }, (_, at) => `{"users":{"u${from + at}":{"bio":"${padding}"}}}\n`).join('');
    }
  }
  const { status, stdout, stderr } = await piped(lines(), ['--max-old-space-size=32']);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  assert.match(stdout, /users: Record<\s*string,\s*\{\s*bio: string/);
});

test('an array, on one line, is streamed in a heap smaller than its text, and so is what lies beside it', async () => {
  const items = `{"bio":"${'x'.repeat(400)}"},`.repeat(100);
  const list = ['[', ...Array(1000).fill(items), '{"bio":1}]'];
  const reply = ['{"other":', ...list, ',"items":', ...list, '}'];
  const module = file('bio.mjs', "import { shape } from 'typesleuth'; export default shape({ bio: 'string' });");
  const run = (...args) => piped(reply, ['--max-old-space-size=32'], [...args, '--path', 'items', '--each']);
  const [inferred, checked] = await Promise.all([run('--infer'), run('--against', module)]);
  assert.match(inferred.stdout, /^export type Root = \{\s*bio: (string \| number|number \| string)/);
  assert.match(checked.stdout, /^standard input:1: items\[100000\]\.bio: .*\n100,001 checked, 100,000 passed/);
});

test('a document of 100 MB is read, and one byte more is refused', async () => {
  const inside = ' '.repeat(2 ** 20);
  const document = (extra) => ['[\n', ...Array(99).fill(inside), inside.slice(4 - extra), '1]'];
  assert.equal((await piped(document(0))).stdout, 'export type Root = number[];\n');
  assertFailure(await piped(document(1)), 1, /standard input, line 1: larger than 100 MB.*--each$/);
});

test('input that never ends is refused, for the best reason', async () => {
  assertFailure(await piped(endless('1\n"', 'x')), 1, /standard input, line 2: larger than 100 MB/);
  assertFailure(await piped(endless('', 'a,b\n')), 1, /line 1: this looks like CSV/);
  assertFailure(
    await piped(endless('[\n# note\n', `${' '.repeat(1021)}1,\n`)),
    1,
    /line 2, column 1: a comment starts with/,
  );
});

test('1,000 levels are printed in every form, and 1,001 refused', () => {
  for (const [open, close] of [
    ['[', ']'],
    ['{"a":', '}'],
  ]) {
    const nested = (depth) => file('deep.json', `\n${open.repeat(depth)}1${close.repeat(depth)}`);
    for (const form of ['types', 'check', 'json-schema']) {
      assert.match(output(['--infer', nested(1000), '--as', form], { maxBuffer: 2 ** 27 }), /number/i);
    }
    for (const depth of [1001, 1e6]) {
      const place = `line 2, column ${1000 * open.length + 1}`;
      assertFailure(run(['--infer', nested(depth)]), 1, new RegExp(`deep\\.json, ${place}: .* limit of 1,000 levels$`));
    }
  }
});

test('brackets in a string are not nesting', () => {
  assert.equal(
    output(['--infer', '-'], { input: JSON.stringify(`\\"${'['.repeat(3000)}`) }),
    'export type Root = string;\n',
  );
});

test('a long run shows progress on a terminal only, and erases it', async () => {
  const ERASE = '\r\x1b[K';
  const slow = (last) => slowly([...Array(20).fill('1\n'.repeat(2 ** 15)), last], 50);
  const [shown, failed, hidden] = await Promise.all([
    piped(slow('1'), ON_TERMINAL),
    piped(slow('x'), ON_TERMINAL),
    piped(slow('1')),
  ]);
  assert.deepEqual(hidden, NUMBER);
  assert.equal(shown.stdout, NUMBER.stdout);
  assert.match(shown.stderr.replaceAll(ERASE, '|'), /^(\|Read \d\.\d MB)+\|$/);
  assert.match(failed.stderr.replaceAll(ERASE, '|'), /MB\|typesleuth: standard input, line 655361, .*\n$/);
});

test('progress in a file is a share of its size', () => {
  const env = { NODE_OPTIONS: '--import=data:text/javascript,process.stderr.isTTY=true', TERM: 'xterm' };
  const long = file('long.jsonl', `"${'x'.repeat(1021)}"\n`.repeat(10_240));
  assert.match(run(['--infer', long], { env }).stderr, /Read \d\.\d MB \(\d+%\).*Working out the type/s);
  const { stdout, stderr } = run(['--against', file('text.mjs', "export default 'string';"), long], { env });
  assert.equal(stdout, '10,240 checked, 10,240 passed, 0 failed\n');
  assert.match(stderr, /Read \d\.\d MB \(\d+%\)/);
  assert.ok(stderr.endsWith('\r\x1b[K'));
});
