// A RegExp as the `pattern` keyword. That has no flags, and validators read it as with `u`: by code points.
import { atMost, type Bounds, exactly, type Target, typed } from './draft.js';

/** A class, an escape, the start of a group, a quantifier, or one code point. */
const TOKEN =
  /\[(?:\\.|[^\]\\])*\]|\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<[^>]*>|\d+|.)|\((?:\?(?:<?[=!]|<[^>]*>|[a-z-]*:))?|(?:[*+?]|\{\d+(?:,\d*)?\})\??|./gsu;
const QUANTIFIER = /^[*+?{]/;
const MAY_SKIP = /^(?:[*?]|\{0+[,}])/;
const NOT_AN_ATOM = /^(?:[()|^$*+?{]|\\[bBk1-9])/;
const SURROGATE = /[\ud800-\udfff]|\\u[dD][89a-fA-F]/;
/** With `u`, a character beyond U+FFFF. Without it, nothing. */
const ASTRAL = '[^\\u0000-\\uffff]';

/** With `u`, a lone bracket needs a backslash, and other punctuation may not have one. */
function respelt(token: string): string {
  if (/^[{}\]]$/.test(token)) return `\\${token}`;
  const needless = token.startsWith('[') ? /[^\w^$\\.*+?()[\]{}|/-]|_/ : /[^\w^$\\.*+?()[\]{}|/]|_/;
  return token.replace(/\\(.)/gs, (written, sign) => (needless.test(sign) ? sign : written));
}

/** Whether an atom takes all characters beyond U+FFFF both ways, none both ways, or differs. */
function reachOf(atom: string): 'all' | 'none' | 'differs' {
  const byUnit = new RegExp(`^${atom}$`).test('\ud800');
  if (SURROGATE.test(atom)) return 'none';
  return byUnit !== new RegExp(`^${atom}$`, 'u').test('\u{10000}') ? 'differs' : byUnit ? 'all' : 'none';
}

/**
 * Whether `u` changes no answer. It changes none if each atom that takes half a character repeats freely, up to
 * something that cannot stand between two halves.
 */
function readsAlike(tokens: readonly string[]): boolean {
  const reaches = tokens.map((token) => (NOT_AN_ATOM.test(token) ? undefined : reachOf(token)));
  if (reaches.includes('differs')) return false;
  if (!reaches.includes('all')) {
    // Only a negative assertion can hold between two halves, and nowhere else.
    if (!tokens.some((token) => /^(?:\(\?<?!|\\B)/.test(token))) return true;
    const between = new RegExp(tokens.join(''), 'y');
    between.lastIndex = 1;
    return !between.test('\u{10000}');
  }
  const looksAround = tokens.some((token) => /^\(\?[=!]/.test(token));
  if (tokens.some((token) => /^(?:\(\?<[=!]|\\[Bk1-9])/.test(token))) return false;
  if (looksAround && (tokens.at(0) !== '^' || tokens.includes('|'))) return false;
  return reaches.every((reach, at) => {
    if (reach !== 'all') return true;
    let next = at + 2;
    while (tokens.at(next) === ')' && !looksAround) next++;
    const stops = reaches.at(next) === 'none' && !MAY_SKIP.test(tokens.at(next + 1) ?? '');
    return /^[*+]/.test(tokens.at(at + 1) ?? '') && (stops || (tokens.at(next) ?? '$') === '$');
  });
}

/** The tokens of a source, if on text within U+FFFF it means the same with `u` as without. */
function portableTokens(source: string): string[] | undefined {
  if (/\\(?:[pP]|u\{)/.test(source.replaceAll('\\\\', ''))) return undefined;
  const tokens = (source.match(TOKEN) as string[]).map(respelt);
  const splitsPair = (token: string, at: number): boolean =>
    SURROGATE.test(token) && (token.length !== 2 || token.startsWith('\\') || QUANTIFIER.test(tokens.at(at + 1) ?? ''));
  try {
    new RegExp(tokens.join(''), 'u');
  } catch {
    return undefined;
  }
  return tokens.some((token, at) => splitsPair(token, at) || /^\(\?[a-z-]/.test(token)) ? undefined : tokens;
}

/** The strings that a RegExp matches. */
export function patternBounds({ source, flags }: RegExp, target: Target): Bounds {
  const text = (pattern?: string) => typed('string', { pattern });
  if (/[^dguy]/.test(flags)) return atMost(text());
  const anchored = flags.includes('y') ? `^(?:${source})` : source;
  // The patterns of OpenAPI 3.0 are those of ECMAScript 5.1, which has no `u`.
  if (flags.includes('u') && target !== 'openapi-3.0') return exactly(text(anchored));
  const tokens = portableTokens(anchored);
  if (!tokens) return atMost(text());
  const pattern = tokens.join('');
  if (readsAlike(tokens)) return exactly(text(pattern));
  if (flags.includes('u')) return atMost(text());
  return [text(`${pattern}|${ASTRAL}`), typed('string', { pattern, not: text(ASTRAL) })];
}
