// Shapes, collections, unions and `compile` beside other schema libraries, and `is.string` beside `typeof`.
import { recordsOf, withThreeFaults } from '../data/records.mjs';
import { SCHEMAS } from '../data/schemas.mjs';
import { valuesOf } from '../data/values.mjs';
import { countingLoop, geometricMean, printTable, printTarget, race } from '../harness.mjs';

/** contender: [its module, how it gives a boolean for a schema] */
const CONTENDERS = {
  check: ['typesleuth', (_, check) => check],
  compile: ['typesleuth', ({ compile }, check) => compile(check)],
  valibot: ['valibot', (valibot, schema) => (value) => valibot.is(schema, value)],
  zod: ['zod', (_, schema) => (value) => schema.safeParse(value).success],
  arktype: ['arktype', (_, type) => type.allows],
};

const INVALID = 'flat record, invalid';
const FAULTS = 'flat record, three faults';

/** The least speed of a check over its peer. */
const FLOORS = {
  'flat record': 3.2,
  [INVALID]: 4.8,
  'exact record': 2.6,
  'tree of 121 nodes': 2.9,
  'list of 100 tuples': 3.6,
  'recordOf, 20 keys': 4.2,
  'tagged union of 50': 0.77,
};

/** Each loop is written out, so that the inline test is truly inline. */
async function prepareStrings(contender) {
  const { is } = await import('typesleuth');
  const values = valuesOf('parsed JSON');
  const loops = {
    'is.string'() {
      let strings = 0;
      for (let index = 0; index < values.length; index++) if (is.string(values[index])) strings++;
      return strings;
    },
    typeof() {
      let strings = 0;
      for (let index = 0; index < values.length; index++) if (typeof values[index] === 'string') strings++;
      return strings;
    },
  };
  return { run: loops[contender], count: values.length };
}

export async function prepare(workload, contender) {
  if (workload === 'strings') return prepareStrings(contender);
  const [name, testOf] = CONTENDERS[contender];
  const library = await import(name);
  const row = SCHEMAS[workload] ?? SCHEMAS['flat record'];
  const schema = row[name](library);
  if (workload === FAULTS) {
    const values = JSON.parse(JSON.stringify(recordsOf(1000).map(withThreeFaults)));
    const standard = schema['~standard'];
    return countingLoop((value) => standard.validate(value).issues.length === 3, values, values.length);
  }
  const values = workload === INVALID ? recordsOf(1000, () => true) : row.values();
  return countingLoop(testOf(library, schema), values, workload === INVALID ? 0 : values.length);
}

export function report() {
  const rows = [...Object.keys(SCHEMAS), INVALID].map((workload) => {
    const peer = workload.includes('union') ? 'zod' : 'valibot';
    const times = race(import.meta.url, workload, ['check', peer, 'compile', 'arktype']);
    return [workload, peer, ...Object.values(times), times[peer] / times.check, times.compile / times.arktype];
  });
  const heading = ['Workload', 'Peer', 'A check', 'The peer', 'compile', 'ArkType'];
  printTable(
    'Checks, in nanoseconds per call',
    [...heading, 'Speed over the peer', 'Time of compile over ArkType'],
    rows,
  );
  for (const row of rows) {
    printTarget(`Speed over ${row[1]}, ${row[0]}`, row.at(-2), { atLeast: FLOORS[row[0]] });
  }
  const compiled = rows.filter(([workload]) => workload !== INVALID).map((row) => row.at(-1));
  printTarget('Time of compile over ArkType, worst', Math.max(...compiled), { atMost: 2.15 });
  printTarget('Time of compile over ArkType, geometric mean', geometricMean(compiled), { atMost: 1.53 });

  const faults = race(import.meta.url, FAULTS, ['check', 'valibot', 'zod']);
  for (const peer of ['valibot', 'zod']) {
    printTarget(`Speed of ~standard.validate over ${peer}, three faults`, faults[peer] / faults.check, {
      atLeast: 0.8,
    });
  }
  const strings = race(import.meta.url, 'strings', ['is.string', 'typeof']);
  printTarget('Time of is.string over an inline typeof', strings['is.string'] / strings.typeof, { atMost: 1.2 });
}
