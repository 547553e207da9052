import type { Refinement } from '../../check/check-types.js';
import { testIpv4, testIpv6 } from './addresses.js';
import { format, formatWith, readFlag } from './define-format.js';
import { testDomain } from './hosts.js';

/** What `email` accepts beyond `isEmail`. */
export interface EmailOptions {
  /** Also quoted names and address literals: `"a b"@[192.0.2.1]`. Default: false. */
  readonly rfc5321?: boolean | undefined;
}

/** RFC 5321, 4.5.3.1. A path's 256 octets include its angle brackets. */
const LONGEST_ADDRESS = 254;

/** A name of up to 64 characters, and its `@`. A quoted name may hold an `@`, but a host may not. */
const DOT_ATOM = /^(?=.{1,64}@)[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@/;
const QUOTED = /^(?=.{1,64}@[^@]*$)"(?:[ !#-[\]-~]|\\[ -~])*"@/;

const testAddress = (text: string): boolean =>
  text.length <= LONGEST_ADDRESS && DOT_ATOM.test(text) && testDomain(text.slice(text.indexOf('@') + 1));

/** Unlike a URL's, the numbers of an IPv4 literal are always decimal, so they may have leading zeros. */
const unpadded = (address: string): string =>
  address.replace(/(^|:)(\d{1,3})\.(\d{1,3})\.(\d{1,3})\.(\d{1,3})$/, (_, before: string, ...numbers: string[]) =>
    before.concat(numbers.slice(0, 4).map(Number).join('.')),
  );

/** RFC 5321, 4.1.3. Any other tag would have to be registered, and none is. */
function testLiteral(host: string): boolean {
  const [, tag, written = ''] = /^\[(IPv6:)?(.*)\]$/i.exec(host) ?? ['', ''];
  const address = unpadded(written);
  if (!tag) return testIpv4(address);
  // Here `::` stands for two groups at least, so there must be room for one more.
  return testIpv6(address) && testIpv6(address.replace('::', address.endsWith('::') ? '::0' : '::0:'));
}

function testRfc5321(text: string): boolean {
  const name = text.length <= LONGEST_ADDRESS && (DOT_ATOM.exec(text) ?? QUOTED.exec(text));
  if (!name) return false;
  const host = text.slice(name[0].length);
  return testDomain(host) || testLiteral(host);
}

/**
 * An address as people type it: an ASCII dot-atom (RFC 5322) of up to 64 characters, `@`, and what `isDomain` accepts,
 * 254 characters in all.
 */
export const isEmail = /* @__PURE__ */ format('email', testAddress);

/** `isEmail`, which with `{ rfc5321: true }` also accepts that RFC's quoted names and address literals. */
export const email: (options?: EmailOptions) => Refinement<string, 'email'> = /* @__PURE__ */ formatWith(
  'email',
  ['rfc5321'],
  (options?: EmailOptions) => (readFlag('email', options, 'rfc5321') ? testRfc5321 : testAddress),
);
