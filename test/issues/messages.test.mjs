// `check` with words of its own, `refine`, `assert`, and the issues of keys and of an exhausted `match`.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as t from 'typesleuth';
import { errorOf, misuse, thrower } from '../fixtures/shapes.mjs';

const issuesOf = (value, spec) => t.explain(value, spec).map(({ path, message }) => [path.join('.'), message]);
const isPoint = t.shape({ x: 'number', y: 'number' });

test('a check with a message has one issue, at its own place, word for word', () => {
  for (const check of [t.check, t.createRegistry({}).check]) {
    const worded = check(isPoint, { message: 'Pick a place' });
    for (const around of [
      t.check,
      t.optional,
      t.nullable,
      t.compile,
      (spec) => t.check(spec, 'place'),
      (spec) => t.lazy(() => spec),
    ]) {
      assert.deepEqual(issuesOf({ at: {} }, t.shape({ at: around(worded) })), [['at', 'Pick a place']]);
    }
    assert.deepEqual(worded['~standard'].validate(1).issues[0].message, 'Pick a place');
    assert.equal(errorOf(() => t.as(1, worded)).message, 'Pick a place');
  }
});

test('a message may be a function, and the outer one wins', () => {
  const message = (received, expected) => `${expected.join('/')}, not ${received}`;
  assert.deepEqual(issuesOf(1, t.check(['string', null], { message })), [['', 'string/null, not number']]);
  assert.deepEqual(issuesOf(1, t.check(t.check('string', { message }), { message: 'Outer' })), [['', 'Outer']]);
});

test('a name or a description alone leaves the issues inside', () => {
  const named = t.check(isPoint, { name: 'point', description: 'A place' });
  assert.equal(`${named}`, 'point');
  assert.deepEqual(issuesOf({ x: 1 }, named), [['y', 'Expected number at y, received undefined']]);
  assert.deepEqual(issuesOf(1, named), [['', 'Expected point, received number']]);
});

test('refine shows its predicate only what the spec accepts', () => {
  const seen = [];
  const isRising = t.refine(isPoint, (point) => seen.push(point) && point.x < point.y, { message: 'Falls' });
  const values = [{ x: 1, y: 2 }, { x: 2, y: 1 }, { x: 1 }, null];
  assert.deepEqual([values.map(isRising), seen], [[true, false, false, false], values.slice(0, 2)]);
  assert.deepEqual(issuesOf({ x: 1 }, isRising), [['y', 'Expected number at y, received undefined']]);
});

test("refine's path is added to the issue's", () => {
  const path = ['y'];
  const spec = (options) => t.arrayOf(t.refine(isPoint, ({ x, y }) => x < y, options));
  const [worded, named] = [spec({ path, message: 'Too low' }), spec({ path, name: 'above x' })];
  path.push('changed later');
  assert.deepEqual(issuesOf([{ x: 2, y: 1 }], worded), [['0.y', 'Too low']]);
  assert.deepEqual(issuesOf([{ x: 2, y: 1 }], named), [['0.y', 'Expected above x at [0].y, received number']]);
});

test('a predicate that throws, or answers with a promise, refuses', () => {
  const [issue] = t.explain(1, t.refine('number', thrower, { message: 'No' }));
  assert.deepEqual([issue.message, issue.cause.message], ['No', 'boom']);
  assert.equal(t.refine('number', () => Promise.resolve(true))(1), false);
});

test('assert returns nothing, or throws from its caller', () => {
  assert.equal(t.assert({ x: 1, y: 2 }, isPoint), undefined);
  assert.equal(t.assert(undefined, undefined), undefined);
  const error = errorOf(() => t.assert({}, isPoint));
  assert.ok(error instanceof t.TypeCheckError);
  assert.deepEqual([error.message, error.issues], ['Expected number at x, received undefined', t.explain({}, isPoint)]);
  assert.match(error.stack.split('\n')[1], /messages\.test\.mjs/);
  assert.equal(errorOf(() => t.assert(1, 'string', (received) => `Not a ${received}`)).message, 'Not a number');
});

test('recordOf checks keys too, and requires none', () => {
  const spec = t.recordOf(t.literal('a', 'b'), 'number');
  assert.deepEqual([{}, { a: 1 }, { c: 1 }, { a: '1' }].map(spec), [true, true, false, false]);
  assert.deepEqual(issuesOf({ c: 1 }, spec), [['c', 'Expected literal("a", "b") at c, received string']]);
});

test('exhaustive runs the first branch that matched, and throws if none did', () => {
  const kindOf = (value) =>
    t
      .match(value)
      .when('number', () => 'a number')
      .when('string', () => 'text')
      .exhaustive();
  assert.deepEqual([1, 'a'].map(kindOf), ['a number', 'text']);
  assert.throws(() => kindOf(Number.NaN), {
    name: 'TypeCheckError',
    message: 'Expected number or string, received nan',
    stack: /^TypeCheckError: .*\n.*messages\.test\.mjs/,
  });
});

test('misuse says how to mend the call', () => {
  const rows = [
    [() => t.check('string', { mesage: '' }), /no option "mesage"/],
    [() => t.check('string', { message: 1 }), /^A message is text/],
    [() => t.check('string', { description: 1 }), /takes text/],
    [() => t.refine('string'), /^Call refine/],
    [() => t.refine('string', Boolean, 'No'), /^Call refine/],
    [() => t.refine('string', Boolean, {}, {}), /^Call refine/],
    [() => t.refine('string', async () => true), /async/],
    [() => t.refine('string', t.minLength), /builder/],
    [() => t.refine('string', Boolean, { description: '' }), /no option "description"/],
    [() => t.refine('string', Boolean, { path: 'a' }), /array of keys/],
    [() => t.refine('string', Boolean, { path: [null] }), /array of keys/],
    [() => t.assert(true), /^Call assert/],
    [() => t.assert('a', 'string', 'No', 'more'), /^Call assert/],
    [() => t.assert('a', 'string', 1), /^A message is text/],
  ];
  for (const [call, message] of rows) assert.throws(call, misuse(message));
});
