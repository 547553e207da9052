// Lists of samples for fast-check. Keys and tags come from small pools too, or no two samples would have any in common.
import fc from 'fast-check';
import { seeded } from '../fixtures/random.mjs';

export const AWKWARD = [
  ...['', ' ', "'", '"', '`', '\\', '\n', '\r', '\u2028', '\0', '\x0e', '\x0f', '\ud800', '\u202e', '😀', '*/'],
  ...[
    '__proto__',
    'constructor',
    'toString',
    'valueOf',
    'new',
    'default',
    '0',
    '-1',
    '1e3',
    'a-b',
    'größe',
    '名前',
    '×',
    '$&',
    "'; throw 1; '",
  ],
];

const text = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary', maxLength: 4 }));
const key = fc.oneof({ weight: 5, arbitrary: fc.constantFrom('a', 'b', 'c', 'next') }, text, fc.nat(3).map(String));
const tag = fc.oneof({ weight: 3, arbitrary: fc.constantFrom('x', 'y', 'z') }, text);
const jsonLeaf = fc.oneof(tag, fc.integer(), fc.boolean(), fc.constant(null), fc.uuid({ version: 4 }), fc.ipV4());

const liveLeaf = fc.oneof(
  jsonLeaf,
  fc.constantFrom(undefined, Number.NaN, -0, Infinity, 1n, Symbol.iterator, () => {}, /a/),
  fc.constantFrom(new Date(0), new Error(), new TypeError(), new Uint8Array(), new Float64Array()),
);

function valuesOf(leaf, more = () => []) {
  const inner = (depth) => {
    if (depth === 0) return leaf;
    const item = inner(depth - 1);
    const entries = fc.array(fc.tuple(key, item), { maxLength: 3 });
    const tagged = fc
      .tuple(entries, tag, tag)
      .map(([rest, type, mode]) => ({ ...Object.fromEntries(rest), type, mode }));
    return fc.oneof(leaf, fc.array(item, { maxLength: 3 }), entries.map(Object.fromEntries), tagged, ...more(item));
  };
  return inner(4);
}

export const jsonValue = fc.oneof({ weight: 4, arbitrary: valuesOf(jsonLeaf) }, fc.jsonValue());

export const liveValue = valuesOf(liveLeaf, (item) => [
  fc.array(item, { maxLength: 2 }).map((members) => new Set(members)),
  fc.array(fc.tuple(fc.oneof(tag, item), item), { maxLength: 2 }).map((entries) => new Map(entries)),
]);

export const listOf = (value, maxLength) => fc.array(value, { minLength: 1, maxLength, size: 'max' });

/**
 * Many objects with few keys between them, whose tags mostly go with their keys: tags, records and recursion then come
 * and go as they are read.
 */
export const crowd = fc.tuple(fc.noBias(fc.nat()), fc.integer({ min: 1, max: 40 })).map(([seed, length]) => {
  const { below, next, pick } = seeded(seed);
  const [noise, words] = [pick([0, 0.03, 0.3]), pick([3, 30, 3000])];
  const value = (depth) => (depth < 3 && next() < 0.3 ? pick([node, list, record])(depth + 1) : pick([1, 'a', null]));
  const list = (depth) => Array.from({ length: below(3) }, () => node(depth));
  const record = (depth) => Object.fromEntries(list(depth).map((each) => [`k${below(words)}`, each]));
  function node(depth) {
    const [type, mode] = [below(5), below(3)];
    const keys = [...'abcde'].filter((_, index) => (index === type % 3 || index === 3 + mode) !== next() < noise);
    return { type: `t${type}`, mode: `m${mode}`, ...Object.fromEntries(keys.map((name) => [name, value(depth)])) };
  }
  return Array.from({ length }, () => node(0));
});

/** Tags inside tags, whose objects differ further in, and hold pairs and like objects in several places. */
export const envelopes = fc.tuple(fc.noBias(fc.nat()), fc.integer({ min: 1, max: 60 })).map(([seed, length]) => {
  const { below, next, pick } = seeded(seed);
  const [tags, noise] = [pick([2, 5, 40]), pick([0, 0.05, 0.3])];
  const user = () => ({
    id: 1,
    login: pick(['a', 'b', null]),
    url: 'u',
    ...(next() < 0.3 && { [pick(['p', 'q'])]: 1 }),
  });
  function envelope(depth) {
    const type = below(tags);
    const makers = [user, () => [pick(['a', 1]), pick([true, null])], () => ({ by: user(), to: [user()] })];
    if (depth < 4)
      makers.push(
        () => envelope(depth + 1),
        () => ({ items: Array.from({ length: below(4) }, () => envelope(depth + 1)) }),
      );
    const data = (next() < noise ? pick(makers) : makers[type % makers.length])();
    return { type: `t${type}`, data, ...(next() < noise && { user: user() }) };
  }
  return Array.from({ length }, () => envelope(0));
});
