// TypeScript types as text. A type is the list of its union's members, so that unions can be joined without repeats.
import { isReference } from '../base/values.js';
import { fitsLine, indented, isRow, stringText } from './layout.js';

export type Members = readonly string[];

export const UNKNOWN: Members = ['unknown'];

/** The primitive type that a member is, or is a literal of. */
function primitiveOf(member: string): string | undefined {
  // Only an array of a literal starts with a quote too, and it ends otherwise.
  if (member.startsWith("'") && member.endsWith("'")) return 'string';
  if (/^-?\d[\d.e+-]*n?$/.test(member)) return member.endsWith('n') ? 'bigint' : 'number';
  if (member === 'true' || member === 'false') return 'boolean';
  return ['string', 'number', 'bigint', 'boolean'].includes(member) ? member : undefined;
}

/** Whether the text alone shows that one member's values are all among another's. */
const isWithin = (member: string, other: string): boolean =>
  member === other ||
  other === 'unknown' ||
  primitiveOf(member) === other ||
  (other === 'unknown[]' && member.endsWith(']')) ||
  (other === 'object' && /^(?:\{.|Record<|Map<|Set<)|\]$/s.test(member) && member !== '{}');

export function unionOf(types: Members[]): Members {
  const members = new Set(types.flat());
  if (members.has('unknown')) return UNKNOWN;
  return [...members].filter((member) => primitiveOf(member) === member || !members.has(primitiveOf(member) ?? ''));
}

export function intersectionOf(one: Members, other: Members): Members {
  const covers = (wide: Members, narrow: Members) => narrow.every((each) => wide.some((some) => isWithin(each, some)));
  if (covers(other, one)) return one;
  if (covers(one, other)) return other;
  return [`(${operandText(one)} & ${operandText(other)})`];
}

/** The type of that very value, or the nearest that can be written. */
export function literalType(value: unknown): string {
  if (typeof value === 'string') return stringText(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'symbol' || (typeof value === 'number' && !Number.isFinite(value))) return typeof value;
  return isReference(value) ? 'object' : `${value}`;
}

/** A union, on one line or with one object in it; else a member to a line, starting on a new one. */
export function unionText(members: Members): string {
  const line = members.join(' | ') || 'never';
  const short = members.filter((member) => !member.includes('\n') && !isRow(member));
  if (members.length < 2 || (members.length - short.length < 2 && fitsLine(short.join(' | ')))) return line;
  return indented(members.map((member) => `\n| ${indented(member)}`).join(''));
}

/** Whether `unionText` gave a member to a line. */
const isStacked = (text: string): boolean => text.charAt(1) === '\n' && text.charAt(2) === '|';

/** A union between two brackets. */
export function bracketed(open: string, members: Members, close: string): string {
  const text = unionText(members);
  return isStacked(text) ? `${open.trimEnd()}${text}\n${close}` : open + text + close;
}

/** A type where a union needs parentheses. */
export const operandText = (members: Members): string =>
  members.length > 1 ? bracketed('(', members, ')') : unionText(members);

/** `head`, then a type and a semicolon. */
export function statement(head: string, members: Members): string {
  const text = unionText(members);
  return `${head}${isStacked(text) ? '' : ' '}${text};`;
}

/** A type with nothing around it. */
export function wholeText(members: Members): string {
  const text = unionText(members);
  return isStacked(text) ? text.slice(2, -1) : text;
}
