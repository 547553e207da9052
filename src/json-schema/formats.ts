// The catalog's formats as keywords. Patterns write out both cases, as they have no flags, and `[0-9]`, as Python's
// `\d` takes every script.
import { atMost, type Bounds, type Draft, draft, exactly, type Target, typed } from './draft.js';

/** A pattern, as it is read with `u`, and any other keywords of a string. */
type Format = readonly [pattern: string | undefined, keywords?: Draft];

interface Formats {
  /** The keywords say just what the check does. */
  exact: Record<string, Format>;
  /** The check asks for more. */
  loose: Record<string, Format>;
}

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
    hostname: [`^(?:${label}\\.)*(?![0-9]+$)${label}$`, { format: 'hostname', maxLength: 253 }],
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
  const amounts = (units: string): string => units.replace(/./g, '(?:[0-9]+(?:[.,][0-9]+(?=[A-Z]$$))?$&)?');
  return {
    exact: {
      isoDate: [`^${date}$`, { format: 'date' }],
      time: [`^${time}$`],
      dateTime: [`^${date}[Tt]${time}$`],
      localTime: [`^${input}$`],
      localDateTime: [`^(?!0+-)(?=[0-9]{4,6}-)[0-9]{0,2}${date}T${input}$`],
      isoDuration: [
        `^P(?!$)(?:${amounts('W')}|${amounts('YMD')}(?:T(?!$)${amounts('HMS')})?)$`,
        { format: 'duration' },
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
  const ssn = ['', ' ', '-'].map((gap) => `${gap}(?!00)[0-9]{2}${gap}`).join('|');
  const versioned = `${HEX}{8}-${HEX}{4}-[1-8]${HEX}{3}-[89abAB]${HEX}{3}-${HEX}{12}`;
  return {
    uuid: [`^(?:${versioned}|0{8}(?:-0{4}){3}-0{12}|[fF]{8}(?:-[fF]{4}){3}-[fF]{12})$`, { format: 'uuid' }],
    guid: [`^${HEX}{8}(?:-${HEX}{4}){3}-${HEX}{12}$`, { format: 'uuid' }],
    nanoid: ['^[a-zA-Z0-9_-]{21}$'],
    cuid: ['^c[a-z0-9]{24}$'],
    cuid2: ['^[a-z][a-z0-9]{1,31}$'],
    ulid: ['^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$'],
    mongoId: [`^${HEX}{24}$`],
    e164: ['^\\+[1-9][0-9]{1,14}$'],
    semver: [`^(?:${number}\\.){2}${number}(?:-${dotted(preRelease)})?(?:\\+${dotted('[0-9a-zA-Z-]+')})?$`],
    ssn: [`^(?!000|666|9)[0-9]{3}(?:${ssn})(?!0000)[0-9]{4}$`],
  };
}

function textFormats(): Record<string, Format> {
  const base64 = (digit: string, pad: string): Format => [
    `^(?:${digit}{4})*(?:${digit}[AQgw](?:==)${pad}|${digit}{2}[AEIMQUYcgkosw048]=${pad})?$`,
  ];
  const base32Ends = '[A-Z2-7][AEIMQUY4]={6}|[A-Z2-7]{3}[AQ]={4}|[A-Z2-7]{4}[ACEGIKMOQSUWY246]={3}|[A-Z2-7]{6}[AIQY]=';
  const oneCase = (own: string, other: string): Format => [
    `^(?=[^\\p{${own}}]*\\p{${own}})[^\\p{${other}}\\p{Lt}\\n\\r]*$`,
  ];
  return {
    base32: [`^(?:[A-Z2-7]{8})*(?:${base32Ends})?$`],
    base58: ['^[1-9A-HJ-NP-Za-km-z]*$'],
    base64: base64('[A-Za-z0-9+/]', ''),
    base64Url: base64('[A-Za-z0-9_-]', '?'),
    hex: [`^${HEX}+$`],
    hexColor: [`^#(?:${HEX}{3,4}|${HEX}{6}|${HEX}{8})$`],
    sha256: [`^${HEX}{64}$`],
    fileExtension: ['^(?:\\.[a-zA-Z0-9][a-zA-Z0-9_+-]*)+$', { maxLength: 255 }],
    alphabetic: ['^\\p{L}[\\p{L}\\p{M}\\u200c\\u200d]*$'],
    alphanumeric: ['^[\\p{L}\\p{Nd}][\\p{L}\\p{Nd}\\p{M}\\u200c\\u200d]*$'],
    whitespace: ['^\\s+$'],
    digit: ['^[0-9]+$'],
    ascii: ['^[\\x00-\\x7f]+$'],
    lowercase: oneCase('Ll', 'Lu'),
    uppercase: oneCase('Lu', 'Ll'),
    camelCase: ['^[a-z][a-zA-Z0-9]*$'],
    snakeCase: ['^[a-z][a-z0-9]*(?:_[a-z0-9]+)*$'],
    kebabCase: ['^[a-z][a-z0-9]*(?:-[a-z0-9]+)*$'],
    trainCase: ['^[A-Z][a-z0-9]*(?:-[A-Z0-9][a-z0-9]*)*$'],
    slug: ['^[a-z0-9]+(?:-[a-z0-9]+)*$'],
    hasUppercase: ['\\p{Lu}'],
    hasLowercase: ['\\p{Ll}'],
    hasDigit: ['[0-9]'],
    hasSpecialCharacter: ['[\\p{P}\\p{S}]'],
  };
}

/** Text that starts with one of those protocols, in any case. */
export function protocolPattern(protocols: readonly string[]): string {
  const anyCase = (letter: string): string => `[${letter}${letter.toUpperCase()}]`;
  const names = protocols.map((name) => name.toLowerCase().replace(/[+.]/g, '\\$&').replace(/[a-z]/g, anyCase));
  return `^${names.length > 1 ? `(?:${names.join('|')})` : names}://`;
}

/** The formats whose check digits, lists or grammar no pattern of a useful size can hold. */
function looseFormats(): Record<string, Format> {
  const printed = (fewest: number, most = fewest): Format => [
    `^[0-9](?:[ -]?[0-9]){${fewest - 1}${most > fewest ? `,${most - 1}` : ''}}$`,
  ];
  return {
    email: ['^[^@]+@[^@.]+\\.[^@]+$', { format: 'email', maxLength: 254 }],
    domain: ['^[^.]+(?:\\.[^.]+)+$', { format: 'hostname', maxLength: 253 }],
    url: ['^[a-zA-Z]+://', { format: 'uri' }],
    http: [protocolPattern(['http']), { format: 'uri' }],
    https: [protocolPattern(['https']), { format: 'uri' }],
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

let known: Formats | undefined;

/** The formats, by the names of their checks. They are put together on first use. */
function formats(): Formats {
  if (known) return known;
  const times = timeFormats();
  known = {
    exact: { ...addressFormats(), ...times.exact, ...idFormats(), ...textFormats() },
    loose: { ...times.loose, ...looseFormats() },
  };
  return known;
}

/** What keywords can say of the format of that name, if there is one. */
export function formatBounds(name: string, target: Target): Bounds | undefined {
  const { exact, loose } = formats();
  const isExact = Object.hasOwn(exact, name);
  if (!isExact && !Object.hasOwn(loose, name)) return undefined;
  const [pattern, keywords] = (isExact ? exact : loose)[name] as Format;
  // The patterns of OpenAPI 3.0 have no Unicode properties.
  if (target === 'openapi-3.0' && pattern?.includes('\\p{')) return atMost(typed('string', { minLength: 1 }));
  return (isExact ? exactly : atMost)(typed('string', draft(keywords ?? {}, { pattern })));
}
