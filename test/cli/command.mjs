// Runs the built command as a user would.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { inferCheck, toTypeScript } from 'typesleuth';

export const COMMAND = join(import.meta.dirname, '../../dist/node/cli.mjs');

const AS_TERMINAL = ['--import', 'data:text/javascript,process.stdout.isTTY = true'];

/** The status and output of one run. With `terminal`, the command believes that it writes to one. */
export function run(args, { terminal = false, env, ...options } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...(terminal ? AS_TERMINAL : []), COMMAND, ...args], {
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: undefined, FORCE_COLOR: undefined, ...env },
    // Only ends a run that hangs.
    timeout: 120_000,
    ...options,
  });
  return { status, stdout, stderr };
}

/** The output of a run that must succeed. */
export function output(args, options) {
  const { status, stdout, stderr } = run(args, options);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  return stdout;
}

export const findings = (args, options) => JSON.parse(output(['--json', ...args], options));

/** What `--infer` must print if it has read just these samples. */
export const typeFor = (samples) => `${toTypeScript(inferCheck(samples), { name: 'Root' }).trimEnd()}\n`;

/** Asserts that a run printed nothing but one line of complaint. */
export function assertFailure(result, status, pattern) {
  assert.deepEqual({ status: result.status, stdout: result.stdout }, { status, stdout: '' });
  assert.match(result.stderr, /^typesleuth: .+\n$/);
  assert.match(result.stderr.trimEnd(), pattern);
}

/** A function that writes a file into a folder of its own, which is removed after the tests, and gives its path. */
export function scratchFiles() {
  const folder = mkdtempSync(join(tmpdir(), 'typesleuth-'));
  after(() => rmSync(folder, { recursive: true }));
  return (name, content) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}
