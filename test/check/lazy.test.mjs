import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  and,
  are,
  arrayOf,
  as,
  check,
  compile,
  explain,
  IS,
  isAny,
  lazy,
  not,
  optional,
  or,
  recordOf,
  shape,
  tuple,
} from 'typesleuth';
import { runModule } from '../fixtures/process.mjs';
import { cyclic, misuse, nested } from '../fixtures/shapes.mjs';

const json = or(null, 'number', arrayOf(lazy(() => json)), recordOf(lazy(() => json)));
const chain = shape({ self: optional(lazy(() => chain)) });
const link = (self) => ({ self });
const TOO_DEEP = /^Expected nesting of at most 1,000 levels, with no cycle/;

test('1,000 levels pass, and more fail the whole check, under not as well', () => {
  for (const [guard, make] of [
    [json, nested],
    [chain, (levels) => nested(levels - 1, link, {})],
  ]) {
    for (const spec of [guard, compile(guard)]) {
      assert.deepEqual([spec(make(1000)), spec(make(1001))], [true, false]);
      for (const around of [not(spec), or(spec, isAny), compile(not(spec))]) assert.equal(around(make(1001)), false);
      assert.match(explain(make(1001), not(spec))[0].message, TOO_DEEP);
    }
  }
});

test('a fault 1,000 levels down has its whole path', () => {
  const [issue, ...more] = explain(nested(1000, undefined, 'a'), json);
  assert.deepEqual([issue.path.length, issue.received, more], [1000, 'string', []]);
});

test('a cycle fails at once', () => {
  let reads = 0;
  const ring = {
    get self() {
      return ++reads && ring;
    },
  };
  for (const spec of [chain, not(chain), compile(chain), compile(not(chain))]) {
    reads = 0;
    assert.equal(spec(ring), false);
    assert.ok(reads < 5, `${reads} reads`);
  }
  assert.throws(() => as(cyclic(), json), { message: TOO_DEEP });
  const itself = lazy(() => or(itself, 'number'));
  assert.equal(itself(1), false);
});

test('a cycle or a deep branch behind an earlier fault is an issue of its own', () => {
  for (const deep of [cyclic(), nested(1001)]) {
    for (const spec of [json, not(json)]) {
      const issues = explain(['a', deep], tuple('number', spec));
      assert.deepEqual(
        issues.map(({ message }) => TOO_DEEP.test(message)),
        [false, true],
      );
    }
  }
});

test('a spec with many layers to a level is refused for depth, never inverted', () => {
  let layered = arrayOf(lazy(() => layered));
  for (let layer = 0; layer < 60; layer++) layered = or(and(layered), null);
  assert.equal(not(layered)(nested(5000)), false);
});

test('a shared child is checked once, but again where it lies deeper', () => {
  const shared = (leaf) => nested(100, (inner) => [inner, inner], leaf);
  const twice = lazy(() => [shape({ self: twice, a: 1 }), shape({ self: twice, b: 1 })]);
  assert.deepEqual([json(shared(1)), json(shared('a')), explain(shared('a'), json).length], [true, false, 100]);
  assert.deepEqual([twice(nested(100, link)), explain(nested(100, link), twice).length > 0], [false, true]);
  const child = nested(600);
  assert.deepEqual(
    [json([child, nested(300, undefined, child)]), json([child, nested(500, undefined, child)])],
    [true, false],
  );
});

test('a run remembers nothing for the next, and tells 0 from -0', () => {
  const value = [[1]];
  assert.equal(json(value), true);
  value[0][0] = 'a';
  assert.equal(json(value), false);
  const signed = lazy(() => [arrayOf(signed), (number) => Object.is(number, 0)]);
  assert.deepEqual([signed([0, -0]), explain([-0, 0], signed).length], [false, 1]);
});

test('a long compiled run remembers nothing for the next', () => {
  const compiled = compile(json);
  const value = [Array(1000).fill(1)];
  assert.deepEqual([value, value, value].map(compiled), [true, true, true]);
  value[0][999] = 'a';
  assert.equal(compiled(value), false);
});

test('a check may be called while its lazy part is being looked up', () => {
  for (const prepare of [check, compile]) {
    const pending = [[2]];
    const answers = [];
    const list = prepare(
      arrayOf(
        lazy(() => {
          if (pending.length > 0) answers.push(list(pending.pop()));
          return 'number';
        }),
      ),
    );
    assert.deepEqual([list([1]), answers], [true, [true]]);
  }
});

test('misuse inside lazy comes out through every layer', () => {
  const typo = lazy(() => 'strnig');
  const around = or(not(shape({ a: check(typo, 'named') })), isAny);
  for (const run of [
    around,
    compile(around),
    (v) => IS(v, around),
    (v) => explain(v, around),
    (v) => are([v]).of.type(around),
  ]) {
    assert.throws(() => run({}), misuse(/Did you mean "string"/));
  }
  assert.throws(() => explain([0, 0], tuple(1, typo)), misuse(/Did you mean/));
});

test('a shared child is refused each time, and is measured again further down', () => {
  const list = lazy(() => arrayOf(or('number', list)));
  const bad = ['text'];
  const either = lazy(() => ['number', tuple(either, 'string'), tuple(either, 'number')]);
  assert.deepEqual(
    [
      [bad, 1],
      [[1, 1], 1],
    ].map(either),
    [false, true],
  );

  const child = nested(600);
  assert.deepEqual(
    [
      [child, child],
      [child, nested(600, undefined, child)],
    ].map(list),
    [true, false],
  );
});

test('a cycle that begins below the top, and a ring of many, fail too', () => {
  const ring = {};
  ring.self = nested(300, link, ring);
  for (const value of [nested(3, link, cyclic()), ring])
    assert.deepEqual([chain(value), not(chain)(value)], [false, false]);
});

test('a long run that shares a costly child checks it only a few times', () => {
  let calls = 0;
  const counted = lazy(() => [arrayOf(counted), () => ++calls]);
  const child = Array(1000).fill(1);
  for (const spec of [counted, compile(counted)]) {
    calls = 0;
    assert.equal(spec(Array(1000).fill(child)), true);
    assert.ok(calls <= 3000, `${calls} calls`);
  }
});

test('1,000 levels of a registered, layered type fit the stack, and a stack that is too small is a refusal', () => {
  const answerWith = (...flags) =>
    runModule(
      `import { and, check, extendObjType, isAny, lazy, nullable, optional, or, shape } from 'typesleuth';
      import { nested } from './test/fixtures/shapes.mjs';
      extendObjType({ node: or(null, and(shape({ next: optional(nullable(lazy(() => 'node'))) }), isAny)) });
      console.log(check('node')(nested(999, (next) => ({ next }), {})));`,
      ['--no-opt', '--no-sparkplug', ...flags],
      { NODE_V8_COVERAGE: '' },
    );
  assert.deepEqual([answerWith(), answerWith('--stack-size=500')], [true, false]);
});
