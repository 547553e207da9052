// Turns a release's types.txt into TypeScript, line for line, in a project that has the package as a dependency.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../fixtures/process.mjs';
import { ARROW, readTranscript, released } from './transcript.mjs';

const CONSUMER = join(import.meta.dirname, 'consumer');

/** The files of a release's program that are written as TypeScript. */
export const consumerOf = (release) => join(CONSUMER, release);

const OPTIONS = {
  strict: true,
  noEmit: true,
  module: 'nodenext',
  target: 'es2022',
  types: [],
  resolveJsonModule: true,
};
const GIVEN = "import { Dog, has, some, Mixed, Moment, Numeric, TypedArray, User } from './given.js';";

function importsOf(release) {
  const values = released('exports', release).filter((name) => name !== 'default');
  const types = released('types', release).map((name) => `type ${name}`);
  return `import { ${[...values, ...types]} } from 'typesleuth'; ${GIVEN}`;
}

/** `if (T) guard` asks what a `value` of type T is in each branch of the guard. Any other question is an expression. */
function statementFor({ text, question, answer }) {
  if (!question) return text;
  const [first, second] = answer.split(ARROW).map((type) => type || 'never');
  const [, input, guard] = /^if \((.+?)\) (.+)/.exec(question) ?? [];
  if (!guard) return `{ const value = ${question}; has(value).type<${first}>(); }`;
  return `(value: ${input}) => { if (${guard}) has(value).type<${first}>(); else has(value).type<${second ?? 'never'}>(); };`;
}

/** Writes a release's project to a new folder, which the caller removes. */
export function writeProject(release) {
  const folder = mkdtempSync(join(tmpdir(), 'typesleuth-release-'));
  cpSync(consumerOf(release), folder, { recursive: true });
  cpSync(join(CONSUMER, 'given.ts'), join(folder, 'given.ts'));
  const statements = readTranscript(`${release}/types`).map(statementFor);
  writeFileSync(join(folder, 'types.ts'), `${importsOf(release)} ${statements.join('\n')}`);
  const config = { compilerOptions: { ...OPTIONS, skipLibCheck: true }, files: readdirSync(folder) };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules/typesleuth'), 'junction');
  return { folder, config };
}
