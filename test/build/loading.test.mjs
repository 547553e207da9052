// What the build has to leave true of loading the package.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { tokenizer } from 'acorn';
import { runModule } from '../fixtures/process.mjs';

const read = (file) => readFileSync(new URL(`../../dist/${file}`, import.meta.url), 'utf8');

const DESCRIPTOR_KEYS = ['get', 'set', 'value', 'writable', 'enumerable', 'configurable'];

/** way: [an expression for the library, more keys to pollute]. Node's own loaders cannot bear those of a descriptor. */
const LOADS = {
  import: ["await import('typesleuth')"],
  require: ["require('typesleuth')"],
  'the modules for bundlers': ["await import('./dist/esm/index.js')"],
  'typesleuth.min.js': ["await import('./dist/typesleuth.min.js')"],
  'node/index.cjs': ["(Function('exports', text)(exports), exports)", DESCRIPTOR_KEYS],
  'typesleuth.browser.min.js': ['((0, eval)(text), TOAFactory())', DESCRIPTOR_KEYS],
  'typesleuth.core.min.js': ['((0, eval)(text), TOAFactory())', DESCRIPTOR_KEYS],
};

for (const [way, [load, moreKeys]] of Object.entries(LOADS)) {
  test(`${way} loads with a polluted Object.prototype, and takes nothing from it`, () => {
    const keys = JSON.stringify(['stray', 'isStray', ...(moreKeys ?? [])]);
    const seen = runModule(`
      import { readFileSync } from 'node:fs';
      import { createRequire } from 'node:module';
      const [require, exports] = [createRequire(process.cwd() + '/'), {}];
      const text = ${moreKeys ? `readFileSync('dist/${way}', 'utf8')` : 'undefined'};
      for (const key of ${keys}) Object.prototype[key] = 1;
      const library = ${load};
      for (const key of ${keys}) delete Object.prototype[key];
      const names = [library, library.TOAFactory(), library.is ?? {}].flatMap(Object.keys);
      console.log(JSON.stringify([library.typeOf(new Map()), names.filter((name) => /stray/i.test(name))]));`);
    assert.deepEqual(seen, ['map', []]);
  });
}

test("Node's copy has no literal pattern with \\p{…}, which would be built at every import: use latePattern", () => {
  const patterns = [...tokenizer(read('node/index.cjs'), { ecmaVersion: 'latest' })]
    .filter(({ type }) => type.label === 'regexp')
    .map(({ value }) => value.pattern);
  assert.ok(patterns.length > 0);
  assert.deepEqual(
    patterns.filter((pattern) => /(?<!\\)\\p\{/i.test(pattern)),
    [],
  );
});
