import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  and,
  arrayOf,
  check,
  explain,
  isInteger,
  lazy,
  literal,
  mapOf,
  min,
  not,
  optional,
  or,
  recordOf,
  setOf,
  shape,
  tuple,
} from 'typesleuth';
import { thrower, throwingAt } from '../fixtures/shapes.mjs';

const messages = (value, spec) => explain(value, spec).map(({ message }) => message);

test('an issue names the path, what was expected and the type received', () => {
  const pet = shape({ owner: shape({ tags: arrayOf('string') }), age: isInteger });
  assert.deepEqual(explain({ owner: { tags: ['a', 'b', 3] }, age: new Map() }, pet), [
    {
      path: ['owner', 'tags', 2],
      expected: 'string',
      received: 'number',
      message: 'Expected string at owner.tags[2], received number',
    },
    { path: ['age'], expected: 'integer', received: 'map', message: 'Expected integer at age, received map' },
  ]);
});

test('each kind of check words its own failure', () => {
  const rows = [
    [1, shape({}), 'object, received number'],
    [1, ['string', null, arrayOf(1), arrayOf(2)], 'string or null or array, received number'],
    [1, [], 'nothing, received number'],
    [1, optional('string'), 'string or undefined, received number'],
    [1, not('number'), 'not number, received number'],
    [1, and(isInteger, min(2), min(3)), 'min(2), received number'],
    [1, check(shape({}), 'user'), 'user, received number'],
    [{}, check(shape({ a: 1 }), 'user'), '1 at a, received undefined'],
    [
      1,
      [lazy(() => setOf(1)), mapOf(1, 1), recordOf(1), tuple()],
      'set or map or plainObject or array, received number',
    ],
    [[1], optional(tuple(1, 2)), 'array of length 2, received array'],
    [new Set([1, 'a']), setOf(1), '1 at [1], received string'],
    [
      new Map([
        [1, 1],
        ['secret', 1],
      ]),
      mapOf(1, 1),
      '1 at [1], received string',
    ],
    [{ extra: 1 }, shape({}, { exact: true }), 'nothing at extra, received number'],
    [[1, , , 1], arrayOf(1), '1 at [1], received undefined'],
  ];
  for (const [value, spec, message] of rows) assert.deepEqual(messages(value, spec), [`Expected ${message}`]);
});

test('a union reports its closest container', () => {
  const circle = shape({ kind: literal('circle'), x: 'number', y: 'number', radius: 'number' });
  const dot = shape({ kind: literal('dot') });
  assert.deepEqual(
    explain({ kind: 'circle' }, or(null, dot, circle)).map(({ path }) => path),
    [['x'], ['y'], ['radius']],
  );
  assert.deepEqual(
    messages({ c: 1 }, [shape({ a: 'string', b: 'string' }), shape({ c: 'string' }), shape({ d: 'string' })]),
    ['Expected string at c, received number'],
  );
  assert.deepEqual(messages({ a: { b: 2 } }, [shape({ x: 'string', y: 'string' }), shape({ a: shape({ b: 1 }) })]), [
    'Expected 1 at a.b, received number',
  ]);
});

test('odd keys are quoted and shortened, and values never show', () => {
  const long = 'k'.repeat(500);
  const issues = explain({ 'a b': 'hunter2', 'x\n"': 1, 0: 1, [long]: 1 }, recordOf(null));
  assert.deepEqual(
    issues.map(({ message }) => /at (.*), rec/.exec(message)[1]),
    ['["0"]', '["a b"]', '["x\\n\\""]', `["${'k'.repeat(40)}…"]`],
  );
  assert.deepEqual(issues[3].path, [long]);
  assert.doesNotMatch(JSON.stringify(issues), /hunter2/);
  assert.deepEqual(messages({}, shape({ [Symbol.for('s')]: 1 })), ['Expected 1 at ["Symbol(s)"], received undefined']);
});

test('a key goes without quotes only if it is a short name in ASCII', () => {
  const characters = Array.from({ length: 400 }, (_, code) => String.fromCharCode(code));
  const keys = ['', 'k'.repeat(40), 'k'.repeat(41), ...characters.flatMap((each) => [each, `k${each}`])];
  assert.deepEqual(
    keys.filter((key) => messages({ [key]: 1 }, recordOf(null))[0] === `Expected null at ${key}, received number`),
    keys.filter((key) => /^[A-Za-z_$][\w$]{0,39}$/.test(key)),
  );
});

test('faults keep their order and their paths at any depth, and between unions', () => {
  for (const levels of [1, 31, 32, 33, 64, 999]) {
    let [spec, value] = ['string', 0];
    for (let level = 0; level < levels; level++) {
      spec = shape({ down: level % 50 === 49 ? optional(spec) : spec, last: 'string' });
      value = { down: value, last: level < 2 || level === levels - 1 ? 0 : '' };
    }
    const down = (count) => Array(count).fill('down');
    const lasts = [...new Set([levels - 1, Math.max(levels - 2, 0), 0])].map((count) => [...down(count), 'last']);
    assert.deepEqual(
      explain(value, spec).map(({ path }) => path),
      [down(levels), ...lasts],
    );
  }
});

test('there are 100 issues at most', () => {
  assert.equal(explain(Array(50).fill(Array(30).fill(0)), arrayOf(arrayOf('string'))).length, 100);
});

test('what was thrown is the cause', () => {
  for (const [value, spec, path] of [
    [1, thrower, []],
    [1, [null, thrower], []],
    [1, check(thrower, 'x'), []],
    [throwingAt('a'), shape({ a: 1 }), ['a']],
  ]) {
    const [issue, ...more] = explain(value, spec);
    assert.deepEqual([issue.path, issue.cause.message, more], [path, 'boom', []]);
  }
  assert.deepEqual(
    explain(throwingAt('a'), shape({ a: 1, b: 1 })).map(({ path }) => path),
    [['a'], ['b']],
  );
});

test('a refusal has an issue even if the value then changes its answer', () => {
  let reads = 0;
  const fickle = {
    get a() {
      return reads++;
    },
  };
  assert.deepEqual(messages(fickle, shape({ a: min(1) })), ['Expected object, received object']);
});

test('a boolean check stops at the first fault, and looks no further', () => {
  let calls = 0;
  assert.equal(arrayOf(() => calls++ > 0)([1, 2, 3]), false);
  assert.equal(calls, 1);
});

test('a union names the part of each branch that failed', () => {
  const age = optional(and(isInteger, min(13)));
  assert.equal(explain(7, age)[0].expected, 'min(13) or undefined');
  assert.equal(explain('7', age)[0].expected, 'integer or undefined');
});

test('only an exact shape has issues for other keys, and none for its own', () => {
  const value = { a: 1, b: 'text', other: 1 };
  const fields = { a: 'string', b: 'string' };
  const paths = (options) => explain(value, shape(fields, options)).map(({ path }) => path);
  assert.deepEqual([paths(), paths({ exact: true })], [[['a']], [['a'], ['other']]]);
});

test('a value of the wrong kind has no cause, and a path keeps its dots', () => {
  assert.deepEqual(explain(1, arrayOf('string')), [
    { path: [], expected: 'array', received: 'number', message: 'Expected array, received number' },
  ]);
  assert.deepEqual(messages([{ a: 1 }], arrayOf(shape({ a: 'string' }))), [
    'Expected string at [0].a, received number',
  ]);
});

test('a wrong literal rules a branch out, whatever else is wrong with it', () => {
  const few = shape({ kind: literal('few'), a: 'string' });
  const many = shape({ kind: literal('many'), a: 'string', b: 'string', c: 'string' });
  assert.deepEqual(
    explain({ kind: 'many' }, or(few, many)).map(({ path }) => path),
    [['a'], ['b'], ['c']],
  );
});

test('a field that cannot be read still says what it should have been', () => {
  const spec = shape({ a: lazy(() => or('string', null)) });
  assert.equal(explain(throwingAt('a'), spec)[0].expected, 'string or null');
});
