// A check is built with its arguments as they are then.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as t from 'typesleuth';

/** Everything that reads a check's arguments. */
const readingsOf = (check, values) => ({
  name: `${check}`,
  source: t.toSource(check),
  schema: t.toJsonSchema(check),
  verdicts: values.map(check),
});

/** [builder, a maker of its argument, a change of that, values on which the change would tell] */
const CHANGES = [
  ['password', () => ({ minLength: 4 }), (options) => Object.assign(options, { minLength: 20 }), ['Aa1!']],
  ['email', () => ({ rfc5321: true }), (options) => delete options.rfc5321, ['"a b"@example.com']],
  ['url', () => ({ protocols: [...'abcdefghijkl'] }), ({ protocols }) => protocols.fill('m', 11), ['l://a', 'm://a']],
  ['hasPath', () => ['a', 'b'], (path) => path.pop(), [{ a: 1 }]],
  ['matches', () => /a/, (pattern) => pattern.compile('b'), ['a']],
  ['before', () => new Date('2024-03-05'), (date) => date.setTime(0), ['2000-01-01']],
  ['after', () => new Date('2024-03-05'), (date) => date.setTime(0), ['2000-01-01']],
  ['equal', () => ({ a: [1] }), ({ a }) => a.push(2), [{ a: [1] }, { a: [1, 2] }]],
  ['memberOf', () => ({ A: 1 }), (members) => Object.assign(members, { B: 2 }), [2]],
  ['keyOf', () => ({ A: 1 }), (members) => Object.assign(members, { B: 2 }), ['B']],
];

for (const [name, make, change, values] of CHANGES) {
  test(`a later change to the argument of ${name} changes nothing`, () => {
    const argument = make();
    const check = t[name](argument);
    change(argument);
    assert.deepEqual(readingsOf(check, values), readingsOf(t[name](make()), values));
    assert.notDeepEqual(values.map(t[name](argument)), values.map(check));
  });
}

test('options are read once, inherited ones too', () => {
  let reads = 0;
  class Policy {
    get minLength() {
      return 4 + reads++;
    }
  }
  const check = t.password(new Policy());
  assert.deepEqual([`${check}`, t.toJsonSchema(check).minLength, reads], ['password({ minLength: 4 })', 4, 1]);
  assert.match(t.toSource(check), /password\(\{ minLength: 4 \}\)/);
});

test('what is matched by identity, or cannot be copied, is kept itself', () => {
  const [item, cyclic, tagged] = [{}, {}, Object.assign([1], { tag: 'a' })];
  cyclic.self = cyclic;
  assert.deepEqual([t.includes(item)([item]), t.equal(cyclic)(cyclic), t.equal(tagged)(tagged)], [true, true, true]);
  assert.equal(t.equal(tagged)([1]), false);
});
