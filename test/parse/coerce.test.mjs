import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { FormData as TestFormData } from 'happy-dom';
import * as t from 'typesleuth';
import { z } from 'zod';
import { fuzz } from '../fixtures/random.mjs';
import { parsed, refusal } from './parsing.mjs';

const coerce = { coerce: true };
const BIG = '9007199254740993';

/** [spec, { text: what it becomes }, refused texts] */
const TEXTS = [
  [
    'number',
    { 12: 12, ' 1.5\n': 1.5, '-0': -0, '+.5': 0.5, '007': 7, '1e3': 1000, '1e23': 1e23, 9007199254740992: 2 ** 53 },
    [
      '',
      ' ',
      '12px',
      '.',
      '1.2.3',
      '1,000',
      '1_000',
      '0x10',
      '0b1',
      'NaN',
      'Infinity',
      '1e999',
      '1 2',
      '١',
      BIG,
      `${BIG}.0`,
      '9.007199254740993e15',
      '18446744073709552000',
    ],
  ],
  ['bigint', { [BIG]: 2n ** 53n + 1n, ' -5 ': -5n }, ['', ' ', '1.0', '1n', '0x10', '1e3']],
  [['number', 'bigint'], { 5: 5, [BIG]: 2n ** 53n + 1n }, []],
  [
    'boolean',
    { true: true, TRUE: true, 1: true, On: true, yes: true, false: false, 0: false, OFF: false, No: false },
    ['', 'y', '2', 'truthy'],
  ],
  [
    Date,
    {
      '1970-01-02': new Date(864e5),
      '1970-01-01T01:00:00+01:00': new Date(0),
      '1970-01-01T00:00:01.250Z': new Date(1250),
    },
    [
      '0',
      '2023-02-29',
      '2023-02-29T00:00:00.000Z',
      '2023-13-01T00:00:00.000Z',
      '2023-01-01T24:00:00.000Z',
      '4 March 2024',
    ],
  ],
  [t.isPort, { 3000: 3000 }, ['70000', '1.5']],
  [t.literal(1, 'a', true), { 1: 1, a: 'a', on: true }, ['2']],
  [z.number().min(2), { 2: 2 }, ['1']],
  [(value) => typeof value !== 'string', { 1: 1, [BIG]: 2n ** 53n + 1n, no: false }, ['null']],
  [t.isEmail, {}, ['1']],
];

for (const [spec, accepted, refused] of TEXTS) {
  test(`text as ${t.check(spec)}`, () => {
    for (const [text, value] of Object.entries(accepted)) assert.deepEqual(parsed(spec, coerce, text), value, text);
    for (const text of refused) assert.equal(refusal(spec, coerce, text).length, 1, text);
  });
}

test('a number, a bigint and a Date come back from the text that the engine writes for them', () => {
  const near = fc.date({ min: new Date('0900-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
  const rows = [
    ['number', fc.double({ noNaN: true, min: -(2 ** 53), max: 2 ** 53 }).map((number) => number + 0), String],
    [
      'number',
      fc
        .tuple(fc.maxSafeNat(), fc.nat(16), fc.nat(6))
        .map(([digits, cut, places]) => +`${`${digits}`.slice(cut) || 0}e-${places}`),
      String,
    ],
    ['bigint', fc.bigInt(), String],
    [Date, fc.oneof(near, fc.date({ noInvalidDate: true })), (date) => date.toISOString()],
  ];
  for (const [spec, values, write] of rows) {
    const { parse } = t.schema(spec, coerce);
    fc.assert(
      fc.property(values, (value) => assert.deepEqual(parse(write(value)), value)),
      fuzz(2000),
    );
  }
});

test('a bigint has at most 10,000 characters', () => {
  assert.equal(parsed('bigint', coerce, '9'.repeat(10_000)), 10n ** 10_000n - 1n);
  assert.deepEqual(refusal('bigint', coerce, '9'.repeat(10_001)), ['Expected bigint, received string']);
});

test('only text is converted', () => {
  for (const [spec, value] of [
    ['string', 1],
    ['boolean', 1],
    [Date, 0],
    ['number', true],
    ['number', ['1']],
  ]) {
    assert.equal(refusal(spec, coerce, value).length, 1);
  }
});

test('a union takes the value as it is, or else the first branch that accepts it converted', () => {
  assert.deepEqual(
    [
      ['number', 'string'],
      ['number', 'boolean'],
      ['boolean', 'number'],
    ].map((spec) => parsed(spec, coerce, '1')),
    ['1', 1, true],
  );
  const [number, string, boolean] = ['number', 'string', 'boolean'].map((a) => t.shape({ a }));
  assert.deepEqual(parsed([number, string], coerce, { a: '1' }), { a: '1' });
  assert.deepEqual(parsed([boolean, number], coerce, { a: '1' }), { a: true });
  assert.deepEqual(parsed([t.arrayOf('string'), 'number'], coerce, '1'), ['1']);
  assert.deepEqual(parsed([t.shape({ v: 1 }), t.shape({ v: 2, a: 'number' })], coerce, { v: '2', a: '3' }), {
    v: 2,
    a: 3,
  });
});

test('empty text that a field refuses counts as absent', () => {
  const spec = t.shape({
    site: t.optional(t.isUrl),
    note: t.optional('string'),
    ids: t.optional(t.arrayOf('string')),
    page: 'number',
  });
  const input = { site: '', note: '', ids: '', page: '' };
  assert.deepEqual(parsed(spec, { coerce: true, default: { page: 1 } }, input), { note: '', page: 1 });
  assert.deepEqual(refusal(spec, coerce, input), ['Expected number at page, received undefined']);
  assert.equal(parsed(t.isPort, { coerce: true, default: 80 }, ''), 80);
  assert.deepEqual(parsed(t.arrayOf(t.optional('number')), coerce, ['']), []);
});

test('a lone value becomes the one item of an array', () => {
  for (const spec of [t.arrayOf('number'), t.tuple('number'), t.and(t.arrayOf('number'), t.minLength(1))]) {
    assert.deepEqual([parsed(spec, coerce, '1'), parsed(spec, coerce, 1)], [[1], [1]]);
  }
  for (const spec of ['array', Array, t.isArray]) assert.deepEqual(parsed(spec, coerce, 'a'), ['a']);
  assert.deepEqual(refusal(t.arrayOf(t.isAny), coerce, undefined), ['Expected array, received undefined']);
  assert.deepEqual(refusal(t.tuple('number', 'number'), coerce, '1'), ['Expected array, received string']);
});

test('every container is converted, and one that needs nothing is itself', () => {
  const rows = [
    [t.arrayOf(t.optional('number')), ['1', , '2', ,], [1, , 2, ,]],
    [t.tuple('string', 'number'), ['1', '2'], ['1', 2]],
    [t.and(t.tuple(t.isAny), t.arrayOf('number')), ['1'], [1]],
    [t.recordOf(/^a/, 'number'), { a: '1' }, { a: 1 }],
    [t.and(t.shape({ a: t.isAny, c: t.optional(t.isAny) }), t.recordOf('number')), { a: '1', b: '2' }, { a: 1, b: 2 }],
    [t.setOf('number'), new Set(['1']), new Set([1])],
    [t.mapOf('number', 'boolean'), new Map([['1', 'no']]), new Map([[1, false]])],
    [t.shape({ a: 'number' }), { a: '1', b: '2' }, { a: 1, b: '2' }],
  ];
  for (const [spec, input, output] of rows) {
    assert.deepEqual(parsed(spec, coerce, input), output);
    assert.equal(parsed(spec, coerce, output), output);
  }
  assert.deepEqual(refusal(t.recordOf(/^a/, 'number'), coerce, { b: '1' }), ['Expected /^a/ at b, received string']);
});

test('keys and members that would become one are refused', () => {
  assert.equal(refusal(t.setOf('number'), coerce, new Set(['1', '01'])).length, 2);
  assert.equal(
    refusal(
      t.mapOf('number', 'string'),
      coerce,
      new Map([
        ['1', 'a'],
        [1, 'b'],
      ]),
    ).length,
    1,
  );
});

test('a query, a form and headers are read as objects, with a repeated key as an array', () => {
  const spec = t.shape({ size: 'number', ids: t.arrayOf('number') });
  const query = new URLSearchParams('size=5&ids=1&ids=2');
  const form = new FormData();
  const forms = [form, new TestFormData(), new (class Query extends URLSearchParams {})()];
  for (const each of forms) for (const [key, value] of query) each.append(key, value);
  for (const input of [query, ...forms]) assert.deepEqual(parsed(spec, coerce, input), { size: 5, ids: [1, 2] });
  assert.deepEqual(parsed(spec, coerce, new Headers({ Size: '5', ids: '1' })), { size: 5, ids: [1] });
  assert.deepEqual(Object.entries(parsed(t.recordOf('number'), coerce, new URLSearchParams('__proto__=1'))), [
    ['__proto__', 1],
  ]);
  assert.equal(parsed([spec, URLSearchParams], coerce, query), query);

  form.append('file', new Blob(['abc']));
  const upload = t.shape({ file: t.and(Blob, t.shape({ size: t.max(3) })) });
  assert.equal(t.schema(upload, { coerce: true, strip: true }).parse(form).file, form.get('file'));
});

test('the issues are about what is still wrong after conversion', () => {
  const adult = t.and(t.isInteger, t.check(t.min(18), { message: 'Too young' }));
  const secret = t.and('string', t.check(t.minLength(8), { message: 'Too short' }));
  const spec = t.shape({ port: t.isPort, age: t.optional(adult), secret, pin: secret });
  assert.deepEqual(refusal(spec, coerce, { port: '80', age: '12', secret: '', pin: '1234' }), [
    'Too young',
    'Too short',
    'Too short',
  ]);

  const tagged = ['a', 'b'].map((kind) =>
    t.shape({ kind: t.literal(kind), [kind]: 'number', x: 'number', y: 'number' }),
  );
  assert.deepEqual(refusal(tagged, coerce, { kind: 'b', b: '1', x: '2', y: 'z' }), [
    'Expected number at y, received string',
  ]);
});

test('a word is a boolean only as a whole, and a number or a Date has nothing around it', () => {
  const rows = [
    ['boolean', 'ion', 'only', '10', '01', 'not', 'nono'],
    ['bigint', 'a1', '1a', '1 1'],
    ['number', '1:', '1/', '1..', '1.2.'],
    [Date, 'x1970-01-01T00:00:00.000Z', '1970-01-01T00:00:00.000Zx', '1970-01-01T00:60:00.000Z'],
  ];
  for (const [spec, ...texts] of rows)
    for (const text of texts) assert.equal(refusal(spec, coerce, text).length, 1, text);
});

test('a number past the safe integers is read if no digit is lost, however it is spelt', () => {
  for (const text of ['100000000000000000000', '-9007199254740994', '1.50e20', '0015E+20', '9007199254740992.0'])
    assert.equal(parsed('number', coerce, text), Number(text), text);
});

test('a value that is no container of the kind wanted is refused, not converted', () => {
  const rows = [
    [t.setOf('number'), ['1']],
    [t.mapOf('string', 'number'), new Set(['1'])],
    [t.recordOf('number'), ['1']],
    [t.tuple('number'), ['1', '2']],
    [t.tuple(t.isAny), undefined],
    [t.shape({ length: 'number' }), ['1']],
  ];
  for (const [spec, input] of rows) assert.notEqual(refusal(spec, coerce, input).length, 0);
});

test('a copy leaves out the empty text that counts as absent, and keeps an undefined field', () => {
  const spec = t.shape({ a: t.optional('number'), b: t.optional('number') });
  for (const options of [coerce, { coerce: true, strip: true }])
    assert.deepEqual(parsed(spec, options, { a: '', b: undefined }), { b: undefined });
});

test('an object that only has a forEach is not read as a form', () => {
  class Page {
    size = '5';
    forEach(visit) {
      visit('9', 'size');
    }
  }
  assert.deepEqual(parsed(t.shape({ size: 'number' }), coerce, new Page()), { size: 5 });
});
