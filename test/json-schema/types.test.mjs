import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../fixtures/process.mjs';

const FLAGS = '--strict --noEmit --declaration --skipLibCheck --module nodenext --target es2022'.split(' ');

for (const compiler of ['typescript', 'typescript5']) {
  test(`${compiler}: a JSON Schema can be declared, and handed to other libraries`, () => {
    const args = [join(root, 'node_modules', compiler, 'bin/tsc'), ...FLAGS, join(import.meta.dirname, 'types.ts')];
    // Away from the project's tsconfig.json.
    const options = { cwd: tmpdir(), encoding: 'utf8', env: { ...process.env, NODE_V8_COVERAGE: '' } };
    const { stdout, status } = spawnSync(process.execPath, args, options);
    assert.deepEqual({ stdout, status }, { stdout: '', status: 0 });
  });
}
