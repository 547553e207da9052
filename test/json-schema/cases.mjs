// Every check of the catalog, what the manual says of its mapping, and JSON values to try it on.
import * as t from 'typesleuth';
import { rows } from '../catalog/formats/manual.mjs';
import { BUILDER_NAMES, CHECK_NAMES } from '../catalog/names.mjs';
import { codeIn, read, rowsIn } from '../docs/markdown.mjs';

/** The rows of the manual's tables that have that column. */
export const documented = (column) => rowsIn(read('docs/formats.md')).filter((row) => row.has(column));

export const LOOSE = documented('Looser than the check').flatMap((row) => codeIn(row.get('Checks')));
export const CATALOG = [...CHECK_NAMES, ...BUILDER_NAMES].sort();

const BOUNDS = [[0], [-1.5], [5], [3n], [2n ** 53n + 1n], [-(2n ** 53n) - 1n], [10n ** 400n], [-Infinity], [Infinity]];
const ITEMS = [['a'], [''], ['a.'], ['😀'], [1], [null], [undefined]];
const COUNTS = [[0], [1], [2], [3]];

/** Arguments for each builder, for which its mapping is as the manual says. */
const ARGUMENTS = {
  greater: BOUNDS,
  less: BOUNDS,
  min: BOUNDS,
  max: BOUNDS,
  between: [
    [1, 5],
    [0, 0],
    [-Infinity, 2n],
  ],
  multiple: [[2], [-3], [5n], [0.5], [0.75]],
  precision: COUNTS,
  digits: COUNTS,
  minLength: COUNTS,
  maxLength: COUNTS,
  includes: ITEMS,
  excludes: ITEMS,
  startsWith: [['a'], ['a.'], [''], ['😀'], ['^$\\/\n']],
  endsWith: [['b'], ['.'], ['😀']],
  matches: [[/a/], [/^\d+$/g], [/b/y], [/^[^@]+@[^@]+$/]],
  before: [['2030-01-01']],
  after: [[new Date(0)]],
  equal: [[{ a: 1 }], [[1, 'a']], [1], [-0], [null], [{ a: undefined }], [new Date(0)], [{ a: 0 }], [{ a: -0 }]],
  literal: [[1], ['a', 'b'], [true, false, null], [1.5, 'a', null], [-0, Number.NaN, 1n]],
  instanceOf: [[Object], [Array], [String], [Number], [Boolean], [Map], [class {}]],
  hasKey: [['a'], [0], ['1'], ['01'], ['length'], ['constructor'], [Symbol.iterator]],
  hasPath: [['a.b'], [['a', 0]], ['a.length'], ['length.a'], [[]]],
  hasMethod: [['slice'], ['toFixed'], ['a']],
  memberOf: [[{ A: 1, B: 'b', 1: 'A' }]],
  keyOf: [[{ a: 1, b: 2 }]],
  email: [[], [{ rfc5321: true }]],
  url: [[], [{ requireProtocol: false }], [{ protocols: ['HTTPS', 'git+ssh'] }], [{ protocols: ['http'] }]],
  password: [[], [{ minLength: 2, maxLength: 9, numbers: 2, specialChars: 0, uppercase: 0 }]],
};

/** Arguments for which the manual says that a mapping is looser. */
const LOOSENING = {
  includes: [['a', 1], ['a', -1], [1, 1], [1, -1], [[]], ['\ud83d']],
  excludes: [['a', 1], ['a', -1], [1, 1], [1, -1], [[]], ['\ud83d']],
  password: [[{ numbers: 1001, uppercase: 21 }]],
  multiple: [[0.1], [0.01], [2n ** 60n]],
  hasPath: [['0.a'], ['a.0.b']],
  literal: [[{ a: 1 }, 1]],
  matches: [[/A/i], [/^.$/], [/^.{2}$/]],
};

const MORE_TEXT = {
  email: ['"a@b"@example.com', 'a@[IPv6:::1]', 'pat@bücher.example'],
  url: ['example.com', 'GIT+ssh://example.com', 'hTTps://example.com', 'http://example.com'],
  password: ['a12', 'Tr0ub4dor&3', 'é1😀2', 'Aa1!Aa1\n'],
  isAlphabetic: ['Word'],
  isAlphanumeric: ['Word5'],
  isLowercase: ['a 5'],
  isUppercase: ['A 5'],
  isHostname: ['db.1a', '1.db', 'db.1'],
  isSsn: ['001 01 0001', '899999999', '100100100'],
  before: ['2024-02-29', '2040-01-01T00:00Z'],
  after: ['2024-02-29'],
  isPast: ['2000-01-01'],
  isFuture: ['9999-01-01'],
  isNumberLike: ['-1.5e3', '.5', '1e999', '0x1'],
  isIpv6: ['::', '1:2:3:4:5:6:7:8', '1:2:3:4:5:6:7::', '::2:3:4:5:6:7:8', '1:2:3:4:5:6:1.2.3.4', '1:2:3::6:7:8'],
  isIsoDate: ['1900-02-29', '2000-02-29', '0000-02-29', '2023-04-30', '2023-12-31'],
  isLocalDateTime: ['0001-01-01T00:00', '12000-02-29T00:00:00.123', '012100-02-28T00:00'],
  isIsoDuration: ['P1.5W', 'P1Y2M3DT4H5M6,5S', 'PT1.5M', 'P1.5D', 'P1D', 'P1DT1H'],
  isMac48: ['00-00-5E-00-53-01', '0000.5e00.5301'],
  isUuid: ['00000000-0000-0000-0000-000000000000', 'FFFFFFFF-ffff-ffff-ffff-ffffffffffff'],
  isBase32: ['MY======', 'MZXQ====', 'MZXW6YQ=', 'MZXW6YTB'],
  isBase64Url: ['Zg==', 'Zg', 'Zm8=', 'Zm9v'],
  isCreditCard: ['5018 0000 0009', '4111111111111111110'],
};

export const SCALARS = [
  ...[null, true, false, 0, 1, -1, 2, 3, 4, 5, 6, -3, 0.5, 1.5, -1.5, 0.3, 0.07, 2.25, 10, 99, 100, 65535, 65536],
  ...[2 ** 53 - 1, 2 ** 53, -(2 ** 53)],
  ...['', 'a', 'b', 'A', 'ab', 'ba', 'a.', 'abc', '12', ' ', 'a@b', '😀', '😀😀', 'a😀', '\ud83d', 'a\n', '^$\\/\n'],
];

const CONTAINERS = [
  ...[[], [1], ['a'], [null], [[]], [1, 'a'], ['a', 1], [1, 2, 3], [{ a: 1 }]],
  ...[
    {},
    { a: 1 },
    { a: 0 },
    { a: { b: null } },
    { a: [{ b: 1 }] },
    { a: [] },
    { a: 'text' },
    { 0: { a: 1 }, '01': 1 },
  ],
  ...[{ length: 2 }, { length: -1 }, { length: { a: 1 } }, { constructor: 1 }, { _id: 'f'.repeat(24) }, { _id: 'f' }],
];

export const VALUES = [...SCALARS, ...CONTAINERS];

function textsFor(name) {
  const row = rows.find((each) => each.name === name);
  return [...(row ? [row.accepted, row.refused] : []), ...(MORE_TEXT[name] ?? [])];
}

function casesOf(name) {
  const common = { name, texts: textsFor(name) };
  const isExact = !LOOSE.includes(name);
  if (CHECK_NAMES.includes(name)) return [{ ...common, check: t[name], isExact }];
  const built = (all, isExact) => all.map((args) => ({ ...common, check: t[name](...args), isExact }));
  return [...built(ARGUMENTS[name], isExact), ...built(LOOSENING[name] ?? [], false)];
}

/** `{ name, check, isExact, texts }`, for each check and each call of a builder. */
export const CASES = CATALOG.flatMap(casesOf);

/** The checks that OpenAPI 3.0 cannot say, as its patterns do not read whole characters. */
export const NEEDS_UNICODE = /^(isAlpha\w+|(is|has)(Lower|Upper)case|hasSpecialCharacter|isPassword|password)$/;
