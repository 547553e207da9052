// Runs the files in cases/ with the real tools, in a temporary project that has the built package installed.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installIn } from '../fixtures/install.mjs';
import { root } from '../fixtures/process.mjs';

const modules = installIn(import.meta.dirname);

function furnish(outer) {
  const project = join(outer, 'project');
  symlinkSync(modules, join(outer, 'node_modules'), 'junction');
  for (const path of ['package.json', 'dist']) {
    cpSync(join(root, path), join(project, 'node_modules/typesleuth', path), { recursive: true });
  }
  cpSync(join(import.meta.dirname, 'cases'), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), JSON.stringify({ type: 'module' }));
  return project;
}

const STEPS = {
  Vite: ['--test', '--test-reporter=spec', join(import.meta.dirname, 'hot-reload.mjs')],
  Vitest: [join(modules, 'vitest/vitest.mjs'), 'run', '--dir=vitest'],
  Jest: [join(modules, 'jest/bin/jest.js'), '--no-cache', '--no-watchman', '--runTestsByPath', 'jest/symbols.spec.cjs'],
};

const outer = realpathSync(mkdtempSync(join(tmpdir(), 'typesleuth-bundlers-')));
try {
  const cwd = furnish(outer);
  for (const [title, args] of Object.entries(STEPS)) {
    const { status } = spawnSync(process.execPath, args, { cwd, stdio: 'inherit' });
    console.log(`${title}: ${status === 0 ? 'passed' : 'FAILED'}`);
    if (status !== 0) process.exitCode = 1;
  }
} finally {
  rmSync(outer, { recursive: true, force: true });
}
