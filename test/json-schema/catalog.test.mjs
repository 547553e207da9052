import assert from 'node:assert/strict';
import { test } from 'node:test';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { RE2 } from 're2-wasm';
import * as t from 'typesleuth';
import { codeIn } from '../docs/markdown.mjs';
import { CASES, CATALOG, documented, LOOSE, NEEDS_UNICODE, VALUES } from './cases.mjs';
import { schemaIfAny, TARGETS, validateOpenApi, validatorOf } from './validators.mjs';

const SIGNS = [...'01234569aAfFgzZTQP -_.:/+=@,\né😀'];

/** Every text that is one character away. */
const neighbours = (text) =>
  [...Array(text.length + 1).keys()].flatMap((at) => {
    const [head, tail] = [text.slice(0, at), text.slice(at + 1)];
    return [head, head + tail, ...SIGNS.flatMap((sign) => [head + sign + tail, head + sign + text.slice(at)])];
  });

test('just the checks that no JSON value passes are refused, and each other says something', () => {
  assert.ok(CATALOG.length > 200);
  const named = (holds) => CATALOG.filter((name) => CASES.filter((each) => each.name === name).every(holds));
  const schemaOf = ({ check }) => schemaIfAny(check, 'openapi-3.0');
  assert.deepEqual(
    named((each) => !schemaOf(each)),
    // What `JSON.parse` gives can be frozen.
    named(({ name, check, texts }) => name !== 'isFrozen' && ![...VALUES, ...texts].some(check)),
  );
  assert.deepEqual(
    named((each) => JSON.stringify(schemaOf(each)) === '{}'),
    ['isAny', 'isDefined', 'isJsonValue'],
  );
});

for (const target of TARGETS) {
  test(`${target}: Ajv is never stricter than a check or its opposite, and agrees with the exact ones`, () => {
    const wrong = CASES.flatMap(({ name, check, isExact, texts }) => {
      // The targets share their patterns.
      const values = [...VALUES, ...texts, ...(target === TARGETS[0] ? texts.flatMap(neighbours) : [])];
      const mustAgree = isExact && !(target === 'openapi-3.0' && NEEDS_UNICODE.test(name));
      return [check, t.not(check)].flatMap((subject) => {
        const schema = schemaIfAny(subject, target);
        const validate = schema ? validatorOf(schema, target) : () => false;
        // Ajv divides in binary, which is not exact at the end of the safe integers.
        const fair = name === 'multiple' ? values.filter((value) => !(Math.abs(value) > 2 ** 50)) : values;
        return fair
          .filter((value) => (subject(value) ? !validate(value) : mustAgree && validate(value)))
          .slice(0, 3)
          .map((value) => `${subject}: ${JSON.stringify(value)}`);
      });
    });
    assert.deepEqual(wrong, []);
  });
}

test('a loose mapping still refuses other types', () => {
  for (const { check } of CASES.filter(({ name }) => LOOSE.includes(name))) {
    const schema = schemaIfAny(check, 'draft-07');
    assert.ok(!schema || !validatorOf(schema, 'draft-07')(true), `${check}`);
  }
});

test('an OpenAPI 3.0 document may hold every mapping', async () => {
  const schemas = CASES.flatMap(({ check }) =>
    [check, t.not(check)].flatMap((each) => schemaIfAny(each, 'openapi-3.0') ?? []),
  );
  await validateOpenApi(schemas);
  await assert.rejects(validateOpenApi([{ type: 'null' }]), /validation failed/);
});

test('just the checks in the manual have a format', () => {
  const formats = new Map(CASES.map(({ name, check }) => [`${name} ${schemaIfAny(check)?.format}`, name]));
  const written = [...formats].filter(([both]) => !both.endsWith('undefined'));
  const allowed = documented('`format`').flatMap((row) =>
    codeIn(row.get('Checks')).flatMap((name) =>
      codeIn(row.get('`format`')).map((format) => [`${name} ${format}`, name]),
    ),
  );
  assert.deepEqual(
    written.filter(([both]) => !new Map(allowed).has(both)),
    [],
  );
  assert.deepEqual(new Set(new Map(written).values()), new Set(new Map(allowed).values()));
});

/** What the manual says that asserting a format refuses. */
const NARROWER = {
  isEmail: /\P{ASCII}/u,
  email: /\P{ASCII}/u,
  isDomain: /\P{ASCII}/u,
  isDataUrl: /[\P{ASCII}[\]{}^|]/u,
};

test('a validator that asserts formats takes all that a check does, but what the manual lists', () => {
  const ajv = addFormats(new Ajv({ logger: false }));
  const ordinary = [
    'https://example.com/?page[size]=1',
    'http://example.com/wiki/Köln?q={a|b}',
    'PT0.5S',
    '"front desk"@[192.0.2.1]',
    'pat@example.com',
    'example.com',
    `data:image/png;base64,${'AAAA'.repeat(250_000)}`,
  ];
  const wrong = CASES.filter(({ texts }) => texts.length > 0).flatMap(({ name, check, texts }) => {
    const schema = schemaIfAny(check);
    const validate = ajv.compile(schema);
    const taken = [...ordinary, ...texts, ...(schema.format ? texts.flatMap(neighbours) : [])].filter(check);
    const isListed = (text) => schema.format && NARROWER[name]?.test(text);
    return taken.filter((text) => !validate(text) && !isListed(text)).map((text) => `${check}: ${text.slice(0, 80)}`);
  });
  assert.deepEqual(wrong, []);
});

test('the pattern of a date knows every leap year', () => {
  const validate = validatorOf(t.toJsonSchema(t.isIsoDate), 'draft-2020-12');
  for (let year = 0; year < 10000; year++) {
    const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
    assert.equal(validate(`${`${year}`.padStart(4, '0')}-02-29`), isLeap, `${year}`);
  }
});

test('a loose mapping of a format has its outline', () => {
  const isFree = /^is(Emoji|Frozen|Future|Json5?|NumberLike|Past|Path)$/;
  const formats = LOOSE.filter((name) => name.startsWith('is') && !isFree.test(name));
  const verdicts = (name, texts) => texts.map(validatorOf(t.toJsonSchema(t[name]), 'draft-2020-12'));
  assert.ok(formats.length > 20);
  for (const name of formats) assert.deepEqual(verdicts(name, ['', '?']), [false, false], name);
  for (const name of ['isEmoji', 'isJson', 'isJson5', 'isPath']) assert.deepEqual(verdicts(name, ['']), [false], name);
});

test('a loose mapping of a builder says what its arguments allow', () => {
  const rows = [
    [t.digits(2), 99, 100, -100],
    [t.precision(0), 1, 0.5],
    [t.precision(1), 0.5, 1],
    [t.email(), 'a@example.com', 'a@b@example.com', 'a@localhost'],
    [t.url({ protocols: ['https', 'git+ssh'] }), 'HTTPS://example.com', 'http://example.com', 'gitssh://example.com'],
    [t.url({ requireProtocol: false }), 'example.com', ''],
    [t.isMasterCard, '5555 5555 5555 4444', '5555 5555 5555 444', '5555 5555 5555 44444'],
  ];
  for (const [check, good, ...bad] of rows) {
    const validate = validatorOf(t.toJsonSchema(check), 'draft-2020-12');
    assert.deepEqual([good, ...bad].filter(check), [good], `${check}`);
    assert.deepEqual(
      [good, ...bad].filter((value) => validate(value)),
      [good],
      `${check}`,
    );
  }
});

function patternsIn(schema) {
  const found = [];
  JSON.stringify(schema, (key, value) => (key === 'pattern' && found.push(value) ? undefined : value));
  return found;
}

test('RE2 reads each pattern as JavaScript does, and none has an escape that Go or Python lacks', () => {
  const samples = new Map();
  // The pattern of `matches` is the user's own.
  for (const { check, texts } of CASES.filter(({ name }) => name !== 'matches')) {
    const schemas = TARGETS.flatMap((target) => [check, t.not(check)].map((each) => schemaIfAny(each, target)));
    for (const pattern of new Set(patternsIn(schemas)))
      samples.set(pattern, [...(samples.get(pattern) ?? []), ...texts]);
  }
  assert.ok(samples.size > 100);
  for (const [pattern, texts] of samples) {
    assert.doesNotMatch(pattern.replaceAll('\\\\', ''), /\\(?![nrsx])\w/);
    const [theirs, ours] = [new RE2(pattern, 'u'), new RegExp(pattern, 'u')];
    for (const text of texts) assert.equal(theirs.test(text), ours.test(text), `${pattern}: ${text}`);
  }
  assert.throws(() => new RE2('^(?!0)', 'u'), SyntaxError);
});

test('the checks of letters and case agree with their schemas on every character', () => {
  const needy = CASES.filter(({ name }) => NEEDS_UNICODE.test(name) && !/password/i.test(name));
  const characters = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code)).filter(
    (character, code) => code % 61 === 0 || /[^\p{Cn}\p{Co}\p{sc=Han}]/u.test(character),
  );
  assert.equal(needy.length, 7);
  for (const { name, check } of needy) {
    const validate = validatorOf(t.toJsonSchema(check), 'draft-2020-12');
    const start = name === 'isUppercase' ? 'A' : 'a';
    const differs = (text) => validate(text) !== check(text);
    assert.deepEqual(
      characters.filter((each) => differs(each) || differs(start + each)),
      [],
      name,
    );
    assert.equal(t.toJsonSchema(check, { target: 'openapi-3.0' }).pattern, undefined);
  }
});
