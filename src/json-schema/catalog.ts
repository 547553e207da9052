// The built-in types, and the catalog's checks that take no arguments, as keywords.
import { readField } from '../base/fields.js';
import { catalogType, isKind } from '../print/catalog-types.js';
import { ANY, atMost, type Bounds, type Draft, exactly, type JsonType, type Target, typed } from './draft.js';
import { formatBounds } from './formats.js';
import { oneCase, passwordBounds, someOf, wordOf } from './letters.js';
import { among, byType, either, opposite } from './union.js';

type Test = (value: unknown) => boolean;

const integer = (keywords?: Draft): Bounds => exactly(typed('integer', keywords));
const number = (keywords: Draft): Bounds => exactly(typed('number', keywords));
const falsy = (): Draft => among([false, 0, '', null]);

/** The strings, and the arrays, with a limit to their length. */
export const ofLength = (end: 'min' | 'max', size: number): Draft =>
  either([typed('string', { [`${end}Length`]: size }), typed('array', { [`${end}Items`]: size })]);

const sized = (end: 'min' | 'max', size: number): Draft =>
  either([ofLength(end, size), typed('object', { [`${end}Properties`]: size })]);

export const withField = (key: string, field: Draft): Draft =>
  typed('object', { properties: new Map([[key, field]]), required: [key] });

/** The codes of that many capitals that a check accepts. Asking it keeps its list out of other bundles. */
function codes(length: number, test: Test, start = ''): string[] {
  if (start.length === length) return test(start) ? [start] : [];
  return [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].flatMap((letter) => codes(length, test, start + letter));
}

const MAPPINGS: Record<string, (target: Target, test: Test) => Bounds> = {
  true: () => exactly(among([true])),
  false: () => exactly(among([false])),
  falsy: () => exactly(falsy()),
  truthy: () => exactly(opposite(falsy())),
  empty: () => exactly(sized('max', 0)),
  notEmpty: () => exactly(sized('min', 1)),
  blank: () => exactly(among([false, 0, '', null, [], {}])),
  arrayLike: () => {
    const length = typed('integer', { minimum: 0, maximum: Number.MAX_SAFE_INTEGER });
    return exactly(either([typed('string'), typed('array'), withField('length', length)]));
  },
  mongoObject: () => exactly(withField('_id', (formatBounds('mongoId') as Bounds)[0])),

  zero: () => exactly(among([0])),
  positive: () => number({ exclusiveMinimum: 0 }),
  negative: () => number({ exclusiveMaximum: 0 }),
  decimal: () => number({ not: typed('integer') }),
  integer: () => integer(),
  safeInteger: () => integer({ minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER }),
  positiveInteger: () => integer({ minimum: 1 }),
  negativeInteger: () => integer({ maximum: -1 }),
  wholeNumber: () => integer({ minimum: 0 }),
  port: () => integer({ minimum: 0, maximum: 65535 }),
  even: () => integer({ multipleOf: 2 }),
  // Every number beyond the safe integers is even, but validators do not all divide one rightly.
  odd: () =>
    integer({
      minimum: Number.MIN_SAFE_INTEGER,
      maximum: Number.MAX_SAFE_INTEGER,
      not: typed('integer', { multipleOf: 2 }),
    }),
  // The pattern lets through text that is too large to be finite.
  numberLike: () => {
    const text = typed('string', { pattern: '^[+-]?(?:[0-9]+(?:\\.[0-9]*)?|\\.[0-9]+)(?:[eE][+-]?[0-9]+)?$' });
    return [either([typed('number'), text]), typed('number')];
  },

  countryCode: (_, test) => exactly(among(codes(2, test))),
  currencyCode: (_, test) => exactly(among(codes(3, test))),
  alphabetic: (target) => wordOf('\\p{L}', target),
  alphanumeric: (target) => wordOf('\\p{L}\\p{Nd}', target),
  lowercase: (target) => oneCase('\\p{Ll}', '\\p{Lu}', target),
  uppercase: (target) => oneCase('\\p{Lu}', '\\p{Ll}', target),
  hasLowercase: (target) => someOf('\\p{Ll}', target),
  hasUppercase: (target) => someOf('\\p{Lu}', target),
  hasSpecialCharacter: (target) => someOf('\\p{P}\\p{S}', target),
  password: (target) => passwordBounds(undefined, target),
};

/** The JSON types that a member of a check's type has. Any other member may be anything. */
const JSON_TYPES: Record<string, JsonType[]> = {
  string: ['string'],
  number: ['number'],
  object: ['object', 'array'],
  'unknown[]': ['array'],
  bigint: [],
  Date: [],
};

/** What its type alone says of a check that has no mapping. */
export function boundsByType(name: string, test: Test): Bounds {
  if (isKind(name)) return exactly(byType(test));
  const draftsOf = (member: string): Draft[] =>
    (readField(JSON_TYPES, member) as JsonType[] | undefined)?.map((type) => typed(type)) ?? [ANY];
  return atMost(either(catalogType(name).flatMap(draftsOf)));
}

/** What keywords can say of a check without arguments. */
export function plainBounds(name: string, test: Test, target: Target): Bounds {
  const mapping = readField(MAPPINGS, name) as (typeof MAPPINGS)[string] | undefined;
  return mapping?.(target, test) ?? formatBounds(name) ?? boundsByType(name, test);
}
