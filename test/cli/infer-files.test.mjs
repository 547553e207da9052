// Files as people have them: those that --infer reads, and those that it refuses.
import assert from 'node:assert/strict';
import { dirname } from 'node:path';
import { describe, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { BROKEN_JSON } from '../fixtures/broken-json.mjs';
import { assertFailure, output, run, scratchFiles } from './command.mjs';
import { SAVED, utf16 } from './saved.mjs';

const file = scratchFiles();

// Long enough that many reads end inside a character.
const rows = Array.from({ length: 3000 }, (_, id) => ({ id, 'größe 😀': '€😀\u2028'.repeat(id % 9) }));
const CLEAN = {
  JSON: `${JSON.stringify([...rows, { id: 0, last: true }], null, 2)}\n`,
  'JSON Lines': `${[...rows, { id: 0, last: true }].map((row) => JSON.stringify(row)).join('\n')}\n`,
};

for (const [format, text] of Object.entries(CLEAN)) {
  test(`${format} gives one answer, however it was saved`, () => {
    const expected = output(['--infer', file('clean', text)]);
    assert.match(expected, /größe 😀.*last\?: boolean/s);
    for (const [how, save] of Object.entries(SAVED)) {
      assert.equal(output(['--infer', file('saved', save(text))]), expected, how);
    }
  });
}

test('JSON Lines files that were joined with their BOMs', () => {
  assert.equal(output(['--infer', '-'], { input: '\ufeff1\n\ufeff2\n' }), 'export type Root = number;\n');
});

describe('one line names the file, the line and the cause', () => {
  const good = file('good.json', '{}');
  const refuses = (content, pattern) => assertFailure(run(['--infer', good, file('bad.json', content)]), 1, pattern);

  // The demo's reader is strict. The command takes these.
  const isStillBroken = ([what]) => !/comment|trailing comma|two documents/.test(what);
  for (const [what, text, line, cause] of BROKEN_JSON.filter(isStillBroken)) {
    test(what, () => refuses(text, new RegExp(`bad\\.json, line ${line}, column \\d+: .*(${cause.source})`)));
  }

  for (const [what, content, pattern] of [
    ['a first line that is cut short', '{"a":\n{"a":2}\n{"a":3}\n', /bad\.json, line 1, column 6: .*cut short/],
    ['a line cut after a bracket', '{"a":[1]}\n{"a":[\n{"a":[2]}\n{"a":[3]}\n', /line 2, column 7: .*cut short/],
    ['a line cut before a key', '{"a":1}\n{"a":1,\n{"a":3}\n', /line 2, column 8: .*cut short/],
    ['a list of lists with no commas', ' [\n[1]\n[2]\n]', /line 3, column 1: expected ',' or '\]'/],
    ['a comma between values', '{"a":1},\n{"a":2}', /line 1, column 8: expected a value, found ','$/],
    ["Python's infinity", '[-Infinity]', /column 2: JSON has no NaN or Infinity/],
    ['a comma alone', '[,]', /column 2: expected a value, found ','$/],
    ['two commas', '{"a":1,,}', /column 8: expected a key/],
    ['a comment that runs on', '{\n /* a\n}', /line 2, column 2: a comment is not closed$/],
    ['a comment of the shell', '# a, b\n{}', /line 1, column 1: a comment starts with \/\/ or \/\*, not #$/],
    ['comments alone', '// a\n/* b */', /bad\.json: empty/],
    ['a fault after a long comment', '/*\n\n*/ [1 2]', /line 3, column 7: /],
    ['a Markdown fence', '\n```json\n{}\n```\n', /bad\.json, line 2: this is a Markdown fence/],
    ['a fence after prose', 'Sure, here it is:\n\n~~~\n{}\n~~~', /line 3: this is a Markdown fence/],
    ['cells that tabs part', '"id"\t"name"\n1\t"Ada"\n', /line 1: this looks like CSV/],
    ['a space that is not one', '[1,\u00a02]', /line 1, column 4: expected a value, found U\+00A0$/],
    ['CSV', 'id,name\n1,Ada\n', /bad\.json, line 1: this looks like CSV, not JSON$/],
    ['quoted CSV', '"id";"name"\n1;"Ada"\n', /line 1: this looks like CSV/],
    ['an error page', '\n<!doctype html>\n', /line 2: this looks like HTML or XML/],
    ['prose', 'Not Found', /line 1, column 1: expected a value, found 'Not'$/],
    ['Latin-1', Buffer.from('[\r\n1,\r\n"größe"]', 'latin1'), /bad\.json, line 3: bytes that are not UTF-8 text/],
    ['a picture', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), /bad\.json: binary data, not text$/],
    ['gzip', gzipSync('{}'), /bad\.json: compressed with gzip/],
    ['UTF-32', Buffer.from('fffe000031000000', 'hex'), /bad\.json: UTF-32/],
    ['half a UTF-16 character', utf16('\ufeff12').subarray(0, -1), /bad\.json: .*UTF-16.*cut short/],
    ['an empty file', '', /bad\.json: empty/],
    ['a BOM and blank lines', '\ufeff\r\n \r\n', /bad\.json: empty/],
    ['a UTF-16 BOM alone', utf16('\ufeff'), /bad\.json: empty/],
  ]) {
    test(what, () => refuses(content, pattern));
  }

  test('far into a file, whatever ends its lines', () => {
    for (const save of [SAVED.CR, SAVED.CRLF, SAVED["PowerShell's UTF-16"]]) {
      refuses(save(`${CLEAN['JSON Lines']}{"id":}\n`), /line 3002, column 7: expected a value, found '}'$/);
    }
    refuses(`${'\n'.repeat(70_000)}[\n${'1,\n'.repeat(50_000)}oops]`, /line 120002, column 1: /);
  });

  test('a folder, a missing path, a name that is too long, and standard input', () => {
    assertFailure(run(['--infer', dirname(good)]), 1, /typesleuth-\w+: a folder, not a file/);
    assertFailure(run(['--infer', good, 'no\nne.json']), 1, /: no\\nne\.json: no such file$/);
    assertFailure(run(['--infer', 'a'.repeat(300)]), 1, /a: cannot be read: name too long$/);
    assertFailure(run(['--infer', '-'], { input: '' }), 1, /: standard input: empty/);
  });
});
