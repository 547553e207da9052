// Runs transcripts against one way of loading the package. They change globals, so each way gets its own process.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runInThisContext } from 'node:vm';
import { runModule } from '../fixtures/process.mjs';
import { schemaSurveysOf } from './schema-surveys.mjs';
import { surveysOf } from './surveys.mjs';
import { readTranscript, released, releaseOf, show } from './transcript.mjs';

const require = createRequire(import.meta.url);
const built = (file) => new URL(`../../dist/${file}`, import.meta.url);

function script(file) {
  runInThisContext(readFileSync(built(file), 'utf8'));
  const library = globalThis.TOAFactory();
  return { ...library, default: library.IS };
}

const topicsOf = (release, names) => names.split(' ').map((name) => `${release}/${name}`);

const CORE = topicsOf('1.0.0', 'detection registry');
const FULL = [
  ...CORE,
  ...topicsOf('1.0.0', 'catalog builders issues fluent labels data containers'),
  ...topicsOf('1.1.0', 'catalog builders issues data parsing json-schema printing'),
];
const INSTALLED = [...topicsOf('1.0.0', 'entries command'), '1.1.0/command'];

/** Each way to load the package, and the transcripts that it must answer. */
export const LOADERS = {
  import: { topics: [...FULL, ...INSTALLED], load: () => import('typesleuth') },
  // It loads the file that `import` wraps, so the slowest transcript is not run again.
  require: { topics: FULL.filter((topic) => topic !== '1.0.0/catalog'), load: () => require('typesleuth') },
  'the modules for bundlers': { topics: FULL, load: () => import(built('esm/index.js')) },
  'typesleuth.min.js': { topics: FULL, load: () => import(built('typesleuth.min.js')) },
  'typesleuth.browser.min.js': { topics: FULL, load: () => script('typesleuth.browser.min.js') },
  'typesleuth.core.min.js': { topics: CORE, load: () => script('typesleuth.core.min.js') },
};

async function answerOf(run) {
  try {
    return show(await run());
  } catch (error) {
    // A refusal's words are a promise. Advice on a mistaken call may get better.
    return `throws ${error?.name === 'TypeCheckError' ? error : error?.name}`.replaceAll('\n', '\\n');
  }
}

async function answersTo(topic, t) {
  const surveys = { ...surveysOf(t, releaseOf(topic)), ...schemaSurveysOf(t) };
  const scope = Object.assign(Object.create(t), surveys, { library: t, require, load: (name) => import(name) });
  const evaluate = (source) =>
    Function('scope', `with (scope) return (() => { 'use strict'; return ${source} })()`)(scope);
  const answers = [];
  for (const { text, question } of readTranscript(topic)) {
    const [, name, source] = /^const (\w+) = (.+)/.exec(text) ?? [];
    if (name) Object.defineProperty(scope, name, { value: evaluate(source), configurable: true });
    else if (question) answers.push(await answerOf(() => evaluate(question)));
  }
  return answers;
}

/** The answers by topic, of one release or of all, and the exports that were used to get them. */
export async function replayHere(way, release) {
  const { topics, load } = LOADERS[way];
  const library = await load();
  const used = new Set();
  const watched = {};
  for (const name of released('exports')) {
    Object.defineProperty(watched, name, { get: () => used.add(name) && library[name] });
  }
  const answers = {};
  for (const topic of topics) {
    if (!release || release === releaseOf(topic)) answers[topic] = await answersTo(topic, watched);
  }
  return { answers, used: [...used].sort() };
}

/** `replayHere` in a new process. It is left out of coverage, which should show what the other tests reach. */
export const replay = (way, release = '') =>
  runModule(
    `import { replayHere } from '${import.meta.url}'; console.log(JSON.stringify(await replayHere('${way}', '${release}')))`,
    [],
    { TZ: 'UTC', NODE_V8_COVERAGE: '' },
  );
