import assert from 'node:assert/strict';
import { afterEach, describe, test } from 'node:test';
import * as library from 'typesleuth';
import { misuse } from '../fixtures/shapes.mjs';
import { ORDER } from '../fixtures/values.mjs';

const { are, arrayOf, as, createRegistry, is } = library;
const replace = { replace: true };
const [Old, New] = [class Cart {}, class Cart {}];
const both = [new Old(), new New()];

for (const [title, registry] of Object.entries({ 'the default': library, 'a private': createRegistry() })) {
  describe(`in ${title} registry`, () => {
    const { check, cloneObjTypeOrder, extendObjType, IS, removeObjType, typeOf } = registry;
    afterEach(() => removeObjType(...cloneObjTypeOrder()));

    test('a type is replaced only when that is asked for', () => {
      assert.deepEqual(extendObjType({ cart: Old }, replace), ['cart']);
      for (const position of [undefined, { replace: false }, { replace: undefined }, 0, { before: 'map' }]) {
        assert.deepEqual(extendObjType({ cart: New }, position), []);
      }
      assert.deepEqual(both.map(typeOf), ['cart', 'object']);
      assert.deepEqual(extendObjType({ cart: New }, replace), ['cart']);
      assert.deepEqual(both.map(typeOf), ['object', 'cart']);
    });

    test('each keeps its place, and new ones go where they are told', () => {
      extendObjType({ code: /^a/ }, 0);
      extendObjType({ cart: Old, last: URL });
      const types = { one: /^1/, cart: New, code: /^b/, two: /^2/ };
      assert.deepEqual(extendObjType(types, { replace: true, after: 'code' }), Object.keys(types));
      extendObjType({ three: /^3/, code: /^c/ }, { replace: true, before: 'cart' });
      extendObjType({ four: /^4/, one: /^1/ }, replace);
      const expected = ['code', 'one', 'two', ...ORDER.slice(0, -1), 'three', 'cart', 'last', 'four', 'object'];
      assert.deepEqual(cloneObjTypeOrder(), expected);
      assert.deepEqual(['a', 'b', 'c'].map(typeOf), ['string', 'string', 'code']);
    });

    test('a built-in is never replaced, in any case', () => {
      assert.deepEqual(extendObjType({ map: Set, Map: Set, OBJECT: New }, replace), []);
      assert.deepEqual([typeOf(new Map()), IS(new Set(), 'Map'), cloneObjTypeOrder()], ['map', false, ORDER]);
    });

    test('what was built keeps the old type, and later entries of the call get the new one', () => {
      extendObjType({ cart: Old, kept: 'cart', renewed: 'cart' });
      const built = check('cart');
      extendObjType({ cart: New, renewed: 'cart' }, replace);
      const accepted = (spec) => both.map((value) => IS(value, spec));
      for (const spec of [built, 'kept']) assert.deepEqual(accepted(spec), [true, false]);
      for (const spec of [check('cart'), 'renewed']) assert.deepEqual(accepted(spec), [false, true]);
    });

    test('a name that is given twice is the later one, on the first load and on the next', () => {
      const pairs = [Old, New].map((maker) => ['cart', maker]);
      for (const load of [1, 2]) {
        assert.deepEqual(extendObjType(pairs, replace), ['cart'], `load ${load}`);
        assert.deepEqual([both.map(typeOf), cloneObjTypeOrder().length], [['object', 'cart'], ORDER.length + 1]);
      }
    });

    test('a mistake replaces nothing', () => {
      extendObjType({ cart: Old });
      for (const [types, position, message] of [
        [{ cart: New, bad: 'strng' }, replace, /Unknown type "strng"/],
        [{ cart: New }, { replace: true, before: 'strng' }, /Unknown type "strng"/],
        [{ cart: New }, { replace: true, befor: 'string' }, /no option "befor"/],
        [{ cart: New }, { replace: true, before: 'map', after: 'map' }, /A position is/],
        [{ cart: New }, { replace: 'yes' }, /replace is true or false/],
        [{ cart: New }, { replce: true }, /A position is/],
      ]) {
        assert.throws(() => extendObjType(types, position), misuse(message));
      }
      assert.deepEqual(both.map(typeOf), ['cart', 'object']);
    });
  });
}

test('the members of is, as and are follow', (context) => {
  context.after(() => library.removeObjType('cart'));
  library.extendObjType({ cart: Old });
  const [list, quiet, chains] = [arrayOf('cart'), as.with({ message: 'No' }), both.map((value) => are([value]).of)];
  const answers = () => [
    both.map((value) => is.cart(value)),
    both.map((value) => !is.not.cart(value)),
    ...[as, quiet].map((form) => both.map((value) => library.maybe({ trial: () => form.cart(value) }) === value)),
    chains.map((chain) => chain.cart()),
    chains.map((chain) => chain.type('cart')),
  ];
  assert.deepEqual(answers(), Array(6).fill([true, false]));
  library.extendObjType({ cart: New }, replace);
  assert.deepEqual(answers(), Array(6).fill([false, true]));
  assert.deepEqual([list([new Old()]), list([new New()])], [true, false]);
});

test('a clone and its origin are replaced apart', () => {
  const origin = createRegistry({ cart: Old });
  const copy = origin.clone();
  copy.extendObjType({ cart: New }, replace);
  assert.deepEqual([origin.typeOf(new Old()), copy.typeOf(new Old())], ['cart', 'object']);
});

test('a polluted Object.prototype replaces nothing', () => {
  const { extendObjType } = createRegistry({ cart: Old });
  Object.prototype.replace = true;
  const added = extendObjType({ cart: New }, { before: 'object' });
  delete Object.prototype.replace;
  assert.deepEqual(added, []);
});
