import assert from 'node:assert/strict';
import { test } from 'node:test';
import { countrySpecs, isValidBIC } from 'ibantools';
import * as t from 'typesleuth';
import validator from 'validator';
import { accepts, agrees, refuses } from './verdicts.mjs';

/** ISO 13616's own recipe, on the whole number. */
function ibanOf(country, account) {
  const number = BigInt([...`${account}${country}00`].map((character) => Number.parseInt(character, 36)).join(''));
  return `${country}${String(98n - (number % 97n)).padStart(2, '0')}${account}`;
}

/** Where ibantools departs from the text of SWIFT's registry. */
const CORRECTED = {
  BY: /^[A-Z\d]{4}\d{4}[A-Z\d]{16}$/,
  DO: /^[A-Z\d]{4}\d{20}$/,
  GE: /^[A-Z]{2}\d{16}$/,
  IE: /^[A-Z]{4}\d{14}$/,
  PK: /^[A-Z]{4}[A-Z\d]{16}$/,
  PS: /^[A-Z]{4}[A-Z\d]{21}$/,
  TR: /^\d{6}[A-Z\d]{16}$/,
  VG: /^[A-Z]{4}\d{16}$/,
};

/** An account that fits a pattern of classes and counts. */
const accountFor = ({ source }) =>
  [...source.matchAll(/(\\d|\[.*?\])(?:\{(\d+)\})?/g)]
    .map(([, kind, count = 1]) => (kind === '[A-Z]' ? 'K' : '7').repeat(count))
    .join('');

test('each country of the registry has its one layout, and no other country has any', () => {
  // ibantools has yet to mark these as registered, and gives codes to territories that use Finland's or France's.
  const added = ['BI', 'DJ', 'FK', 'HN'];
  const territories = 'AX GF GP MF MQ NC PF PM RE TF WF YT'.split(' ');
  let countries = 0;
  for (const [country, { bban_regexp: source = '^\\d{18}$', IBANRegistry }] of Object.entries(countrySpecs)) {
    const isRegistered = added.includes(country) || (!!IBANRegistry && !territories.includes(country));
    const layout = CORRECTED[country] ?? new RegExp(`^${source.replace(/[$^]/g, '')}$`);
    const account = accountFor(layout);
    const changed = [...account].flatMap((_, at) =>
      ['', 'K', '7', '77'].map((put) => account.slice(0, at) + put + account.slice(at + 1)),
    );
    for (const each of changed) {
      assert.equal(t.isIban(ibanOf(country, each)), isRegistered && layout.test(each), `${country} ${each}`);
    }
    if (t.isIban(ibanOf(country, account))) countries++;
  }
  refuses(t.isIban, 'DE06ABCDEFGHIJKLMNOPQR');
  assert.equal(countries, 89);
});

test('check digits agree with validator', () => {
  // A Guatemalan account may have a letter at any place, so validator's rules for the account do not come into it.
  const inGuatemala = (check) => (text) => check(`GT${text}`);
  const samples = ['TRAJ01020000001210029690', 'Z'.repeat(24)].map((account) => ibanOf('GT', account).slice(2));
  const oracle = (text) => validator.isIBAN(text) && !/^GT(?:00|01|99)/.test(text);
  agrees(inGuatemala(t.isIban), inGuatemala(oracle), samples, [...'0123456789AMZ']);
});

test('00, 01 and 99 are never check digits, though they pass the sum', () => {
  const ibans = Array.from({ length: 97 }, (_, index) => ibanOf('DE', `${index}`.padStart(18, '0')));
  for (const [right, twin] of Object.entries({ 97: '00', 98: '01', '02': '99' })) {
    const iban = ibans.find((each) => each.startsWith(`DE${right}`));
    accepts(t.isIban, iban);
    refuses(t.isIban, `DE${twin}${iban.slice(4)}`);
  }
});

test('an IBAN may be printed with single spaces', () => {
  accepts(t.isIban, 'DE89370400440532013000', 'DE89 3704 0044 0532 0130 00', 'DE89 37040044 0532013000');
  refuses(t.isIban, 'DE89  3704 0044 0532 0130 00', 'DE89-3704-0044-0532-0130-00', 'DE89370400440532013000 ');
  refuses(t.isIban, 'de89370400440532013000', 'IBAN DE89370400440532013000', `DE89${' 0'.repeat(40)}`);
});

test('a BIC agrees with ibantools, but that its first four may be digits since 2014', () => {
  const oracle = (text) => isValidBIC(text.slice(0, 4).replace(/\d/g, 'A') + text.slice(4));
  agrees(t.isBic, oracle, ['DEUTDEFF', 'NEDSZAJJXXX', 'RBKOXKPR', 'E097AEXX'], [...'ABDEKSUXZ019 -']);
  refuses(t.isBic, 'deutdeff');
});
