// The command streams: ten times the samples cost about ten times the time, and fit under the same cap.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { printTable, printTarget } from '../harness.mjs';

const COMMAND = join(import.meta.dirname, '../../dist/node/cli.mjs');
const SIZES = [100_000, 1_000_000];
const CAP_MB = 256;
/** Enough records for more than 1 GB. */
const ITEMS = [1_000_000, 10_000_000];
const BATCH = 10_000;

/** Loaded before the command, to tell what its whole process used. */
const METER = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

const user = (id) => ({
  name: `User ${id}`,
  email: `user${id}@example.com`,
  score: id / 7,
  tags: ['a', `t${id % 50}`],
});

const record = (id) => ({ id, ...user(id), note: id % 3 ? undefined : 'late' });

/** workload: [the sample on each line, what its type must hold] */
const WORKLOADS = {
  records: [record, /note\?: string/],
  'ids as keys': [(id) => ({ [`user_${id}`]: user(id) }), /Root = Record</],
  'ids as keys, nested': [(id) => ({ id, seen: { [1e9 + id * 7]: { [`k${id.toString(36)}`]: id } } }), /seen: Record</],
};

function append(file, size, textOf) {
  for (let from = 0; from < size; from += BATCH) {
    appendFileSync(file, Array.from({ length: BATCH }, (_, at) => textOf(from + at)).join(''));
  }
}

function writeLines(file, size, sample) {
  writeFileSync(file, '');
  append(file, size, (id) => `${JSON.stringify(sample(id))}\n`);
}

/** One array, on one line. */
function writeArray(file, size) {
  writeFileSync(file, '[');
  append(file, size, (id) => `${id > 0 ? ',' : ''}${JSON.stringify(record(id))}`);
  appendFileSync(file, ']');
}

function measure(args, file, expected) {
  const nodeArgs = [`--max-old-space-size=${CAP_MB}`, '--import', METER];
  const { output } = spawnSync(process.execPath, [...nodeArgs, COMMAND, ...args, file], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
  });
  if (!expected.test(output[1])) throw new Error(`Wrong answer to ${args.join(' ')}: ${output[1].slice(-200)}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3]);
  const megabytes = statSync(file).size / 2 ** 20;
  return { megabytes, seconds: (userCPUTime + systemCPUTime) / 1e6, peak: maxRSS / 1024, printed: output[1] };
}

/** Each run, with its name: all of them at a tenth of their size, or all at the whole. */
function* runs(folder, lines, items) {
  const [file, module] = [join(folder, 'samples.json'), join(folder, 'record.mjs')];
  const counts = (size, failed) =>
    new RegExp(`^${size.toLocaleString('en-US')} checked, .* ${failed.toLocaleString('en-US')} failed`, 'm');
  for (const [name, [sample, expected]] of Object.entries(WORKLOADS)) {
    writeLines(file, lines, sample);
    yield [`--infer: ${name}`, lines, measure(['--infer'], file, expected)];
  }

  writeLines(file, BATCH, record);
  writeFileSync(module, measure(['--infer', '--as', 'check'], file, /export const Root/).printed);
  writeLines(file, lines, record);
  yield ['--against: all pass', lines, measure(['--against', module], file, counts(lines, 0))];
  writeLines(file, lines, (id) => ({ ...record(id), tags: [id] }));
  yield ['--against: all fail', lines, measure(['--against', module], file, counts(lines, lines))];

  writeArray(file, items);
  yield ['--infer --each', items, measure(['--infer', '--each'], file, WORKLOADS.records[1])];
  yield ['--against --each', items, measure(['--against', module, '--each'], file, counts(items, 0))];
}

export function report() {
  const folder = mkdtempSync(join(tmpdir(), 'typesleuth-'));
  try {
    const [tenths, wholes] = SIZES.map((lines, at) => [...runs(folder, lines, ITEMS[at])]);
    const rows = wholes.map(([name, samples, whole], at) => {
      const [, , tenth] = tenths[at];
      return [name, samples, whole.megabytes, tenth.seconds, whole.seconds, tenth.peak, whole.peak];
    });
    const heading = ['Run', 'Samples', 'MB of text', 'CPU s for a tenth', 'for all', 'Peak MB for a tenth', 'for all'];
    printTable(`The command, as a whole process, with its heap capped at ${CAP_MB} MB`, heading, rows);
    printTarget('Worst growth in time', Math.max(...rows.map((row) => row[4] / row[3])), { atMost: 12 });
    printTarget('Worst peak of resident memory, in MB', Math.max(...rows.map((row) => row[6])), { atMost: CAP_MB });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
