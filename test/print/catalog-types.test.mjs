// Every check of the catalog, through both printers.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as t from 'typesleuth';
import { fixtures } from '../fixtures/node-values.mjs';
import { compileErrors, imported } from '../fixtures/printed.mjs';

/** Arguments for each builder of the catalog, as text. */
const ARGUMENTS = {
  ...Object.fromEntries(
    'greater less min max multiple precision digits minLength maxLength includes excludes'
      .split(' ')
      .map((name) => [name, '1']),
  ),
  ...Object.fromEntries('startsWith endsWith hasKey hasPath hasMethod'.split(' ').map((name) => [name, "'length'"])),
  between: '-Infinity, 2n',
  matches: '/^a/i',
  before: "'2030-01-01'",
  after: 'new Date(-1)',
  email: '{ rfc5321: true }',
  url: "{ protocols: ['ssh'], requireProtocol: false }",
  password: '',
  equal: '{ a: [1] }',
  literal: "'a', 1, null",
  instanceOf: 'Date',
  memberOf: '{ A: 1, B: 2 }',
  keyOf: '{ A: 1, B: 2 }',
};

const isPlain = (name) => Object.hasOwn(t[name], '~standard');
const isBuilder = (name) =>
  Symbol.for('typesleuth.builder') in t[name] && typeof t.is[name] === 'function' && name !== 'not';

const CALLS = Object.keys(t).flatMap((name) => {
  if (isPlain(name)) return `t.${name}`;
  if (!isBuilder(name)) return [];
  assert.ok(name in ARGUMENTS, `${name} needs arguments here`);
  return `t.${name}(${ARGUMENTS[name]})`;
});

const checkOf = (call) => new Function('t', `return ${call}`)(t);

/** Their declared types are generic, recursive or long, and these are what is printed for them. */
const OWN_TYPES = {
  't.isJsonValue': 'string | number | boolean | null | unknown[] | Record<string, unknown>',
  't.isWeakRef': 'WeakRef<object>',
  't.isFloat16Array': 'Float16Array',
  't.isNodeStream': '{ pipe: Function; on: Function }',
  't.equal({ a: [1] })': 'unknown',
  "t.hasKey('length')": 'object',
  "t.hasMethod('length')": '{}',
  't.memberOf({ A: 1, B: 2 })': '1 | 2',
};

test('each is printed as the type that it declares', () => {
  assert.ok(CALLS.length > 180);
  const modules = CALLS.map(
    (call) => `import * as t from 'typesleuth';
    const check = ${call};
    type Printed = ${t.toTypeScript(checkOf(call))};
    type Wanted = ${OWN_TYPES[call] ?? 't.Infer<typeof check>'};
    export const same: [Printed, Wanted] extends [Wanted, Printed] ? true : false = true;`,
  );
  assert.deepEqual(compileErrors(modules), []);
});

test('each is written as source that gives the same verdicts', async () => {
  const checks = CALLS.map(checkOf);
  const { default: copy } = await imported(t.toSource(t.shape({ ...checks })));
  const values = [...fixtures.map(({ value }) => value), 'a', 'Ab', 'a@b.co', 'b.co', '"a b"@b.co', 1, 2, { a: [1] }];
  for (const [index, each] of Object.entries(t.fieldsOf(copy))) {
    assert.deepEqual(values.map(each), values.map(checks[index]), CALLS[index]);
    if (!/memberOf|keyOf/.test(CALLS[index])) assert.equal(`${each}`, `${checks[index]}`);
  }
});
