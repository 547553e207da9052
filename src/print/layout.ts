// Text of code: strings and keys that stay data, and lists that break into indented lines.

/** Marks for one level in and out. Indenting once, at the end, keeps deep nesting cheap; `stringText` escapes both. */
const IN = '\x0e';
const OUT = '\x0f';

/** The longest list that stays on one line. */
const WIDTH = 72;

/** Whatever could end a string or a line, or is invisible, or reorders the text around it. */
const UNSAFE = /['\\\p{C}\p{Zl}\p{Zp}]/gu;

function escaped(character: string): string {
  const short = "'\\\n\r\t".indexOf(character);
  if (short >= 0) return `\\${"'\\nrt".charAt(short)}`;
  const hex = (character.codePointAt(0) as number).toString(16);
  return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`;
}

export const stringText = (text: string): string => `'${text.replace(UNSAFE, escaped)}'`;

/** Words of the letters that every version of the language takes: Latin, Greek, Cyrillic, kana, Han and Hangul. */
export const isBareKey = (key: string): boolean =>
  /^(?!\d)[\w$\xc0-\xd6\xd8-\xf6\xf8-\u017f\u0391-\u03a1\u03a3-\u03ce\u0400-\u045f\u3041-\u3093\u30a1-\u30f6\u4e00-\u9fa5\uac00-\ud7a3]+$/.test(
    key,
  );

export const keyText = (key: string): string => (isBareKey(key) ? key : stringText(key));

/** `Symbol.iterator` and the like, for the language's own symbols. */
export function wellKnownText(symbol: symbol): string | undefined {
  const name = /^Symbol\.(\w+)$/.exec(symbol.description ?? '')?.at(1);
  return name && Reflect.get(Symbol, name) === symbol ? `Symbol.${name}` : undefined;
}

export const fitsLine = (text: string): boolean => text.length <= WIDTH && !text.includes('\n');

/** `text`, with each line after its first one level further in. */
export const indented = (text: string): string => IN + text + OUT;

/** Each item on a line of its own, between two brackets. */
export const block = (open: string, lines: string[], close: string): string =>
  `${open}${indented(lines.map((line) => `\n${line}`).join(''))}\n${close}`;

/** Items between two brackets, with commas: on one line if they fit. */
export function list(open: string, items: string[], close: string): string {
  const line = items.join(', ');
  if (fitsLine(line)) return open.endsWith('{') && line ? `${open} ${line} ${close}` : open + line + close;
  return block(
    open,
    items.map((item) => `${item},`),
    close,
  );
}

/** The finished text, with spaces for the marks. */
export function laidOut(text: string): string {
  let level = 0;
  return text.replace(new RegExp(`[${IN}${OUT}\n]`, 'g'), (mark) => {
    if (mark === '\n') return mark + '  '.repeat(level);
    level += mark === IN ? 1 : -1;
    return '';
  });
}
