// URLs, without the `URL` global: not every realm has it, and it repairs what a check should refuse.

import { readOption } from '../../base/fields.js';
import { latePattern } from '../../base/late-pattern.js';
import { misuse } from '../../base/misuse.js';
import type { Refinement } from '../../check/check-types.js';
import { isString } from '../../detect/primitives.js';
import { testBase64 } from './bases.js';
import { format, formatWith, readFlag } from './define-format.js';
import { testHost } from './url-host.js';

/** Which URLs `url` accepts. */
export interface UrlOptions {
  /** Names without the colon, in any case. Default: http, https, ftp, ws and wss. */
  readonly protocols?: readonly string[] | undefined;
  /** When false, text may also start at a domain, an IP address or `localhost`. Default: true. */
  readonly requireProtocol?: boolean | undefined;
}

/** What `isUrl` takes. */
export const PROTOCOLS = ['http', 'https', 'ftp', 'ws', 'wss'];
const PROTOCOL = /^[a-z][a-z\d+.-]*$/i;

/** What no part of a URL may hold: the URL parser would drop, escape or misread it, or it would mislead a reader. */
const UNFIT_FOR_URL = /* @__PURE__ */ latePattern(
  '[\\s"<>\\\\`\\p{Cc}\\p{Cs}\\p{NChar}\\p{Bidi_C}]|%(?![\\da-fA-F]{2})',
);

/** Captures the protocol, credentials, host and port. Credentials need a protocol, or an email address would pass. */
const PARTS =
  /^(?:([a-z\d+.-]+):\/\/([\w!$%&'()*+,.:;=~-]+@)?)?([^:/?#[]{1,254}|\[[^\]]{2,45}\])(?::(\d{1,5}))?(?:\/[^?#{}|^]*)?(?:\?[^#]*)?(?:#[^#]*)?$/i;

function testUrl(text: string, protocols: readonly string[], requireProtocol = true): boolean {
  const parts = PARTS.exec(text);
  if (!parts) return false;
  const { 2: credentials, 3: host = '', 4: port } = parts;
  const protocol = parts[1]?.toLowerCase();
  return (
    (protocol ? protocols.includes(protocol) : !requireProtocol) &&
    (protocol === 'file' ? !credentials && !port : Number(port ?? 0) <= 65535) &&
    !UNFIT_FOR_URL().test(text) &&
    testHost(host, protocol)
  );
}

function readProtocols(options: UrlOptions | undefined): string[] {
  const given: unknown = readOption(options, 'protocols');
  if (given === undefined) return PROTOCOLS;
  const names: unknown[] = Array.isArray(given) ? [...given] : [];
  return names.length && names.every((name): name is string => isString(name) && PROTOCOL.test(name))
    ? names.map((name) => name.toLowerCase())
    : misuse("url({ protocols }) takes an array of names without the colon, such as ['https']");
}

/**
 * An absolute http, https, ftp, ws or wss URL with a host, which the WHATWG URL parser reads with no repair.
 * `localhost`, IP addresses, credentials and other scripts pass; a space, a backslash or a stray `%` does not.
 */
export const isUrl = /* @__PURE__ */ format('url', (text) => testUrl(text, PROTOCOLS));

/** What `isUrl` accepts, with the protocol http. For https as well, use `url({ protocols: ['http', 'https'] })`. */
export const isHttp = /* @__PURE__ */ format('http', (text) => testUrl(text, ['http']));

/** What `isUrl` accepts, with the protocol https. */
export const isHttps = /* @__PURE__ */ format('https', (text) => testUrl(text, ['https']));

/** `isUrl` with other protocols, or with none required. */
export const url: (options?: UrlOptions) => Refinement<string, 'url'> = /* @__PURE__ */ formatWith(
  'url',
  ['protocols', 'requireProtocol'],
  (options?: UrlOptions) => {
    const protocols = readProtocols(options);
    const requireProtocol = readFlag('url', options, 'requireProtocol');
    return (text) => testUrl(text, protocols, requireProtocol);
  },
);

const DATA_URL_HEAD = /^data:(?:[\w!$%&^+.-]+\/[\w!$%&^+.-]+)?(;[^,#]*)?,/i;
const BAD_PARAMETER = /;(?![\w!$&'*+.^|~%-]+=[\w!$&'*+.^|~%-]+(?:;|$)|base64$)/i;

const unescaped = (text: string): string =>
  text.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));

/** A `data:` URL of RFC 2397, escaped as any URL is, with an optional fragment. Its data is Base64 if it says so. */
export const isDataUrl = /* @__PURE__ */ format('dataUrl', (text) => {
  const head = DATA_URL_HEAD.exec(text);
  if (!head) return false;
  const parameters = head[1] ?? '';
  const [data = '', ...fragments] = text.slice(head[0].length).split('#', 3);
  return (
    fragments.length < 2 &&
    !BAD_PARAMETER.test(parameters) &&
    !UNFIT_FOR_URL().test(text) &&
    (!/;base64$/i.test(parameters) || testBase64(unescaped(data)))
  );
});
