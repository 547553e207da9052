import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { publint } from 'publint';
import { relativeLinksIn } from '../../docs/markdown.mjs';
import { root } from '../../fixtures/process.mjs';
import { tool } from '../project.mjs';

/** Tests what the tarball holds. */
export function testContents(project, tarball) {
  const home = join(project, 'node_modules/typesleuth');
  const read = (path) => readFileSync(join(home, path), 'utf8');
  const manifest = JSON.parse(read('package.json'));

  test('publint has nothing to say', async () => {
    const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
    assert.deepEqual((await publint({ pack, level: 'suggestion' })).messages, []);
  });

  test('attw finds no problem', () => {
    const report = tool(project, '@arethetypeswrong/cli/dist/index.js', tarball, '--no-definitely-typed');
    assert.match(report, /No problems found/);
  });

  test('it brings no other package, and no development files', () => {
    const visible = (folder) => readdirSync(folder).filter((name) => !name.startsWith('.'));
    assert.deepEqual(visible(dirname(home)), ['typesleuth']);
    const shipped = ['LICENSE', 'README.md', 'dist', 'docs', 'package.json'];
    assert.deepEqual(readdirSync(home).sort(), shipped);
  });

  test("the README's links and pictures are there", () => {
    const files = relativeLinksIn(read('README.md')).map((link) => link.split('#')[0]);
    assert.ok(files.some((file) => file.endsWith('.png')));
    assert.deepEqual(
      files.filter((file) => !existsSync(join(home, file))),
      [],
    );
  });

  test('unpkg and jsdelivr point at the script with everything', () => {
    for (const field of ['unpkg', 'jsdelivr']) {
      assert.equal(manifest[field], './dist/typesleuth.browser.min.js');
      assert.equal(runInNewContext(`${read(manifest[field])}; TOAFactory().is.map(new Map())`), true);
    }
  });

  test('every source map that is named is there, with its sources', () => {
    const maps = readdirSync(home, { recursive: true })
      .filter((file) => /\.[cm]?js$/.test(file) && read(file).includes('//# sourceMappingURL='))
      .map((file) => `${file}.map`);
    assert.ok(maps.includes(join('dist/node/index.cjs.map')) && maps.includes(join('dist/esm/index.js.map')));
    for (const map of maps) {
      const { sources, sourcesContent } = JSON.parse(read(map));
      assert.equal(sourcesContent.length, sources.length, map);
    }
  });

  test('the lock files name no registry', () => {
    for (const lock of ['package-lock.json', 'test/engines/package-lock.json']) {
      assert.doesNotMatch(readFileSync(join(root, lock), 'utf8'), /"resolved":/, lock);
    }
  });
}
