// Compiles the consumer programs of this folder against the built declarations.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../fixtures/process.mjs';

const PROGRAMS = [
  'narrowing.ts',
  'values.ts',
  'generic.ts',
  'readonly.ts',
  'exhaustive.ts',
  'assignable.ts',
  'exported.ts',
  'schemas.ts',
  'conversions.ts',
  'unchecked.ts',
];

function compile(compiler, programs, options = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'typesleuth-types-'));
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', target: 'es2022', types: [], ...options };
  const files = programs.map((program) => join(import.meta.dirname, program));
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  const { stdout, status } = spawnSync(
    process.execPath,
    [join(root, 'node_modules', compiler, 'bin/tsc'), '-p', folder],
    {
      encoding: 'utf8',
      env: { ...process.env, NODE_V8_COVERAGE: '' },
    },
  );
  rmSync(folder, { recursive: true });
  return { stdout, status };
}

/** The comments right above each statement of mistakes.ts, by the statement's line. */
function expectedErrors() {
  const source = readFileSync(join(import.meta.dirname, 'mistakes.ts'), 'utf8');
  return [...source.matchAll(/((?:^\/\/ .*\n)+)export/gm)].map(({ 1: comments, index }) => [
    source.slice(0, index + comments.length).split('\n').length,
    comments.match(/(?<=^\/\/ ).*/gm),
  ]);
}

/** The only generic types that those errors may name. */
const READABLE = 'Check StandardCheck Refinement Brand Narrowed Fluent Matcher'.split(' ');

for (const compiler of ['typescript', 'typescript5']) {
  test(`${compiler}: guards are right in both branches, and results are plain types`, () => {
    assert.deepEqual(compile(compiler, PROGRAMS, { skipLibCheck: true }), {
      stdout: '',
      status: 0,
    });
  });

  test(`${compiler}: a registered type is typed everywhere, and the symbols entry brings its globals`, () => {
    assert.deepEqual(compile(compiler, ['augmented.ts'], { lib: ['es2022'] }), { stdout: '', status: 0 });
  });

  test(`${compiler}: errors show the user's own types`, () => {
    const { stdout } = compile(compiler, ['mistakes.ts'], { skipLibCheck: true });
    const errors = new Map(
      [...stdout.matchAll(/mistakes\.ts\((\d+),\d+\): (.*(?:\r?\n .*)*)/g)].map(([, line, text]) => [+line, text]),
    );
    const expected = expectedErrors();
    assert.deepEqual(
      [...errors.keys()],
      expected.map(([line]) => line),
    );
    for (const [line, sentences] of expected) {
      for (const sentence of sentences)
        assert.ok(errors.get(line).includes(sentence), `${sentence}\n${errors.get(line)}`);
    }
    const names = stdout.match(/\b[A-Z]\w*(?=<)/g);
    assert.deepEqual(
      names.filter((name) => !READABLE.includes(name)),
      [],
    );
  });
}
