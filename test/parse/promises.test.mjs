// What holds of a parser for any spec, options and input. The promise of linear cost is in growth.test.mjs.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { inspect } from 'node:util';
import fc from 'fast-check';
import * as t from 'typesleuth';
import { fuzz } from '../fixtures/random.mjs';
import { caseOf, specOf, textOf } from './cases.mjs';
import { assertKeys } from './kept-keys.mjs';

const OPTIONS = [{}, { coerce: true }, { strip: true }, { coerce: true, strip: true }];
const validatorOf = (spec, options) => t.parser(spec, options)['~standard'].validate;

function deeplyFrozen(value) {
  if (Object(value) !== value) return value;
  for (const child of value instanceof Set || value instanceof Map ? value : Object.values(value)) deeplyFrozen(child);
  return Object.freeze(value);
}

/** Runs `holds(tree, options)` over random cases; it returns the test of an input. Fails if one verdict is rare. */
function forAll(kinds, optionSets, holds, runs = 400) {
  const verdicts = [0, 0];
  const property = fc.property(fc.noBias(fc.nat()), (seed) => {
    const { tree, inputs } = caseOf(seed, kinds);
    for (const options of optionSets) {
      const [validate, check] = [validatorOf(specOf(t, tree), options), holds(tree, options)];
      for (const input of inputs) {
        const result = validate(deeplyFrozen(input));
        verdicts[+!result.issues]++;
        try {
          check(input, result, validate);
        } catch (cause) {
          throw new Error(`${textOf(tree)} with ${inspect(options)} on ${inspect(input, { depth: 9 })}`, { cause });
        }
      }
    }
  });
  fc.assert(property, fuzz(runs));
  assert.ok(Math.min(...verdicts) > Math.max(...verdicts) / 10, `${verdicts}`);
}

const isText = (value) => typeof value === 'string';
const swapped = (tree) => ({
  ...tree,
  parts: tree.form === 'and' ? tree.parts.map(swapped).reverse() : tree.parts.map(swapped),
});
const has = (tree, forms) => forms.includes(tree.form) || tree.parts.some((part) => has(part, forms));

for (const conversions of [false, true]) {
  describe(conversions ? 'with conversions' : 'without conversions', () => {
    test('what comes out passes the spec, and the input is never changed', () => {
      forAll({ conversions }, OPTIONS, (tree) => (input, { value, issues }, validate) => {
        const copy = structuredClone(input);
        validate(copy);
        assert.deepEqual(copy, input);
        assert.ok(issues ? issues.length > 0 : specOf(t, tree)(value));
      });
    });

    test('nothing is lost, and nothing leaks', () => {
      forAll(
        { conversions },
        OPTIONS,
        (tree, options) =>
          (input, { value, issues }) => {
            if (!issues) assertKeys(tree, options, input, value);
          },
        1000,
      );
    });

    test('a query, a form and headers give what the object of their entries gives', () => {
      forAll(
        { conversions, root: ['shape', 'or', 'and', 'recordOf'] },
        OPTIONS.slice(1).filter(({ coerce }) => coerce),
        () => (input, _, validate) => {
          const pairs = Object.entries(t.isPlainObject(input) ? input : {}).flatMap(([key, item]) =>
            [item]
              .flat()
              .filter(isText)
              .map((text) => [key, text]),
          );
          const form = new FormData();
          for (const pair of pairs) form.append(...pair);
          for (const wrapped of [new URLSearchParams(pairs), form, new Headers(pairs)]) {
            const lists = new Map();
            for (const [key, text] of wrapped) lists.set(key, [...(lists.get(key) ?? []), text]);
            const plain = Object.fromEntries([...lists].map(([key, list]) => [key, list.length > 1 ? list : list[0]]));
            const [ours, theirs] = [validate(wrapped), validate(plain)];
            // What no shape or record describes is left as it came.
            const unwrapped = (value) => {
              if (value === wrapped) return plain;
              if (Array.isArray(value)) return value.map(unwrapped);
              return t.isPlainObject(value) && 'box' in value ? { ...value, box: unwrapped(value.box) } : value;
            };
            assert.deepEqual(ours.issues ? ours : { value: unwrapped(ours.value) }, theirs);
          }
        },
      );
    });

    test('the compiled parser gives the same result and issues', () => {
      forAll({ conversions }, OPTIONS, (tree, options) => {
        const generated = validatorOf(t.compile(specOf(t, tree)), options);
        return (input, result) => assert.deepEqual(generated(input), result);
      });
    });
  });
}

test('swapping the parts of an `and` changes no result', () => {
  forAll(
    { root: ['and'] },
    OPTIONS,
    (tree, options) => {
      const validate = validatorOf(specOf(t, swapped(tree)), options);
      return (input, result) => {
        const other = validate(input);
        assert.deepEqual(other.issues ? 'refused' : other, result.issues ? 'refused' : result);
      };
    },
    1000,
  );
});

test('what passes the check parses, to itself unless it is stripped; without coerce, the rest has its issues', () => {
  forAll({}, OPTIONS, (tree, options) => {
    const check = specOf(t, tree);
    return (input, { value, issues }, validate) => {
      if (!options.strip && check(input)) assert.equal(value, input);
      if (!options.strip && !options.coerce) assert.deepEqual(issues ?? [], t.explain(input, check));
      // A refinement may tell the stripped value from the whole one.
      if (has(tree, ['refine'])) return;
      if (!options.coerce || check(input)) assert.equal(!issues, check(input));
      // A losing branch that took text may no longer take what the winner made of it.
      if (!issues && !(options.coerce && options.strip && has(tree, ['or'])))
        assert.deepEqual(validate(value), { value });
    };
  });
});

test('a default fills a field as that input would', () => {
  forAll({}, [{}, { strip: true }], (tree, options) => (a) => {
    const holder = t.shape({ a: t.lazy(() => specOf(t, tree)) });
    const given = validatorOf(holder, options)(a === undefined ? {} : { a });
    const filled = validatorOf(holder, { ...options, default: { a } })({});
    // An optional shape stays absent if its default cannot fill it.
    assert.deepEqual(filled, t.isPlainObject(a) && given.issues && holder({}) ? { value: {} } : given);
  });
});

test('no check, explain or printer calls a conversion, and a parser once for a place and branch', () => {
  const forms = ['leaf', 'shape', 'shape', 'or', 'optional', 'refine', 'lazy', 'convert', 'boxed'];
  forAll({ conversions: true, forms }, OPTIONS, (tree, options) => {
    const calls = [];
    const spec = specOf(t, tree, (place) => void calls.push(place));
    const validators = [spec, t.compile(spec)].map((each) => validatorOf(each, options));
    return (input) => {
      calls.length = 0;
      assert.equal(spec(input), t.explain(input, spec).length === 0);
      assert.ok(`${spec}` && t.toTypeScript(spec));
      assert.deepEqual(calls, []);
      for (const validate of validators) {
        calls.length = 0;
        validate(input);
        assert.equal(new Set(calls).size, calls.length);
      }
    };
  });
});
