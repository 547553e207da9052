// Banks and their accounts. A check says that a code is well formed, never that it is in use.
import { format } from './define-format.js';
import { COUNTRIES } from './locales.js';

/**
 * The countries of SWIFT's IBAN Registry, release 101, each with the layout of its accounts in that registry's notation:
 * so many digits (n), capitals (a), or either (c).
 */
const LAYOUTS = `
  AD8n12c AE19n AL8n16c AT16n AZ4a20c BA16n BE12n BG4a6n8c BH4a14c BI23n BR23n1a1c BY4c4n16c CH5n12c CR18n CY8n16c
  CZ20n DE18n DJ23n DK14n DO4c20n EE16n EG25n ES20n FI14n FK2a12n FO14n FR10n11c2n GB4a14n GE2a16n GI4a15c GL14n
  GR7n16c GT24c HN4a20n HR17n HU24n IE4a14n IL19n IQ4a15n IS22n IT1a10n12c JO4a4n18c KW4a22c KZ3n13c LB4n20c LC4a24c
  LI5n12c LT16n LU3n13c LV4a13c LY21n MC10n11c2n MD20c ME18n MK3n10c2n MN16n MR23n MT4a5n18c MU4a19n3a NI4a20n
  NL4a10n NO11n OM3n16c PK4a16c PL24n PS4a21c PT21n QA4a21c RO4a16c RS18n RU14n15c SA2n18c SC4a20n3a SD14n SE20n
  SI15n SK20n SM1a10n12c SO19n ST21n SV4a20n TL19n TN20n TR6n16c UA6n19c VA18n VG4a16n XK16n YE4a4n18c
`;

const CLASSES = { n: '\\d', a: '[A-Z]', c: '[A-Z\\d]' };

function patternOf(layout: string): RegExp {
  const run = (_: string, count: string, kind: keyof typeof CLASSES): string => `${CLASSES[kind]}{${count}}`;
  // The check digits run from 02 to 98. The other three would pass the sum in place of 97, 98 and 02.
  return new RegExp(`^..(?!0[01]|99)\\d\\d${layout.replace(/(\d+)(.)/g, run)}$`);
}

let patterns: Map<string, RegExp> | undefined;

/** The pattern of a country's IBANs. They are made on first use. */
function patternFor(country: string): RegExp | undefined {
  patterns ??= new Map(
    LAYOUTS.trim()
      .split(/\s+/)
      .map((row) => [row.slice(0, 2), patternOf(row.slice(2))]),
  );
  return patterns.get(country);
}

/** ISO 13616 allows 34 characters, and a space may follow each but the last. */
const LONGEST_PRINTED = 67;
const PRINTED = /^[A-Z\d]+(?: [A-Z\d]+)+$/;

/** MOD 97-10 of ISO/IEC 7064, with the first four characters read last, and A to Z as 10 to 35. */
function passesMod97(iban: string): boolean {
  let rest = 0;
  for (let index = 0; index < iban.length; index++) {
    const code = iban.charCodeAt((index + 4) % iban.length);
    rest = (code > 0x39 ? rest * 100 + code - 0x37 : rest * 10 + code - 0x30) % 97;
  }
  return rest === 1;
}

/**
 * An IBAN (ISO 13616) in capitals, with its country's layout of letters and digits, and right check digits. Single
 * spaces may group it. A country's own check digits, inside the account number, are not verified.
 */
export const isIban = /* @__PURE__ */ format('iban', (text) => {
  if (text.length > LONGEST_PRINTED) return false;
  const iban = text.includes(' ') && PRINTED.test(text) ? text.replaceAll(' ', '') : text;
  return !!patternFor(iban.slice(0, 2))?.test(iban) && passesMod97(iban);
});

/** A BIC, or SWIFT code (ISO 9362): 8 or 11 capitals or digits, whose fifth and sixth are a country, or Kosovo's XK. */
export const isBic = /* @__PURE__ */ format(
  'bic',
  (text) => /^[A-Z\d]{8}(?:[A-Z\d]{3})?$/.test(text) && (COUNTRIES.has(text.slice(4, 6)) || text.startsWith('XK', 4)),
);
