// Hostile values, cycles, depth and growth. Work is counted, never timed.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as t from 'typesleuth';
import { hostileValues } from '../fixtures/hostile.mjs';
import { runModule } from '../fixtures/process.mjs';
import { cyclic, errorOf, nested, vast } from '../fixtures/shapes.mjs';
import { parsed, refusal } from './parsing.mjs';

const ALL = { coerce: true, strip: true };
const TOO_DEEP = /^Expected nesting of at most 1,000 levels, with no cycle/;

test('a hostile value gives a result that passes, or a TypeCheckError, and is not touched', () => {
  const { values, offences } = hostileValues();
  const containers = [
    t.shape({ a: t.optional('number') }),
    t.arrayOf(t.optional('number')),
    t.recordOf('number'),
    t.tuple('number'),
    t.setOf('number'),
    t.mapOf('number', 'number'),
  ];
  const specs = [...containers, containers, t.and(containers[0], Error), t.shape({ a: containers }, { exact: true })];
  for (const spec of specs.flatMap((each) => [t.check(each), t.compile(each)])) {
    for (const options of [{ coerce: true }, { strip: true }]) {
      const { parse } = t.schema(spec, options);
      for (const [title, value] of Object.entries(values)) {
        let isRight;
        try {
          isRight = spec(parse(value));
        } catch (error) {
          isRight = error instanceof t.TypeCheckError;
        }
        assert.ok(isRight, `${spec} on ${title}`);
      }
    }
  }
  assert.deepEqual(offences, []);
});

test('a getter that changes its answer cannot get a bad value into a copy', () => {
  for (const options of [{ coerce: true }, ALL]) {
    for (const build of [t.check, t.compile]) {
      const answers = [1, 'bad'];
      const input = {
        get a() {
          return answers.shift();
        },
        b: '2',
      };
      assert.deepEqual(t.schema(build(t.shape({ a: 'number', b: 'number' })), options).parse(input), { a: 1, b: 2 });
    }
  }
});

test('a sparse array costs what it holds', () => {
  const result = t.schema(t.arrayOf(t.optional('number')), ALL).parse(vast({ 7: '1' }));
  assert.deepEqual([result.length, Object.entries(result)], [2 ** 32 - 1, [['7', 1]]]);
});

/** title: [a recursive spec, given itself; how it holds a value] */
const RECURSIONS = {
  'a list': [(self) => t.shape({ next: t.optional(self), n: 'number' }), (next) => ({ next, n: '1' })],
  'JSON-like data': [(self) => [undefined, t.arrayOf(self), t.recordOf(self)], (next) => ({ next })],
  'refined branches': [
    (self) => t.optional(['boolean', 'number'].map((n) => t.refine(t.shape({ next: self, n }), () => true))),
    (next) => ({ next, n: '2' }),
  ],
};

for (const [title, [define, hold]] of Object.entries(RECURSIONS)) {
  test(`${title}: 1,000 levels are followed; more, or a cycle, are refused`, () => {
    const spec = t.lazy(() => define(spec));
    const chain = (levels) => nested(levels - 1, hold, hold(undefined));
    for (const build of [t.check, t.compile]) assert.ok(spec(t.schema(build(spec), ALL).parse(chain(1000))));
    const [loop, longer] = [hold(), hold(hold())];
    loop.next = loop;
    longer.next.next = longer;
    for (const input of [chain(1001), chain(100_000), loop, longer])
      assert.match(refusal(spec, ALL, input)[0], TOO_DEEP);
  });
}

test('a cycle that the spec does not follow is no fault', () => {
  assert.deepEqual(parsed(t.shape({ a: 'number' }), ALL, cyclic({ a: '1' })), { a: 1 });
});

test('shared data counts at its greatest depth', () => {
  const tree = t.arrayOf(t.lazy(() => tree));
  const shared = nested(600, undefined, []);
  assert.match(refusal(tree, ALL, [shared, nested(600, undefined, shared)])[0], TOO_DEEP);
});

test('a lone value is not put in arrays for ever, nor is a spec that is its own branch followed for ever', () => {
  const tree = t.lazy(() => ['number', t.arrayOf(tree), t.tuple(tree)]);
  assert.deepEqual([parsed(tree, ALL, ['1', ['2']]), refusal(tree, ALL, 'x').length], [[1, [2]], 1]);
  const itself = t.lazy(() => [itself, 'number']);
  assert.match(refusal(itself, ALL, '1')[0], TOO_DEEP);
});

/** A number, whose tests are counted. The count is capped, so that exponential work fails rather than hangs. */
function counted() {
  const tally = { count: 0 };
  function count() {
    // A predicate that throws only refuses.
    if (++tally.count < 1e6) return true;
    console.error('The work is out of all proportion to the input');
    process.exit(1);
  }
  return [t.and(count, 'number'), tally];
}

/** title: [the spec and the input of a size] */
const GROWTHS = {
  'unions nested in the spec': (n, size) => [
    nested(size, (inner) => t.or(t.shape({ inner, n, x: 'boolean' }), t.shape({ inner, n, x: 'number' })), 1),
    nested(size, (inner) => ({ inner, n: '1', x: '2' }), '1'),
  ],
  'recursive unions'(n, size) {
    const spec = t.lazy(() => [1, t.shape({ inner: spec, n, x: 'boolean' }), t.shape({ inner: spec, n, x: 'number' })]);
    return [spec, nested(size, (inner) => ({ inner, n: '1', x: '2' }), '1')];
  },
  'branches that all accept'(n, size) {
    const [a, b] = ['x', 'y'].map((key) => t.lazy(() => [1, t.shape({ left: a, right: b, [key]: n })]));
    return [[a, b], nested(size, (inner) => ({ left: inner, right: inner, x: 1, y: 2 }))];
  },
  'a shape that is also a record'(n, size) {
    const spec = t.lazy(() => t.and(t.shape({ inner: t.optional(spec), n }), t.recordOf([spec, 'number'])));
    return [spec, nested(size, (inner) => ({ inner, n: '1' }), { n: '1' })];
  },
  'shared children'(n, size) {
    const spec = t.lazy(() => [1, t.shape({ left: spec, right: spec, n })]);
    return [spec, nested(size, (inner) => ({ left: inner, right: inner, n: '1' }))];
  },
  'a long list': (n, size) => [t.arrayOf(t.shape({ n })), Array.from({ length: size }, () => ({ n: '1' }))],
};

for (const [title, make] of Object.entries(GROWTHS)) {
  test(`${title}: ten times the input is at most twelve times the work`, () => {
    const [small, large] = [40, 400].map((size) => {
      const [n, tally] = counted();
      const [spec, input] = make(n, size);
      t.schema(spec, ALL).parse(input);
      return tally.count;
    });
    assert.ok(small >= 40 && large <= small * 12, `${small}, then ${large}`);
  });
}

test('many unions under one `and` are not tried in every combination', () => {
  const [n, tally] = counted();
  const unions = Array.from({ length: 30 }, () => [t.shape({ n }), t.shape({ n })]);
  assert.ok(
    errorOf(() =>
      t
        .schema(
          t.and(...unions, () => false),
          ALL,
        )
        .parse({ n: '1' }),
    ) instanceof t.TypeCheckError,
  );
  assert.ok(tally.count < 1000, `${tally.count}`);
});

test('where code cannot be generated, a compiled spec parses all the same; an ordinary one never asks', () => {
  const source = (build) => `import * as t from 'typesleuth';
    let asked = 0;
    const spec = t.${build}(t.shape({ a: 'number' }));
    globalThis.Function = new Proxy(Function, { construct() { asked++; throw new EvalError(); } });
    console.log(JSON.stringify([t.schema(spec, { coerce: true, strip: true }).parse({ a: '1', b: 2 }), asked > 0]));`;
  assert.deepEqual(
    [runModule(source('compile')), runModule(source('check'))],
    [
      [{ a: 1 }, true],
      [{ a: 1 }, false],
    ],
  );
});
