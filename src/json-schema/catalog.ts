// The built-in types, and the catalog's checks that take no arguments, as keywords.
import { readField } from '../base/fields.js';
import { passwordBounds } from './calls.js';
import { ANY, atMost, type Bounds, type Draft, exactly, type Target, typed } from './draft.js';
import { formatBounds } from './formats.js';
import { among, byType, either, opposite } from './union.js';

type Test = (value: unknown) => boolean;

/** Each of these gives one answer for all JSON values of a type. For most, that is no. */
const BY_TYPE = `
  any undefined null nullish defined exists boolean number string array object primitive propertyKey plainObject
  jsonValue iterable extensible nan infinite bigint symbol boxed proxy arguments instance enum
  function class nativeFunction asyncFunction generatorFunction asyncGeneratorFunction
  generator asyncGenerator iterator asyncIterable promise thenable observable nodeStream
  date validDate regexp map set weakmap weakset weakref blob file htmlElement element
  error aggregateError evalError rangeError referenceError syntaxError typeError uriError
  buffer arraybuffer sharedarraybuffer dataview typedarray int8Array uint8Array uint8ClampedArray int16Array
  uint16Array int32Array uint32Array float16Array float32Array float64Array bigInt64Array bigUint64Array`;

const integer = (keywords?: Draft): Bounds => exactly(typed('integer', keywords));
const number = (keywords?: Draft): Bounds => exactly(typed('number', keywords));
const falsy = (): Draft => among([false, 0, '', null]);

const sized = (end: 'min' | 'max', size: number): Draft =>
  either([
    typed('string', { [`${end}Length`]: size }),
    typed('array', { [`${end}Items`]: size }),
    typed('object', { [`${end}Properties`]: size }),
  ]);

const withField = (key: string, field: Draft): Draft =>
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
  frozen: () => atMost(either([typed('object'), typed('array')])),
  arrayLike: () => {
    const length = typed('integer', { minimum: 0, maximum: Number.MAX_SAFE_INTEGER });
    return exactly(either([typed('string'), typed('array'), withField('length', length)]));
  },
  mongoObject: (target) => exactly(withField('_id', (formatBounds('mongoId', target) as Bounds)[0])),

  finite: () => number(),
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
  past: () => atMost(typed('string')),
  future: () => atMost(typed('string')),
  password: (target) => passwordBounds(undefined, target),
};

/** What keywords can say of a check without arguments. */
export function plainBounds(name: string, test: Test, target: Target): Bounds {
  const mapping = readField(MAPPINGS, name) as (typeof MAPPINGS)[string] | undefined;
  if (mapping) return mapping(target, test);
  if (BY_TYPE.split(/\s+/).includes(name)) return exactly(byType(test));
  return formatBounds(name, target) ?? atMost(ANY);
}
