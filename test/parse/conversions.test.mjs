// The conversions that belong to a place. test/migration holds them to zod's.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as t from 'typesleuth';
import { z } from 'zod';
import { errorOf, misuse, nested, thrower } from '../fixtures/shapes.mjs';
import { parsed, refusal } from './parsing.mjs';

const Tags = t.convert('string', (text) => text.split(','), t.arrayOf(t.trimmed(t.isSlug)));
const Page = t.withDefault(t.coerced(t.isPositiveInteger), 1);
const Search = t.shape({ q: t.trimmed('string'), tags: t.withDefault(Tags, () => []), page: Page });

test('conversions need no option, and compose', () => {
  assert.deepEqual(parsed(Search, {}, { q: ' maps ', tags: 'a, b' }), { q: 'maps', tags: ['a', 'b'], page: 1 });
  assert.deepEqual(parsed(Search, {}, { q: '', page: '' }), { q: '', tags: [], page: 1 });
  assert.deepEqual(refusal(Search, {}, { q: 1, tags: 'a, B!', page: '0' }), [
    'Expected string at q, received number',
    'Expected slug at tags[1], received string',
    'Expected positiveInteger at page, received string',
  ]);
  assert.deepEqual(refusal(Tags, {}, ['a']), ['Expected string, received array']);
  assert.deepEqual(
    parsed(t.tuple(t.lowercased(t.isAny), t.uppercased(t.isAny), t.trimmed(t.isAny)), {}, ['É', 'ß', 1]),
    ['é', 'SS', 1],
  );
});

test('as a check, a conversion is the check of its result', () => {
  for (const check of [
    Tags,
    t.compile(Tags),
    (value) => t.IS(value, Tags),
    (value) => !Tags['~standard'].validate(value).issues,
  ]) {
    assert.deepEqual([check(['a']), check('a'), check([' a'])], [true, false, false]);
  }
  assert.deepEqual([Page(undefined), Page('1'), Page(1), `${Page}`], [false, false, true, 'positiveInteger']);
});

test("a record's keys are converted in their order, as zod's are", () => {
  const input = { ' B': '1', a: '2', 'C ': '3' };
  const ours = parsed(t.recordOf(t.trimmed(t.lowercased(t.isSlug)), t.coerced('number')), {}, input);
  const theirs = z.record(z.string().trim().toLowerCase(), z.coerce.number()).parse(input);
  assert.deepEqual(Object.entries(ours), Object.entries(theirs));
  const Headers = t.recordOf(t.lowercased('string'), 'number');
  assert.deepEqual(Object.entries(parsed(Headers, {}, { __PROTO__: 1 })), [['__proto__', 1]]);
  assert.deepEqual(parsed(t.shape({ h: t.schema(Headers) }), { strip: true }, { h: { A: 1 } }), { h: { A: 1 } });
  assert.deepEqual(parsed(t.or(t.shape({ A: 'number' }), Headers), { strip: true }, { A: 1, B: 2 }), { A: 1 });
});

test('a converted key must be text, be the only one of its name, and suit a shape that names it', () => {
  const Lower = t.recordOf(t.lowercased('string'), t.isAny);
  for (const [spec, input, message] of [
    [Lower, { A: 1, a: 2 }, 'Expected one value at a, received number'],
    [t.recordOf(t.coerced('number'), t.isAny), { 1: 1 }, 'Expected string at ["1"], received number'],
    [t.recordOf(t.convert(t.isEmail, String, 'string'), t.isAny), { a: 1 }, 'Expected email at a, received string'],
    [
      t.and(t.shape({ a: t.optional('number') }), Lower),
      { A: 'x' },
      'Expected number or undefined at a, received string',
    ],
  ]) {
    assert.deepEqual(refusal(spec, {}, input), [message]);
  }
});

test('a registered type brings its conversion', () => {
  const registry = t.createRegistry({ link: t.convert(t.isUrl, (text) => new URL(text), URL) });
  const { to } = parsed(t.shape({ to: registry.check('link') }), {}, { to: 'https://example.com/a' });
  assert.deepEqual([to.pathname, registry.typeOf(to), registry.typeOf(to.href)], ['/a', 'link', 'string']);
});

test('builders keep conversions', () => {
  const input = { q: ' a ', page: '2' };
  const specs = [
    t.pick(Search, ['q', 'page']),
    t.omit(Search, ['tags']),
    t.extend(t.shape({ q: 'number' }), { q: t.fieldsOf(Search).q, page: Page }),
    t.partial(Search),
  ];
  for (const spec of specs) {
    for (const around of [
      (each) => t.check(each, 'x'),
      (each) => t.refine(each, () => true),
      (each) => t.lazy(() => each),
      t.compile,
    ]) {
      assert.deepEqual(parsed(t.tuple(around(spec)), {}, [input]), [{ q: 'a', page: 2 }]);
    }
  }
});

test('what a function throws, or a promise, is an issue with a cause, and without the value', () => {
  const rejecting = () => Promise.reject(new Error('boom'));
  for (const fn of [thrower, rejecting]) {
    for (const [spec, input] of [
      [t.convert('string', fn, 'number'), 'secret'],
      [t.withDefault('number', fn), undefined],
      [t.withFallback('number', fn), 'secret'],
    ]) {
      const { issues, cause, message } = errorOf(() => t.parser(t.shape({ a: spec })).parse({ a: input }));
      assert.deepEqual([issues.length, message], [1, `Expected number at a, received ${typeof input}`]);
      assert.match(cause.message, fn === thrower ? /boom/ : /promise/);
    }
  }
});

test('convert gives its function the output of a Standard Schema', () => {
  for (const from of [z.object({ n: z.coerce.number() }), t.schema(t.shape({ n: 'number' }), { coerce: true })]) {
    const spec = t.convert(from, ({ n }) => n + 1, 'number');
    assert.equal(parsed(spec, {}, { n: '1' }), 2);
    assert.match(refusal(spec, {}, { n: 'x' })[0], /^Expected number at n/);
  }
  assert.equal(
    refusal(
      t.convert(
        z.string().refine(async () => true),
        String,
        'string',
      ),
      {},
      'a',
    ).length,
    1,
  );
});

test('the result of convert is parsed: coerced, filled and stripped', () => {
  const spec = t.convert(
    'string',
    (text) => new URLSearchParams(text),
    t.coerced(t.shape({ page: Page, n: 'number' })),
  );
  assert.deepEqual(parsed(spec, { strip: true }, 'n=2&x=3'), { page: 1, n: 2 });
});

test('a default is a result: checked and stripped, not converted, and its own each time', () => {
  assert.equal(parsed(t.withDefault(t.trimmed('string'), ' a '), {}, undefined), ' a ');
  assert.equal(refusal(t.withDefault(t.coerced('number'), '1'), { coerce: true }, undefined).length, 1);
  assert.deepEqual(parsed(t.withDefault(t.shape({ a: 1 }), { a: 1, b: 2 }), { strip: true }, undefined), { a: 1 });
  let count = 0;
  const given = [[]];
  const { parse } = t.parser(
    t.tuple(
      t.withDefault('array', given),
      t.withDefault('number', () => ++count),
    ),
  );
  given.push(1);
  parse([undefined, undefined])[0][0].push(1);
  assert.deepEqual(parse([undefined, undefined]), [[[]], 2]);
  assert.equal(refusal(Page, {}, null).length, 1);
});

test('optional and partial switch a default off, and nullable does not', () => {
  for (const input of [{}, { page: '' }]) assert.deepEqual(parsed(t.partial(Search), {}, input), {});
  assert.deepEqual([parsed(t.optional(Page), {}, undefined), parsed(t.nullable(Page), {}, undefined)], [undefined, 1]);
  assert.equal(parsed(t.and(t.optional(Page), t.optional(t.trimmed(t.isAny))), {}, undefined), undefined);
});

test('a fallback stands for whatever its spec refuses, and for nothing that only another part does', () => {
  const Size = t.withFallback(t.coerced(t.isInteger), 10);
  assert.deepEqual(parsed(t.arrayOf(Size), {}, ['5', 'x', undefined, {}, '']), [5, 10, 10, 10, 10]);
  for (const other of [t.min(7), t.trimmed(t.min(7))]) {
    assert.deepEqual([parsed(t.and(Size, other), {}, 'x'), refusal(t.and(Size, other), {}, '5').length], [10, 1]);
  }
  assert.equal(refusal(t.withFallback('number', 'x'), {}, null).length, 1);
});

test('a default fills no hole, of which there may be billions', () => {
  assert.deepEqual(refusal(t.arrayOf(Page), {}, [1, , 2]), ['Expected an item, not a hole at [1], received undefined']);
});

test('coerced holds for its place and all inside it, and no further', () => {
  const spec = t.shape({ in: t.coerced(t.shape({ ids: t.arrayOf('number') })), out: t.optional('number') });
  assert.deepEqual(parsed(spec, {}, { in: { 'ids[]': '1' } }), { in: { ids: [1] } });
  assert.equal(refusal(spec, {}, { in: { ids: [] }, out: '1' }).length, 1);
  const Age = t.coerced('number');
  const empties = t.shape({
    a: t.optional(Age),
    b: t.nullable(Age),
    c: t.lazy(() => t.optional(Age)),
    d: t.arrayOf(Age),
  });
  assert.deepEqual(parsed(empties, {}, { a: '', b: '', c: '', d: [''] }), { b: null, d: [] });
  const blanks = t.shape({ a: t.optional(t.trimmed(t.isEmail)), b: t.optional(t.lazy(() => t.trimmed(t.isEmail))) });
  assert.deepEqual(parsed(blanks, { coerce: true }, { a: '  ', b: ' ' }), {});
});

test("in a union, a branch's own conversions are part of it, and the coerce option is the second resort", () => {
  assert.equal(parsed([t.coerced('number'), 'string'], { coerce: true }, '1'), 1);
  assert.equal(parsed(['number', t.trimmed('string')], { coerce: true }, ' 1 '), '1');
  assert.equal(parsed([t.convert('string', thrower, 'number'), 'string'], {}, 'a'), 'a');
  const tagged = ['a', 'b', 'c', 'd'].map((kind) => t.shape({ kind: t.lowercased(t.literal(kind)), [kind]: 'number' }));
  assert.deepEqual(parsed(tagged, {}, { kind: 'C', c: 1 }), { kind: 'c', c: 1 });
  assert.deepEqual(refusal(tagged, {}, { kind: 'C' }), ['Expected number at c, received undefined']);
});

test('under `and`, conversions are made in order, and every part judges the result', () => {
  const append = (letter) => t.convert('string', (text) => text + letter, 'string');
  assert.equal(parsed(t.and(append('a'), append('b')), {}, ''), 'ab');
  assert.equal(parsed(t.and(t.maxLength(3), t.trimmed(t.isSlug), t.lowercased('string')), {}, ' ABC '), 'abc');
  assert.equal(refusal(t.and(t.lowercased('string'), /^[A-Z]$/), { coerce: true }, 'A').length, 1);
  const spec = t.and(
    t.shape({ a: append('a') }),
    t.shape({ a: append('b'), n: t.convert('string', thrower, 'number') }),
  );
  assert.deepEqual(refusal(spec, {}, { a: '', n: '' }), ['Expected number at n, received string']);
});

test('a conversion runs once for a place: under several unions, and at any depth', () => {
  let calls = 0;
  const Count = t.convert('string', () => ++calls, 'number');
  const unions = t.and([t.shape({ n: Count }), null], [t.shape({ a: 1 }), t.shape({ b: 2 })]);
  assert.deepEqual(t.parser(unions, { strip: true }).parse({ n: '', a: 1, b: 2 }), { n: 1, a: 1, b: 2 });
  const list = t.shape({ n: Count, next: t.optional(t.lazy(() => list)) });
  calls = 0;
  assert.ok(list(t.parser(list).parse(nested(999, (next) => ({ n: '', next }), { n: '' }))));
  assert.equal(calls, 1000);
});

test('safeParse gives the value or the error, from a parser and a schema', () => {
  for (const make of [t.parser, t.schema]) {
    const { safeParse, parse } = make(Page);
    assert.deepEqual(safeParse('2'), { success: true, data: 2 });
    const { error, ...rest } = safeParse('x');
    assert.deepEqual([rest, error instanceof t.TypeCheckError], [{ success: false }, true]);
    assert.deepEqual(error.issues, errorOf(() => parse('x')).issues);
  }
  assert.deepEqual(Object.keys(t.parser(Page)['~standard']), ['version', 'vendor', 'validate']);
});

test('bad use is a TypeError where the builder is called', () => {
  const loop = [];
  loop.push(loop);
  const rows = [
    [() => t.convert('string', Number), /^Call convert/],
    [() => t.convert('string', 'number', Number), /^Call convert/],
    [() => t.convert('string', t.isNumber, 'number'), /^Call convert/],
    [() => t.convert('string', async () => 1, 'number'), /async/],
    [() => t.convert('strnig', Number, 'number'), /Did you mean/],
    [() => t.withDefault('number'), /^Call withDefault/],
    [() => t.withDefault('number', undefined), /use optional/],
    [() => t.withDefault('array', loop), /cycle/],
    [() => t.withFallback('number', async () => 1), /async/],
    [() => t.convert('string', class Link {}, 'object'), /cannot call a class/],
    [() => t.withDefault('object', class Cart {}), /cannot call a class/],
    [() => t.withFallback('number', 1, 2), /^Call withFallback/],
    ...['coerced', 'trimmed', 'lowercased', 'uppercased'].map((name) => [() => t[name]('string', 1), /takes one spec/]),
    [() => t.arrayOf(t.trimmed), /builder is not a spec/],
    [() => t.parser('string', { structuredOutput: true }), /no option/],
    [() => t.check('string', { meta: { minLength: 1 } }), /"minLength", which validates/],
    [() => t.check('string', { meta: { $ref: '#' } }), /"\$ref", which validates/],
    [() => t.check('string', { meta: { since: new Date(0) } }), /JSON data/],
    [() => t.check('string', { meta: [] }), /JSON data/],
  ];
  for (const [call, message] of rows) assert.throws(call, misuse(message));
});

test('a conversion that several parts of an `and` hold is made once, and takes no key from the others', () => {
  const Cents = t.convert('number', (number) => number * 100, 'number');
  const A = t.shape({ a: Cents });
  for (const other of [t.recordOf(Cents), t.partial(A), A]) {
    for (const spec of [t.and(A, other), t.and(other, A)]) assert.deepEqual(parsed(spec, {}, { a: 1 }), { a: 100 });
  }
  const whole = t.convert(t.shape({ a: 'string' }), (value) => ({ ...value, a: +value.a }), t.shape({ a: 'number' }));
  assert.deepEqual(parsed(t.and(whole, t.shape({ b: 'number' })), { strip: true }, { a: '1', b: 2, c: 3 }), {
    a: 1,
    b: 2,
  });
  let calls = 0;
  const failing = t.shape({ a: t.convert('string', () => thrower(calls++), 'number') });
  const either = () => [t.shape({}), t.shape({ b: 1 })];
  assert.deepEqual([t.parser(t.and(failing, either(), either())).safeParse({ a: '' }).success, calls], [false, 1]);
});

test('a result that a conversion changes on its way is checked again', () => {
  const Node = t.shape({ n: t.coerced('number'), next: t.optional(t.lazy(() => Tree)) });
  const Tree = t.convert(
    Node,
    (node) => (node.next ? { ...node, next: Object.assign(node.next, { n: 'spoilt' }) } : node),
    Node,
  );
  assert.equal(refusal(Tree, {}, { n: '1', next: { n: '2' } }).length, 1);
});

/** Each spec that calls a function of the user's, with an input that gets it called. */
const CALLERS = [
  [(fn) => t.check(fn), 1],
  [(fn) => t.refine('number', fn), 1],
  [(fn) => t.withIssues('number', fn), 1],
  [(fn) => t.convert('number', fn, t.isAny), 1],
  [(fn) => t.withDefault(t.isAny, fn), undefined],
  [(fn) => t.check({ '~standard': { version: 1, vendor: 'other', validate: fn } }), 1],
];

test('a promise from any function is a refusal, and its rejection is not left unhandled', async () => {
  for (const [specOf, input] of CALLERS) {
    const spec = specOf(() => Promise.reject(new Error('boom')));
    assert.equal(refusal(spec, {}, input).length, 1, `${specOf}`);
  }
  await new Promise(setImmediate);
});

test('a thenable that starts its work in `then`, as a query builder does, is refused and not started', () => {
  let started = 0;
  const query = { then: () => started++ };
  for (const [specOf, input] of CALLERS) {
    assert.equal(
      refusal(
        specOf(() => query),
        {},
        input,
      ).length,
      1,
      `${specOf}`,
    );
  }
  assert.equal(started, 0);
});

test("a parser that a user's function calls during a parse or a check answers afresh each time", () => {
  const { validate } = t.parser(t.shape({ n: 'number', tags: t.withDefault('array', []) }))['~standard'];
  const answers = [];
  const spy = t.lazy(() => () => {
    const draft = { n: 1 };
    const [first, second] = [validate(draft), validate(draft)];
    draft.n = 'one';
    return answers.push([first.value.tags !== second.value.tags, validate(draft).issues?.length]);
  });
  spy(0);
  t.parser(spy).parse(0);
  assert.deepEqual(answers, [
    [true, 1],
    [true, 1],
  ]);
});
