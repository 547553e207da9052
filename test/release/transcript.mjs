// A transcript is a program and its answers in one file. Each line is a comment, a `const`, or `question ⇒ answer`.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const ARROW = ' ⇒ ';

/** The releases that have a folder of transcripts. A topic is a file there, such as `1.0.0/registry`. */
export const RELEASES = ['1.0.0', '1.1.0'];

export const releaseOf = (topic) => topic.split('/')[0];

const fileOf = (topic) => join(import.meta.dirname, 'transcripts', `${topic}.txt`);

/** The lines of a transcript. Only questions have `question`, and `answer` once it is recorded. */
export function readTranscript(topic) {
  const lines = readFileSync(fileOf(topic), 'utf8').trimEnd().split(/\r?\n/);
  return lines.map((text) => {
    if (/^(\/\/|const |$)/.test(text)) return { text };
    const [question, ...answer] = text.split(ARROW);
    return { text, question, answer: answer.join(ARROW) };
  });
}

export const questionsOf = (topic) => readTranscript(topic).filter(({ question }) => question);

/** Rewrites a transcript with an answer for each of its questions, in order. */
export function writeTranscript(topic, answers) {
  const left = [...answers];
  const lines = readTranscript(topic).map(({ text, question }) => (question ? question + ARROW + left.shift() : text));
  writeFileSync(fileOf(topic), `${lines.join('\n')}\n`);
}

const listsOf = (release) =>
  Object.fromEntries(questionsOf(`${release}/names`).map(({ question, answer }) => [question, answer.split(' ')]));

/** What each release added, as lists of words: `exports`, `core`, `checks`, `members`, `types`, `entries`, `flags`. */
export const ADDED = Object.fromEntries(RELEASES.map((release) => [release, listsOf(release)]));

/** One of those lists, over all the releases up to `last`. */
export const released = (list, last = RELEASES.at(-1)) =>
  RELEASES.slice(0, RELEASES.indexOf(last) + 1)
    .flatMap((release) => ADDED[release][list] ?? [])
    .sort();

/** A value as one line. `util.inspect` would do, but its wording changes with Node. */
export function show(value) {
  const list = (items) => Array.from(items, show).join(', ');
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (Object(value) !== value) return Object.is(value, -0) ? '-0' : String(value);
  if (Array.isArray(value)) return `[${list(value)}]`;
  if (value instanceof Date) return `Date(${value.toJSON()})`;
  if (value instanceof RegExp || value instanceof Error) return String(value);
  if (value instanceof Map || value instanceof Set) return `${value.constructor.name}(${list(value)})`;
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${show(field)}`);
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
}
