// The arguments of checks, as JavaScript.
import { latePattern } from '../base/late-pattern.js';
import { timeOfDate } from '../data/contents.js';
import { enumerableKeys, indicesOf, mapEntries, setMembers } from '../data/items.js';
import { kindOf } from '../detect/kind.js';
import { isPlainObject } from '../detect/plain.js';
import { keyText, list, stringText, wellKnownText } from './layout.js';

/** What writing needs of the module that it writes into. */
export interface Scope {
  /** How to refer to a global. */
  global(name: string): string;
  /** Gives up on something that has no source. */
  refuse(what: string): never;
}

/** These end the writing of a value that holds itself, or shares its parts over and over. */
const DEEPEST = 100;
const MOST_VALUES = 100_000;

export function primitiveText(value: unknown, scope: Scope): string {
  switch (typeof value) {
    case 'string':
      return stringText(value);
    case 'bigint':
      return `${value}n`;
    case 'number':
      return Object.is(value, -0) ? '-0' : `${value}`.replace(/NaN|Infinity/, scope.global);
    case 'symbol': {
      const key = Symbol.keyFor(value);
      const text = key === undefined ? wellKnownText(value) : `Symbol.for(${stringText(key)})`;
      return text?.replace('Symbol', scope.global) ?? scope.refuse('a unique symbol');
    }
    default:
      return value === null || value === undefined || typeof value === 'boolean'
        ? `${value}`
        : scope.refuse('an object that is matched by identity');
  }
}

/** A key of an object literal. Written plainly, `__proto__` would set the prototype. */
export const propertyText = (key: string | symbol, scope: Scope): string =>
  typeof key === 'symbol' || key === '__proto__' ? `[${primitiveText(key, scope)}]` : keyText(key);

const invisible = /* @__PURE__ */ latePattern('[\\p{C}\\p{Zl}\\p{Zp}]');

export const patternText = ({ source, flags }: RegExp, scope: Scope): string =>
  invisible().test(source) ? `new ${scope.global('RegExp')}(${stringText(source)}, '${flags}')` : `/${source}/${flags}`;

/** An expression whose value is equal to `root`. */
export function valueText(root: unknown, scope: Scope): string {
  let count = 0;
  function write(value: unknown, depth: number): string {
    if (depth > DEEPEST || ++count > MOST_VALUES) scope.refuse('a value that is too large, or holds itself');
    if (Object(value) !== value) return primitiveText(value, scope);
    const inner = (item: unknown): string => write(item, depth + 1);
    if (isPlainObject(value)) {
      const fields = enumerableKeys(value).map((key) => `${propertyText(key, scope)}: ${inner(value[key])}`);
      return list('{', fields, '}');
    }
    const kind = kindOf(value);
    const maker = [Array, Date, RegExp, Map, Set].find(({ prototype }) => prototype === Object.getPrototypeOf(value));
    const made = (argument: string): string => `new ${scope.global(`${maker?.name}`)}(${argument})`;
    const size = Array.isArray(value) ? value.length : 0;
    // A hole, or a key beside the contents, would be lost.
    const isWhole =
      enumerableKeys(value as object).length === size && (!size || indicesOf(value as []).length === size);
    if (maker && isWhole) {
      if (kind === 'array') return list('[', (value as unknown[]).map(inner), ']');
      if (kind === 'regexp') return patternText(value as RegExp, scope);
      if (kind === 'set') return made(inner(setMembers(value as object)));
      if (kind === 'map') return made(inner(mapEntries(value as object)));
      if (kind === 'date') return made(inner(new Date(timeOfDate(value as Date)).toJSON() ?? Number.NaN));
    }
    return scope.refuse(`this ${kind} value`);
  }
  return write(root, 0);
}
