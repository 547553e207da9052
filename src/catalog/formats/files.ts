// Where a file is, and what it holds.
import { latePattern } from '../../base/late-pattern.js';
import { afterToken, format } from './define-format.js';

/** Windows allows the longest paths. */
const LONGEST_PATH = 32767;
const LONGEST_NAME = 255;

const CONTROL_OR_URL = /* @__PURE__ */ latePattern('[\\p{Cc}\\p{Cs}]|^[a-zA-Z][a-zA-Z\\d+.-]+://');
const LOOKS_LIKE_WINDOWS = /^[a-z]:\/|\\/i;
/** A device prefix and a drive, both optional, and then none of the characters that Windows reserves. */
const WINDOWS_PATH = /^(?:\\\\[?.]\\)?(?:[a-z]:)?[^<>:"|?*]*$/i;

/**
 * A POSIX or Windows path, absolute or relative, whose names have 255 characters at most. With a backslash or a drive's
 * root it is held to Windows' rules on characters. No control character, and no URL. The disk is not consulted.
 */
export const isPath = /* @__PURE__ */ format(
  'path',
  (text) =>
    text !== '' &&
    text.length <= LONGEST_PATH &&
    !CONTROL_OR_URL().test(text) &&
    (!LOOKS_LIKE_WINDOWS.test(text) || WINDOWS_PATH.test(text)) &&
    text.split(/[\\/]/).every((name) => name.length <= LONGEST_NAME),
);

/** An ASCII extension with its dot, such as `.ts`, `.c++` or `.tar.gz`. A file's whole name is refused. */
export const isFileExtension = /* @__PURE__ */ format(
  'fileExtension',
  (text) => text.length <= LONGEST_NAME && /^(?:\.[a-z\d][\w+-]*)+$/i.test(text),
);

const MEDIA_TYPE = /[a-z\d][\w!#$&^.+-]{0,126}\/[a-z\d][\w!#$&^.+-]{0,126}/iy;
/**
 * RFC 9110, 5.6.6, in ASCII and with no escapes: a parameter may be empty. Captures its name. Browsers' recorders give
 * their list of codecs without the quotes that its commas need.
 */
const PARAMETER =
  /[ \t]*;[ \t]*(?:(codecs)=[\w.+-]+(?:, ?[\w.+-]+){1,15}|([\w!#$%&'*+.^`|~-]+)=(?:[\w!#$%&'*+.^`|~-]+|"[\t !#-[\]-~]*"))?/iy;

function testParameters(written: string, start: number): boolean {
  // Most types have one parameter, with no escape.
  if (afterToken(written, start, PARAMETER) === written.length) return true;
  // An escape becomes a character that, like it, may stand only between quotes.
  const text = written.includes('\\') ? written.replace(/\\[\t -~]/g, '@') : written;
  const names = new Set<string>();
  for (PARAMETER.lastIndex = start; PARAMETER.lastIndex < text.length; ) {
    const found = PARAMETER.exec(text);
    const name = (found?.[1] ?? found?.[2])?.toLowerCase();
    if (!found || (name && names.has(name))) return false;
    if (name) names.add(name);
  }
  return true;
}

/**
 * A media type with the names of RFC 6838, registered or not, and any parameters, each named once:
 * `text/html; charset=utf-8`, `video/webm;codecs=vp8,opus`. No wildcard.
 */
export const isMimeType = /* @__PURE__ */ format('mimeType', (text) => {
  const end = afterToken(text, 0, MEDIA_TYPE);
  return end === text.length || (end > 0 && testParameters(text, end));
});
