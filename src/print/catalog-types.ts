// The TypeScript type of each named check, as text: importing the checks themselves would bundle the whole catalog.
// test/print/catalog-types.test.mjs has the compiler compare each with the check's declared type.
import { builtinRule } from '../spec/detectors.js';

const TYPED_ARRAYS =
  'Int8Array|Uint8Array|Uint8ClampedArray|Int16Array|Uint16Array|Int32Array|Uint32Array|Float32Array|Float64Array|BigInt64Array|BigUint64Array';

/** Checks whose type has their own name. */
const CLASSES =
  'ArrayBuffer SharedArrayBuffer DataView Date RegExp Error Function Buffer Blob File Element HTMLElement Float16Array AggregateError EvalError RangeError ReferenceError SyntaxError TypeError URIError';

/** Each type, with `|` between its members, and the checks and builders that have it. */
const rows = (): [type: string, names: string][] => [
  [
    'string',
    `string alphabetic alphanumeric americanExpress ascii base32 base58 base64 base64Url bic camelCase cidr cidrv4
    cidrv6 countryCode creditCard cuid cuid2 currencyCode dataUrl dateTime digit dinersClub domain e164 ean email emoji
    endsWith fileExtension gln guid hasDigit hasLowercase hasSpecialCharacter hasUppercase hex hexColor hostname http
    https iban imei inn10 inn12 ip ipv4 ipv6 isbn10 isbn13 isoDate isoDuration isoTime isoTimestamp isoWeek json json5
    jwt kebabCase languageTag localDateTime localTime lowercase mac mac48 mac64 masterCard matches mimeType mongoId
    nanoid npi password path semver sha256 slug snakeCase ssn startsWith time timeZone trainCase ulid uppercase url uuid
    vin visa whitespace`,
  ],
  [
    'number',
    `number nan decimal even finite infinite integer negative negativeInteger odd port positive positiveInteger
    safeInteger wholeNumber zero`,
  ],
  ['number|bigint', 'between digits greater less max min multiple precision'],
  ['number|string', 'numberLike'],
  ['string|unknown[]', 'excludes includes maxLength minLength'],
  ['string|object', 'empty notEmpty'],
  ['string|number|symbol', 'propertyKey'],
  ['string|number|bigint|boolean|symbol|null|undefined', 'primitive'],
  ['string|number|boolean|null|unknown[]|Record<string, unknown>', 'jsonValue'],
  ["false|''|0n|number|null|undefined", 'falsy'],
  ['null|undefined', 'nullish'],
  ['{}|null', 'defined'],
  ['{}', 'exists truthy'],
  ['unknown', 'any blank equal'],
  ['object', 'object proxy instance extensible frozen hasKey hasPath'],
  ['{}', 'hasMethod'],
  ['unknown[]', 'array'],
  ['Date|string', 'after before future past'],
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
  ['ArrayLike<unknown>', 'arrayLike'],
  ['Record<PropertyKey, unknown>', 'plainObject'],
  ['Readonly<Record<string, unknown>>', 'enum'],
  ['{ _id: unknown }', 'mongoObject'],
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
  ...`undefined null boolean bigint symbol true false ${CLASSES} ${TYPED_ARRAYS}`
    .split(/[ |]/)
    .map((type): [string, string] => [type, type]),
];

let table: Map<string, readonly string[]> | undefined;

/** The rows, by name in lower case. Made on first use. */
function types(): Map<string, readonly string[]> {
  table ??= new Map(
    rows().flatMap(([type, names]) => names.split(/\s+/).map((name) => [name.toLowerCase(), type.split('|')] as const)),
  );
  return table;
}

/** The members of the type of a check or builder, by its name in any case; nothing if the catalog has no such name. */
export const catalogType = (name: string): readonly string[] | undefined => types().get(name.toLowerCase());

/** The type of a built-in constructor's instances, if the catalog has a check of them. */
export const builtinType = (name: string): readonly string[] | undefined =>
  builtinRule(name) || /^(?:Async)?(?:Generator)?Function$|^Iterator$/.test(name) ? catalogType(name) : undefined;

/** The global names that printed types and checks use, which no declaration may hide. */
export const globalNames = (): string[] => [
  ...(`${[...types().values()]}`.match(/\b[A-Z]\w+/g) ?? []),
  ...['Array', 'Object', 'Partial', 'Infinity', 'NaN'],
];
