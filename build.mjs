// Builds everything in dist/. docs/contributing.md says what each output is for.
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rollup } from 'rollup';
import { minify } from 'terser';
import { bundleDeclarations } from './tools/bundle-declarations.mjs';

process.chdir(fileURLToPath(new URL('.', import.meta.url)));
const read = (path) => readFileSync(path, 'utf8');
const { version } = JSON.parse(read('package.json'));

/** A file per module, for bundlers and browsers, and the declarations. */
function buildModules() {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
  const entries = ['dist/types/index.d.ts', 'dist/types/symbols.d.ts'];
  const declarations = bundleDeclarations(entries);
  rmSync('dist/types', { recursive: true });
  mkdirSync('dist/types');
  for (const [index, path] of entries.entries()) writeFileSync(path, declarations[index]);
  // One set of declarations serves `import` and `require`, so that an augmented `Types` shows in both.
  writeFileSync('dist/types/package.json', '{ "type": "commonjs" }\n');
  writeFileSync('dist/types/index.d.mts', "export * from './index.js';\nexport { IS as default } from './index.js';\n");
  writeFileSync('dist/types/symbols.d.mts', "import './symbols.js';\n");
}

/**
 * Reads an entry from dist/esm, with the maps that lead back to src/. Rollup makes a namespace a plain object, where
 * other bundlers fill one by a `for…in`, which fails if Object.prototype has been added to.
 */
const bundle = (entry, ...external) =>
  rollup({
    input: `dist/esm/${entry}.js`,
    external: [/^node:/, ...external],
    treeshake: { moduleSideEffects: false },
    plugins: [{ name: 'source-maps', load: (path) => ({ code: read(path), map: read(`${path}.map`) }) }],
  });

/** Node gets one CommonJS copy, which its ES entries wrap: `import` and `require` then share a registry. */
async function buildForNode(library) {
  const into = (file) => ({ file: `dist/node/${file}`, sourcemap: true });
  // The descriptor has no prototype, to inherit no `get` from a polluted one.
  const outro = "Object.defineProperty(exports, '__esModule', { __proto__: null, value: true });";
  const commonJs = { format: 'cjs', exports: 'named', esModule: false };
  const { output } = await library.write({ ...into('index.cjs'), ...commonJs, outro });

  const index = resolve('dist/esm/index.js');
  const [symbols, command] = [await bundle('symbols', index), await bundle('cli/main', index)];
  await symbols.write({ ...into('symbols.cjs'), ...commonJs, paths: { [index]: './index.cjs' } });
  await command.write({ ...into('cli.mjs'), inlineDynamicImports: true, paths: { [index]: './index.mjs' } });
  chmodSync('dist/node/cli.mjs', 0o755);

  const names = output[0].exports.filter((name) => name !== 'default');
  // Node scans a CommonJS file that is imported for its exports. This one spares it the scan of the whole library.
  writeFileSync('dist/node/library.cjs', "exports.library = require('./index.cjs');\n");
  writeFileSync(
    'dist/node/index.mjs',
    `import { library } from './library.cjs';\nexport const { ${names.join(', ')} } = library;\nexport default IS;\n`,
  );
  writeFileSync('dist/node/symbols.mjs', "import './symbols.cjs';\n");
}

async function buildMinified(entry, file, format) {
  const { output } = await entry.generate({ format, freeze: false });
  const { code } = await minify(output[0].code, {
    ecma: 2022,
    module: format === 'es',
    // `nameOf` and labels read these.
    mangle: { reserved: ['TypeCheckError', 'VListener'] },
    keep_classnames: true,
    // The last two would rewrite tests for `undefined` into forms that `document.all` passes.
    compress: { passes: 2, hoist_funs: true, comparisons: false, typeofs: false },
    format: { preamble: `/*! typesleuth ${version} | MIT */`, ascii_only: true },
  });
  writeFileSync(`dist/${file}`, `${code}\n`);
}

const remove = (...folders) => {
  for (const folder of folders) rmSync(`dist/${folder}`, { recursive: true, force: true });
};

remove('esm', 'node', 'types');
buildModules();
const library = await bundle('index');
await buildForNode(library);
await buildMinified(library, 'typesleuth.min.js', 'es');
await buildMinified(await bundle('scripts/browser'), 'typesleuth.browser.min.js', 'iife');
await buildMinified(await bundle('scripts/core'), 'typesleuth.core.min.js', 'iife');
remove('esm/cli', 'esm/scripts');
