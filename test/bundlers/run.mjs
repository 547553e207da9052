// Runs the files in cases/ under the real tools.
import { join } from 'node:path';
import { runCases } from '../fixtures/cases-project.mjs';

const here = (path) => join(import.meta.dirname, path);

runCases(import.meta.dirname, () => ({
  Vite: ['--test', '--test-reporter=spec', here('hot-reload.mjs')],
  Vitest: [here('node_modules/vitest/vitest.mjs'), 'run', '--dir=vitest'],
  Jest: [here('node_modules/jest/bin/jest.js'), '--no-cache', '--no-watchman', '--roots=jest'],
}));
