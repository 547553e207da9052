// Each of the manual's signs of a record, on both sides of its threshold.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inferCheck } from 'typesleuth';
import { keyed, times, typeOf, word } from './samples.mjs';

const isRecord = (...samples) => `${inferCheck(samples)}`.startsWith('recordOf');

/** Values of two kinds in turn, which only the strongest signs take for a record's. */
const mixed = (keys) => Object.fromEntries(keys.map((key, index) => [key, index % 2 ? 1 : '']));

/** `samplesOf(count)` is a record, and with one fewer is not. */
function startsAt(count, samplesOf) {
  assert.deepEqual([isRecord(...samplesOf(count - 1)), isRecord(...samplesOf(count))], [false, true], `${samplesOf}`);
}

test('one key is enough if it is a number, a date, a UUID, a hash or a word with a long number', () => {
  const ids = ['7', '-12', '10.25.300', '2024-03', '2024-03-05T08:30Z', 'user_1042', 'ORDER-123', 'row:500'];
  ids.push('f47ac10b-58cc-4372-a567-0e02b2c3d479', '507f1f77bcf86cd799439011', 'DEADBEEF0123', '0123456789ab');
  assert.deepEqual(
    ids.filter((key) => !isRecord({ [key]: 1 })),
    [],
  );
  const names = ['2fa', 'v2', 'sha256', 'line_12', 'user_1042_name', 'year-20', 'a1', 'deadbeefcafe', 'created-at-utc'];
  assert.deepEqual(
    names.filter((key) => isRecord({ [key]: 1 })),
    [],
  );
  assert.equal(isRecord({ 7: 1, name: 1 }), false);
});

test('very many keys, or eight of which most hold a slash, are data whatever they hold', () => {
  startsAt(1001, (count) => [mixed(times(count, word))]);
  startsAt(8, (count) => [mixed(times(count, (n) => `lib/${word(n)}`))]);
  startsAt(5, (count) => [mixed(times(8, (n) => (n < count ? `lib/${word(n)}` : word(n))))]);
});

test('five keys that rarely recur are data, over values of one kind', () => {
  startsAt(5, (count) => times(count, (n) => ({ [word(n)]: 1 })));
  for (const odd of ['', true, [], {}, new Date(0)])
    assert.equal(isRecord(...times(6, (n) => ({ [word(n)]: n ? 1 : odd }))), false, `${odd}`);
  assert.equal(isRecord(...times(6, (n) => ({ [word(n)]: n ? 1 : null }))), true);
  assert.equal(isRecord(...times(6, (n) => ({ [word(n)]: n ? { a: 1 } : { 7: 1 } }))), true);
});

test('three keys are data if most have a slash, an @ or a leading digit', () => {
  for (const make of [(n) => `a/${word(n)}`, (n) => `${word(n)}@a`, (n) => `${n}px`]) {
    startsAt(3, (count) => [keyed(times(count, make), 1)]);
    startsAt(3, (count) => [keyed([...times(count, make), 'other', 'more'], 1)]);
    assert.equal(isRecord(mixed(times(3, make))), false);
  }
});

test("one object's keys are data from 5 numbered ones, 8 odd ones, 12 over like objects, or 50", () => {
  const [numbered, odd] = [(n) => `slot${8 + n}`, (n) => (n < 2 ? `left-${word(n)}` : word(n))];
  startsAt(5, (count) => [keyed(times(count, numbered), 1)]);
  startsAt(8, (count) => [keyed(times(count, odd), 1)]);
  startsAt(12, (count) => [keyed(times(count, word), { n: 1 })]);
  startsAt(50, (count) => [keyed(times(count, word), 1)]);
  assert.equal(isRecord(keyed(times(9, odd), 1)), false);
  assert.equal(isRecord(Object.fromEntries(times(12, (n) => [word(n), { n, [word(n)]: 1 }]))), true);
});

test('keys that are seen three times are names', () => {
  const object = keyed(times(50, word), 1);
  assert.deepEqual([isRecord(object, object), isRecord(object, object, object)], [true, false]);
});

test('column names, in any script, are fields', () => {
  const columns = [
    ['First name', 'Last name', 'Job title', 'Post code', 'City', 'Country', 'E-mail', 'Date of birth'],
    ['名前', '住所', '電話番号', '会社', '部署', '役職', '生年月日', 'メール'],
    ['नाम', 'पता', 'शहर', 'देश', 'आयु', 'पेशा', 'भाषा', 'लिंग'],
    ['größe', 'prénom', 'año', 'city', 'zip', 'país', 'name', 'age'],
    ['2020 sales', '2021 sales', 'Price/unit', 'km / h'],
    times(52, (n) => `Question ${n}`),
  ];
  for (const keys of columns)
    for (const value of ['', 1])
      for (const rows of [1, 2]) assert.equal(isRecord(...times(rows, () => keyed(keys, value))), false, keys[0]);
});

test('a row of text is a shape, however wide', () => {
  for (const make of [word, (n) => `field${n}`])
    for (const rows of [1, 2]) assert.equal(isRecord(...times(rows, () => keyed(times(52, make), ''))), false);
});

test('fifty keys over unlike objects are fields, though all have one key in common', () => {
  const sections = (from) =>
    Object.fromEntries(times(50, (n) => [word(n + from), { on: true, [word(n)]: 1, [word(n + 99)]: 1 }]));
  assert.deepEqual(
    [isRecord(sections(0)), isRecord(sections(0), sections(0)), isRecord(sections(0), sections(25))],
    [false, false, false],
  );
});

test('twelve keys over like objects are data even if they recur, unless they are column names', () => {
  const rows = (make) => times(5, () => keyed(times(12, make), { n: 1 }));
  assert.deepEqual([isRecord(...rows(word)), isRecord(...rows((n) => `Day ${n}`))], [true, false]);
});

test('keys that most objects lack are data if a quarter are no identifiers', () => {
  const peers = (last) => times(9, (n) => keyed([['react', 'vue', last][n % 3]], '^1.0.0'));
  assert.deepEqual([isRecord(...peers('react-dom')), isRecord(...peers('svelte'))], [true, false]);
});

test('fifty names of several words are fields', () => {
  assert.equal(
    isRecord(
      keyed(
        times(50, (n) => `total_${word(n)}`),
        1,
      ),
    ),
    false,
  );
});

test('a field is a record if one beside it ends in the same plural, and holds the same', () => {
  const record = keyed(['@a/b', '@a/c', '@a/d'], '1');
  const beside = (first, key, value) =>
    `${inferCheck([{ [first]: record, [key]: { react: value } }])}`.includes('react');
  assert.equal(beside('dependencies', 'peerDependencies', '1'), false);
  assert.deepEqual(
    [
      beside('dependencies', 'peerDependencies', 1),
      beside('dependencies', 'engines', '1'),
      beside('data', 'userData', '1'),
    ],
    [true, true, true],
  );
});

test('keys that rarely recur are fields over unlike objects', () => {
  const changes = (inner) => times(9, (n) => ({ [word(n)]: { [inner(n)]: 1 } }));
  assert.deepEqual([isRecord(...changes(() => 'from')), isRecord(...changes(word))], [true, false]);
});

test('unlike replies stay a shape, though they have hundreds of field names between them', () => {
  const replies = (make, count) => times(count, (n) => mixed(times(10, (index) => make(word(10 * n + index)))));
  for (const make of [(each) => `${each}_url`, (each) => `${each}Url`, (each) => `X${each}Url`]) {
    const check = inferCheck(replies(make, 30));
    assert.deepEqual([check({ [make(word(1))]: 2 }), check({ [make(word(1))]: 'two' })], [true, false]);
    startsAt(101, (count) => replies(make, count));
  }
  startsAt(10, (count) => replies(String, count));
});

test('a hundred odd keys that come and go are data, though one is in every object', () => {
  const settings = (count) =>
    times(4, (n) => ({
      'ui.theme': '',
      ...mixed(times(count - 1, (at) => `ui.${word(at)}`).slice(n * 25, n * 25 + 40)),
    }));
  startsAt(100, settings);
  assert.equal(typeOf(settings(100)), 'Record<string, string | number>');
});

test('an object with an id among its keys joins the records in its place', () => {
  const byStatus = [{ 200: { text: '' } }, { 404: { text: '' } }];
  assert.equal(typeOf([...byStatus, { 500: { text: '' }, note: '' }]), 'Record<string, string | { text: string; }>');
  assert.equal(typeOf([...byStatus, { note: '' }]), '| { note: string; } | Record<string, { text: string; }>');
});
