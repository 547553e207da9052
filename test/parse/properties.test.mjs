// What holds of `parse` for any spec and any input.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as t from 'typesleuth';
import { fuzz } from '../fixtures/random.mjs';

const KEYS = ['a', 'b', '__proto__', 'toString'];
const SCALARS = ['', '1', '0', '12', 'on', 'x', '2024-03-05', '9007199254740993', 1, 12, true, null, undefined];
const LEAVES = [
  'string',
  'number',
  'boolean',
  'bigint',
  'object',
  'array',
  Date,
  null,
  t.isAny,
  t.literal('x', 1),
  t.min(5),
  t.not('string'),
];

const scalars = fc.constantFrom(...SCALARS);
const fieldsOf = (values) => fc.array(fc.tuple(fc.constantFrom(...KEYS), values), { maxLength: 3 });
const objectsOf = (values) => fieldsOf(values).map(Object.fromEntries);
const anything = fc.oneof(scalars, fc.array(scalars, { maxLength: 2 }), objectsOf(scalars));

/** A case is a spec, and a source of inputs that mostly come close to it. */
const caseOf = (spec, inputs) => ({
  spec,
  inputs: fc.oneof({ weight: 9, arbitrary: inputs }, anything),
  [fc.toStringMethod]: () => `${t.check(spec)}`,
});

function shapeCase([fields, exact]) {
  const spec = t.shape(Object.fromEntries(fields.map(([key, field]) => [key, field.spec])), { exact });
  const named = fc.tuple(...fields.map(([key, field]) => field.inputs.map((input) => [key, input])));
  return caseOf(
    spec,
    fc.tuple(fieldsOf(scalars), named).map((lists) => Object.fromEntries(lists.flat())),
  );
}

function recursiveCase({ spec, inputs }) {
  const list = t.shape({ a: spec, b: t.optional(t.lazy(() => list)) });
  return caseOf(
    list,
    fc.tuple(inputs, inputs).map(([first, a]) => ({ a: first, b: { a, c: 1 } })),
  );
}

const mixed = (a, b) =>
  fc.oneof(
    a,
    b,
    fc.tuple(a, b).map(([x, y]) => (t.isPlainObject(x) && t.isPlainObject(y) ? { ...x, ...y } : x)),
  );

const { cases } = fc.letrec((tie) => {
  const [one, two] = [tie('cases'), fc.tuple(tie('cases'), tie('cases'))];
  const shapes = fc.tuple(fieldsOf(one), fc.constantFrom(false, false, true)).map(shapeCase);
  const list = (inputs) => fc.array(inputs, { maxLength: 2 });
  const pairs = fc.oneof(two, fc.tuple(shapes, shapes));
  return {
    cases: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'cases' },
      { weight: 4, arbitrary: fc.constantFrom(...LEAVES).map((spec) => caseOf(spec, scalars)) },
      { weight: 3, arbitrary: shapes },
      { weight: 2, arbitrary: pairs.map(([a, b]) => caseOf(t.or(a.spec, b.spec), mixed(a.inputs, b.inputs))) },
      pairs.map(([a, b]) => caseOf(t.and(a.spec, b.spec), mixed(a.inputs, b.inputs))),
      one.map(({ spec, inputs }) => caseOf(t.optional(spec), inputs)),
      one.map(({ spec, inputs }) =>
        caseOf(
          t.refine(spec, (value) => value !== 1),
          inputs,
        ),
      ),
      one.map(({ spec, inputs }) => caseOf(t.arrayOf(spec), fc.oneof(list(inputs), inputs))),
      one.map(({ spec, inputs }) => caseOf(t.recordOf(spec), objectsOf(inputs))),
      one.map(({ spec, inputs }) =>
        caseOf(
          t.setOf(spec),
          list(inputs).map((items) => new Set(items)),
        ),
      ),
      two.map(([a, b]) => caseOf(t.tuple(a.spec, b.spec), fc.tuple(a.inputs, b.inputs))),
      two.map(([a, b]) =>
        caseOf(
          t.mapOf(a.spec, b.spec),
          list(fc.tuple(a.inputs, b.inputs)).map((entries) => new Map(entries)),
        ),
      ),
      one.map(recursiveCase),
    ),
  };
});

function deeplyFrozen(value) {
  if (Object(value) !== value) return value;
  for (const child of value instanceof Set || value instanceof Map ? value : Object.values(value)) deeplyFrozen(child);
  return Object.freeze(value);
}

/** Runs `holds(check, input, result, validate)` over random cases. Fails if the inputs were nearly all of one verdict. */
function forAll(options, holds) {
  const verdicts = [0, 0];
  const samples = cases.chain((each) =>
    fc.tuple(fc.constant(each), fc.array(each.inputs, { minLength: 4, maxLength: 4 })),
  );
  const property = fc.property(samples, ([{ spec }, inputs]) => {
    const { validate } = t.schema(spec, options)['~standard'];
    const generated = t.schema(t.compile(spec), options)['~standard'].validate;
    for (const input of inputs) {
      const before = structuredClone(input);
      const result = validate(deeplyFrozen(input));
      assert.deepEqual(generated(input), result);
      assert.deepEqual(input, before);
      verdicts[+!result.issues]++;
      holds(t.check(spec), input, result, validate);
    }
  });
  fc.assert(property, fuzz(400));
  assert.ok(Math.min(...verdicts) > Math.max(...verdicts) / 10, `${verdicts}`);
}

for (const options of [{}, { coerce: true }, { strip: true }, { coerce: true, strip: true }]) {
  test(`with ${JSON.stringify(options)}: the result passes, parses to itself, and leaves a frozen input as it was`, () => {
    forAll(options, (check, input, { value, issues }, validate) => {
      if (!options.coerce || check(input)) assert.equal(!issues, check(input));
      if (issues) return assert.ok(issues.length > 0);
      assert.ok(check(value));
      assert.deepEqual(validate(value), { value });
      if (!options.strip && check(input)) assert.equal(value, input);
    });
  });
}

test('a default fills a field as that input would', () => {
  const samples = cases.chain((each) => fc.tuple(fc.constant(each), each.inputs));
  const property = fc.property(samples, fc.boolean(), ([{ spec }, a], strip) => {
    const holder = t.shape({ a: t.lazy(() => spec) });
    const given = t.schema(holder, { strip })['~standard'].validate(a === undefined ? {} : { a });
    const { validate } = t.schema(holder, { strip, default: { a } })['~standard'];
    // An optional shape stays absent if its default lacks a field.
    const lacksFields = t.isPlainObject(a) && given.issues?.every(({ received }) => received === 'undefined');
    assert.deepEqual(validate({}), lacksFields && t.check(spec)(undefined) ? { value: {} } : given);
    if (!given.issues) assert.deepEqual(validate(given.value), given);
  });
  fc.assert(property, fuzz(400));
});
