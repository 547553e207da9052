// The TypeScript type of each named check, as text: importing the checks themselves would bundle the whole catalog.
// A check with no row is one of text. test/print/catalog-types.test.mjs has the compiler compare each with the check's
// declared type.
import { builtinRule } from '../spec/detectors.js';

const TYPED_ARRAYS =
  'Int8Array|Uint8Array|Uint8ClampedArray|Int16Array|Uint16Array|Int32Array|Uint32Array|Float32Array|Float64Array|BigInt64Array|BigUint64Array';

/** Checks whose type has their own name. */
const CLASSES =
  'ArrayBuffer SharedArrayBuffer DataView Date RegExp Error Function Buffer Blob File Element HTMLElement Float16Array AggregateError EvalError RangeError ReferenceError SyntaxError TypeError URIError';

/** A type, with `|` between its members, and the checks and builders that have it. */
type Row = [type: string, names: string];

/** Checks that take some JSON values of a type, and refuse others. */
const refinements = (): Row[] => [
  [
    'number',
    'decimal even integer negative negativeInteger odd port positive positiveInteger safeInteger wholeNumber zero',
  ],
  ['number|bigint', 'between digits greater less max min multiple precision'],
  ['number|string', 'numberLike'],
  ['string|unknown[]', 'excludes includes maxLength minLength'],
  ['string|object', 'empty notEmpty'],
  ['true', 'true'],
  ['false', 'false'],
  ["false|''|0n|number|null|undefined", 'falsy'],
  ['{}', 'truthy'],
  ['unknown', 'blank equal'],
  ['object', 'frozen hasKey hasPath'],
  ['Date|string', 'after before future past'],
  ['ArrayLike<unknown>', 'arrayLike'],
  ['{ _id: unknown }', 'mongoObject'],
];

/** Checks that give one answer for all JSON values of a type. For most, that is no. */
const kinds = (): Row[] => [
  ['number', 'number nan finite infinite'],
  ['string|number|symbol', 'propertyKey'],
  ['string|number|bigint|boolean|symbol|null|undefined', 'primitive'],
  ['string|number|boolean|null|unknown[]|Record<string, unknown>', 'jsonValue'],
  ['null|undefined', 'nullish'],
  ['{}|null', 'defined'],
  ['{}', 'exists hasMethod'],
  ['unknown', 'any'],
  ['object', 'object proxy instance extensible'],
  ['unknown[]', 'array'],
  ['Date', 'validDate'],
  ['Map<unknown, unknown>', 'map'],
  ['Set<unknown>', 'set'],
  ['WeakMap<object, unknown>', 'weakmap'],
  ['WeakSet<object>', 'weakset'],
  ['WeakRef<object>', 'weakref'],
  ['Promise<unknown>', 'promise'],
  ['PromiseLike<unknown>', 'thenable'],
  ['IArguments', 'arguments'],
  ['String|Number|Boolean|Symbol|BigInt', 'boxed'],
  [TYPED_ARRAYS, 'typedarray'],
  ['Record<PropertyKey, unknown>', 'plainObject'],
  ['Readonly<Record<string, unknown>>', 'enum'],
  ['{ subscribe(...args: unknown[]): unknown }', 'observable'],
  ['{ pipe: Function; on: Function }', 'nodeStream'],
  ['Function', 'nativeFunction'],
  ['(abstract new (...args: never) => unknown)', 'class'],
  ['((...args: never[]) => Promise<unknown>)', 'asyncFunction'],
  ['((...args: never[]) => Generator<unknown, unknown, unknown>)', 'generatorFunction'],
  ['((...args: never[]) => AsyncGenerator<unknown, unknown, unknown>)', 'asyncGeneratorFunction'],
  ['Generator<unknown, unknown, unknown>', 'generator'],
  ['AsyncGenerator<unknown, unknown, unknown>', 'asyncGenerator'],
  ['Iterator<unknown, unknown, unknown>', 'iterator'],
  ['Iterable<unknown>', 'iterable'],
  ['AsyncIterable<unknown>', 'asyncIterable'],
  ...`undefined null boolean bigint string symbol ${CLASSES} ${TYPED_ARRAYS}`
    .split(/[ |]/)
    .map((type): Row => [type, type]),
];

let table: Map<string, { type: readonly string[]; isKind: boolean }> | undefined;

/** The rows, by name in lower case. Made on first use. */
function types(): NonNullable<typeof table> {
  const entries = (rows: Row[], isKind: boolean) =>
    rows.flatMap(([type, names]) =>
      names.split(' ').map((name) => [name.toLowerCase(), { type: type.split('|'), isKind }] as const),
    );
  table ??= new Map([...entries(refinements(), false), ...entries(kinds(), true)]);
  return table;
}

/** The members of the type of a check or builder, by its name in any case. */
export const catalogType = (name: string): readonly string[] => types().get(name.toLowerCase())?.type ?? ['string'];

/** Whether a check or builder gives one answer for all JSON values of a type. */
export const isKind = (name: string): boolean => !!types().get(name.toLowerCase())?.isKind;

/** The type of a built-in constructor's instances, if the catalog has a check of them. */
export const builtinType = (name: string): readonly string[] | undefined =>
  builtinRule(name) || /^(?:Async)?(?:Generator)?Function$|^Iterator$/.test(name) ? catalogType(name) : undefined;

/** The global names that printed types and checks use, which no declaration may hide. */
export const globalNames = (): string[] => [
  ...(`${[...types().values()].map(({ type }) => type)}`.match(/\b[A-Z]\w+/g) ?? []),
  ...['Array', 'Object', 'Partial', 'Infinity', 'NaN'],
];
