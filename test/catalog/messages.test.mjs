import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as t from 'typesleuth';
import { bundlesOfExports } from '../fixtures/sizes.mjs';
import { rows } from './formats/manual.mjs';
import { BUILDER_NAMES, CHECK_NAMES } from './names.mjs';

const worded = (code, args = [], received = 'string') => t.plainMessages({ received }, { code, args });

const messageFor = (spec, value) =>
  t.parser(spec, { message: t.plainMessages })['~standard'].validate(value).issues[0].message;

/** [builder, arguments, a refused value, the message] */
const CALLS = [
  ['greater', [0], -7, 'Enter a number above 0'],
  ['less', [5n], 7, 'Enter a number below 5'],
  ['min', [18], 7, 'Enter 18 or more'],
  ['max', [1.5], 7, 'Enter 1.5 or less'],
  ['between', [1, 5], 7, 'Enter a number from 1 to 5'],
  ['multiple', [0.25], 0.7, 'Enter a multiple of 0.25'],
  ['precision', [1], 7, 'Enter a number with 1 decimal place'],
  ['digits', [4], 7, 'Enter a number with 4 digits'],
  ['minLength', [8], 'secret', 'Use at least 8 characters'],
  ['minLength', [1], [], 'Include at least 1 item'],
  ['maxLength', [1], 'secret', 'Use at most 1 character'],
  ['maxLength', [2], [7, 7, 7], 'Include at most 2 items'],
  ['includes', ['@'], 'secret', 'Include "@"'],
  ['includes', [{}], [], 'Include the item in question'],
  ['excludes', [0], [0], 'Do not include 0'],
  ['startsWith', ['sk_'], 'secret', 'Start with "sk_"'],
  ['endsWith', ['.pdf'], 'secret', 'End with ".pdf"'],
  ['matches', [/^\d+$/], 'secret', 'Use the required format'],
  ['before', ['2024-03-05'], '2030-01-01', 'Enter a date before 2024-03-05'],
  ['after', [new Date('2024-03-05')], '2020-01-01', 'Enter a date after 2024-03-05'],
  ['after', [new Date('2024-03-05T08:30Z')], '2020-01-01', 'Enter a date after 2024-03-05T08:30:00Z'],
  ['email', [{ rfc5321: true }], 'secret', 'Enter a valid email address'],
  ['url', [], 'secret', 'Enter a valid URL'],
  ['url', [{ protocols: ['HTTPS', 'ssh'] }], 'secret', 'Enter a valid URL that starts with https:// or ssh://'],
  ['url', [{ protocols: ['https'], requireProtocol: false }], 'secret', 'Enter a valid URL'],
  [
    'password',
    [],
    'secret',
    'Use at least 8 characters, including 1 uppercase letter, 1 lowercase letter, 1 digit and 1 symbol',
  ],
  [
    'password',
    [{ maxLength: 64, uppercase: 0, lowercase: 0, numbers: 2 }],
    'secret',
    'Use 8 to 64 characters, including 2 digits and 1 symbol',
  ],
  [
    'password',
    [{ minLength: 15, uppercase: 0, lowercase: 0, numbers: 0, specialChars: 0 }],
    'secret',
    'Use at least 15 characters',
  ],
  ['equal', ['hunter2'], 'secret', 'Does not match'],
  ['hasKey', [Symbol('a')], {}, 'Include all the required fields'],
  ['hasPath', ['a.b'], {}, 'Include all the required fields'],
  ['hasMethod', ['save'], {}, 'Enter a valid value'],
];

test('each builder has a message that tells its arguments', () => {
  const byOtherCodes = ['instanceOf', 'keyOf', 'literal', 'memberOf'];
  assert.deepEqual([...new Set(CALLS.map(([name]) => name)), ...byOtherCodes].sort(), BUILDER_NAMES);
  for (const [name, args, value, message] of CALLS) {
    assert.equal(messageFor(t[name](...args), value), message);
  }
});

test('each check has a sentence with no identifier in it', () => {
  assert.ok(CHECK_NAMES.length > 180);
  for (const name of CHECK_NAMES) {
    const message = worded(`${t[name]}`);
    assert.match(message, /^(?:Required$|(?:Enter|Use|Include|Choose|Leave|Must) \S)/, name);
    assert.doesNotMatch(message.replace('myName', ''), /undefined|\b[a-z]+[A-Z]|\ba [aeio]|valid [a-z]+ of/, name);
  }
});

test('no format is just called a value, and an example in a message passes its check', () => {
  const examples = rows.flatMap(({ name }) => {
    const message = worded(`${t[name]}`);
    assert.doesNotMatch(message, /value/, name);
    const example = / like (\S+)$/.exec(message)?.[1];
    return example ? [[name, t[name](example)]] : [];
  });
  assert.ok(examples.length > 8);
  assert.deepEqual(
    examples.filter(([, passes]) => !passes),
    [],
  );
});

test('through a parser, a format has its own message, and none holds the value', () => {
  for (const { name, refused } of rows) assert.equal(messageFor(t[name], refused), worded(`${t[name]}`));
  const secrets = ['hunter2 hunter2', 271828, ['hunter2'], { hunter2: 271828 }];
  const specs = [...CHECK_NAMES.map((name) => t[name]), ...CALLS.map(([name, args]) => t[name](...args))];
  for (const spec of [...specs, t.shape({}, { exact: true })]) {
    for (const secret of secrets.filter((each) => !spec(each)))
      assert.doesNotMatch(messageFor(spec, secret), /hunter|2718/);
  }
});

test('the builders that a parser reports by other codes', () => {
  const cases = [
    [t.instanceOf(URL), 'Enter a valid URL'],
    [t.keyOf({ a: 1, b: 2 }), 'Choose "a" or "b"'],
    [t.memberOf({ a: 1, b: 2 }), 'Choose 1 or 2'],
    [t.literal(true), 'Must be checked'],
  ];
  for (const [spec, message] of cases) assert.equal(messageFor(spec, 'secret'), message);
});

test('the codes that are no checks', () => {
  const cases = [
    ['required', [], 'Required'],
    ['custom', [], 'Enter a valid value'],
    ['unknownKey', ['<script>'], 'Remove this field'],
    ['type', ['string'], 'Enter text'],
    ['type', ['String', 'string', 'number', 'null', 'Boolean'], 'Enter text, a number or yes or no'],
    ['type', ['Date', 'undefined'], 'Enter a valid date'],
    ['type', ['array'], 'Enter a list'],
    ['type', ['object'], 'Enter a valid value'],
    ['type', ['File', 'null'], 'Choose a file'],
    ['type', ['URL'], 'Enter a valid URL'],
    ['type', ['OrderLine'], 'Enter a valid order line'],
    ['type', ['null'], 'Leave this empty'],
    ['literal', ['s', 'm', 1, null], 'Choose "s", "m" or 1'],
    ['literal', [...'abcdefg'], 'Choose one of the options'],
    ['literal', [Symbol('a'), {}], 'Choose one of the options'],
    ['literal', ['DELETE'], 'Enter "DELETE"'],
    ['literal', [true], 'Must be checked'],
    ['literal', [false], 'Must not be checked'],
    ['literal', ['', undefined], 'Leave this empty'],
    ['literal', [], 'Enter a valid value'],
  ];
  for (const [code, args, message] of cases) assert.equal(worded(code, args), message);
});

test('a name without a row is read as words, even one that objects inherit', () => {
  assert.deepEqual(
    ['timeZone', 'dataUrl', 'hasSpecialCharacter', 'constructor'].map((code) => worded(code)),
    ['Enter a valid time zone', 'Enter a valid data URL', 'Include a special character', 'Enter a valid constructor'],
  );
});

test("given as a check's own message, it says where it belongs", () => {
  assert.throws(() => t.assert(1, 'string', t.plainMessages), {
    name: 'TypeError',
    message: /parser\(spec, \{ message \}\)/,
  });
});

test('it bundles no check, and no JSON Schema', async () => {
  const { bytes, files } = (await bundlesOfExports(['plainMessages'])).plainMessages;
  assert.deepEqual(
    files.filter((file) => /^(?:check|spec|json-schema|registry)\//.test(file)),
    [],
  );
  assert.ok(bytes < 3300, `${bytes} B`);
});
