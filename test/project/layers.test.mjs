import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { test } from 'node:test';

/** A folder imports only from itself and the rows above it. `.` is the entries. */
const ROWS = [
  ['base'],
  ['detect'],
  ['spec', 'data'],
  ['registry', 'issues'],
  ['check'],
  ['catalog', 'compile'],
  ['fluent', 'guarded', 'parse', 'print', 'infer'],
  ['json-schema'],
  ['.'],
  ['cli', 'scripts'],
];

const SOURCE = new URL('../../src/', import.meta.url);
const folderOf = (path) => (path.includes('/') ? path.split('/')[0] : '.');
const rowOf = (folder) => ROWS.findIndex((row) => row.includes(folder));

function faultsIn(file, text) {
  const folder = folderOf(file);
  const isAllowed = (specifier) => {
    if (!specifier.startsWith('.')) return folder === 'cli' && specifier.startsWith('node:');
    const other = folderOf(posix.join(posix.dirname(file), specifier));
    return other === folder || (rowOf(other) >= 0 && rowOf(other) < rowOf(folder));
  };
  const specifiers = [...text.matchAll(/\b(?:from |import[ (])'([^']+)'/g)];
  return specifiers.flatMap(([, specifier]) => (isAllowed(specifier) ? [] : `${file} imports ${specifier}`));
}

test('the folders of src import in order, and only the command imports from Node', () => {
  const files = readdirSync(SOURCE, { recursive: true }).filter((file) => file.endsWith('.ts'));
  assert.ok(files.length > 0);
  const faults = files.flatMap((file) =>
    faultsIn(file.replaceAll('\\', '/'), readFileSync(new URL(file, SOURCE), 'utf8')),
  );
  assert.deepEqual(faults, []);
});

test('an import from below, from beside or from outside is caught', () => {
  for (const specifier of ['../index.js', '../guarded/enum.js', 'node:util', 'zod']) {
    assert.equal(faultsIn('fluent/is.ts', `import { a } from '${specifier}';`).length, 1, specifier);
  }
});

test('every form of import is read', () => {
  const forms = ['import a from', 'import type * as a from', 'export * as a from', 'export * from', 'import'];
  for (const text of [...forms.map((form) => `${form} 'zod';`), "await import('zod');"]) {
    assert.deepEqual(faultsIn('fluent/is.ts', text), ['fluent/is.ts imports zod'], text);
  }
});
