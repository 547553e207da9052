import assert from 'node:assert/strict';
import { extname, win32 } from 'node:path';
import { test } from 'node:test';
import { MIMEType } from 'node:util';
import mediaTypes from 'mime-db';
import { isFileExtension, isMimeType, isPath } from 'typesleuth';
import { accepts, agrees, forMutants, refuses } from './verdicts.mjs';

test('a path is POSIX or Windows, absolute or relative', () => {
  accepts(isPath, '/', '.', '../a b/é.txt', '~/a', 'a', '/logs/08:30?.txt', 'a//b/', `/${'a'.repeat(255)}`);
  accepts(isPath, 'C:\\', 'c:/a/b', 'C:a\\b', '..\\a', '\\\\server\\share\\a', '\\\\?\\C:\\a', '\\\\.\\pipe\\a');
  refuses(isPath, 'a\0b', 'a\ud800', 'C:/a|b', 'a\\b:c', 'CD:\\a', 'https://example.com/a', `/${'a'.repeat(256)}`);
  accepts(isPath, `${'a/'.repeat(16383)}a`);
  refuses(isPath, 'a/'.repeat(16384));
});

test('a Windows path has no reserved character after the root that node:path finds', () => {
  function oracle(text) {
    const drive = /^[^\\/]:/.test(text) ? win32.parse(text).root : '';
    return ![...text.slice(drive.length)].some((character) => character < ' ' || '<>:"|?*'.includes(character));
  }
  // Text with no backslash may be POSIX, and node:path reads device prefixes differently from version to version.
  const endInName = (check) => (text) => /^\\\\[?.]\\/.test(text) || check(`${text}\\a`);
  const samples = ['C:\\Users\\a b.txt', 'd:/a', '..\\a', '\\\\server\\share'];
  agrees(endInName(isPath), endInName(oracle), samples, [...'aC1.\\/:<>"|?* \0\n\té']);
});

test('an extension has its dot and no name', () => {
  accepts(isFileExtension, '.c', '.7z', '.JPG', '.c++', '.d.ts', '.code-workspace');
  refuses(isFileExtension, 'txt', '.', '..a', '.a.', '.a b', './a', '.-', `.${'a'.repeat(255)}`);
  forMutants(['.txt', '.tar.gz'], [...'a1./\\ -'], (text) => {
    if (isFileExtension(text)) assert.equal(extname(`name${text}`), text.slice(text.lastIndexOf('.')));
  });
});

test('a media type has the names of RFC 6838, and parameters as HTTP writes them', () => {
  accepts(isMimeType, ...Object.keys(mediaTypes), `a/${'b'.repeat(127)}`, 'TEXT/HTML;Charset=UTF-8');
  accepts(isMimeType, 'video/mp4 ;\tcodecs="avc1.42E01E, mp4a.40.2"; a=""', 'a/b;c="\\";c=\\\\"');
  refuses(isMimeType, 'text', 'text/', '*/*', '.a/b', 'a/+b', 'a/b/c', 'a / b', 'a/b, c/d', `a/${'b'.repeat(128)}`);
  const ends = [' ', ';c', ';c=', ';c =d', ';c=d e', ';c="d', ';c="\\"', ';c=\\d', ';c=d;C=e'];
  refuses(isMimeType, ...ends.map((end) => `a/b${end}`));
});

test('a parameter may be empty, and a list of codecs unquoted', () => {
  accepts(isMimeType, 'text/html;', 'text/html; ', 'a/b;;c=d;', 'a/b ; ;c="d" ;');
  accepts(isMimeType, 'video/webm;codecs=vp8,opus', 'video/mp4; Codecs=avc1.42000a, mp4a.40.2;a=b');
  refuses(isMimeType, 'a/b;codecs=c,', 'a/b;codecs=,c', 'a/b;codecs=c,d;codecs=e', 'a/b;q=1,c/d', 'a/b;c=d;;c=d');
});

test("Node's parser drops nothing from an accepted media type", () => {
  let accepted = 0;
  forMutants(
    ['text/html; charset=utf-8', 'a/b+c;d="e\\"f";g=h', 'a/b;codecs=c,d'],
    [...'aG;="\\/ ,(é\n', ';g=i'],
    (text) => {
      if (!isMimeType(text)) return;
      const { essence, params } = new MIMEType(text);
      const [type, ...parameters] = text.replace(/"(?:[^"\\]|\\.)*"/g, '').split(';');
      assert.deepEqual(
        [essence, [...params].length],
        [type.trim().toLowerCase(), parameters.filter((each) => each.trim()).length],
        text,
      );
      accepted++;
    },
  );
  assert.ok(accepted > 1000);
});
