import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as t from 'typesleuth';
import { runModule } from '../fixtures/process.mjs';
import { fuzz } from '../fixtures/random.mjs';
import { nested, thrower, throwingAt } from '../fixtures/shapes.mjs';

const ODD = [
  'a',
  'b',
  '0',
  '',
  '__proto__',
  'constructor',
  '"];throw 1;//',
  "'\\",
  // biome-ignore lint/suspicious/noTemplateCurlyInString: a key that looks like code
  '\u2028`${v}`',
  '\ud800',
  '*/',
  'v',
];
const key = fc.constantFrom(...ODD);
const noise = fc.oneof(
  fc.constantFrom(undefined, null, Number.NaN, -0, 1, 'a', [, 1], throwingAt('a'), new Date(0)),
  fc.anything({ key, maxDepth: 2, withNullPrototype: true, withSparseArray: true, withMap: true, withSet: true }),
);

// Each case is a spec with a value that nearly fits it, so that both answers are common at every depth.
const pair = (spec, value) => ({ spec, value });
const specs = (parts) => parts.map(({ spec }) => spec);
const values = (parts) => parts.map(({ value }) => value);
const { anyCase } = fc.letrec((tie) => {
  const one = tie('anyCase');
  const some = fc.array(one, { minLength: 1, maxLength: 3 });
  const fitting = fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(
      pair('string', 'a'),
      pair(Number, 1),
      pair(t.isInteger, 2),
      pair(/a/g, 'a'),
      pair(thrower, 1),
      pair(undefined),
      pair('boolean', false),
      pair(['number', null], null),
      pair([], 1),
      pair(t.isAny),
    ),
    key.map((text) => pair(t.literal(text), text)),
    some.map((parts) => pair(t.or(...specs(parts)), parts.at(-1).value)),
    some.map((parts) => pair(t.and(...specs(parts)), parts[0].value)),
    some.map((parts) => pair(t.tuple(...specs(parts)), values(parts))),
    some.map((parts) => pair(t.arrayOf(specs(parts)), values(parts))),
    some.map((parts) => pair(t.setOf(specs(parts)), new Set(values(parts)))),
    fc
      .tuple(one, fc.constantFrom(t.not, t.optional, t.nullable, t.compile))
      .map(([{ spec, value }, wrap]) => pair(wrap(spec), value)),
    fc.tuple(one, key).map(([{ spec, value }, name]) =>
      pair(
        t.check(
          t.lazy(() => spec),
          name,
        ),
        value,
      ),
    ),
    fc
      .tuple(fc.array(fc.tuple(key, one), { maxLength: 3 }), fc.boolean(), fc.boolean())
      .map(([fields, exact, inherited]) => {
        const column = (name) => Object.fromEntries(fields.map(([field, part]) => [field, part[name]]));
        return pair(t.shape(column('spec'), { exact }), inherited ? Object.create(column('value')) : column('value'));
      }),
  );
  return {
    anyCase: fc.tuple(fitting, fc.nat(4), noise).map(([fit, roll, other]) => (roll ? fit : pair(fit.spec, other))),
  };
});

test('compile and explain give the answers of the ordinary check', () => {
  const answers = new Set();
  fc.assert(
    fc.property(anyCase, ({ spec, value }) => {
      const expected = t.check(spec)(value);
      answers.add(expected);
      assert.equal(t.compile(spec)(value), expected);
      assert.equal(t.explain(value, spec).length === 0, expected);
      assert.deepEqual(t.explain(value, t.compile(spec)), t.explain(value, spec));
    }),
    fuzz(1500),
  );
  assert.equal(answers.size, 2);
});

test('the code is generated, and keys stay data in it', () => {
  const sourceOf = (guard) => Function.prototype.toString.call(guard);
  for (const text of ODD) {
    const plain = t.shape({ [text]: t.literal(text) });
    const compiled = t.compile(plain);
    assert.notEqual(sourceOf(compiled), sourceOf(plain));
    assert.deepEqual([{ [text]: text }, {}].map(compiled), [true, false]);
  }
});

test('a proxy is judged by its fields, whatever its other traps do', () => {
  const plain = t.shape({ a: 'number', b: t.optional('string') });
  for (const trap of ['has', 'getPrototypeOf', 'getOwnPropertyDescriptor']) {
    const proxies = [{ a: 1 }, { a: '1' }].map((target) => new Proxy(target, { [trap]: thrower }));
    for (const check of [plain, t.compile(plain)]) assert.deepEqual(proxies.map(check), [true, false], trap);
  }
});

test('where code cannot be generated, the ordinary check is returned', () => {
  const seen = runModule(
    `import { arrayOf, compile, lazy, shape } from 'typesleuth';
    const tree = compile(shape({ kids: arrayOf(lazy(() => tree)) }));
    console.log(JSON.stringify([{ kids: [{ kids: [] }] }, { kids: [1] }].map(tree)));`,
    ['--disallow-code-generation-from-strings'],
  );
  assert.deepEqual(seen, [true, false]);
});

test('code is generated for every builder that compile knows, with no silent fallback', (context) => {
  const generate = context.mock.method(globalThis, 'Function', class extends Function {});
  const leaves = t.or('string', 'number', 'boolean', null, undefined);
  const specs = [
    t.and(leaves, t.isInteger),
    t.or(leaves, t.isInteger),
    t.not(leaves),
    t.arrayOf(leaves),
    t.shape({ a: leaves, b: [] }, { exact: true }),
    t.lazy(() => t.arrayOf(leaves)),
  ];
  for (const spec of specs) {
    generate.mock.resetCalls();
    t.compile(spec)([]);
    const { calls } = generate.mock;
    // One function is the guard itself.
    assert.ok(calls.length > 1, `${spec}`);
    for (const { error } of calls) assert.equal(error, undefined, `${spec}`);
  }
});

test('a predicate that is named null is no literal', () => {
  const check = t.compile(t.arrayOf({ null: (value) => value === 1 }.null));
  assert.deepEqual([[1], [null]].map(check), [true, false]);
});

test('a compiled check lists its issues as a Standard Schema', () => {
  const { issues } = t.compile(t.shape({ a: 'string' }))['~standard'].validate({ a: 1 });
  assert.equal(issues[0].message, 'Expected string at a, received number');
});

test('NaN is no number, and an array no record, even with the prototype of one', () => {
  const plain = t.shape({ a: 'number' });
  const array = Object.setPrototypeOf(Object.assign([], { a: 1 }), Object.prototype);
  for (const check of [plain, t.compile(plain)]) {
    assert.deepEqual([{ a: 1 }, { a: NaN }, array].map(check), [true, false, false]);
  }
});

test('the code for unions that share their parts grows linearly', (context) => {
  const generate = context.mock.method(globalThis, 'Function', class extends Function {});
  const [shallow, deep] = [6, 12].map((levels) => {
    generate.mock.resetCalls();
    assert.equal(t.compile(nested(levels, (inner) => t.or(inner, inner), 'string'))('a'), true);
    return generate.mock.calls.reduce((sum, call) => sum + call.arguments.at(-1).length, 0);
  });
  // Twice the levels: about twice the code if linear, and 64 times if exponential.
  assert.ok(deep < 3 * shallow, `${shallow} and ${deep} characters`);
});

test('compiled, optional still shows its spec no missing value', () => {
  const shown = [];
  assert.deepEqual([undefined, 1].map(t.compile(t.optional((value) => shown.push(value)))), [true, true]);
  assert.deepEqual(shown, [1]);
});

test('a compiled type is still skipped by the typeOf that it calls', () => {
  const { check, typeOf } = t.createRegistry({ row: t.and(t.shape({}), (value) => typeOf(value) === 'object') });
  assert.deepEqual([check('row')({}), t.compile(t.compile(check('row')))({})], [true, true]);
});
