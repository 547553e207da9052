// The command follows JSON's grammar itself, as the text streams by. It must agree with the engine on strict JSON, and
// with TypeScript's reader on comments and trailing commas, wherever the chunks are cut.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { getNestedValue } from 'typesleuth';
import { fuzz } from '../fixtures/random.mjs';
import { output, typeFor } from './command.mjs';

const ts = createRequire(import.meta.url)('typescript5');

// A process for each case would take minutes.
const contents = ['samples', 'text', 'refusal'].map((file) => `export * from './${file}.ts';`).join('');
const stdin = { contents, resolveDir: join(import.meta.dirname, '../../src/cli/input') };
const [{ text: source }] = buildSync({
  stdin,
  bundle: true,
  platform: 'node',
  format: 'esm',
  write: false,
}).outputFiles;
const { asText, Refusal, samplesIn } = await import(`data:text/javascript,${encodeURIComponent(source)}`);

/** The samples in a text that arrives `size` bytes at a time, or the complaint. */
function read(text, size = 2 ** 16, selection = { keys: [], each: false }) {
  const bytes = Buffer.from(text);
  const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
    bytes.subarray(at * size, (at + 1) * size),
  );
  try {
    return [...samplesIn(asText(chunks), selection)];
  } catch (error) {
    if (error instanceof Refusal) return error.about('file', true);
    throw error;
  }
}

const valuesOf = (samples) => (Array.isArray(samples) ? samples.map(({ value }) => value) : samples);

function strictly(text) {
  try {
    return [JSON.parse(text)];
  } catch {
    return undefined;
  }
}

function byTypeScript(text) {
  const { config, error } = ts.parseConfigFileTextToJson('tsconfig.json', text);
  return error ? undefined : config;
}

const sizes = fc.integer({ min: 1, max: 9 });
const piece = fc.constantFrom(...'{}[]:,"\\ \n\r\t-+.e01/*ué😀\0', '"a"', 'true', 'null', '\\u00e9', '');
const values = fc.jsonValue({ stringUnit: 'binary' });
const documents = fc.tuple(values, fc.nat(2)).map(([value, indent]) => JSON.stringify(value, null, indent));
const edited = fc.tuple(documents, fc.nat(), fc.nat(2), piece).map(([text, place, cut, inserted]) => {
  const at = place % (text.length + 1);
  return (text.slice(0, at) + inserted + text.slice(at + cut)).toWellFormed();
});
const texts = fc.oneof(
  edited,
  fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join('')),
);

test("what JSON.parse reads is read alike, and any other single value is one that TypeScript's reader takes", () => {
  function agrees(text, size) {
    const [ours, strict] = [valuesOf(read(text, size)), strictly(text)];
    if (strict) assert.deepEqual(ours, strict);
    else if (Array.isArray(ours) && ours.length === 1) assert.ok(byTypeScript(`{"a":${text}\n}`));
  }
  fc.assert(fc.property(texts, sizes, agrees), fuzz(3000));
});

test('where the chunks are cut changes no sample, line or complaint', () => {
  fc.assert(
    fc.property(texts, sizes, (text, size) => assert.deepEqual(read(text, size), read(text))),
    fuzz(2000),
  );
});

test('comments between any tokens, and trailing commas, change no value', () => {
  const gap = fc.constantFrom('', ' ', '\r\n', '/**/', '/* "a", ] \n * / **/', '// "b" /* },\n', '//\r');
  function agrees(value, gaps, size) {
    const tokens = JSON.stringify({ value }).match(/"(?:[^"\\]|\\.)*"|[\w.+-]+|./gs);
    const text = tokens
      .flatMap((token, at) => (/^[\]}]/.test(token) && !/^[[{]/.test(tokens[at - 1]) ? [',', token] : token))
      .map((token, at) => token + gaps[at % gaps.length])
      .join('');
    assert.deepEqual(valuesOf(read(gaps[0] + text, size)), strictly(tokens.join('')));
  }
  fc.assert(fc.property(values, fc.array(gap, { minLength: 1 }), sizes, agrees), fuzz(500));
});

test('values that follow one another are each read, with the line on which they start', () => {
  function agrees(parts, lineEnd, size) {
    const startOf = (at) => 1 + parts.slice(0, at).reduce((sum, part) => sum + part.split('\n').length, 0);
    const expected = parts.map((part, at) => ({ line: startOf(at), path: [], value: JSON.parse(part) }));
    assert.deepEqual(read(parts.join('\n').replaceAll('\n', lineEnd), size), expected);
  }
  const lineEnds = fc.constantFrom('\n', '\r\n', '\r');
  fc.assert(fc.property(fc.array(documents, { minLength: 1 }), lineEnds, sizes, agrees), fuzz(300));
});

test('a path finds what getNestedValue does', () => {
  const key = fc.constantFrom('a', 'é"', '0', '1', '', '__proto__');
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof({ maxDepth: 3 }, fc.nat(), fc.array(tie('tree'), { maxLength: 3 }), fc.dictionary(key, tie('tree'))),
  }));
  function agrees(text, keys, each, size) {
    const there = getNestedValue(JSON.parse(text), keys, undefined);
    const expected = !each ? [there] : Array.isArray(there) ? there : [undefined];
    assert.deepEqual(valuesOf(read(text, size, { keys, each })), expected);
  }
  const trees = tree.map((value) => JSON.stringify(value));
  fc.assert(fc.property(trees, fc.array(key, { maxLength: 2 }), fc.boolean(), sizes, agrees), fuzz(1000));
});

test('every file of @tsconfig/bases is read as TypeScript reads it', () => {
  const folder = join(import.meta.dirname, '../../node_modules/@tsconfig/bases');
  const files = readdirSync(folder).flatMap((name) => (name.endsWith('.tsconfig.json') ? join(folder, name) : []));
  const contents = files.map((file) => readFileSync(file, 'utf8'));
  assert.ok(contents.some((text) => !strictly(text)));
  for (const text of contents) assert.deepEqual(valuesOf(read(text)), [byTypeScript(text)]);
  assert.equal(output(['--infer', ...files]), typeFor(contents.map(byTypeScript)));
});
