// Random specs, each with values that come near to passing it.
import fc from 'fast-check';
import * as t from 'typesleuth';
import { CASES, NEEDS_UNICODE, VALUES } from './cases.mjs';
import { DRAFTS, TARGETS } from './validators.mjs';

// Ajv divides in binary, which is not exact at the end of the safe integers.
const POOL = VALUES.filter((value) => typeof value !== 'number' || Math.abs(value) < 2 ** 50);

/** A spec, the targets that can say it exactly, and a maker of values for it. */
export function node(spec, parts, make, targets = TARGETS) {
  const check = t.check(spec);
  return {
    check,
    exactIn: targets.filter((target) => parts.every(({ exactIn }) => exactIn.includes(target))),
    sample: (random, depth = 0) => (depth > 6 || random.below(8) === 0 ? random.pick(POOL) : make(random, depth + 1)),
    [fc.toStringMethod]: () => `${check}`,
  };
}

function leaf({ name = '', check, isExact = true, texts = [] }) {
  const accepted = [...POOL, ...texts].filter(t.check(check));
  const targets = isExact ? (NEEDS_UNICODE.test(name) ? DRAFTS : TARGETS) : [];
  return node(check, [], (random) => random.pick(accepted.length > 0 ? accepted : POOL), targets);
}

const checksOf = (parts) => parts.map(({ check }) => check);
export const around = (build, ...parts) =>
  node(build(...checksOf(parts)), parts, (random, depth) => random.pick(parts).sample(random, depth));
const several = (random, make) => Array.from({ length: random.below(3) }, make);
const KEYS = ['a', 'b', 'length', 'constructor', '0'];

function shapeOf(fields, exact) {
  const entries = Object.entries(fields);
  const specs = Object.fromEntries(entries.map(([key, { check }]) => [key, check]));
  return node(t.shape(specs, { exact }), Object.values(fields), (random, depth) =>
    Object.fromEntries([
      ...(random.below(4) ? [] : [[random.pick(KEYS), random.pick(POOL)]]),
      ...entries.filter(() => random.below(6)).map(([key, field]) => [key, field.sample(random, depth)]),
    ]),
  );
}

const arrayOf = (item) =>
  node(t.arrayOf(item.check), [item], (random, depth) => several(random, () => item.sample(random, depth)));

const tupleOf = (items) =>
  node(t.tuple(...checksOf(items)), items, (random, depth) => items.map((item) => item.sample(random, depth)), DRAFTS);

function recordOf(...parts) {
  const make = (random, depth) => {
    const key = () => (parts.length > 1 ? parts[0].sample(random, depth) : undefined);
    const entry = () => [[key(), random.pick(KEYS)].find(t.isString), parts.at(-1).sample(random, depth)];
    return Object.fromEntries(several(random, entry));
  };
  return node(t.recordOf(...checksOf(parts)), parts, make, parts.length > 1 ? DRAFTS : TARGETS);
}

/** `base`, or a container of itself, which may be negated or narrowed on the way round. */
function recursive(base, contain, twist) {
  const self = node(
    t.lazy(() => whole.check),
    [],
    (random, depth) => whole.sample(random, depth),
  );
  const whole = around(t.or, base, contain(twist(self)));
  return { ...whole, check: self.check };
}

const named = (inner) => around((check) => t.createRegistry({ thing: check }).check('thing'), inner);
export const CATALOG = CASES.map(leaf);
const EVERYDAY = [
  ...[
    'string',
    'number',
    'boolean',
    'object',
    'array',
    null,
    undefined,
    1,
    true,
    'Object',
    String,
    Date,
    /^a/,
    t.isInteger,
  ],
  ...[
    t.literal('a', 'b'),
    t.literal('a', 1, 1.5),
    t.min(1),
    t.less(5),
    t.greater(0),
    t.max(3),
    t.multiple(2),
    t.multiple(3),
  ],
  ...[
    t.minLength(1),
    t.maxLength(2),
    t.includes('a'),
    t.includes(1),
    t.excludes(1),
    t.isNotEmpty,
    t.hasKey('a'),
    t.isAny,
  ],
].map((check) => leaf({ check }));
const VAGUE = [(value) => `${JSON.stringify(value)}`.length % 2 === 0, /A/i, /^.$/].map((check) =>
  leaf({ check, isExact: false }),
);

/** `more` gives other kinds of spec, from the arbitrary of their parts. */
export const specsWith = (more = () => []) =>
  fc.letrec((tie) => {
    const inner = tie('spec');
    const some = (minLength) => fc.array(inner, { minLength, maxLength: 3 });
    const shape = fc
      .tuple(fc.dictionary(fc.constantFrom(...KEYS), inner, { maxKeys: 3 }), fc.boolean())
      .map((args) => shapeOf(...args));
    const list = fc.oneof(inner.map(arrayOf), some(0).map(tupleOf));
    const record = fc.array(inner, { minLength: 1, maxLength: 2 }).map((parts) => recordOf(...parts));
    const object = fc.oneof(shape, shape, record);
    const wrappers = [
      t.not,
      t.not,
      t.optional,
      t.nullable,
      t.compile,
      (check) => t.lazy(() => check),
      (check) => t.check(check, { description: 'Words' }),
    ];
    const twists = [
      (self) => self,
      (self) => around(t.not, self),
      (self) => around(t.and, self, leaf({ check: t.isTruthy })),
    ];
    const leaves = fc.oneof(
      ...[EVERYDAY, EVERYDAY, EVERYDAY, CATALOG, CATALOG, VAGUE].map((all) => fc.constantFrom(...all)),
    );
    return {
      spec: fc.oneof(
        { maxDepth: 3, depthSize: 'medium' },
        { arbitrary: leaves, weight: 3 },
        some(2).map((parts) => around(t.or, ...parts)),
        fc.oneof(some(2), fc.tuple(object, object), fc.tuple(list, list)).map((parts) => around(t.and, ...parts)),
        fc.tuple(fc.constantFrom(...wrappers), inner).map((args) => around(...args)),
        fc.oneof(
          inner.map((part) => around(t.not, part)),
          inner.map(named),
        ),
        fc.oneof(shape, list, record),
        fc
          .tuple(inner, fc.constantFrom(arrayOf, recordOf), fc.constantFrom(...twists))
          .map((args) => recursive(...args)),
        ...more(inner),
      ),
    };
  }).spec;
