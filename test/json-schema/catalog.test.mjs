import assert from 'node:assert/strict';
import { test } from 'node:test';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import * as t from 'typesleuth';
import { codeIn, read, rowsIn } from '../docs/markdown.mjs';
import { CASES, CATALOG, LISTS, NEEDS_UNICODE, VALUES } from './cases.mjs';
import { schemaIfAny, TARGETS, validateOpenApi, validatorOf } from './validators.mjs';

const SIGNS = [...'01234569aAfFgzZTQP -_.:/+=@,\né😀'];

/** Every text that is one character away. */
const neighbours = (text) =>
  [...Array(text.length + 1).keys()].flatMap((at) => {
    const [head, tail] = [text.slice(0, at), text.slice(at + 1)];
    return [head, head + tail, ...SIGNS.flatMap((sign) => [head + sign + tail, head + sign + text.slice(at)])];
  });

test('the manual has each check of the catalog in one list', () => {
  assert.ok(CATALOG.length > 200);
  assert.deepEqual(Object.values(LISTS).flat().sort(), CATALOG.toSorted());
});

test('just the checks listed with no mapping are refused, and each other says something', () => {
  const schemasOf = (name) =>
    CASES.filter((each) => each.name === name).map(({ check }) => schemaIfAny(check, 'openapi-3.0'));
  const named = (holds) => CATALOG.filter((name) => schemasOf(name).every(holds));
  assert.deepEqual(
    named((schema) => !schema),
    LISTS.none.toSorted(),
  );
  assert.deepEqual(
    named((schema) => schema && Object.keys(schema).length === 0),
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
  for (const { check } of CASES.filter(({ name }) => LISTS.loose.includes(name))) {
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

test('formats carry the names in the manual, which ajv-formats knows', () => {
  const ajv = addFormats(new Ajv());
  const documented = rowsIn(read('docs/json-schema.md'))
    .filter((row) => row.has('`format`'))
    .flatMap((row) => codeIn(row.get('Checks')).map((name) => `${name} ${codeIn(row.get('`format`'))}`));
  const written = CASES.flatMap(({ name, check }) => {
    const schema = schemaIfAny(check);
    if (!schema?.format) return [];
    ajv.compile(schema);
    return `${name} ${schema.format}`;
  });
  assert.deepEqual([...new Set(written)].sort(), documented.sort());
});

test('the pattern of a date knows every leap year', () => {
  const validate = validatorOf(t.toJsonSchema(t.isIsoDate), 'draft-2020-12');
  for (let year = 0; year < 10000; year++) {
    const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
    assert.equal(validate(`${`${year}`.padStart(4, '0')}-02-29`), isLeap, `${year}`);
  }
});

test('an argument that is changed later cannot make the schema stricter than the check', () => {
  const [options, protocols, path, pattern] = [{ minLength: 4 }, ['https'], ['a'], /a/];
  const cases = [
    [t.password(options), 'Aa1!'],
    [t.url({ protocols }), 'https://example.com'],
    [t.hasPath(path), { a: 1 }],
    [t.matches(pattern), 'a'],
  ];
  options.minLength = 20;
  protocols[0] = 'ftp';
  path[0] = 'b';
  pattern.compile('b');
  for (const [check, value] of cases) {
    assert.ok(check(value) && validatorOf(t.toJsonSchema(check), 'draft-2020-12')(value), `${check}`);
  }
});

test('a loose mapping of a format has its outline', () => {
  const isFree = /^is(Emoji|Frozen|Future|Json5?|NumberLike|Past|Path)$/;
  const formats = LISTS.loose.filter((name) => name.startsWith('is') && !isFree.test(name));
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

test('no pattern of OpenAPI 3.0 has a Unicode property', () => {
  const needy = CASES.filter(({ name }) => NEEDS_UNICODE.test(name));
  assert.ok(needy.length > 5);
  for (const { check } of needy) assert.doesNotMatch(JSON.stringify(schemaIfAny(check, 'openapi-3.0')), /\\p\{/i);
});
