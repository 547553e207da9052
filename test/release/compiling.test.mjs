// A program written for a release still compiles, and its values have the types that they had.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, describe, test } from 'node:test';
import { root } from '../fixtures/process.mjs';
import { ADDED, questionsOf, RELEASES, readTranscript } from './transcript.mjs';
import { consumerOf, writeProject } from './typed-program.mjs';

const missingFrom = (text, names) => {
  const words = new Set(text.match(/(?<![.'\w$])[\w$]+/g));
  return names.filter((name) => !words.has(name));
};

for (const release of RELEASES) {
  describe(`the program for ${release}`, () => {
    const topic = `${release}/types`;
    const { folder } = writeProject(release);
    after(() => rmSync(folder, { recursive: true }));

    for (const compiler of ['typescript', 'typescript5']) {
      test(`is compiled by ${compiler}`, () => {
        const { stdout, status } = spawnSync(process.execPath, [join(root, 'node_modules', compiler, 'bin/tsc')], {
          cwd: folder,
          encoding: 'utf8',
          env: { ...process.env, NODE_V8_COVERAGE: '' },
        });
        const lines = readTranscript(topic);
        const quoted = (_, line) => `${topic}.txt:${line}: ${lines[line - 1].text}\n `;
        assert.equal(status, 0, stdout.replace(/^types\.ts\((\d+),\d+\):/gm, quoted));
      });
    }

    test('uses every export that the release added', () => {
      const questions = questionsOf(topic).map(({ question }) => question);
      // The default export is imported by imported.ts.
      const named = ADDED[release].exports.filter((name) => name !== 'default');
      assert.deepEqual(missingFrom(questions.join('\n'), named), []);
    });

    test('uses every type that the release added', () => {
      const source = readFileSync(join(consumerOf(release), 'imported.ts'), 'utf8');
      assert.deepEqual(missingFrom(source.replace(/^import [^;]+;|\/\/.*/gm, ''), ADDED[release].types), []);
    });
  });
}
