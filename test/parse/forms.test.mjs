// Forms and queries as browsers and frameworks hand them over. test/browser/form.browser.mjs submits a real one.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import qs from 'qs';
import * as t from 'typesleuth';
import { z } from 'zod';
import { parsed, refusal } from './parsing.mjs';

const coerce = { coerce: true };
const CS = { coerce: true, strip: true };
const query = (text) => new URLSearchParams(text);

const Order = t.shape({
  ids: t.optional(t.arrayOf('number')),
  user: t.optional(t.shape({ name: 'string', tags: t.optional(t.arrayOf('string')) })),
  lines: t.optional(t.arrayOf(t.shape({ sku: 'string', count: t.optional('number') }))),
  scores: t.optional(t.recordOf('number')),
  pair: t.optional(t.tuple('string', t.optional('number'))),
  any: t.optional('array'),
  note: t.optional('string'),
});

const SPELLINGS = {
  'ids[]=1&ids[]=2': { ids: [1, 2] },
  'ids[]=1': { ids: [1] },
  'ids[1]=2&ids[0]=1': { ids: [1, 2] },
  'ids[99999999999]=2&ids[10]=1&ids[9]=0': { ids: [0, 1, 2] },
  'ids=1&ids[]=1': { ids: [1] },
  'ids=&ids[]=1': { ids: [1] },
  'user.name=a&user[tags][]=b': { user: { name: 'a', tags: ['b'] } },
  'user[name]=a&user.name=a&user.tags=b&user.tags=c': { user: { name: 'a', tags: ['b', 'c'] } },
  'lines[0].sku=a&lines[1][sku]=b&lines.1.count=2': { lines: [{ sku: 'a' }, { sku: 'b', count: 2 }] },
  'lines[].sku=a&lines[].count=1&lines[].sku=b&lines[].count=2': {
    lines: [
      { sku: 'a', count: 1 },
      { sku: 'b', count: 2 },
    ],
  },
  'scores[5]=1&scores[a.b]=2': { scores: { 5: 1, 'a.b': 2 } },
  'pair[0]=a&pair[1]=': { pair: ['a', undefined] },
  'pair[]=a&pair[]=1&any[]=b': { pair: ['a', 1], any: ['b'] },
};

test('a key that spells a path fills that place, in a query and in a plain object', () => {
  for (const [text, expected] of Object.entries(SPELLINGS)) {
    const flat = qs.parse(text, { depth: 0, parseArrays: false });
    for (const input of [query(text), flat]) {
      for (const options of [coerce, CS]) assert.deepEqual(parsed(Order, options, input), expected, text);
    }
  }
  assert.deepEqual(parsed(Order, CS, { user: { name: 'a' }, 'user.tags[0]': 'b' }), {
    user: { name: 'a', tags: ['b'] },
  });
});

test('a key that leads to no place is a key like any other, and one that the shape names is not read as a path', () => {
  const others = {
    'note.x': '1',
    'note[]': '1',
    'user.isAdmin': '1',
    'ids[a]': '1',
    'ids[': '1',
    'idsx[]': '1',
  };
  assert.deepEqual([parsed(Order, coerce, others), parsed(Order, CS, others)], [others, {}]);
  const spec = t.shape({ a: t.optional(t.shape({ b: 'number' })), 'a.b': 'number' }, { exact: true });
  assert.deepEqual(parsed(spec, coerce, { 'a.b': '1' }), { 'a.b': 1 });
  assert.deepEqual(parsed(spec, coerce, { 'a.b': '1', 'a[b]': '2' }), { 'a.b': 1, a: { b: 2 } });
  assert.deepEqual(parsed(Order, {}, { 'ids[]': '1' }), { 'ids[]': '1' });
});

test('two spellings that disagree are an issue, at their place', () => {
  const rows = {
    'user.name=a&user[name]=b': 'user.name',
    'ids=1&ids=2&ids[]=1': 'ids',
    'user=a&user.name=b': 'user',
    'ids[]=1&ids[0]=2': 'ids["0"]',
  };
  for (const [text, place] of Object.entries(rows)) {
    assert.ok(refusal(Order, CS, query(text))[0].startsWith(`Expected one value at ${place},`), text);
  }
});

test('no spelling reaches a prototype', () => {
  const spec = t.shape({ a: t.recordOf(t.recordOf('string')) });
  const { a } = parsed(spec, CS, query('a[__proto__][x]=1&a.__proto__.y=2&a[constructor][prototype]=3'));
  assert.deepEqual(Object.entries(a), [
    ['__proto__', { x: '1', y: '2' }],
    ['constructor', { prototype: '3' }],
  ]);
  assert.deepEqual([Object.getPrototypeOf(a), {}.x, {}.y], [Object.prototype, undefined, undefined]);
});

test('what qs makes of a list is that list, however long; a Set or a Map is none', () => {
  const spec = t.shape({ rows: t.arrayOf(t.shape({ n: t.optional('number') })) });
  for (const length of [2, 150]) {
    const rows = Array.from({ length }, (_, n) => ({ n }));
    const sent = qs.parse(qs.stringify({ rows }));
    assert.equal(Array.isArray(sent.rows), length === 2);
    assert.deepEqual(parsed(spec, CS, sent), { rows });
  }
  assert.deepEqual(refusal(spec, CS, { rows: new Set([{ n: 1 }]) }), ['Expected array at rows, received set']);
  assert.deepEqual(refusal(spec, CS, { rows: new Map() }), ['Expected array at rows, received map']);
});

test("Hono's query and form objects give what the query itself does", async () => {
  const schema = t.schema(Order, CS);
  const app = new Hono()
    .get('/', sValidator('query', schema), (c) => c.json(c.req.valid('query')))
    .post('/', sValidator('form', schema), (c) => c.json(c.req.valid('form')));
  for (const [text, expected] of Object.entries(SPELLINGS)) {
    const replies = [await app.request(`/?${text}`), await app.request('/', { method: 'POST', body: query(text) })];
    for (const reply of replies) assert.equal(await reply.text(), JSON.stringify(schema.parse(expected)), text);
  }
});

test('a file input that was left empty is absent', () => {
  const [empty, named] = [new File([], ''), new File([], 'empty.txt')];
  const of = (spec, file) => parsed(t.shape({ file: spec }), coerce, { file });
  assert.deepEqual(refusal(t.shape({ file: File }), coerce, { file: empty }), [
    'Expected File at file, received undefined',
  ]);
  assert.deepEqual([of(t.optional(t.isFile), empty), of(t.nullable(File), empty)], [{}, { file: null }]);
  assert.deepEqual([of(t.arrayOf(File), [empty, named]), of(File, named)], [{ file: [named] }, { file: named }]);
  assert.equal(parsed(File, {}, empty), empty);
});

test('empty text that its place refuses is null, or absent, or left out', () => {
  const rows = [
    [t.shape({ age: t.nullable('number') }), query('age='), { age: null }],
    [t.shape({ age: t.optional(t.nullable('number')) }), query('age='), {}],
    [t.shape({ age: t.withDefault(t.nullable('number'), 1) }), query('age='), { age: 1 }],
    [t.shape({ age: t.nullable('string') }), query('age='), { age: '' }],
    [t.shape({ ids: t.arrayOf('number') }), query('ids=1&ids='), { ids: [1] }],
    [t.arrayOf(t.nullable('number')), ['', '1'], [null, 1]],
    [t.arrayOf(t.optional('number')), ['', , '', '1'], [, 1]],
    [t.recordOf('number'), query('a=&b=1'), { b: 1 }],
    [t.tuple(t.optional('number'), t.nullable('number')), ['', ''], [undefined, null]],
  ];
  for (const [spec, input, expected] of rows) assert.deepEqual(parsed(spec, coerce, input), expected, `${spec}`);
  assert.deepEqual(parsed(rows[0][0], { coerce: true, default: { age: 2 } }, { age: '' }), { age: 2 });
  assert.deepEqual(refusal(t.tuple('number', 'number'), coerce, ['', '1']), [
    'Expected number at [0], received undefined',
  ]);
  assert.deepEqual(refusal(t.arrayOf('number'), coerce, ['', 'x']), ['Expected number at [1], received string']);
});

test('booleans and Dates are trimmed, and a boolean that is sent twice is true if either is', () => {
  assert.deepEqual(
    [parsed('boolean', coerce, 'true\r'), parsed(Date, coerce, ' 1970-01-02 ')],
    [true, new Date(864e5)],
  );
  const of = (ok, text) => parsed(t.shape({ ok }), coerce, query(text)).ok;
  const texts = ['ok=0&ok=1', 'ok=on&ok=false', 'ok=&ok=on', 'ok=0&ok=0'];
  assert.deepEqual(
    texts.map((text) => of('boolean', text)),
    [true, true, true, false],
  );
  assert.deepEqual(of(['boolean', t.arrayOf('boolean')], texts[0]), [false, true]);
  for (const text of ['ok=0&ok=x', 'ok=0&ok=1&ok=1'])
    assert.equal(refusal(t.shape({ ok: 'boolean' }), coerce, query(text)).length, 1);
  assert.equal(refusal(t.shape({ ok: 'string' }), coerce, query(texts[0])).length, 1);
});

test('an absent optional shape stays absent if its default cannot fill it', () => {
  const spec = t.shape({ smtp: t.optional(t.shape({ host: 'string', port: 'number' })) });
  const options = { default: { smtp: { port: 25 } } };
  assert.deepEqual(parsed(spec, options, {}), {});
  assert.deepEqual(parsed(spec, options, { smtp: { host: 'a' } }), { smtp: { host: 'a', port: 25 } });
  const worded = t.shape({ smtp: t.optional(t.check(t.shape({ host: 'string', port: 'number' }), { message: 'No' })) });
  assert.deepEqual(parsed(worded, options, {}), {});
});

test('a query stays itself where its class is asked for, or nothing looks into it', () => {
  const sent = query('a=1');
  for (const spec of ['object', t.and(URLSearchParams, t.shape({ size: 1 }))])
    assert.equal(parsed(spec, CS, sent), sent);
  assert.deepEqual(parsed(t.isPlainObject, coerce, sent), { a: '1' });
});

test('a path into a list is an item, whatever it goes on to name', () => {
  const listOf = (key) => t.shape({ l: t.arrayOf(t.shape({ [key]: t.optional('number') })) });
  assert.deepEqual(parsed([listOf('a'), listOf('b')], CS, query('l[0].a=1&l[1].b=2&l[2].c=3')), {
    l: [{ a: 1 }, { b: 2 }, {}],
  });
  assert.equal(refusal(Order, CS, query('lines[0].sku=a&lines[1].skew=b')).length, 1);
  assert.equal(refusal(Order, CS, query('pair[0]=a&pair[1]=1&pair[2]=2')).length, 1);
});

test('a form reaches a schema that is used as a spec, or as the input of a conversion', () => {
  const Ids = t.schema(t.arrayOf('string'));
  const spec = t.shape({ a: t.optional(Ids), b: t.optional(t.convert(Ids, (ids) => ids.join(), 'string')) });
  assert.deepEqual(parsed(spec, CS, query('a[]=1&b[]=2&b[]=3')), { a: ['1'], b: '2,3' });
  assert.deepEqual(
    parsed(
      t.convert(z.object({ n: z.string() }), (value) => value, 'object'),
      CS,
      query('n=1'),
    ),
    { n: '1' },
  );
});

test('without coerce, a shape that converts or strips reads the entries too, unless it names a member', () => {
  assert.deepEqual(parsed(t.shape({ page: t.withDefault(t.coerced('number'), 1) }), {}, query('page=5')), { page: 5 });
  assert.deepEqual(parsed(t.shape({ q: t.optional('string') }), { strip: true }, query('q=a&b=c')), { q: 'a' });
  assert.deepEqual(parsed(t.shape({ size: 'number' }), { strip: true }, query('size=5')), { size: 1 });
});
