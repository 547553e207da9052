// `isEqual` beside the cycle-safe comparison of fast-equals.
import { recordsOf } from '../data/records.mjs';
import { printTable, printTarget, race } from '../harness.mjs';

const pairsOf = (others) => recordsOf(1000).map((record, index) => [record, others[index]]);
const setsOf = (size) => [[new Set(recordsOf(size)), new Set(recordsOf(size).reverse())]];

/** workload: [the pairs, whether they are equal] */
const WORKLOADS = {
  'equal records': () => [pairsOf(recordsOf(1000)), true],
  'records that differ in one field': () => [
    pairsOf(recordsOf(1000).map((record, n) => ({ ...record, [Object.keys(record)[n % 6]]: n % 6 === 4 ? [0] : 0.5 }))),
    false,
  ],
  'equal lists of 1,000 records': () => [[[recordsOf(1000), recordsOf(1000)]], true],
  'Sets of 1,000 records': () => [setsOf(1000), true],
  'Sets of 10,000 records': () => [setsOf(10_000), true],
};

export async function prepare(workload, contender) {
  const library = await import(contender);
  const isEqual = library.circularDeepEqual ?? library.isEqual;
  const [pairs, expected] = WORKLOADS[workload]();
  function run() {
    let right = 0;
    for (const [a, b] of pairs) if (isEqual(a, b) === expected) right++;
    return right;
  }
  if (run() !== pairs.length) throw new Error(`${contender} is wrong`);
  return { run, count: pairs.length };
}

export function report() {
  const names = Object.keys(WORKLOADS);
  const rows = names.slice(0, 4).map((workload) => {
    const times = race(import.meta.url, workload, ['typesleuth', 'fast-equals']);
    return [workload, times.typesleuth / 1000, times['fast-equals'] / 1000, times['fast-equals'] / times.typesleuth];
  });
  printTable('isEqual, in microseconds per call', ['Workload', 'typesleuth', 'fast-equals', 'Times as fast'], rows);
  printTarget('Speed over fast-equals, worst workload', Math.min(...rows.map((row) => row.at(-1))), { atLeast: 0.6 });
  const large = race(import.meta.url, names[4], ['typesleuth']).typesleuth / 1000;
  printTarget('Sets of 10,000 over 1,000, where linear is 10 and quadratic 100', large / rows[3][1], { atMost: 20 });
}
