// The index of branches, held to a plain walk down the list.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as t from 'typesleuth';
import { inRealm } from '../fixtures/node-values.mjs';
import { fuzz } from '../fixtures/random.mjs';
import { thrower, throwingAt } from '../fixtures/shapes.mjs';

const { and, check, compile, createRegistry, explain, literal, optional, or, shape, xProxy } = t;

class Animal {}
class Dog extends Animal {}
class Puppy extends Dog {}
class List extends Array {}
class Duck {
  static [Symbol.hasInstance] = (value) => value?.kind === 'b';
}
function Old() {
  this.kind = 'a';
}
const CLASSES = [Animal, Dog, Puppy, List, Duck, Old, Map, Object, String];

const TAGS = ['a', 'b', 'c', 0, 1, Number.NaN, true, null, undefined];
const tag = fc.constantFrom(...TAGS);
const tags = fc.uniqueArray(tag, { minLength: 1, maxLength: 2 });
const tagSpec = fc.oneof(
  tags.map((values) => literal(...values)),
  tags.map((values) => values.map((value) => literal(value))),
  tag.map((value) => optional(literal(value))),
  tags.map((values) => t.memberOf({ ...values })),
  fc.tuple(tags, tags).map(([some, others]) => and(literal(...some), literal(...others))),
  tag.map((value) => check(literal(value), 'named')),
  fc.constantFrom('string', 'null', t.isTrue, t.isAny, t.not(literal('a'))),
);
const fields = (arbitrary) =>
  fc.record({ kind: arbitrary, op: arbitrary }, { requiredKeys: [], noNullPrototype: true });

const { branch } = fc.letrec((tie) => ({
  branch: fc.oneof(
    { maxDepth: 2 },
    { weight: 6, arbitrary: fields(tagSpec).map((specs) => shape(specs)) },
    { weight: 3, arbitrary: fc.constantFrom(...CLASSES) },
    tagSpec,
    fc.constantFrom(
      'array',
      'function',
      'number',
      /a/,
      thrower,
      t.arrayOf(1),
      t.tuple(),
      t.recordOf('string'),
      t.setOf(1),
    ),
    fc.array(tie('branch'), { minLength: 2, maxLength: 5 }),
    fc.tuple(tie('branch'), tie('branch')).map((parts) => and(...parts)),
    tie('branch').map(optional),
    tie('branch').map((spec) => t.lazy(() => spec)),
  ),
}));
const branches = fc.array(branch, { minLength: 2, maxLength: 10 });

function tracked(target) {
  xProxy.custom();
  const proxy = new Proxy(target, { getPrototypeOf: () => null });
  xProxy.native();
  return proxy;
}
const HOLDERS = [
  (own) => own,
  (own) => own,
  (own) => Object.create(own),
  ...[Animal, Dog, Puppy, List, Old, Map, Set].map((Class) => (own) => Object.assign(new Class(), own)),
  (own) => Object.assign(inRealm('({})'), own),
  (own) => Object.assign(() => {}, own),
  (own) => tracked(Object.assign(new Dog(), own)),
  (own) => Object.defineProperty(own, 'kind', { get: thrower }),
];
const value = fc.oneof(
  {
    weight: 6,
    arbitrary: fc
      .tuple(fc.constantFrom(...HOLDERS), fields(fc.oneof(tag, fc.constant(-0))))
      .map(([make, own]) => make(own)),
  },
  tag,
  fc.constantFrom([], [1], 'z', -0, 1n),
);
const values = fc.array(value, { minLength: 12, maxLength: 12 });

/** A branch's own answer, with no index: lists are opened here. */
const accepts = (spec, each) => (Array.isArray(spec) ? spec.some((part) => accepts(part, each)) : check(spec)(each));

test('or, compile and explain agree with a plain walk', () => {
  const answers = new Set();
  fc.assert(
    fc.property(branches, values, (specs, list) => {
      const union = or(...specs);
      const expected = list.map((each) => accepts(specs, each));
      for (const answer of expected) answers.add(answer);
      assert.deepEqual(list.map(union), expected);
      assert.deepEqual(list.map(compile(union)), expected);
      assert.deepEqual(
        list.map((each) => explain([0, each], t.tuple(1, union)).length === 1),
        expected,
      );
    }),
    fuzz(500),
  );
  assert.equal(answers.size, 2);
});

test('the registry names a value by the first type that accepts it', () => {
  fc.assert(
    fc.property(branches, values, (specs, list) => {
      const { extendObjType, typeOf } = createRegistry();
      extendObjType(
        specs.map((spec, index) => [`${index}`, spec]),
        0,
      );
      const walk = (each) => specs.findIndex((spec) => accepts(spec, each));
      assert.deepEqual(
        list.map(typeOf),
        list.map((each) => (walk(each) < 0 ? t.typeOf(each) : `${walk(each)}`)),
      );
    }),
    fuzz(300),
  );
});

const numbered = (count, make) => Array.from({ length: count }, (_, n) => make(n));

test('only the branches that can match are tried', () => {
  const tried = [];
  const watched = (spec, n) => and(() => tried.push(n), spec);
  const classes = numbered(100, () => class {});
  for (const [specs, found] of [
    [numbered(100, (n) => shape({ kind: literal(n) })), { kind: 70 }],
    [numbered(100, (n) => shape({ kind: literal(n >> 2), op: literal(n & 3) })), { kind: 17, op: 2 }],
    [numbered(100, (n) => (n % 2 ? classes[n] : optional(shape({ kind: n })))), { kind: 70 }],
    [classes, new (class extends classes[70] {})()],
    [numbered(100, (n) => n), 70],
    [numbered(100, (n) => (n === 70 ? 'array' : ['string', /a/, null, shape({})][n % 4])), []],
  ]) {
    const parts = specs.map(watched);
    const { extendObjType, typeOf } = createRegistry();
    extendObjType(
      parts.map((part, n) => [`type${n}`, part]),
      0,
    );
    tried.length = 0;
    assert.deepEqual([or(...parts)(found), compile(parts)(found), typeOf(found)], [true, true, 'type70']);
    assert.deepEqual(tried, [70, 70, 70]);
  }
});

test('a class that gains or loses a parent is seen to', () => {
  const classes = numbered(5, () => class {});
  const { typeOf } = createRegistry(classes.map((Class, n) => [`type${n}`, Class]));
  const last = new classes[4]();
  const seen = [Object, classes[1], Object].map((Parent) => {
    Object.setPrototypeOf(classes[4].prototype, Parent.prototype);
    return typeOf(last);
  });
  assert.deepEqual(seen, ['type4', 'type1', 'type4']);
});

test('a constructor whose prototype is replaced is still found', () => {
  const makers = numbered(5, () => new Function('this.a = 1'));
  const union = or(...makers);
  assert.equal(union(new makers[3]()), true);
  makers[3].prototype = {};
  assert.equal(union(new makers[3]()), true);
});

test('a tag from Object.prototype is a missing tag', (context) => {
  const tagged = numbered(4, (n) => shape({ kind: literal(n), n }));
  const unions = [or(...tagged), or(...tagged, shape({ kind: undefined }))];
  const checks = [...unions, ...unions.map((union) => compile(union))];
  context.after(() => delete Object.prototype.kind);
  Object.prototype.kind = 1;
  assert.deepEqual(
    checks.map((each) => each({ n: 1 })),
    [false, true, false, true],
  );
  assert.equal(explain({ n: 1 }, unions[0])[0].message, 'Expected 0 or 1 or 2 or 3 at kind, received undefined');
});

const messages = (each, spec) => explain(each, spec).map(({ message }) => message);

test('a known tag picks the branch to blame, however the two are spelled', () => {
  const mode = literal('on', 'off');
  const ping = shape({ op: literal('ping') });
  const { check: registered } = createRegistry({ setOp: literal('set'), setter: shape({ op: literal('set'), mode }) });
  const spellings = [
    literal('set'),
    or(literal('set'), literal('put')),
    optional(literal('set')),
    t.memberOf({ Set: 'set' }),
    t.keyOf({ set: 1 }),
    and('string', literal('set')),
    registered('setOp'),
    check(literal('set'), 'setting'),
  ];
  const set = shape({ op: literal('set'), mode });
  for (const other of [
    ...spellings.map((op) => shape({ op, mode })),
    shape({ mode, op: literal('set') }),
    optional(set),
    or(set, shape({ op: literal('get') })),
    and(shape({ op: literal('set') }), shape({ mode })),
    registered('setter'),
    compile(set),
  ]) {
    for (const union of [or(ping, other), [other, null, ping]]) {
      assert.deepEqual(messages({ op: 'set', mode: 'dim' }, union), [
        'Expected literal("on", "off") at mode, received string',
      ]);
    }
  }
});

test('an unknown or missing tag is one issue, at the tag, that lists the tags', () => {
  const [ping, set] = [shape({ op: literal('ping'), id: 1 }), shape({ op: literal('set', 'put'), mode: 'string' })];
  for (const union of [or(ping, set), or(null, optional(ping), t.isEmail, set), t.nullable(or(ping, set))]) {
    assert.deepEqual(messages({ op: 'secret' }, union), ['Expected "ping" or "set" or "put" at op, received string']);
    assert.deepEqual(messages({}, union), ['Expected "ping" or "set" or "put" at op, received undefined']);
  }
  assert.deepEqual(messages(1, or(ping, set)), ['Expected object, received number']);
  assert.equal(explain(throwingAt('op'), or(ping, set))[0].cause.message, 'boom');
});

test('a second tag is read once the first is known', () => {
  const union = or(...['a1', 'a2', 'b1', 'c1'].map(([kind, op]) => shape({ kind: literal(kind), op: literal(op) })));
  assert.deepEqual(messages({ kind: 'a', op: '3' }, union), ['Expected "1" or "2" at op, received string']);
  assert.deepEqual(messages({ kind: 'z', op: '3' }, union), ['Expected "a" or "b" or "c" at kind, received string']);
});

test('a branch without the tag takes the blame for an unknown one, and a lone shape keeps all its issues', () => {
  const tagged = [shape({ op: 1, a: 'string' }), shape({ op: 2 })];
  assert.deepEqual(messages({ op: 3 }, [...tagged, shape({ id: 'number' })]), [
    'Expected number at id, received undefined',
  ]);
  assert.equal(explain({ op: 3 }, optional(tagged[0])).length, 2);
});

test('a branch of any form is found among many, alone or in a union of its own', () => {
  const others = [shape({ kind: 1 }), shape({ kind: 2 }), 'symbol', 'bigint', Animal];
  const rows = [
    [t.tuple(1), [1]],
    [t.setOf(1), new Set([1])],
    [t.mapOf(1, 2), new Map([[1, 2]])],
    [/a/, 'a'],
    ['null', null],
    [t.isTrue, true],
    ['typedarray', new Uint8Array()],
    ['arraybuffer', new ArrayBuffer(0)],
    ['URL', new URL('a:b')],
    [t.min(1), 2],
    [t.not('string'), 1],
    [t.lazy(() => 'number'), 1],
    [{ '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } }, 1],
    [shape({ kind: 'string' }), { kind: 'a' }],
  ];
  for (const [spec, found] of rows) {
    for (const part of [spec, or(spec, shape({ kind: 3 }))]) {
      const union = or(...others, part);
      assert.deepEqual([union(found), compile(union)(found)], [true, true], `${union}`);
    }
  }
});

test('an endless chain of prototypes does not hold up a union of classes', () => {
  let steps = 0;
  const endless = new Proxy({}, { getPrototypeOf: () => (++steps < 1e6 ? endless : null) });
  assert.equal(or(...numbered(5, () => class {}))(endless), false);
  assert.ok(steps < 1e6);
});
