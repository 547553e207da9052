// The calls that take specs each time, and `typeOf` over many registered types.
import { seeded } from '../../test/fixtures/random.mjs';
import { importRelease } from '../data/release.mjs';
import { classesOf, valuesOf } from '../data/values.mjs';
import { countingLoop, printTable, printTarget, race } from '../harness.mjs';

const mixed = () => seeded(2).shuffle([...valuesOf('parsed JSON'), ...valuesOf('built-ins')]);
const isWanted = (value) => value instanceof Map || typeof value === 'string';
const isMissing = (value) => value === null || value === undefined;

/** Each asks whether a value is a Map or a string. */
const QUESTIONS = {
  'IS(v, Map, String)':
    ({ IS }) =>
    (value) =>
      IS(value, Map, String),
  "IS(v, 'map', 'string')":
    ({ IS }) =>
    (value) =>
      IS(value, 'map', 'string'),
  'v[Symbol.is](Map, String)'({ addSymbolicExtensions }) {
    addSymbolicExtensions();
    return (value) => value[Symbol.is](Map, String);
  },
  'is(v, Map, String)':
    ({ is }) =>
    (value) =>
      is(value, Map, String),
  "is(v, 'map', 'string')":
    ({ is }) =>
    (value) =>
      is(value, 'map', 'string'),
  'as(v, Map, String)':
    ({ as }) =>
    (value) =>
      as(value, Map, String) === value,
  "as(v, 'map', 'string')":
    ({ as }) =>
    (value) =>
      as(value, 'map', 'string') === value,
};

async function prepareQuestion(workload, contender) {
  // `as` throws for the rest, and what has no prototype has no symbols.
  const values = workload.startsWith('as') ? mixed().filter(isWanted) : mixed().filter((value) => !isMissing(value));
  const { default: peer } = await import('@sindresorhus/is');
  const ask =
    contender === 'peer'
      ? (value) => peer.map(value) || peer.string(value)
      : QUESTIONS[workload](await import('typesleuth'));
  return countingLoop(ask, values, values.filter(isWanted).length);
}

const numbered = (count, make) => Array.from({ length: count }, (_, n) => make(n));

/** Registers `count` types, and gives a maker of values for each. */
const REGISTRIES = {
  'tagged shapes'({ extendObjType, literal, shape }, count) {
    extendObjType(numbered(count, (n) => [`type${n}`, shape({ kind: literal(`kind${n}`), id: 'number' })]));
    return numbered(count, (n) => () => JSON.parse(`{ "kind": "kind${n}", "id": ${n} }`));
  },
  classes({ extendObjType }, count) {
    const classes = classesOf(count);
    // Subclasses first, or their parents would claim their instances.
    extendObjType(classes.map((Class, n) => [`type${n}`, Class]).reverse());
    return classes.map((Class) => () => new Class());
  },
};

function prepareRegistry(library, kind, count) {
  const makers = REGISTRIES[kind](library, count);
  const numbers = seeded(3).shuffle(numbered(2000, (n) => n % count));
  const values = numbers.map((n) => makers[n]());
  const { typeOf } = library;
  if (values.some((value, index) => typeOf(value) !== `type${numbers[index]}`)) throw new Error('Wrong answer');
  return countingLoop((value) => typeOf(value) !== 'object', values, values.length);
}

/** Each tells whether a value is a string. */
const CHAINS = {
  '$Wrap(v).type':
    ({ $Wrap }) =>
    (value) =>
      $Wrap(value).type === 'string',
  'match, four branches':
    ({ match }) =>
    (value) =>
      match(value)
        .when(Map, () => false)
        .when('number', () => false)
        .when(Date, () => false)
        .when('string', () => true)
        .otherwise(() => false),
};

export async function prepare(workload, contender) {
  if (workload in QUESTIONS) return prepareQuestion(workload, contender);
  const library = await (contender.startsWith('1.0') ? importRelease() : import('typesleuth'));
  if (workload in REGISTRIES) return prepareRegistry(library, workload, Number(contender.split(' ')[1]));
  const values = mixed();
  return countingLoop(CHAINS[workload](library), values, values.filter((value) => typeof value === 'string').length);
}

export function report() {
  const questions = Object.keys(QUESTIONS).map((workload) => {
    const { typesleuth, peer } = race(import.meta.url, workload, ['typesleuth', 'peer']);
    return [workload, typesleuth, peer, typesleuth / peer];
  });
  const heading = ['Call', 'typesleuth', '@sindresorhus/is', 'Time over the peer'];
  printTable('A Map or a string? In nanoseconds per call', heading, questions);
  printTarget('Time over @sindresorhus/is, worst', Math.max(...questions.map((row) => row[3])), { atMost: 1.5 });

  const contenders = ['1.0 50', 'now 5', 'now 50', 'now 500'];
  const registries = Object.keys(REGISTRIES).map((kind) => [
    kind,
    ...Object.values(race(import.meta.url, kind, contenders)),
  ]);
  printTable('typeOf, in nanoseconds per call', ['Types', '50, in 1.0', '5', '50', '500'], registries);
  for (const [kind, release, few, some, many] of registries) {
    printTarget(`Speed over 1.0 with 50 ${kind}`, release / some, { atLeast: 8.7 });
    printTarget(`Time with 500 ${kind} over 5`, many / few, { atMost: 2.9 });
  }

  for (const [workload, atLeast] of Object.keys(CHAINS).map((name, index) => [name, [2.4, 4.3][index]])) {
    const times = race(import.meta.url, workload, ['1.0', 'now']);
    printTarget(`Speed of ${workload} over 1.0, at ${Math.round(times.now)} ns`, times['1.0'] / times.now, { atLeast });
  }
}
