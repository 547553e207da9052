// Formats beside validator, on text of which half is valid. Both libraries must give the expected answers.
import { geometricMean, printTable, printTarget, race } from '../harness.mjs';

const base64Of = (length) => Buffer.from(Array.from({ length }, (_, index) => index * 37)).toString('base64');

const WORKLOADS = {
  email: {
    ours: 'isEmail',
    theirs: (validator) => (text) => validator.isEmail(text),
    valid: ['pat@example.com', 'first.last+news@mail.example.org', "d'arcy@example.net", 'sales_2024@shop.example.com'],
    invalid: ['pat.example.com', 'first..last@example.org', 'pat@example', 'pat@exa mple.com'],
  },
  url: {
    ours: 'isUrl',
    theirs: (validator) => {
      const options = { require_protocol: true };
      return (text) => validator.isURL(text, options);
    },
    valid: [
      'https://example.com',
      'https://www.example.org/docs/start?lang=en&page=2#top',
      'http://192.0.2.7:8080/health',
      'ftp://files.example.net/pub/notes%20v2.txt',
    ],
    invalid: [
      'example.com/docs',
      'https://example.com/two words',
      'http://example.com:99999',
      'https://exa..mple.com/',
    ],
  },
  uuid: {
    ours: 'isUuid',
    theirs: (validator) => (text) => validator.isUUID(text),
    valid: ['919108f7-52d1-4320-9bac-f847db4148a8', '017F22E2-79B0-7CC3-98C4-DC0C0C07398F'],
    invalid: ['919108f7-52d1-4320-9bac-f847db4148a', '017f22e2-79b0-7cc3-98c4-dc0c0c07398g'],
  },
  ipv4: {
    ours: 'isIpv4',
    theirs: (validator) => (text) => validator.isIP(text, 4),
    valid: ['192.0.2.1', '10.0.0.255', '203.0.113.42', '255.255.255.0'],
    invalid: ['192.0.2', '10.0.0.256', '203.0.113.42.1', 'example.com'],
  },
  ipv6: {
    ours: 'isIpv6',
    theirs: (validator) => (text) => validator.isIP(text, 6),
    valid: ['::1', '2001:db8::8a2e:370:7334', '2001:0db8:85a3:0000:0000:8a2e:0370:7334', '::ffff:192.0.2.1'],
    invalid: ['2001:db8::1::2', '2001:db8:85a3:0:0:8a2e:370', '2001:db8::g', '192.0.2.1'],
  },
  isoDate: {
    ours: 'isIsoDate',
    theirs: (validator) => {
      const options = { strict: true };
      return (text) => validator.isISO8601(text, options);
    },
    valid: ['2024-02-29', '1999-12-31', '2031-07-04', '1970-01-01'],
    invalid: ['2023-02-29', '1999-13-01', '07/04/2031', '1970-1-1'],
  },
  creditCard: {
    ours: 'isCreditCard',
    theirs: (validator) => (text) => validator.isCreditCard(text),
    valid: ['4111111111111111', '5555 5555 5555 4444', '378282246310005', '6011-1111-1111-1117'],
    invalid: ['4111111111111112', '5555 5555 5555 444', '1234567812345670', 'not a card'],
  },
  base64: {
    ours: 'isBase64',
    theirs: (validator) => (text) => validator.isBase64(text),
    valid: [base64Of(12), base64Of(32), base64Of(64), base64Of(256)],
    invalid: [base64Of(12).slice(1), `*${base64Of(32).slice(1)}`, `${base64Of(63)}AA!A`, `${base64Of(256)}AAAA`],
  },
  json: {
    ours: 'isJson',
    theirs: (validator) => (text) => validator.isJSON(text),
    valid: [
      '{"id":7,"name":"Pat","tags":["a","b"],"score":-1.5e3,"next":null}',
      '[]',
      '[{"a":true},{"a":false}]',
      '{"note":"one\\ntwo"}',
    ],
    invalid: ['{id:7}', '[1,2,]', '{"a":1', '<html>'],
  },
  cidr: {
    ours: 'isCidr',
    theirs: (validator) => (text) => validator.isIPRange(text),
    valid: ['10.0.0.0/8', '192.0.2.0/24', '2001:db8::/32', '::1/128'],
    invalid: ['10.0.0.0', '192.0.2.0/33', '2001:db8:::/32', 'example.com/24'],
  },
  semver: {
    ours: 'isSemver',
    theirs: (validator) => (text) => validator.isSemVer(text),
    valid: ['1.0.0', '20.19.43', '2.0.0-rc.1', '1.4.0-beta.2+build.07'],
    invalid: ['1.0', 'v1.0.0', '1.02.0', '1.0.0-rc.01'],
  },
  ulid: {
    ours: 'isUlid',
    theirs: (validator) => (text) => validator.isULID(text),
    valid: ['01HR6T3G00X8Y2M4K7Q9ZBVWCD', '01hr6t3g00x8y2m4k7q9zbvwcd'],
    invalid: ['01HR6T3G00X8Y2M4K7Q9ZBVWC', '01HR6T3G00X8Y2M4K7Q9ZBVWCU'],
  },
  mongoId: {
    ours: 'isMongoId',
    theirs: (validator) => (text) => validator.isMongoId(text),
    valid: ['65e6d808c3a1f24b9d07e5a2', '65E6D808C3A1F24B9D07E5A3'],
    invalid: ['65e6d808c3a1f24b9d07e5a', '65e6d808c3a1f24b9d07e5ag'],
  },
  hex: {
    ours: 'isHex',
    theirs: (validator) => (text) => validator.isHexadecimal(text),
    valid: ['ff', 'c0ffee', 'DEADBEEF', 'e3b0c44298fc1c149afbf4c8996fb924'],
    invalid: ['fg', '#c0ffee', 'DEAD BEEF', 'e3b0c44298fc1c149afbf4c8996fb92z'],
  },
  alphanumeric: {
    ours: 'isAlphanumeric',
    theirs: (validator) => (text) => validator.isAlphanumeric(text),
    valid: ['pat1984', 'ABC123', '7', 'orderNumber20240305'],
    invalid: ['pat_1984', 'ABC 123', '-7', 'orderNumber2024-03'],
  },
  slug: {
    ours: 'isSlug',
    theirs: (validator) => (text) => validator.isSlug(text),
    valid: ['hello-world', '10-best-trails', 'release-notes-2024', 'about'],
    invalid: ['hello world', '10--best-trails', 'release-notes-', '-about'],
  },
  iban: {
    ours: 'isIban',
    theirs: (validator) => (text) => validator.isIBAN(text),
    valid: ['DE89370400440532013000', 'GB82 WEST 1234 5698 7654 32', 'NL91ABNA0417164300'],
    invalid: ['DE89370400440532013001', 'GB82 WEST 1234 5698 7654', 'US64SVBKUS6S3300958879'],
  },
  bic: {
    ours: 'isBic',
    theirs: (validator) => (text) => validator.isBIC(text),
    valid: ['DEUTDEFF', 'DEUTDEFF500', 'NEDSZAJJXXX'],
    invalid: ['DEUTZZFF', 'DEUTDEFF5', 'DEUT DE FF'],
  },
  countryCode: {
    ours: 'isCountryCode',
    theirs: (validator) => (text) => validator.isISO31661Alpha2(text),
    valid: ['GB', 'US', 'JP', 'ZW'],
    invalid: ['UK', 'EU', 'USA', '1'],
  },
  currencyCode: {
    ours: 'isCurrencyCode',
    theirs: (validator) => (text) => validator.isISO4217(text),
    valid: ['EUR', 'USD', 'JPY', 'ZAR'],
    invalid: ['DEM', 'BTC', 'EURO', '$'],
  },
  languageTag: {
    ours: 'isLanguageTag',
    theirs: (validator) => (text) => validator.isLocale(text),
    valid: ['en', 'en-GB', 'zh-Hant-TW', 'de-CH-1996'],
    invalid: ['e', 'en-', 'en GB', 'de-419-DE'],
  },
  mimeType: {
    ours: 'isMimeType',
    theirs: (validator) => (text) => validator.isMimeType(text),
    valid: ['image/png', 'application/vnd.api+json', 'text/html; charset=utf-8', 'multipart/form-data; boundary=a1b2'],
    invalid: ['png', 'image/', 'text/html; charset', 'image/png/8'],
  },
};

const REPEATS = 200;

export async function prepare(workload, contender) {
  const { ours, theirs, valid, invalid } = WORKLOADS[workload];
  const library = await import(contender);
  const test = contender === 'validator' ? theirs(library.default) : library[ours];
  const wrong = [...valid.filter((text) => !test(text)), ...invalid.filter((text) => test(text))];
  if (wrong.length) throw new Error(`${contender} is wrong about ${wrong.join(', ')}`);

  // Through JSON, so that the strings are flat and new, as they come from a request.
  const texts = JSON.parse(JSON.stringify(Array.from({ length: REPEATS }, () => [...valid, ...invalid]).flat()));
  function run() {
    let accepted = 0;
    for (const text of texts) if (test(text)) accepted++;
    return accepted;
  }
  return { run, count: texts.length };
}

export function report() {
  const rows = Object.keys(WORKLOADS).map((workload) => {
    const { typesleuth, validator } = race(import.meta.url, workload, ['typesleuth', 'validator']);
    return [workload, typesleuth, validator, validator / typesleuth];
  });
  const ratios = rows.map((row) => row.at(-1));
  printTable('Formats, in nanoseconds per call', ['Format', 'typesleuth', 'validator', 'Times as fast'], rows);
  printTarget('Speed over validator, geometric mean', geometricMean(ratios), { atLeast: 2.4 });
  printTarget('Speed over validator, worst format', Math.min(...ratios), { atLeast: 0.96 });
}
