// `typeOf` beside the libraries that name a value's type, and what registered types and fresh prototypes cost it.
import { valuesOf } from '../data/values.mjs';
import { geometricMean, inProcess, printTable, printTarget, race } from '../harness.mjs';

const WORKLOADS = ['parsed JSON', 'built-ins', 'class instances', 'another realm'];
const PEERS = ['kind-of', 'type-detect', '@sindresorhus/is', 'component-type'];

async function load(contender) {
  if (PEERS.includes(contender)) return (await import(contender)).default;
  if (contender === 'is-what') return (await import('is-what')).getType;
  const { extendObjType, shape, typeOf } = await import('typesleuth');
  if (contender === '50 types') {
    extendObjType(Array.from({ length: 50 }, (_, n) => [`type${n}`, shape({ [`key${n}`]: 'number' })]));
  }
  return typeOf;
}

export async function prepare(workload, contender) {
  const typeOf = await load(contender);
  const values = valuesOf(workload);
  function run() {
    let letters = 0;
    for (let index = 0; index < values.length; index++) letters += typeOf(values[index]).length;
    return letters;
  }
  return { run, count: values.length };
}

const RETAINED = `
  const { typeOf } = require('typesleuth');
  const heapAfter = (calls) => {
    for (let n = 0; n < calls; n++) if (typeOf(Object.create({ n })) !== 'object') throw new Error('Wrong answer');
    gc();
    return process.memoryUsage().heapUsed;
  };
  const before = heapAfter(1e4);
  console.log(heapAfter(1e6) - before);`;

export function report() {
  const contenders = ['typesleuth', ...PEERS, 'is-what'];
  const races = WORKLOADS.map((workload) => race(import.meta.url, workload, contenders));
  const overPeers = races.map((times) => Math.min(...PEERS.map((peer) => times[peer])) / times.typesleuth);
  const overTag = races.map((times) => times['is-what'] / times.typesleuth);
  printTable(
    'typeOf, in nanoseconds per call',
    ['Workload', ...contenders, 'Over the fastest of four', 'Over is-what'],
    races.map((times, index) => [WORKLOADS[index], ...Object.values(times), overPeers[index], overTag[index]]),
  );
  printTarget('Speed over the fastest of four, worst workload', Math.min(...overPeers), { atLeast: 0.86 });
  printTarget('Speed over the fastest of four, geometric mean', geometricMean(overPeers), { atLeast: 1.05 });
  printTarget('Speed over is-what, worst workload', Math.min(...overTag), { atLeast: 0.33 });

  const loaded = race(import.meta.url, 'primitives and built-ins', ['typesleuth', '50 types']);
  printTarget('Time with 50 registered types', loaded['50 types'] / loaded.typesleuth, { atMost: 1.2 });
  const retained = inProcess('--input-type=commonjs', '-e', RETAINED);
  printTarget('Bytes retained per call, over a million fresh prototypes', retained / 1e6, { atMost: 0.5 });
}
