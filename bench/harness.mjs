// Timing and reporting. A suite is a module with two exports:
//   prepare(workload, contender) returns { run, count }: `run` makes `count` calls, and returns a number made from
//   their results, so that no engine can drop the work;
//   report() measures, and prints.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const ROUND = fileURLToPath(new URL('round.mjs', import.meta.url));
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);

/** Runs a script in a new process, and parses what it prints. */
export const inProcess = (...args) =>
  JSON.parse(execFileSync(process.execPath, ['--expose-gc', ...args], { encoding: 'utf8' }));

/** Nanoseconds per call for each contender: its best of several rounds, each with new processes. */
export function race(suiteUrl, workload, contenders) {
  const rounds = Array.from({ length: ROUNDS }, () => inProcess(ROUND, suiteUrl, workload, ...contenders));
  return Object.fromEntries(contenders.map((name, index) => [name, Math.min(...rounds.map((times) => times[index]))]));
}

/** What `prepare` returns for a test of each value, of which `expected` must pass. */
export function countingLoop(test, values, expected) {
  function run() {
    let accepted = 0;
    for (let index = 0; index < values.length; index++) if (test(values[index])) accepted++;
    return accepted;
  }
  if (run() !== expected) throw new Error('A contender gave a wrong answer');
  return { run, count: values.length };
}

export const geometricMean = (numbers) => Math.exp(numbers.reduce((sum, n) => sum + Math.log(n), 0) / numbers.length);

const cellText = (cell) =>
  typeof cell === 'number' ? cell.toLocaleString('en-US', { maximumSignificantDigits: 3 }) : cell;

/** Prints a Markdown table. */
export function printTable(title, heading, rows) {
  const lines = [heading, heading.map(() => '---'), ...rows].map((row) => `| ${row.map(cellText).join(' | ')} |`);
  console.log(`\n${title}\n\n${lines.join('\n')}\n`);
}

/** Prints whether a figure reaches its target, which is `{ atLeast }` or `{ atMost }`. */
export function printTarget(what, figure, { atLeast = -Infinity, atMost = Infinity }) {
  const bound = atLeast > -Infinity ? `at least ${atLeast}` : `at most ${atMost}`;
  const verdict = figure >= atLeast && figure <= atMost ? 'met' : 'MISSED';
  console.log(`- ${what}: ${figure.toFixed(2)} (target: ${bound}; ${verdict})`);
}
