// The string formats. Whatever is exported here is public, and a member of `is`, `as` and `are`.
//
// Two rules hold for the patterns in this folder:
// - Where text has no maximum length, a pattern repeats only a single class, without the `u` flag. Any other loop
//   takes V8's backtrack stack, which overflows at some megabytes; such formats search for a fault instead.
// - No `v` flag or lookbehind, which Safari 16.0 cannot parse, and no `i` with `u`, which takes U+212A for a K.
export { isCidr, isCidrv4, isCidrv6, isIp, isIpv4, isIpv6, isMac, isMac48, isMac64 } from './addresses.js';
export * from './banks.js';
export { isBase32, isBase58, isBase64, isBase64Url } from './bases.js';
export * from './cards.js';
export * from './email.js';
export * from './encodings.js';
export * from './files.js';
export { isDomain, isHostname } from './hosts.js';
export * from './ids.js';
export { isJson } from './json.js';
export * from './json5.js';
export { isCountryCode, isCurrencyCode, isLanguageTag, isTimeZone } from './locales.js';
export * from './moments.js';
export {
  hasDigit,
  hasLowercase,
  hasSpecialCharacter,
  hasUppercase,
  isPassword,
  type PasswordOptions,
  password,
} from './password.js';
export * from './text.js';
export * from './times.js';
export { isDataUrl, isHttp, isHttps, isUrl, type UrlOptions, url } from './url.js';
