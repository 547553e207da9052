// The host of a URL, as the WHATWG URL parser reads it.
import { latePattern } from '../../base/late-pattern.js';
import { testIpv4, testIpv6 } from './addresses.js';
import { testDomain, testInternationalName, testSpelling } from './hosts.js';
import { decodePunycode } from './punycode.js';

/** The URL parser takes a host that ends so for an IPv4 address. */
const HEX_LAST_LABEL = /(?:^|\.)0x[\da-f]*\.?$/i;
const ENCODED_LABEL = /(^|\.)xn--([^.]*)/g;
/** UTS 46, 4.1: what no decoded label holds. Symbols, which RFC 5892 refuses, are in use in this form. */
const UNFIT_WHEN_DECODED = /* @__PURE__ */ latePattern(
  '^xn--|(?![\\u00df\\u03c2\\p{Join_C}])[\\p{CWKCF}\\p{C}\\p{Z}\\u2ff0-\\u2fff\\u3002\\u31ef\\ufffc\\ufffd]',
);
const RIGHT_TO_LEFT = /[\u0590-\u08ff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
/** The five signs that RFC 5892 lets end a label count as letters. */
const SIGN_AT_AN_END = /* @__PURE__ */ latePattern(
  '(?![\\u05f3\\u05f4\\u06fd\\u06fe\\u0f0b])[\\p{P}\\p{S}]\\p{Mn}*(?:\\.|$)',
);

/** A name with its `xn--` labels decoded, or `undefined` if one of them is not what an encoder would write. */
function decodeName(name: string): string | undefined {
  let isValid = true;
  const decoded = name.toLowerCase().replace(ENCODED_LABEL, (_, dot: string, encoded: string) => {
    const label = decodePunycode(encoded) ?? '';
    isValid &&= /[\x80-\uffff]/.test(label) && !UNFIT_WHEN_DECODED().test(label) && label === label.normalize();
    return dot + label;
  });
  return isValid ? decoded : undefined;
}

/** Unlike a host name, a URL's host may have underscores, hyphens anywhere, and the final dot of the DNS root. */
function testName(host: string): boolean {
  if (HEX_LAST_LABEL.test(host)) return false;
  const hasPunycode = /xn--/i.test(host);
  if (!hasPunycode && testInternationalName(host)) return true;
  const name = host.replace(/\.$/, '');
  if (!testInternationalName(name.replace(/(^|\.)-|-(?=\.|$)|_/g, '$1z'))) return false;
  const decoded = hasPunycode ? decodeName(name) : name;
  if (!decoded) return false;
  // In a name with right-to-left letters, RFC 5893 wants a letter or a digit at the end of each label.
  return testSpelling(decoded) && !(SIGN_AT_AN_END().test(decoded) && RIGHT_TO_LEFT.test(decoded));
}

/** The parser reads a host as a domain or an IPv4 address only under these. Under any other, it is just a name. */
const isSpecial = (protocol: string): boolean => /^(?:https?|wss?|ftp|file)$/.test(protocol);
/** The reg-name of RFC 3986. */
const OPAQUE_HOST = /^[\w!$%&'()*+,.;=~-]+$/;

/** Whether the parser takes `host` as it is written, under a lowercase `protocol` or none. */
export function testHost(host: string, protocol: string | undefined): boolean {
  if (host.startsWith('[')) return testIpv6(host.slice(1, -1));
  if (testIpv4(host)) return true;
  // With no protocol before it, a single word is no sign of a URL.
  if (!protocol) return (testDomain(host) || host.toLowerCase() === 'localhost') && testName(host);
  return (!isSpecial(protocol) && OPAQUE_HOST.test(host)) || testName(host);
}
