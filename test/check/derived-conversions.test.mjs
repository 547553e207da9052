import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as t from 'typesleuth';

const isUser = t.shape({ id: 'number', name: 'string' });

test('a coerced shape gives coerced shapes and fields', () => {
  const isQuery = t.check(t.coerced(t.shape({ page: 'number', on: 'boolean' })), 'query');
  const parse = (spec, query) => t.parser(spec, { strip: true }).parse(new URLSearchParams(query));
  assert.deepEqual(parse(t.pick(isQuery, ['page']), 'page=2&on=1'), { page: 2 });
  assert.deepEqual(parse(t.omit(isQuery, ['page']), 'page=2&on=1'), { on: true });
  assert.deepEqual(parse(t.partial(isQuery), 'page=&on=1'), { on: true });
  assert.deepEqual(parse(t.extend(isQuery, { id: 'number' }), 'page=2&on=1&id=7'), { page: 2, on: true, id: 7 });
  assert.equal(t.parser(t.fieldsOf(isQuery).page).parse('2'), 2);

  const { safeParse } = t.parser(t.extend(t.shape({ id: 'number' }), isQuery));
  assert.deepEqual(safeParse({ id: 7, page: '2', on: '1' }).data, { id: 7, page: 2, on: true });
  assert.equal(safeParse({ id: '7', page: '2', on: '1' }).success, false);
});

test('no other conversion of a whole shape can be kept, and is refused', () => {
  assert.throws(() => t.pick(t.withDefault(isUser, { id: 1, name: 'Ops' }), ['id']), {
    name: 'TypeError',
    message:
      'pick() takes a check made by shape(), not withDefault(): call pick() on the shape, and convert the result',
  });
});
