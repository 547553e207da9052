import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile, inferCheck, toSource, toTypeScript } from 'typesleuth';
import { hostileValues } from '../fixtures/hostile.mjs';
import { imported } from '../fixtures/printed.mjs';
import { runModule } from '../fixtures/process.mjs';
import { cyclic, misuse, nested, throwingAt, vast } from '../fixtures/shapes.mjs';

let serial = 0;
const WRAPS = {
  arrays: (inner) => [inner],
  objects: (inner) => ({ a: inner }),
  'objects with ids': (inner) => ({ 1: inner }),
  Maps: (inner) => new Map([[1, inner]]),
  'objects that all differ': (inner) => ({ [`key${serial++}`]: inner }),
  'tagged objects': (inner) => (serial++ % 2 ? { type: 'a', a: inner } : { type: 'b', a: inner, b: 1 }),
};

for (const [name, wrap] of Object.entries(WRAPS)) {
  test(`1,000 levels of ${name} are followed and printed, and 1,001 refused`, async () => {
    const samples = [nested(1000, wrap), nested(3, wrap, null), nested(3, wrap, 'a'), null];
    const check = inferCheck(samples);
    const { default: copy } = await imported(toSource(check));
    for (const each of [check, copy, compile(check)]) assert.ok(samples.every(each));
    assert.equal(check(true), false);
    assert.match(toTypeScript(check, { name: 'Root' }) + toTypeScript(check), /number/);
    assert.throws(() => inferCheck([nested(1001, wrap)]), { name: 'RangeError', message: /1,000 levels/ });
  });
}

test('a cycle of any length is misuse', () => {
  for (const length of [1, 2, 7, 600, 999]) {
    const end = [];
    const start = nested(length - 1, WRAPS.arrays, end);
    end.push(start);
    assert.throws(() => inferCheck([{ start }]), misuse(/holds itself/));
  }
  assert.throws(() => inferCheck([cyclic()]), misuse(/holds itself/));
});

test('shared children take no exponential time or text', () => {
  const tree = nested(200, (inner) => ({ left: inner, right: [inner, inner] }));
  assert.ok(inferCheck([tree])(tree));
  const unlike = inferCheck([nested(200, (inner) => ({ [`a${serial++}`]: inner, [`b${serial++}`]: inner }))]);
  for (const text of [toSource(unlike), toTypeScript(unlike, { name: 'Root' })]) assert.ok(text.length < 30_000);
  assert.ok(toTypeScript(unlike).length < 1_000_000);
});

test('a shared child counts towards the depth of each place that it is in', () => {
  const shared = nested(900);
  assert.doesNotThrow(() => inferCheck([[shared, nested(99, WRAPS.arrays, shared)]]));
  assert.throws(() => inferCheck([[shared, nested(100, WRAPS.arrays, shared)]]), RangeError);
});

test('a small shared child does not make its places one type', () => {
  const none = [];
  assert.equal(
    `${inferCheck([
      { a: none, b: none },
      { a: [1], b: [''] },
    ])}`,
    'shape({ a: arrayOf(number), b: arrayOf(string) })',
  );
});

test('what cannot be read is accepted as its kind', () => {
  const array = Object.defineProperty([], 0, Object.getOwnPropertyDescriptor(throwingAt('a'), 'a'));
  const shrinking = {
    get a() {
      return delete this.b;
    },
    b: 1,
  };
  assert.equal(`${inferCheck([throwingAt('a'), array, shrinking])}`, 'or(array, object)');
  assert.equal(`${inferCheck([vast({ 5: 1 })])}`, 'arrayOf(optional(number))');
  for (const [name, value] of Object.entries(hostileValues().values)) {
    let check;
    try {
      check = inferCheck([{ a: 1 }, value]);
    } catch (error) {
      assert.match(error.message, /holds itself/, name);
      continue;
    }
    assert.ok(check(value), name);
  }
});

test('a key that one sample hides is left out', () => {
  const samples = [{ a: 1, b: 1 }, Object.defineProperty({ a: 1 }, 'b', { value: 'hidden' })];
  for (const list of [samples, samples.toReversed()]) assert.equal(`${inferCheck(list)}`, 'shape({ a: number })');
});

test('endless different classes are anything', () => {
  assert.equal(`${inferCheck(Array.from({ length: 300 }, () => new (class {})()))}`, 'any');
});

test('the summary stays small, where the samples would not fit in memory', () => {
  const texts = runModule(
    `import { inferCheck } from 'typesleuth';
    const makers = [
      (n) => ({ ['k' + n.toString(36)]: { text: ('' + n).padEnd(2000, 'a').toUpperCase() } }),
      (n) => ({ type: 'a' + (n % 3), ...Object.fromEntries([...'abcdefghijklmnop'].filter((_, bit) => (n >> bit) & 1).map((key) => [key, { n }])) }),
      function tree(n) { return n < 2 ? { n, left: null, right: null } : { n, left: null, right: null, [n % 2 ? 'left' : 'right']: tree(n >> 1) }; },
      (n) => ({ type: 'a' + (n % 100), a: { type: 'b' + ((n / 100 | 0) % 100), b: { type: 'c' + (n % 97), c: { n } } } }),
    ];
    function* stream(make) { for (let n = 0; n < 40000; n++) yield make(n); }
    console.log(JSON.stringify(makers.map((make) => '' + inferCheck(stream(make)))));`,
    ['--max-old-space-size=24'],
  );
  assert.equal(texts[0], 'recordOf(shape({ text: string }))');
  assert.match(texts[1], /^shape\(\{ type: string, a: optional/);
  assert.equal(texts[2], 'shape({ n: number, left: nullable(lazy(…)), right: nullable(lazy(…)) })');
  assert.doesNotMatch(texts[3], /literal/);
});

test('a shared child counts towards the depth through objects too', () => {
  const shared = nested(900, WRAPS.objects);
  assert.doesNotThrow(() => inferCheck([[shared, nested(99, WRAPS.arrays, shared)]]));
  assert.throws(() => inferCheck([[shared, nested(100, WRAPS.arrays, shared)]]), RangeError);
});

test('a key that one object hides is left out once the values of a record are one type', () => {
  const rows = [{ a: 1, b: 1 }, Object.defineProperty({ a: 1 }, 'b', { value: 'hidden' })];
  for (const [one, other] of [rows, rows.toReversed()]) {
    const check = inferCheck([{ 'a/a': one, 'a/b': other, 'a/c': one }]);
    assert.equal(`${check}`, 'recordOf(shape({ a: number }))');
  }
});
