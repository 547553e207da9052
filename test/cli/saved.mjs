// The ways in which editors and shells save text.
export const utf16 = (text) => Buffer.from(text, 'utf16le');
const crlf = (text) => text.replaceAll('\n', '\r\n');

export const SAVED = {
  'UTF-8 with a BOM': (text) => `\ufeff${text}`,
  "PowerShell's UTF-16": (text) => utf16(`\ufeff${crlf(text)}`),
  'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 with no BOM': utf16,
  'big-endian UTF-16 with no BOM': (text) => utf16(text).swap16(),
  CRLF: crlf,
  CR: (text) => text.replaceAll('\n', '\r'),
  'blank lines': (text) => `\n \t\n${text.replaceAll('\n', '\n\n')}  \n`,
  'no last newline': (text) => text.trimEnd(),
};
