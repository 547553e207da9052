// What an error map does in zod, the `message` option does here.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as t from 'typesleuth';
import { BUILDER_NAMES, CHECK_NAMES } from '../catalog/names.mjs';
import { CODES, german } from './german.mjs';

/** [builder, its arguments, the message for a symbol] */
const CALLS = [
  ['greater', [1], 'Mehr als 1'],
  ['less', [2], 'Weniger als 2'],
  ['min', [3], 'Mindestens 3'],
  ['max', [4], 'Höchstens 4'],
  ['between', [1, 5], 'Von 1 bis 5'],
  ['multiple', [6], 'Ein Vielfaches von 6'],
  ['precision', [2], '2 Nachkommastellen'],
  ['digits', [4], '4 Ziffern'],
  ['before', ['2024-03-05'], 'Vor dem 2024-03-05'],
  ['after', ['2024-03-06'], 'Nach dem 2024-03-06'],
  ['minLength', [8], 'Mindestens 8 Zeichen'],
  ['maxLength', [9], 'Höchstens 9 Zeichen'],
  ['includes', ['@'], 'Muss @ enthalten'],
  ['excludes', ['#'], 'Darf # nicht enthalten'],
  ['startsWith', ['a'], 'Muss mit a beginnen'],
  ['endsWith', ['z'], 'Muss auf z enden'],
  ['matches', [/a/], 'Erwartet: das vorgegebene Format'],
  ['equal', [1], 'Erwartet: derselbe Wert'],
  ['hasKey', ['id'], 'Das Feld id fehlt'],
  ['hasPath', ['a.b'], 'Das Feld a.b fehlt'],
  ['hasMethod', ['save'], 'Die Methode save fehlt'],
  ['email', [{ rfc5321: true }], 'Erwartet: eine E-Mail-Adresse'],
  ['url', [], 'Erwartet: eine Webadresse'],
  ['password', [], 'Erwartet: ein sicheres Passwort'],
  ['literal', ['a', 1], 'Erlaubt: a, 1'],
  ['keyOf', [{ Rot: 1, Blau: 2 }], 'Erlaubt: Rot, Blau'],
  ['memberOf', [{ Rot: 1, Blau: 2 }], 'Erlaubt: 1, 2'],
  ['instanceOf', [URL], 'Erwartet: der Typ URL'],
];

const isForm = t.shape({ name: 'string', age: ['number', 'boolean'], code: () => false }, { exact: true });
const BAD_FORM = { age: 'a', code: 1, extra: 1 };

const messagesOf = (spec, input, message) =>
  t
    .parser(spec, { message })
    .safeParse(input)
    .error?.issues.map((issue) => issue.message);

test('a builder is translated with its arguments', () => {
  assert.deepEqual(CALLS.map(([name]) => name).sort(), BUILDER_NAMES);
  for (const [name, args, text] of CALLS) assert.deepEqual(messagesOf(t[name](...args), Symbol(), german), [text]);
});

test("a shape's own faults are translated", () => {
  assert.deepEqual(messagesOf(isForm, BAD_FORM, german), [
    'Pflichtfeld',
    'Erwartet: eine Zahl oder Ja oder Nein',
    'Ungültige Angabe',
    'Das Feld extra ist unbekannt',
  ]);
});

test('the dictionary has every code that the catalog gives, and no other', () => {
  const codes = new Set();
  function noting(issue, detail) {
    codes.add(detail.code);
    return german(issue, detail);
  }
  const specs = [...CHECK_NAMES.map((name) => t[name]), ...CALLS.map(([name, args]) => t[name](...args)), isForm];
  for (const spec of specs) {
    for (const input of ['?', 7, null, Symbol(), BAD_FORM]) {
      for (const message of messagesOf(spec, input, noting) ?? [])
        assert.doesNotMatch(message, /^Expected|: undefined/);
    }
  }
  assert.deepEqual([...codes].sort(), CODES.toSorted());
});
