import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as library from 'typesleuth';
import { bundlesOfExports, measureSizes } from '../fixtures/sizes.mjs';

/** Bytes, minified and gzipped. docs/figures.md says what holds them. */
const BUDGETS = {
  isString: 400,
  isEmail: 1200,
  typeOf: 2000,
  'a sign-up shape': 11_000,
  'its parser': 24_000,
  'the core script': 9000,
  everything: 100_000,
};

test('each import is within its budget', async () => {
  const sizes = await measureSizes();
  for (const [name, budget] of Object.entries(BUDGETS)) assert.ok(sizes[name] <= budget, `${name}: ${sizes[name]} B`);
});

const FLUENT = ['is', 'as', 'are', 'TOAFactory'];
const isPlainCheck = (name) => Object.hasOwn(library[name], '~standard');

test('only the fluent objects pull in the catalog, and a plain check pulls in no registry', async () => {
  const bundles = await bundlesOfExports(Object.keys(library));
  const strays = Object.keys(library).flatMap((name) => {
    if (FLUENT.includes(name)) return [];
    const unwanted = isPlainCheck(name)
      ? /^(catalog\/index|fluent\/|guarded\/|spec\/(detectors|resolve)|registry\/|detect\/names)/
      : /^(catalog\/index|fluent\/(entries|members))/;
    return bundles[name].files.filter((file) => unwanted.test(file)).map((file) => `${name}: ${file}`);
  });
  assert.deepEqual(strays, []);
  assert.ok(bundles.is.files.includes('catalog/index.js'));
});
