// How good an inferred type is, beside quicktype's. Each learns from every second sample of public data.
import Ajv from 'ajv';
import { inferCheck, toTypeScript } from 'typesleuth';
import { seeded } from '../../test/fixtures/random.mjs';
import { SETS } from '../data/public/sets.mjs';
import { printTable, printTarget } from '../harness.mjs';
import { byQuicktype } from '../quicktype.mjs';

/** The guesses that would make quicktype refuse more unseen samples, or print more lines, are off. */
const LENIENT = {
  inferEnums: false,
  inferDateTimes: false,
  inferUuids: false,
  inferIntegerStrings: false,
  inferBooleanStrings: false,
};

const FAULTS = 500;

/** quicktype's schema, loosened to say what its TypeScript does: objects may have more keys, and integers fractions. */
function loosened(key, value) {
  if (key === 'type' && value === 'integer') return 'number';
  return key === 'additionalProperties' && value === false ? undefined : value;
}

const LEARNERS = {
  ours(samples) {
    const accepts = inferCheck(samples);
    return { accepts, text: toTypeScript(accepts, { name: 'Root' }) };
  },
  async theirs(samples) {
    const texts = samples.map((sample) => JSON.stringify(sample));
    const { $schema, ...schema } = JSON.parse(await byQuicktype(texts, 'schema', LENIENT), loosened);
    const accepts = new Ajv({ strict: false, validateFormats: false }).compile(schema);
    return { accepts, text: await byQuicktype(texts, 'typescript', LENIENT) };
  },
};

/** Each place in a value that holds something, as its container and key. */
const placesIn = (value) =>
  Object.entries(value).flatMap(([key, inner]) =>
    inner === null ? [] : [[value, key], ...(typeof inner === 'object' ? placesIn(inner) : [])],
  );

/** How many samples are refused once one value has another kind. Each learner gets the same faults. */
function countRefusals(samples, accepts) {
  const { pick } = seeded(22);
  const places = new Map(samples.map((sample) => [sample, placesIn(sample)]));
  const filled = samples.filter((sample) => places.get(sample).length > 0);
  let refused = 0;
  for (let round = 0; round < FAULTS; round++) {
    const sample = pick(filled);
    const [holder, key] = pick(places.get(sample));
    const right = holder[key];
    holder[key] = pick(['wrong', 7, true].filter((wrong) => typeof wrong !== typeof right));
    if (!accepts(sample)) refused++;
    holder[key] = right;
  }
  return refused;
}

/** The figures of one learner, `ours` or `theirs`. Blank lines are not counted. */
export async function measure(learner, samples) {
  const [seen, unseen] = [0, 1].map((half) => samples.filter((_, index) => index % 2 === half));
  const { accepts, text } = await LEARNERS[learner](seen);
  if (!seen.every((sample) => accepts(sample))) throw new Error(`A type of ${learner} refuses its own sample`);
  return {
    unseen: unseen.length,
    accepted: unseen.filter((sample) => accepts(sample)).length,
    refused: countRefusals(seen, accepts),
    lines: text.match(/^.+/gm).length,
    text,
  };
}

export async function report() {
  const results = [];
  for (const [name, load] of Object.entries(SETS)) {
    const samples = load();
    results.push({ name, ours: await measure('ours', samples), theirs: await measure('theirs', samples) });
  }
  const FIGURES = ['accepted', 'refused', 'lines'];
  printTable(
    "Types learnt from half of the samples: ours, and quicktype's",
    ['Data', 'Unseen samples', 'Accepted', 'Refused, of 500 with one wrong value', 'Lines of TypeScript'],
    results.map(({ name, ours, theirs }) => [
      name,
      `${ours.unseen}`,
      ...FIGURES.map((figure) => `${ours[figure]}, ${theirs[figure]}`),
    ]),
  );
  const [accepted, refused, lines] = FIGURES.map((figure) =>
    results.map(({ ours, theirs }) => (ours[figure] === theirs[figure] ? 1 : ours[figure] / theirs[figure])),
  );
  printTarget("Unseen samples accepted, over quicktype's, at worst", Math.min(...accepted), { atLeast: 1 });
  printTarget("Wrong samples refused, over quicktype's, at worst", Math.min(...refused), { atLeast: 0.95 });
  printTarget("Lines, over quicktype's, at worst", Math.max(...lines), { atMost: 1.1 });
}
