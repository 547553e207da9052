// Inputs of which each pair on the migration page accepts some and refuses others.
import fc from 'fast-check';

const word = fc.stringMatching(/^[abAB]{0,3}$/);
const count = fc.integer({ min: -1, max: 5 });
const moment = fc.date({ min: new Date('1990-01-01'), max: new Date('2090-01-01'), noInvalidDate: true });

const padded = (text) =>
  fc.tuple(fc.constantFrom('', '', ' ', '\n'), text, fc.constantFrom('', '', ' ')).map((parts) => parts.join(''));

const formatted = fc.oneof(
  fc.stringMatching(/^[a-c]{1,3}(\.[a-c]|\+1)?@?example(\.com)?$/),
  fc.stringMatching(/^(https?:\/\/)?example\.com(:8080)?(\/[a-c]{0,2})?(\?a=1)?$/),
  moment.map((date) => date.toISOString()),
  moment.map((date) => date.toISOString().slice(0, 10)),
  moment.map((date) => date.toISOString().replace('Z', '+02:00')),
  fc.stringMatching(/^-?(0|[1-9]\d{0,3})(\.\d)?$/),
  fc.constantFrom('true', 'FALSE', 'on', 'off', 'yes', 'no', '1', '0'),
);

const leaf = fc.oneof(
  { arbitrary: padded(word), weight: 4 },
  count,
  fc.constantFrom(undefined, null, true, 1.5, Number.NaN, Infinity, 2 ** 53),
);

const objects = fc.oneof(
  fc.record({ a: padded(word), b: count, c: leaf }, { requiredKeys: ['a', 'b'], noNullPrototype: true }),
  fc.record({ a: leaf, b: leaf, c: leaf }, { requiredKeys: [], noNullPrototype: true }),
);

const lists = fc.array(leaf, { maxLength: 3 });

/** No two become one when trimmed, which zod lets pass and we refuse. */
const distinct = fc.uniqueArray(leaf, { maxLength: 2, selector: (item) => `${item}`.trim() });

export const inputs = fc.oneof(
  { arbitrary: leaf, weight: 3 },
  { arbitrary: padded(formatted), weight: 5 },
  { arbitrary: objects, weight: 5 },
  { arbitrary: lists, weight: 2 },
  moment,
  distinct.map((members) => new Set(members)),
  fc.tuple(distinct, leaf).map(([keys, value]) => new Map(keys.map((key) => [key, value]))),
);
