// `needs` and `withIssues`, in `explain` and in parsers.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as t from 'typesleuth';
import { misuse, thrower } from '../fixtures/shapes.mjs';

const listed = (issues = []) => issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
const parsedIssues = (spec, value, options) => listed(t.parser(spec, options)['~standard'].validate(value).issues);

/** The issues of a value, on which every way of asking must agree. */
function issuesOf(spec, value) {
  const issues = listed(t.explain(value, spec));
  for (const each of [spec, t.compile(spec)]) {
    assert.equal(each(value), issues.length === 0);
    for (const options of [{}, { strip: true }]) assert.deepEqual(parsedIssues(each, value, options), issues);
  }
  return issues;
}

const text = (key) => t.check('string', { message: `No ${key}` });
const Form = t.shape({ email: text('email'), a: text('a'), b: text('b') });
const same = (spec, message = 'Differ') =>
  t.refine(spec, ({ a, b }) => a === b, { needs: ['a', 'b'], path: ['b'], message });

test('with needs, a predicate is asked once those fields are valid, while others are not', () => {
  for (const spec of [Form, t.check(Form, 'form'), t.and(t.pick(Form, ['email', 'a']), t.pick(Form, ['b']))]) {
    assert.deepEqual(issuesOf(same(spec), { a: 'x', b: 'y' }), ['email: No email', 'b: Differ']);
    assert.deepEqual(issuesOf(same(spec), { a: 'x', b: 'x' }), ['email: No email']);
    assert.deepEqual(issuesOf(same(spec), { email: '', a: 'x', b: 'y' }), ['b: Differ']);
    assert.deepEqual(issuesOf(same(spec), { email: '', b: 'y' }), ['a: No a']);
    assert.equal(issuesOf(same(spec), null).length, 1);
  }
  const twice = t.refine(same(Form), ({ a }) => a.length > 1, { needs: ['a'], path: ['a'], message: 'Short' });
  assert.deepEqual(issuesOf(twice, { a: 'x', b: 'y' }), ['email: No email', 'b: Differ', 'a: Short']);
  assert.deepEqual(issuesOf(same(t.check(Form, { message: 'No' })), { a: 1, b: 2 }), [': No']);
});

test('the fields that it needs are converted, and one whose conversion failed is not valid', () => {
  const spec = same(t.extend(Form, { a: t.trimmed('string'), b: t.convert(/^ok/, (each) => each.slice(2), 'string') }));
  assert.deepEqual(parsedIssues(spec, { a: ' x ', b: 'okx' }), ['email: No email']);
  assert.deepEqual(parsedIssues(spec, { a: ' x ', b: 'oky' }), ['email: No email', 'b: Differ']);
  assert.deepEqual(parsedIssues(spec, { email: '', a: 'x', b: 'y' }), ['b: Expected /^ok/ at b, received string']);
});

test('withIssues has the issues that its function returns or yields, and none is a pass', () => {
  function* repeats(list) {
    for (const [at, item] of list.entries()) if (list.indexOf(item) < at) yield { message: 'Again', path: [at] };
  }
  for (const find of [repeats, (list) => [...repeats(list)]]) {
    const spec = t.shape({ ids: t.withIssues(t.arrayOf('number'), find) });
    assert.deepEqual(
      [issuesOf(spec, { ids: [1, 1, 1] }), issuesOf(spec, { ids: [1] })],
      [['ids.1: Again', 'ids.2: Again'], []],
    );
    assert.equal(issuesOf(spec, { ids: Array(500).fill(1) }).length, 100);
  }
  const odd = t.withIssues('number', (number) => (number % 2 ? undefined : { message: 'Even' }));
  assert.deepEqual([issuesOf(odd, 1), issuesOf(odd, 2)], [[], [': Even']]);
  const needy = t.withIssues(Form, ({ a }) => [{ message: a }], { needs: ['a'] });
  assert.deepEqual(issuesOf(needy, { a: 'Said', b: '' }), ['email: No email', ': Said']);
});

test('a function that throws, or gives what is no issue, refuses the value with a cause', () => {
  for (const find of [
    thrower,
    () => false,
    () => 'Bad',
    () => Promise.resolve([]),
    () => [{ message: '', path: 'a' }],
  ]) {
    const spec = t.withIssues('number', find);
    const [issue, ...more] = t.explain(1, spec);
    assert.deepEqual(
      [spec(1), issue.cause instanceof Error, /boom/.test(issue.message), more],
      [false, true, false, []],
    );
  }
});

test('misuse says how to mend the call', () => {
  const rows = [
    [() => t.refine(Form, Boolean, { needs: 'a' }), /array of keys/],
    [() => t.refine(Form, Boolean, { needs: ['c'] }), /"c", which is no field/],
    [() => t.refine('string', Boolean, { needs: ['a'] }), /keys of a shape/],
    [() => t.withIssues(Form), /^Call withIssues/],
    [() => t.withIssues(Form, async () => []), /async/],
    [() => t.withIssues(Form, () => [], { path: [] }), /no option "path"/],
  ];
  for (const [call, message] of rows) assert.throws(call, misuse(message));
});
