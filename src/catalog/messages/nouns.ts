// What a person calls the values of a check or a type. A name that reads as English needs no row.
import { readField } from '../../base/fields.js';

const NOUNS = {
  string: 'text',
  number: 'a number',
  finite: 'a number',
  numberLike: 'a number',
  bigint: 'a whole number',
  integer: 'a whole number',
  safeInteger: 'a whole number of up to 15 digits',
  wholeNumber: 'a whole number, 0 or more',
  positiveInteger: 'a whole number, 1 or more',
  negativeInteger: 'a whole number below 0',
  positive: 'a number above 0',
  negative: 'a number below 0',
  decimal: 'a number with a fraction',
  even: 'an even number',
  odd: 'an odd number',
  zero: '0',
  infinite: 'an infinite number',
  port: 'a port from 0 to 65535',
  boolean: 'yes or no',
  array: 'a list',
  iterable: 'a list',
  arrayLike: 'a list',

  validDate: 'a valid date',
  past: 'a date in the past',
  future: 'a date in the future',
  isoDate: 'a date as YYYY-MM-DD',
  time: 'a time as hh:mm:ss',
  localTime: 'a time as hh:mm',
  isoTime: 'a time with a zone, like 08:30:00Z',
  dateTime: 'a date and time, like 2024-03-05T08:30:00',
  localDateTime: 'a valid date and time',
  isoTimestamp: 'a date and time with a zone, like 2024-03-05T08:30:00Z',
  isoWeek: 'a week, like 2024-W10',
  isoDuration: 'a duration, like P1DT2H',

  alphabetic: 'letters only',
  alphanumeric: 'letters and digits only',
  digit: 'digits only',
  hex: 'hex digits only',
  whitespace: 'spaces only',
  ascii: 'ASCII characters only',
  lowercase: 'text in lower case',
  uppercase: 'text in upper case',
  camelCase: 'a name like myName',
  snakeCase: 'a name like my_name',
  kebabCase: 'a name like my-name',
  trainCase: 'a name like My-Name',
  slug: 'lowercase letters and digits, with hyphens between words',
  emoji: 'one emoji',
  json: 'valid JSON',
  json5: 'valid JSON5',
  base32: 'valid Base32',
  base58: 'valid Base58',
  base64: 'valid Base64',
  base64Url: 'valid URL-safe Base64',
  sha256: 'a valid SHA-256 hash',
  semver: 'a version, like 1.4.0',

  email: 'a valid email address',
  e164: 'a phone number with its country code, like +12025550123',
  http: 'a valid URL that starts with http://',
  https: 'a valid URL that starts with https://',
  ip: 'a valid IP address',
  ipv4: 'a valid IPv4 address',
  ipv6: 'a valid IPv6 address',
  cidr: 'a valid IP range',
  cidrv4: 'a valid IPv4 range',
  cidrv6: 'a valid IPv6 range',
  mac: 'a valid MAC address',
  mac48: 'a valid 48-bit MAC address',
  mac64: 'a valid 64-bit MAC address',

  nanoid: 'a valid Nano ID',
  mongoId: 'a valid ID',
  ssn: 'a valid Social Security number',
  isbn10: 'a valid 10-digit ISBN',
  isbn13: 'a valid 13-digit ISBN',
  inn10: 'a valid 10-digit INN',
  inn12: 'a valid 12-digit INN',
  creditCard: 'a valid card number',
  visa: 'a valid Visa card number',
  masterCard: 'a valid Mastercard number',
  americanExpress: 'a valid American Express card number',
  dinersClub: 'a valid Diners Club card number',
};

/** These name a state, or a thing that only a programmer knows. */
const UNSPOKEN = /^(?:any|nan|boxed|frozen|extensible|arguments|object|plainObject|instance|primitive)$/;
const INITIALS = /\b(?:bic|cuid2?|ean|gln|guid|html|iban|imei|json|jwt|mime|npi|ulid|uri|url|uuid|vin)\b/g;

/** `timeZone` as `time zone`, and `dataUrl` as `data URL`. */
export const wordsOf = (name: string): string =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/\b[A-Z](?=[a-z])/g, (capital) => capital.toLowerCase())
    .replace(INITIALS, (initials) => initials.toUpperCase());

/** What follows "Enter": `a whole number`, `a valid time zone`. */
export const nounOf = (name: string): string =>
  (readField(NOUNS, name) as string | undefined) ?? `a valid ${UNSPOKEN.test(name) ? 'value' : wordsOf(name)}`;
