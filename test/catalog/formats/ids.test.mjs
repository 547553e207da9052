import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ObjectId } from 'bson';
import cardTypes from 'credit-card-type';
import semver from 'semver';
import * as t from 'typesleuth';
import { decodeTime, isValid as isUlid, ulid } from 'ulid';
import validator from 'validator';
import { accepts, agrees, refuses, succeeds } from './verdicts.mjs';

const DIGITS = [...'0123456789'];

/** The one number of that length and prefix, filled with ones, that an independent Luhn test accepts. */
const luhnNumber = (prefix, length) =>
  DIGITS.map((digit) => String(prefix).padEnd(length - 1, '1') + digit).find((text) => validator.isLuhnNumber(text));

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

test('uuid agrees with validator', () => {
  const samples = [
    '919108f7-52d1-4320-9bac-f847db4148a8',
    ...['0', 'F'].map((x) => [8, 4, 4, 4, 12].map((n) => x.repeat(n)).join('-')),
  ];
  agrees(t.isUuid, (text) => validator.isUUID(text), samples, [...'01789abcFg-']);
});

test('random ids have their lengths and alphabets', () => {
  refuses(t.isNanoid, 'a'.repeat(20), 'a'.repeat(22), `${'a'.repeat(20)}+`);
  refuses(t.isCuid, 'c'.repeat(24), 'c'.repeat(26), 'C'.repeat(25));
  accepts(t.isCuid2, 'a1', 'a'.repeat(32));
  refuses(t.isCuid2, 'a', 'a'.repeat(33), 'aB');
});

test('a ULID and an ObjectId agree with the libraries that make them', () => {
  const isWhole = (text) => isUlid(text) && succeeds(() => decodeTime(text.toUpperCase()));
  agrees(t.isUlid, isWhole, [ulid(1, () => 0.5), `7${'z'.repeat(25)}`], [...'0789AHIJKLMNOPTUVZilou-']);
  const isObjectId = (text) => succeeds(() => ObjectId.createFromHexString(text)) && ObjectId.isValid(text);
  agrees(t.isMongoId, isObjectId, [ObjectId.createFromTime(1e9).toHexString()], [...'09afAFgx ']);
});

test('a version agrees with semver, but for what that package tidies', () => {
  const isVersion = (text) => !/^v|\s/.test(text) && semver.valid(text) !== null;
  const samples = ['0.0.0', '1.20.3', '1.0.0-alpha.0.1a', '1.0.0+007.b', '1.0.0-0-x.-+--.0'];
  agrees(t.isSemver, isVersion, samples, [...'0019aZv..--++_= ']);
  // The standard sets no limit on a number.
  accepts(t.isSemver, '99999999999999999999.0.0');
});

test('an E.164 number has a plus and up to 15 digits', () => {
  assert.deepEqual(
    range(0, 20).filter((length) => t.isE164(`+${'4'.repeat(length)}`)),
    range(7, 15),
  );
  refuses(t.isE164, '12025550123', '+02025550123', '0012025550123', '+1-202-555-0123', '++12025550123');
});

test('check digits agree with validator', () => {
  const isEan = (text) => [8, 13].includes(text.length) && validator.isEAN(text);
  agrees(t.isIsbn10, (text) => validator.isISBN(text, 10), ['080442957X', '0306406152'], [...DIGITS, 'X']);
  // validator takes any EAN-13 for an ISBN.
  agrees(
    t.isIsbn13,
    (text) => /^97(8|9[^0])/.test(text) && validator.isISBN(text, 13),
    ['9780306406157', '9791090636071'],
    DIGITS,
  );
  agrees(t.isEan, isEan, ['4006381333931', '73513537'], DIGITS);
  agrees(t.isGln, (text) => text.length === 13 && isEan(text), ['0614141000012', '73513537'], DIGITS);
  agrees(t.isImei, (text) => validator.isIMEI(text), ['490154203237518'], DIGITS);
  const isNpi = (text) => text.length === 10 && '12'.includes(text[0]) && validator.isLuhnNumber(`80840${text}`);
  agrees(t.isNpi, isNpi, ['1234567893'], DIGITS);
  accepts(t.isNpi, '808401234567893');
  accepts(t.isIsbn10, '080442957x');
  refuses(t.isIsbn13, '9790260000438');
});

test('the check digits of an INN are weighted sums, modulo 11 and then 10', () => {
  const holds = (text, weights) =>
    (weights.reduce((sum, w, index) => sum + w * text[index], 0) % 11) % 10 === +text[weights.length];
  agrees(t.isInn10, (text) => text.length === 10 && holds(text, [2, 4, 10, 3, 5, 9, 4, 6, 8]), ['7707083893'], DIGITS);
  const both = [
    [7, 2, 4, 10, 3, 5, 9, 4, 6, 8],
    [3, 7, 2, 4, 10, 3, 5, 9, 4, 6, 8],
  ];
  agrees(t.isInn12, (text) => text.length === 12 && both.every((each) => holds(text, each)), ['500100732259'], DIGITS);
});

test('a VIN needs its check digit only in North America', () => {
  const groups = ['0', '1AJ', '2BKS', '3CLT', '4DMU', '5ENV', '6FW', '7GPX', '8HY', '9RZ'];
  const weights = [8, 7, 6, 5, 4, 3, 2, 10, 0, 9, 8, 7, 6, 5, 4, 3, 2];
  function oracle(text) {
    const values = [...text].map((character) => groups.findIndex((group) => group.includes(character)));
    if (values.length !== 17 || values.includes(-1)) return false;
    return text[8] === '0123456789X'[values.reduce((sum, value, index) => sum + value * weights[index], 0) % 11];
  }
  const fromUsa = (check) => (text) => check(`1${text}`);
  agrees(fromUsa(t.isVin), fromUsa(oracle), ['M8GDM9AXKP042788', '1'.repeat(16)], [...groups.join(''), ...'IOQa']);
  // Z is never a check digit.
  const madeIn = (start) => `${start}WZZZ1JZXW000001`;
  accepts(t.isVin, ...['WV', 'JH', '6F', '7A', '9B'].map(madeIn));
  refuses(t.isVin, ...['1V', '2H', '3V', '4T', '5Y', '7S', 'WO', 'wv'].map(madeIn));
});

test('an SSN is in no range that is never issued', () => {
  accepts(t.isSsn, '001-01-0001', '899 99 9999', '665010001', '667-10-1000');
  refuses(
    t.isSsn,
    '000-45-6789',
    '900-45-6789',
    '123-00-6789',
    '123-45-0000',
    '123-45 6789',
    '123-456789',
    '12-345-6789',
  );
});

test('groups are joined by one kind of separator, singly', () => {
  accepts(t.isVisa, '4111-1111-1111-1111', [...luhnNumber(4, 19)].join(' '));
  refuses(t.isVisa, '4111 1111-1111 1111', '4111  1111 1111 1111', '-4111111111111111', '4111111111111111 ');
  refuses(t.isCreditCard, '4111.1111.1111.1111', '4111_1111_1111_1111', '4'.repeat(40));
});

const NETWORKS = [
  [t.isVisa, range(4000, 4999), [13, 16, 18, 19]],
  [t.isMasterCard, [...range(2221, 2720), ...range(5100, 5599)], [16]],
  [t.isAmericanExpress, [...range(3400, 3499), ...range(3700, 3799)], [15]],
  [t.isDinersClub, [...range(3000, 3059), 3095, ...range(3600, 3699), ...range(3800, 3999)], range(14, 19)],
];

test('each network has just its own prefixes and lengths', () => {
  for (const [check, prefixes, lengths] of NETWORKS) {
    assert.deepEqual(
      range(1000, 9999).filter((prefix) => check(luhnNumber(prefix, lengths[0]))),
      prefixes,
    );
    assert.deepEqual(
      range(8, 22).filter((length) => check(luhnNumber(prefixes[0], length))),
      lengths,
    );
    accepts(t.isCreditCard, ...prefixes.map((prefix) => luhnNumber(prefix, lengths[0])));
  }
});

test('a credit card belongs to some network, and any one wrong digit shows', () => {
  const others = { discover: [6011, 644, 649, 65], jcb: [3528, 3589], unionPay: [62, 81], mir: [2200, 2204] };
  const more = { maestro: [5018, 6759], ruPay: [508, 60, 82], elo: [509, 636368], verve: [5061], troy: [9792] };
  const cards = Object.values({ ...others, ...more }).flatMap((prefixes) => prefixes.map((p) => luhnNumber(p, 16)));
  accepts(t.isCreditCard, ...cards, luhnNumber(6759, 12), luhnNumber(62, 19));
  refuses(t.isCreditCard, ...[1, 2205, 2721, 3527, 3590, 7, 99].map((prefix) => luhnNumber(prefix, 16)));
  refuses(t.isCreditCard, luhnNumber(51, 15), luhnNumber(62, 20), luhnNumber(37, 16), luhnNumber(6759, 11));
  for (const card of cards) {
    const slips = [...card].map((digit, at) => card.slice(0, at) + ((+digit + 1) % 10) + card.slice(at + 1));
    refuses(t.isCreditCard, ...slips);
  }
});

test("a credit card covers credit-card-type's ranges and lengths for each named network", () => {
  const named = 'visa mastercard american-express diners-club discover jcb unionpay maestro mir elo verve troy';
  for (const network of named.split(' ')) {
    const { patterns, lengths } = cardTypes.getTypeInfo(network);
    // That package gives JCB's two old prefixes the lengths of its present cards. They had 15 digits.
    for (const prefix of patterns.flat()) {
      const cards = ([1800, 2131].includes(prefix) ? [15] : lengths).map((length) => luhnNumber(prefix, length));
      accepts(t.isCreditCard, ...cards);
    }
  }
});

test("JCB has the ranges that Discover's network routes to it, and Maestro all of its own", () => {
  accepts(t.isCreditCard, '6771798021000008', '3088000000000017');
  const jcb = [range(3088, 3094), range(3096, 3102), range(3112, 3120), [3158, 3159], range(3337, 3349)].flat();
  const isOther = (card) => t.isCreditCard(card) && !t.isDinersClub(card);
  assert.deepEqual(
    range(3000, 3999).filter((prefix) => isOther(luhnNumber(prefix, 16))),
    [...jcb, ...range(3528, 3589)],
  );
  assert.deepEqual(
    range(10, 99).filter((prefix) => t.isCreditCard(luhnNumber(prefix, 12))),
    [50, ...range(56, 69)],
  );
});
