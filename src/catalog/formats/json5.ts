// A recogniser of JSON5. It builds no value, and keeps its own stack, so nesting has no limit.
import { latePattern } from '../../base/late-pattern.js';
import { afterToken, format } from './define-format.js';
import { Nesting } from './json.js';

/** White space or one comment. JSON5's white space is exactly `\s`. */
const GAP = /\s+|\/\/.*|\/\*[\s\S]*?\*\//y;
const WORD = /[^\s/,:[\]{}"']+/y;
const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|0(?!\d)|\r\n|[^\dxu])/y;
const LITERAL =
  /^(?:null|true|false|[+-]?(?:Infinity|NaN|0[xX][\da-fA-F]+|(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?))$/;
/** An escape in a name must be a whole character, so it cannot be half of a surrogate pair. */
const NAME_ESCAPE = /\\u(?![dD][89a-fA-F])([\da-fA-F]{4})/g;
const NOT_A_NAME = /* @__PURE__ */ latePattern(
  '^[^$_\\p{L}\\p{Nl}]|[^$\\p{L}\\p{Nl}\\p{Mn}\\p{Mc}\\p{Nd}\\p{Pc}\\p{Join_C}]',
);

/** Whether a word is an IdentifierName of ECMAScript 5.1. */
const isName = (word: string): boolean =>
  !NOT_A_NAME().test(word.replace(NAME_ESCAPE, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16))));

function testJson5(text: string): boolean {
  let at = 0;

  function take(token: RegExp): boolean {
    const end = afterToken(text, at, token);
    if (end >= 0) at = end;
    return end >= 0;
  }

  /** Moves to the next token, and gives its first character: at the end, none. */
  function peek(): string {
    while (take(GAP));
    return text.charAt(at);
  }

  function takeMark(mark: string): boolean {
    const found = peek() === mark;
    if (found) at++;
    return found;
  }

  function takeStringOr(isValid: (word: string) => boolean): boolean {
    const quote = peek();
    const start = at;
    if (quote !== '"' && quote !== "'") return take(WORD) && isValid(text.slice(start, at));
    for (at++; at < text.length; ) {
      const character = text.charAt(at);
      if (character === '\\') {
        if (!take(ESCAPE)) return false;
      } else if (character === '\n' || character === '\r') return false;
      else if (text.charAt(at++) === quote) return true;
    }
    return false;
  }

  const nesting = new Nesting();
  const closer = (): string => (nesting.inObject ? '}' : ']');
  // Each turn starts where an item may: it reads a closer, an opener or a simple value, and then a comma.
  for (;;) {
    if (!nesting.isEmpty && takeMark(closer())) nesting.close();
    else {
      if (nesting.inObject && !(takeStringOr(isName) && takeMark(':'))) return false;
      const first = peek();
      if (first === '[' || first === '{') {
        at++;
        nesting.open(first === '{');
        continue;
      }
      if (!takeStringOr((word) => LITERAL.test(word))) return false;
    }
    if (nesting.isEmpty) return !peek();
    if (peek() !== closer() && !takeMark(',')) return false;
  }
}

/** Text of JSON5 1.0.0: any one value, with white space and comments around it. All JSON is JSON5. */
export const isJson5 = /* @__PURE__ */ format('json5', testJson5);
