// From the text of 10,000 records to a printed type, beside two other tools; and a million samples in little memory.
import { recordsOf } from '../data/records.mjs';
import { linesOf } from '../data/samples.mjs';
import { inProcess, printTable, printTarget } from '../harness.mjs';
import { byQuicktype } from '../quicktype.mjs';

const COUNT = 10_000;

/** workload: its text, and a key that every printed type must hold. */
const TEXTS = {
  records: () => [JSON.stringify(recordsOf(COUNT)), 'street'],
  users: () => [`[${[...linesOf('users', COUNT)]}]`, 'joined'],
  events: () => [`[${[...linesOf('events', COUNT)]}]`, 'timings'],
};

/** Each loads its library, and gives a function from JSON text to printed text. */
const CONTENDERS = {
  async typesleuth() {
    const { inferCheck, toTypeScript } = await import('typesleuth');
    return (text) => toTypeScript(inferCheck(JSON.parse(text)), { name: 'Root' });
  },
  async 'genson-js'() {
    const { createCompoundSchema } = await import('genson-js');
    return (text) => JSON.stringify(createCompoundSchema(JSON.parse(text)), null, 2);
  },
  'quicktype-core': async () => (text) => byQuicktype([text]),
  'JSON.parse alone': async () => (text) => JSON.stringify(JSON.parse(text).slice(0, 99)),
};

/** Processor time, in milliseconds, the garbage collector's threads included. */
function now() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e3;
}

/** The median time of a contender's warm runs. quicktype is asynchronous, so the shared worker cannot time it. */
export async function timeText(workload, contender) {
  const [[text, key], print] = [TEXTS[workload](), await CONTENDERS[contender]()];
  const times = [];
  while (times.length < 12) {
    const start = now();
    if (!(await print(text)).includes(key)) throw new Error(`${contender} lost a field of ${workload}`);
    times.push(now() - start);
  }
  return times.slice(3).sort((a, b) => a - b)[4];
}

/** The milliseconds of processor time for a stream of lines, and the megabytes that are held when it ends. */
export async function measureStream(kind, count) {
  const { inferCheck, toTypeScript } = await import('typesleuth');
  let [held, time] = [0, 0];
  function* samples(length) {
    const start = now();
    for (const line of linesOf(kind, length)) yield JSON.parse(line);
    time = now() - start;
    globalThis.gc();
    held = process.memoryUsage().heapUsed / 1e6;
  }
  const [short, long] = [20_000, count].map((length) => toTypeScript(inferCheck(samples(length))));
  if (short !== long) throw new Error(`More samples changed the type of ${kind}`);
  return { time, held };
}

const measured = (name, ...args) =>
  inProcess(
    '--max-old-space-size=256',
    '--input-type=module',
    '-e',
    `const suite = await import(${JSON.stringify(import.meta.url)});
    console.log(JSON.stringify(await suite.${name}(...${JSON.stringify(args)})));`,
  );

export async function report() {
  const names = Object.keys(CONTENDERS);
  const races = Object.keys(TEXTS).map((workload) => {
    const rounds = [1, 2].map(() => names.map((name) => measured('timeText', workload, name)));
    const times = names.map((_, index) => Math.min(...rounds.map((round) => round[index])));
    return [workload, ...times, Math.min(times[1], times[2]) / times[0]];
  });
  printTable(
    'From the text of 10,000 records to a printed type, in ms of processor time',
    ['Data', ...names, 'Lead'],
    races,
  );
  printTarget('Least lead over the faster peer', Math.min(...races.map((row) => row.at(-1))), { atLeast: 2 });

  const streams = ['events', 'ids as keys'].map((kind) => {
    const [short, long] = [1e5, 1e6].map((count) => measured('measureStream', kind, count));
    return [kind, short.time, long.time, long.time / short.time, short.held, long.held, long.held / short.held];
  });
  const heading = [
    'Data',
    'ms for 100,000',
    'ms for a million',
    'Growth',
    'MB for 100,000',
    'MB for a million',
    'Growth',
  ];
  printTable('Making, parsing and reading a stream of lines, under a 256 MB cap', heading, streams);
  printTarget('Worst growth in time', Math.max(...streams.map((row) => row[3])), { atMost: 12 });
  printTarget('Worst growth in memory held', Math.max(...streams.map((row) => row[6])), { atMost: 1.1 });
}
