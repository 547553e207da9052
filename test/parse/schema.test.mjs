import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as t from 'typesleuth';
import { errorOf, misuse, throwingAt } from '../fixtures/shapes.mjs';
import { parsed, refusal } from './parsing.mjs';

const isUser = t.shape({ name: 'string', age: 'number' });

test('a schema is a frozen object, and with no option its input is its result', () => {
  const made = t.schema(isUser);
  const { parse } = made;
  const user = { name: 'Ops', age: 1, extra: true };
  assert.deepEqual([typeof made, Object.isFrozen(made), Object.keys(made)], ['object', true, ['parse', '~standard']]);
  assert.equal(parse(user), user);
  assert.equal(made['~standard'].validate(user).value, user);
  assert.deepEqual([made['~standard'].version, made['~standard'].vendor], [1, 'typesleuth']);
  assert.deepEqual(refusal(isUser, {}, { name: 'Ops', age: '1' }), ['Expected number at age, received string']);
});

test('the error has every issue, one a line, and starts at the caller', () => {
  const { parse, '~standard': standard } = t.schema(isUser);
  const error = errorOf(() => parse({}));
  assert.equal(
    error.message,
    'Expected string at name, received undefined\nExpected number at age, received undefined',
  );
  assert.deepEqual(error.issues, t.explain({}, isUser));
  assert.deepEqual(standard.validate({}), { issues: error.issues });
  assert.match(error.stack.split('\n')[2], /schema\.test\.mjs/);
  assert.equal(errorOf(() => parse(throwingAt('name'))).cause.message, 'boom');
});

test('message words each issue that has no message of its own', () => {
  const spec = t.shape({ name: t.check('string', { message: 'Nom ?' }), age: 'number', id: 'number' });
  const message = ({ path, expected }) => (path[0] === 'age' ? `${path} : ${expected} attendu` : undefined);
  assert.deepEqual(refusal(spec, { message }, {}), [
    'Nom ?',
    'age : number attendu',
    'Expected number at id, received undefined',
  ]);
});

test('a default stands for undefined, and for nothing else', () => {
  assert.deepEqual(
    [undefined, 0].map((input) => parsed('number', { default: 5 }, input)),
    [5, 0],
  );
  assert.equal(parsed(t.nullable('number'), { default: null }, undefined), null);
  assert.deepEqual(refusal('number', { default: 5 }, null), ['Expected number, received null']);
  assert.deepEqual(refusal('number', { default: 5 }, ''), ['Expected number, received string']);
  assert.deepEqual(refusal('number', { default: 'five' }, undefined), ['Expected number, received string']);
});

test('a default fills absent fields at every depth, optional ones too', () => {
  const spec = t.shape({
    db: t.optional(t.shape({ host: 'string', port: t.optional('number') })),
    tags: t.arrayOf('string'),
  });
  const whole = { db: { host: 'localhost', port: 5432 }, tags: ['a', 'b'] };
  for (const input of [undefined, {}, { db: {} }, { db: undefined }])
    assert.deepEqual(parsed(spec, { default: whole }, input), whole);
  assert.deepEqual(parsed(spec, { default: whole }, { db: { port: 1 }, tags: [], other: 1 }), {
    db: { host: 'localhost', port: 1 },
    tags: [],
    other: 1,
  });
});

test('a default fills only the fields of the branch that is taken', () => {
  const spec = [t.shape({ kind: t.literal('a'), x: 'number' }), t.lazy(() => t.shape({ kind: t.literal('b') }))];
  const options = { default: { kind: 'a', x: 1 } };
  assert.deepEqual([parsed(spec, options, {}), parsed(spec, options, { kind: 'b' })], [options.default, { kind: 'b' }]);
});

test('each result has its own copy of a default, as it was when the schema was made', () => {
  const make = () => ({ a: [{}, , new Date(5), new Set([[]]), new Map([[1, {}]]), Buffer.from('x'), Int8Array.of(1)] });
  const given = make();
  const { parse } = t.schema(t.shape({ a: 'array' }), { default: given });
  given.a.push('later');
  const [first, second] = [parse({}), parse(undefined)];
  assert.deepEqual([first, second], [make(), make()]);
  for (const index of [0, 2, 3, 4, 5, 6]) assert.notEqual(first.a[index], second.a[index]);
  first.a[5][0] = 0;
  first.a[4].get(1).changed = true;
  assert.deepEqual(parse({}), make());

  const instance = new (class Logger {})();
  assert.equal(t.schema(Object, { default: instance }).parse(undefined), instance);
});

test('as a spec, a schema gives only its verdict, like any Standard Schema', () => {
  const spec = t.shape({ page: t.schema('number', { coerce: true }) });
  assert.deepEqual(parsed(spec, { strip: true }, { page: '2' }), { page: '2' });
  assert.deepEqual(refusal(spec, {}, { page: 'two' }), ['Expected number at page, received string']);
});

test('the two sides have JSON Schemas', () => {
  const { input, output } = t.schema(t.shape({ page: 'number' }), { default: { page: 1 } })['~standard'].jsonSchema;
  const [before, after] = [input, output].map((side) => side({ target: 'draft-07' }));
  assert.deepEqual([before.properties.page, before.required ?? []], [{ type: 'number', default: 1 }, []]);
  assert.deepEqual([after.properties.page, after.required], [{ type: 'number' }, ['page']]);
});

test('misuse says how to mend the call', () => {
  const loop = {};
  loop.self = loop;
  const nested = t.shape({ db: t.optional(isUser) });
  const rows = [
    [[], /^Call schema\(spec\)/],
    [['string', true], /^Call schema\(spec\)/],
    [['string', {}, {}], /^Call schema\(spec\)/],
    [[{ name: 'string' }], /use shape\(\)/],
    [['string', { defaults: '' }], /no option "defaults"/],
    [['string', { coerce: 'yes' }], /coerce.* true or false/],
    [['string', { message: 'No' }], /takes a function/],
    [[Object, { default: loop }], /cycle/],
    [[nested, { default: { db: { nmae: '' } } }], /"nmae", which is no field/],
  ];
  for (const [args, message] of rows) assert.throws(() => t.schema(...args), misuse(message));
  const { parse } = t.schema(t.shape({ a: t.lazy(() => 'strnig') }), { strip: true });
  assert.throws(() => parse({}), misuse(/strnig/));
});

test('a default is held to the fields of its shape, unless another branch or a record may take the key', () => {
  const options = { default: { nick: 'Op' } };
  for (const spec of [t.nullable(isUser), t.and('object', isUser)])
    assert.throws(() => t.schema(spec, options), misuse(/"nick", which is no field/));
  const nicked = t.shape({ nick: 'string' });
  for (const spec of [[isUser, nicked], t.and(t.shape({}), t.recordOf('string')), t.lazy(() => nicked), 'object'])
    assert.deepEqual(parsed(spec, options, undefined), { nick: 'Op' });
});

test('a field whose default is undefined has none', () => {
  const spec = t.shape({ a: t.optional(t.shape({ b: 'number' })) });
  assert.deepEqual(parsed(spec, { default: { a: undefined } }, {}), {});
});
