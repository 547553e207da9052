// What unions and `and` keep, strip and choose.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as t from 'typesleuth';
import { runModule } from '../fixtures/process.mjs';
import { parsed, refusal } from './parsing.mjs';

const CS = { coerce: true, strip: true };
const strip = { strip: true };
const query = (text) => new URLSearchParams(text);

test('a key stays if any branch that takes the input names it, however the input got there', () => {
  const union = (more) =>
    t.or(t.shape({ team: 'string', ...more }), t.shape({ team: 'string', repo: 'string', ...more }));
  const both = { team: 'a', repo: 'b' };
  assert.deepEqual(parsed(union(), CS, query('team=a&repo=b&x=1')), both);
  assert.deepEqual(parsed(union({ n: 'number' }), CS, query('team=a&repo=b&n=1')), { ...both, n: 1 });
  assert.deepEqual(parsed(union({ n: 'number' }), { ...CS, default: { n: 2 } }, both), { ...both, n: 2 });
  const optionals = ['a', 'b'].map((key) => t.shape({ [key]: t.optional('number') }));
  assert.deepEqual(parsed(optionals, CS, { b: '2' }), { b: 2 });
  assert.deepEqual(
    parsed(
      optionals.map((each) => t.arrayOf(each)),
      CS,
      [{ b: '2' }],
    ),
    [{ b: 2 }],
  );
  assert.deepEqual(parsed([t.arrayOf(optionals[0]), t.arrayOf([optionals[1], 'string'])], CS, ['', { a: '1', b: 2 }]), [
    '',
    { a: 1, b: 2 },
  ]);
});

test('a branch that takes a value as it came decides that value, also beside a union of its own', () => {
  const [number, string] = ['number', 'string'].map((code) => t.shape({ code }));
  for (const spec of [t.or(number, string), t.or(t.or(t.shape({}), number), string)]) {
    assert.deepEqual(parsed(spec, CS, query('code=007')), { code: '007' });
  }
});

test('a losing branch adds no default, no conversion and no empty text', () => {
  const A = t.shape({ a: 'number' });
  const others = [
    t.shape({ b: t.withDefault('number', 1) }),
    t.withFallback(t.shape({ b: 'number' }), { b: 1 }),
    t.convert('object', () => ({ b: 1 }), t.shape({ b: 'number' })),
  ];
  for (const other of others) assert.deepEqual(parsed([A, other], strip, { a: 1, z: 2 }), { a: 1 });
  const spec = [t.shape({ a: t.optional('number'), x: 'number' }), t.shape({ a: 'string', x: 'boolean' })];
  assert.deepEqual(parsed(spec, CS, { a: '', x: '1' }), { x: 1 });
});

test('a refinement of a union sees all the keys that stay', () => {
  const spec = t.refine([t.shape({ a: 1 }), t.shape({ b: 2 })], (value) => 'a' in value && 'b' in value);
  assert.deepEqual(parsed(spec, strip, { a: 1, b: 2, c: 3 }), { a: 1, b: 2 });
});

class User {
  name = 'Ops';
  hash = 'secret';
  isActive() {
    return true;
  }
}

test('an instance stays whole only where the spec asks for its class', () => {
  const named = t.shape({ name: 'string' });
  const user = Object.freeze(new User());
  for (const judge of [(value) => value.isActive(), t.hasMethod('isActive'), t.isFrozen, t.isInstance]) {
    assert.equal(refusal(t.and(named, judge), strip, user).length, 1);
  }
  assert.equal(
    refusal(
      t.refine(named, (value) => value.isActive()),
      strip,
      user,
    ).length,
    1,
  );
  for (const maker of [User, 'User', [User, Date]]) assert.equal(parsed(t.and(named, maker), strip, user), user);
  assert.deepEqual(parsed(t.and(named, Object), strip, user), { name: 'Ops' });
  const file = new File(['a'], 'a.txt');
  assert.equal(parsed(t.and(t.isFile, named), strip, file), file);
  function Old() {}
  const old = Object.assign(new Old(), user);
  assert.equal(parsed(t.and(Old, named), strip, old), old);
});

test('a schema that is used as a spec is stripped by its own spec, and converts nothing', () => {
  const user = { name: ' Ops ', age: '7', isAdmin: true };
  const inner = (spec, options) => parsed(t.shape({ user: t.schema(spec, options) }), strip, { user }).user;
  const named = t.shape({ name: 'string' });
  assert.deepEqual(inner(named), { name: ' Ops ' });
  const converting = t.shape({ name: t.trimmed('string'), age: 'number', role: t.withDefault('string', 'guest') });
  assert.deepEqual(
    inner(
      t.refine(converting, ({ age }) => age === 7),
      { coerce: true },
    ),
    { name: ' Ops ', age: '7' },
  );
  assert.deepEqual(inner(t.convert(named, ({ name }) => name, 'string')), { name: ' Ops ' });
  assert.deepEqual(parsed(t.and(t.parser(named), t.shape({ age: 'number' })), CS, user), { name: ' Ops ', age: 7 });
  assert.equal(refusal(t.schema(t.refine(named, (value) => value.isAdmin)), strip, user).length, 1);
  assert.equal(parsed(t.schema(named), { coerce: true }, user), user);
});

test('the order of two unions under `and` makes no difference', () => {
  const A = t.or(t.shape({ a: 'number' }), t.shape({ b: 'number' }));
  const B = t.or(t.shape({ a: 'string' }), t.shape({ c: 'number' }));
  for (const spec of [t.and(A, B), t.and(B, A)])
    assert.deepEqual(parsed(spec, CS, { a: '1', b: '2' }), { a: '1', b: 2 });
  const [N, F] = ['number', 'boolean'].map((a) => t.shape({ a }));
  assert.deepEqual(parsed(t.and([N, F], [F, N]), CS, { a: '1' }), parsed(t.and([F, N], [N, F]), CS, { a: '1' }));
  const [C, D] = [t.or('number', 'boolean'), t.or('boolean', 'number')];
  for (const spec of [t.and(C, D), t.and(D, C)]) assert.equal(parsed(spec, CS, '1'), 1);
  for (const spec of [t.and(D, t.not(null)), t.and(t.not(null), D)]) assert.equal(parsed(spec, CS, '1'), true);
});

test('a union does not put a value in an array only to choose for it again', () => {
  const N = t.or(t.arrayOf(t.lazy(() => N)), t.arrayOf('number'));
  assert.deepEqual(parsed(N, { coerce: true }, 1), [1]);
  const J = t.lazy(() => ['number', t.arrayOf(J), t.recordOf(J)]);
  assert.deepEqual(parsed(J, { coerce: true }, { a: '1' }), { a: 1 });
  const L = t.arrayOf(t.lazy(() => L));
  assert.equal(refusal(L, { coerce: true }, 1).length, 1);
  assert.deepEqual(refusal(['number', t.arrayOf('number')], CS, 'x'), ['Expected number or array, received string']);
});

test('a default that is an instance of a subclass is shared', () => {
  for (const Base of [Set, Map, Array, Date, Uint8Array]) {
    const given = new (class extends Base {})();
    assert.equal(t.schema(given.constructor, { default: given }).parse(undefined), given);
    assert.equal(t.schema(t.withDefault(given.constructor, given)).parse(undefined), given);
  }
});

test('a key __proto__ is stripped alike where Object.prototype has none', () => {
  const results = runModule(
    `import * as t from 'typesleuth';
    const spec = t.shape({ ['__proto__']: t.shape({ a: 'number' }) });
    const input = JSON.parse('{ "__proto__": { "a": 1, "b": 2 }, "c": 3 }');
    console.log(JSON.stringify([spec, t.compile(spec)].map((each) => Object.entries(t.schema(each, { strip: true }).parse(input)))));`,
    ['--disable-proto=delete'],
  );
  assert.deepEqual(results, Array(2).fill([['__proto__', { a: 1 }]]));
});

test('a schema that is used as a spec leaks nothing through a fallback, or a branch that its refinement rules out', () => {
  const inner = (spec, u) => parsed(t.shape({ u: t.schema(spec) }), strip, { u }).u;
  assert.equal(inner(t.withFallback(t.nullable(t.shape({ name: 'string' })), null), { name: 1, isAdmin: true }), null);
  const N = t.shape({ n: t.coerced('number') });
  const spec = [t.refine(t.extend(N, { s: 'string' }), ({ n }) => n > 5), N];
  assert.deepEqual(
    [inner(spec, { n: '1', s: 'a' }), inner(spec, { n: '6', s: 'a', z: 1 })],
    [{ n: '1' }, { n: '6', s: 'a' }],
  );
});
