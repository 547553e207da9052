// Cost follows the input, however a spec spells its recursion. Work is counted, never timed.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as t from 'typesleuth';
import { fuzz } from '../fixtures/random.mjs';
import { misuse, nested } from '../fixtures/shapes.mjs';
import { parsed, refusal } from './parsing.mjs';

const CS = { coerce: true, strip: true };

/** Counts the reads of the values that it watches. The count is capped, so that exponential work fails and does not hang. */
function counter() {
  const tally = { reads: 0 };
  function get(target, key) {
    // A trap that throws only refuses.
    if (++tally.reads < 5e6) return target[key];
    console.error('The work is out of all proportion to the input');
    process.exit(1);
  }
  return [(value) => new Proxy(value, { get }), tally];
}

/** Each makes a recursive spec from `node`, which is given a way to name the next level. */
const SPELLINGS = {
  'a lazy for each use'(node) {
    const N = node(() => t.lazy(() => N));
    return N;
  },
  'one lazy'(node) {
    const N = t.lazy(() => node(() => N));
    return N;
  },
  'a function that builds the spec'(node) {
    const make = () => node(() => t.lazy(make));
    return t.lazy(make);
  },
  'specs that hold each other'(node) {
    const [A, B] = [node(() => t.lazy(() => B)), node(() => t.lazy(() => A))];
    return A;
  },
  'functions that build each other'(node) {
    const [a, b] = [() => node(() => t.lazy(b)), () => node(() => t.lazy(a))];
    return a();
  },
};

const branches = (next, wrap = (shape) => shape) =>
  [...'abcdef'].map((key) => wrap(t.shape({ next: t.optional(next()), [key]: 'number' })));

const NODES = {
  'a union': (next) => t.or(...branches(next)),
  'refined branches': (next) => t.or(...branches(next, (shape) => t.refine(shape, () => true))),
  'an `and` of unions': (next) => t.and(branches(next).slice(0, 3), branches(next).slice(3)),
  'lone items': (next) => t.or(...branches(() => [t.arrayOf(next()), next()])),
  conversions: (next) => t.or(...branches(next, (shape) => t.convert(t.trimmed(shape), (value) => value, 'object'))),
  'a negation': (next) => t.and(t.or(...branches(next)), t.not(t.shape({ next: next(), z: 1 }))),
};

const ASKERS = {
  check: (spec) => spec,
  compile: t.compile,
  explain: (spec) => (value) => t.explain(value, spec),
  strip: (spec) => t.parser(spec, { strip: true }).safeParse,
  'coerce and strip': (spec) => t.parser(spec, CS).safeParse,
  'compiled parser': (spec) => t.parser(t.compile(spec), CS).safeParse,
};

/** The other fields of each level: refused, taken by the last branch only, by several, and once coerced. */
const LEVELS = [{}, { c: 1, f: 1 }, { a: 1, b: 1, d: 1, e: 1 }, { a: '1', c: '1', f: '1' }, { f: 1, 'next.a': '1' }];

test('three times the levels are about three times the work, for any spelling and any reader', () => {
  const keyOf = (table) => fc.constantFrom(...Object.keys(table));
  const property = fc.property(
    keyOf(SPELLINGS),
    keyOf(NODES),
    keyOf(ASKERS),
    fc.constantFrom(...LEVELS),
    (spelling, node, asker, fields) => {
      const [small, large] = [30, 90].map((levels) => {
        const [watched, tally] = counter();
        ASKERS[asker](SPELLINGS[spelling](NODES[node]))(nested(levels, (next) => watched({ next, ...fields }), {}));
        return tally.reads;
      });
      // Deep data is walked twice by a parser. Quadratic work would be nine times.
      assert.ok(small > 0 && large <= small * 6.5, `${small}, then ${large}`);
    },
  );
  fc.assert(property, fuzz(150));
});

test('a lazy that makes a new function and a new spec at every level is stopped, and still takes small values', () => {
  for (const ask of Object.values(ASKERS)) {
    const make = () => NODES['a union'](() => t.lazy(() => make()));
    const run = ask(make());
    assert.throws(
      () => run(nested(16, (next) => ({ next }), {})),
      misuse(/10,000 new specs.*keep the spec in a constant/),
    );
    assert.doesNotThrow(() => run({ next: { f: 1 }, f: 1 }));
  }
  const list = () => t.shape({ next: t.optional(t.lazy(() => list())) });
  assert.ok(list()(nested(999, (next) => ({ next }), {})));
});

test('a list that is too long is not converted', () => {
  const [watched, tally] = counter();
  const spec = t.and(t.maxLength(3), t.arrayOf(t.shape({ n: 'number' })));
  assert.deepEqual(refusal(spec, CS, watched(Array(1e5).fill({ n: '1' }))), ['Expected maxLength(3), received array']);
  assert.ok(tally.reads < 50, `${tally.reads}`);
  const worded = t.and(t.check(t.maxLength(1), { message: 'One at most' }), 'array', t.arrayOf('number'));
  assert.deepEqual(refusal(worded, CS, ['1', '2']), ['One at most']);
  assert.deepEqual(parsed(t.and(t.maxLength(1), t.arrayOf('number')), CS, ['', '1', '']), [1]);
  const unique = t.lazy(() => t.convert('array', (list) => [...new Set(list)], 'array'));
  assert.deepEqual(parsed(t.and(t.maxLength(1), unique), {}, [1, 1]), [1]);
});

test('a tagged union uses its tag, also one that is to be coerced', () => {
  for (const tagOf of [(n) => `kind${n}`, (n) => n]) {
    const asked = new Set();
    const branch = (n) => t.shape({ x: t.and(() => asked.add(n), 'number'), kind: t.literal(tagOf(n)) });
    const spec = Array.from({ length: 50 }, (_, n) => branch(n));
    assert.deepEqual(parsed(spec, CS, new URLSearchParams({ kind: tagOf(42), x: 1 })), { x: 1, kind: tagOf(42) });
    assert.deepEqual(refusal(spec, CS, { kind: `${tagOf(42)}`, x: 'a' }), ['Expected number at x, received string']);
    assert.deepEqual([...asked], [42]);
  }
});

test('data that is made anew at each read is followed, and does not hang', () => {
  const list = t.shape({ next: t.optional(t.lazy(() => list)) });
  const fresh = (levels) => ({
    get next() {
      return levels > 1 ? fresh(levels - 1) : undefined;
    },
  });
  const { safeParse } = t.parser(list, CS);
  assert.deepEqual([safeParse(fresh(200)).success, safeParse(fresh(Infinity)).success], [true, false]);
});

/** Each makes a recursive spec from a leaf, and says how to run it. */
const DETOURS = {
  'a schema that holds itself'(v) {
    const N = t.schema(t.shape({ v, next: t.optional(t.lazy(() => N)) }), { strip: true });
    return N;
  },
  'a schema with a union that holds itself'(v) {
    const N = t.schema(
      ['a', 'b'].map((key) => t.shape({ v, [key]: t.isAny, next: t.optional(t.lazy(() => N)) })),
      CS,
    );
    return N;
  },
  'a conversion on both sides of itself'(v) {
    const node = t.shape({ v, next: t.optional(t.lazy(() => N)) });
    const N = t.convert(node, (value) => ({ ...value }), node);
    return N;
  },
  'a conversion to another recursive shape'(v) {
    const to = t.shape({ v, next: t.optional(t.lazy(() => to)) });
    const N = t.convert(t.shape({ v, next: t.optional(t.lazy(() => N)) }), (value) => ({ ...value }), to);
    return N;
  },
};

for (const [title, make] of Object.entries(DETOURS)) {
  test(`${title}: three times the levels are about three times the work`, () => {
    for (const [asker, last] of Object.keys(ASKERS).flatMap((name) => [
      [name, 'a'],
      [name, 1],
    ])) {
      const [small, large] = [12, 36].map((levels) => {
        const [watched, tally] = counter();
        const text = t.and(() => watched({}).read ?? true, 'string');
        ASKERS[asker](t.check(make(text)))(nested(levels, (next) => ({ v: 'a', a: 1, b: 2, next }), { v: last }));
        return tally.reads;
      });
      assert.ok(small > 0 && large <= small * 4, `${asker} on ${last}: ${small}, then ${large}`);
    }
  });
}

test('the repeats of a long key are not each given a copy of it', () => {
  const [watched, tally] = counter();
  const X = t.shape({
    v: t.and(() => watched({}).read ?? true, t.optional('string')),
    c: t.optional(t.arrayOf(t.lazy(() => X))),
  });
  t.parser(X, CS).safeParse({ [`${'c[].'.repeat(100)}v`]: Array(100).fill('a') });
  assert.ok(tally.reads < 1000, `${tally.reads}`);
});
