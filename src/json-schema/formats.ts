// The catalog's formats as keywords: a row for each. A pattern must compile in JavaScript, RE2, Go and Python, so
// it has no flag, lookaround, backreference, `\u` or `\p`, and writes `[0-9]`, as Python's `\d` takes every script.
// A `format` is named only if validators that assert it take the check's ordinary values.
import { PROTOCOLS } from '../catalog/formats/url.js';
import { atMost, type Bounds, type Draft, draft, exactly, typed } from './draft.js';

/** A pattern, and any other keywords of a string. */
type Format = readonly [pattern: string | undefined, keywords?: Draft];

interface Formats {
  /** The keywords say just what the check does. */
  exact: Record<string, Format>;
  /** The check asks for more. */
  loose: Record<string, Format>;
}

/** The keyword that refuses text which matches. */
export const without = (pattern: string): Draft => draft({ not: typed('string', { pattern }) });

const HEX = '[0-9a-fA-F]';

function addressFormats(): Record<string, Format> {
  const octet = '(?:25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9])';
  const v4 = `(?:${octet}\\.){3}${octet}`;
  // RFC 3986, 3.2.2: the more groups that may come before `::`, the fewer follow it.
  const group = `${HEX}{1,4}`;
  const before = (most: number): string => (most ? `(?:(?:${group}:){0,${most - 1}}${group})?::` : '::');
  const heads = [`(?:${group}:){6}`, ...[0, 1, 2, 3, 4, 5].map((most) => `${before(most)}(?:${group}:){${5 - most}}`)];
  const v6 = `(?:(?:${heads.join('|')})(?:${group}:${group}|${v4})|${before(6)}${group}|${before(7)})`;
  const range4 = `${v4}/(?:3[0-2]|[12]?[0-9])`;
  const range6 = `${v6}/(?:12[0-8]|1[01][0-9]|[1-9]?[0-9])`;
  const mac = (bytes: number): string =>
    `${HEX}{2}(?::${HEX}{2}){${bytes - 1}}|${HEX}{2}(?:-${HEX}{2}){${bytes - 1}}|${HEX}{4}(?:\\.${HEX}{4}){${bytes / 2 - 1}}`;
  const label = '[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?';
  return {
    ipv4: [`^${v4}$`, { format: 'ipv4' }],
    ipv6: [`^${v6}$`, { format: 'ipv6' }],
    ip: [`^(?:${v4}|${v6})$`],
    cidrv4: [`^${range4}$`],
    cidrv6: [`^${range6}$`],
    cidr: [`^(?:${range4}|${range6})$`],
    mac48: [`^(?:${mac(6)})$`],
    mac64: [`^(?:${mac(8)})$`],
    mac: [`^(?:${mac(6)}|${mac(8)})$`],
    hostname: [`^(?:${label}\\.)*${label}$`, { format: 'hostname', maxLength: 253, ...without('(?:^|\\.)[0-9]+$') }],
  };
}

function timeFormats(): Formats {
  const fourth = '(?:0[48]|[2468][048]|[13579][26])';
  const anyYear = '(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)';
  const date = `(?:[0-9]{4}-${anyYear}|(?:[0-9]{2}${fourth}|(?:00|${fourth})00)-02-29)`;
  const minute = '(?:[01][0-9]|2[0-3]):[0-5][0-9]';
  const time = `${minute}:[0-5][0-9](?:\\.[0-9]+)?`;
  const zoned = `${minute}:(?:[0-5][0-9]|60)(?:\\.[0-9]+)?(?:[Zz]|[+-]${minute})`;
  const input = `${minute}(?::[0-5][0-9](?:\\.[0-9]{1,3})?)?`;
  const amounts = (units: string): string => units.replace(/./g, '(?:[0-9]+(?:[.,][0-9]+)?$&)?');
  return {
    exact: {
      isoDate: [`^${date}$`, { format: 'date' }],
      time: [`^${time}$`],
      dateTime: [`^${date}[Tt]${time}$`],
      localTime: [`^${input}$`],
      localDateTime: [`^[0-9]{0,2}${date}T${input}$`, without('^0+-')],
      // No `duration`, which has no fractions. Here the last number may have one, and neither P nor T is last.
      isoDuration: [
        `^P(?:${amounts('W')}|${amounts('YMD')}(?:T${amounts('HMS')})?)$`,
        without('[PT]$|[.,][0-9]+[A-Z].'),
      ],
    },
    loose: {
      isoTime: [`^${zoned}$`, { format: 'time' }],
      isoTimestamp: [`^${date}[Tt]${zoned}$`, { format: 'date-time' }],
      isoWeek: ['^[0-9]{4}-W(?:0[1-9]|[1-4][0-9]|5[0-3])(?:-[1-7])?$'],
    },
  };
}

function idFormats(): Record<string, Format> {
  const number = '(?:0|[1-9][0-9]*)';
  const preRelease = `(?:${number}|[0-9]*[a-zA-Z-][0-9a-zA-Z-]*)`;
  const dotted = (part: string): string => `${part}(?:\\.${part})*`;
  const ssn = ['', ' ', '-'].map((gap) => `${gap}[0-9]{2}${gap}`).join('|');
  const versioned = `${HEX}{8}-${HEX}{4}-[1-8]${HEX}{3}-[89abAB]${HEX}{3}-${HEX}{12}`;
  return {
    uuid: [`^(?:${versioned}|0{8}(?:-0{4}){3}-0{12}|[fF]{8}(?:-[fF]{4}){3}-[fF]{12})$`, { format: 'uuid' }],
    guid: [`^${HEX}{8}(?:-${HEX}{4}){3}-${HEX}{12}$`, { format: 'uuid' }],
    nanoid: ['^[a-zA-Z0-9_-]{21}$'],
    cuid: ['^c[a-z0-9]{24}$'],
    cuid2: ['^[a-z][a-z0-9]{1,31}$'],
    ulid: ['^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$'],
    mongoId: [`^${HEX}{24}$`],
    e164: ['^\\+[1-9][0-9]{6,14}$'],
    semver: [`^(?:${number}\\.){2}${number}(?:-${dotted(preRelease)})?(?:\\+${dotted('[0-9a-zA-Z-]+')})?$`],
    ssn: [`^[0-9]{3}(?:${ssn})[0-9]{4}$`, without('^(?:000|666|9|[0-9]{3}[ -]?00)|0000$')],
  };
}

function textFormats(): Record<string, Format> {
  const base64 = (digit: string, pad: string): Format => [
    `^(?:${digit}{4})*(?:${digit}[AQgw](?:==)${pad}|${digit}{2}[AEIMQUYcgkosw048]=${pad})?$`,
  ];
  const base32Ends = '[A-Z2-7][AEIMQUY4]={6}|[A-Z2-7]{3}[AQ]={4}|[A-Z2-7]{4}[ACEGIKMOQSUWY246]={3}|[A-Z2-7]{6}[AIQY]=';
  return {
    base32: [`^(?:[A-Z2-7]{8})*(?:${base32Ends})?$`],
    base58: ['^[1-9A-HJ-NP-Za-km-z]*$'],
    base64: base64('[A-Za-z0-9+/]', ''),
    base64Url: base64('[A-Za-z0-9_-]', '?'),
    hex: [`^${HEX}+$`],
    hexColor: [`^#(?:${HEX}{3,4}|${HEX}{6}|${HEX}{8})$`],
    sha256: [`^${HEX}{64}$`],
    fileExtension: ['^(?:\\.[a-zA-Z0-9][a-zA-Z0-9_+-]*)+$', { maxLength: 255 }],
    whitespace: ['^\\s+$'],
    digit: ['^[0-9]+$'],
    ascii: ['^[\\x00-\\x7f]+$'],
    camelCase: ['^[a-z][a-zA-Z0-9]*$'],
    snakeCase: ['^[a-z][a-z0-9]*(?:_[a-z0-9]+)*$'],
    kebabCase: ['^[a-z][a-z0-9]*(?:-[a-z0-9]+)*$'],
    trainCase: ['^[A-Z][a-z0-9]*(?:-[A-Z0-9][a-z0-9]*)*$'],
    slug: ['^[a-z0-9]+(?:-[a-z0-9]+)*$'],
    hasDigit: ['[0-9]'],
  };
}

/** A URL with one of those protocols, in any case. It is no `uri`, which may not hold `?page[size]=1` or `/wiki/Köln`. */
export function urlPattern(protocols: readonly string[]): string {
  const anyCase = (letter: string): string => `[${letter}${letter.toUpperCase()}]`;
  const names = protocols.map((name) => name.toLowerCase().replace(/[+.]/g, '\\$&').replace(/[a-z]/g, anyCase));
  return `^${names.length > 1 ? `(?:${names.join('|')})` : names}://[^\\x00-\\x20"<>\\\\]+$`;
}

/** The formats whose check digits, lists or grammar no pattern of a useful size can hold. */
function looseFormats(): Record<string, Format> {
  const printed = (fewest: number, most = fewest): Format => [
    `^[0-9](?:[ -]?[0-9]){${fewest - 1}${most > fewest ? `,${most - 1}` : ''}}$`,
  ];
  return {
    email: ['^[^@]+@[^@.]+\\.[^@]+$', { format: 'email', maxLength: 254 }],
    domain: ['^[^.]+(?:\\.[^.]+)+$', { format: 'hostname', maxLength: 253 }],
    url: [urlPattern(PROTOCOLS)],
    http: [urlPattern(['http'])],
    https: [urlPattern(['https'])],
    dataUrl: ['^[dD][aA][tT][aA]:', { format: 'uri' }],
    jwt: ['^[a-zA-Z0-9_-]+\\.[a-zA-Z0-9_-]+\\.[a-zA-Z0-9_-]*$'],
    json: [undefined, { minLength: 1 }],
    json5: [undefined, { minLength: 1 }],
    emoji: [undefined, { minLength: 1, maxLength: 32 }],
    path: [undefined, { minLength: 1, maxLength: 32767 }],
    mimeType: ['^[a-zA-Z0-9][a-zA-Z0-9_!#$&^.+-]*/[a-zA-Z0-9]'],
    languageTag: ['^[a-zA-Z]{1,3}(?:-[a-zA-Z0-9]{1,8})*$', { maxLength: 255 }],
    timeZone: ['^[a-zA-Z][a-zA-Z0-9_+/-]{1,63}$'],
    iban: ['^(?:[A-Z] ?){2}(?:[0-9] ?){2}[A-Z0-9 ]+$'],
    bic: ['^[A-Z0-9]{4}[A-Z]{2}[A-Z0-9]{2}(?:[A-Z0-9]{3})?$'],
    creditCard: printed(12, 19),
    visa: printed(13, 19),
    masterCard: printed(16),
    americanExpress: printed(15),
    dinersClub: printed(14, 19),
    isbn10: ['^(?:[0-9][ -]?){9}[0-9Xx]$'],
    isbn13: printed(13),
    ean: printed(8, 13),
    gln: printed(13),
    imei: printed(15),
    npi: ['^(?:80840)?[12][0-9]{9}$'],
    vin: ['^[A-HJ-NPR-Z0-9]{17}$'],
    inn10: ['^[0-9]{10}$'],
    inn12: ['^[0-9]{12}$'],
  };
}

let known: Map<string, Bounds> | undefined;

function allBounds(): Map<string, Bounds> {
  const times = timeFormats();
  const rows = (formats: Record<string, Format>, bounds: (only: Draft) => Bounds) =>
    Object.entries(formats).map(
      ([name, [pattern, keywords]]) => [name, bounds(typed('string', { ...keywords, pattern }))] as const,
    );
  return new Map([
    ...rows({ ...addressFormats(), ...times.exact, ...idFormats(), ...textFormats() }, exactly),
    ...rows({ ...times.loose, ...looseFormats() }, atMost),
  ]);
}

/** What keywords can say of the format of that name, if it has a row. The rows are put together on first use. */
export function formatBounds(name: string): Bounds | undefined {
  known ??= allBounds();
  return known.get(name);
}
