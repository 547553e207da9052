// Text of code: strings and keys that stay data, and lists that break into indented lines.
import { latePattern } from '../base/late-pattern.js';
import { isBareKey } from '../base/words.js';

/** Marks for one level in and out. Indenting once, at the end, keeps deep nesting cheap; `stringText` escapes both. */
const IN = '\x0e';
const OUT = '\x0f';

/** The longest list that stays on one line. */
const WIDTH = 72;

/** Whatever could end a string or a line, or is invisible, or reorders the text around it. */
const unsafe = /* @__PURE__ */ latePattern("['\\\\\\p{C}\\p{Zl}\\p{Zp}]", 'gu');

function escaped(character: string): string {
  const short = "'\\\n\r\t".indexOf(character);
  if (short >= 0) return `\\${"'\\nrt".charAt(short)}`;
  const hex = (character.codePointAt(0) as number).toString(16);
  return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`;
}

export const stringText = (text: string): string => `'${text.replace(unsafe(), escaped)}'`;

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

/** The longest object that a union has on one line. */
const ROW_WIDTH = 110;

/** A block in braces on one line, if it is short and has no block inside; else the text as it is. */
export function asRow(text: string): string {
  const row = `{${text.slice(2, -3).replaceAll('\n', ' ')} }`;
  return text.startsWith(`{${IN}`) && text.endsWith(`${OUT}\n}`) && row.length <= ROW_WIDTH && !row.includes(IN)
    ? row
    : text;
}

/** Whether text is what `asRow` makes of an object type. */
export const isRow = (text: string): boolean => text.endsWith('; }');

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
