import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inferCheck, toTypeScript } from 'typesleuth';
import { FOUND } from '../fixtures/found-data.mjs';
import { compileErrors, oneLine, withSamples } from '../fixtures/printed.mjs';

function typesOf(samples) {
  const check = inferCheck(samples);
  const text = toTypeScript(check, { name: 'Root' });
  assert.ok(samples.every(check));
  assert.equal(toTypeScript(inferCheck(samples.toReversed()), { name: 'Root' }), text);
  return text;
}

test('manifests have records of dependencies and scripts', () => {
  const text = typesOf(FOUND.manifests());
  for (const key of ['dependencies', 'devDependencies', 'scripts'])
    assert.ok(text.includes(`\n  ${key}?: Record<string, string>;`), key);
  assert.match(text, /^ {2}name: string;$/m);
});

test('a lock file is a record of packages', () => {
  const text = typesOf(FOUND['lock file']());
  assert.match(text, /^ {2}packages: Record<string, \{$/m);
  for (const key of ['dependencies', 'peerDependencies'])
    assert.ok(text.includes(`\n    ${key}?: Record<string, string>;`), key);
  assert.ok(text.split('\n').length < 80);
});

test('mime-db is a record of one shape', () => {
  const entry = '{ source?: string; charset?: string; compressible?: boolean; extensions?: string[]; }';
  assert.equal(oneLine(typesOf(FOUND['mime-db']())), `export type Root = Record<string, ${entry}>;`);
});

test('syntax trees are one recursive union', () => {
  const text = oneLine(typesOf(FOUND['syntax trees']()));
  assert.match(text, /\{ type: 'MemberExpression'; start: number; end: number; object: Node; property: Node;/);
  assert.equal(text.match(/'MemberExpression'/g).length, 1);
});

test('each type compiles and takes its samples', () => {
  const modules = Object.values(FOUND)
    .map((load) => load())
    .map((samples) => withSamples(typesOf(samples), samples));
  assert.deepEqual(compileErrors(modules), []);
});
