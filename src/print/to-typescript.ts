import type { Fields } from '../base/fields.js';
import { resolve } from '../check/check.js';
import { functionName } from '../detect/label.js';
import { childrenOf } from '../spec/children.js';
import { inferredUnions } from '../spec/inferred.js';
import type { Spec } from '../spec/meanings.js';
import type { Rule } from '../spec/rule.js';
import { passes } from '../spec/run.js';
import { builtinType, catalogType, globalNames } from './catalog-types.js';
import { isDeclarable, nameFrom, namesFor, type PrintOptions } from './identifiers.js';
import { asRow, block, fitsLine, keyText, laidOut, list, wellKnownText } from './layout.js';
import { type Entry, outlineOf } from './outline.js';
import {
  bracketed,
  intersectionOf,
  literalType,
  type Members,
  operandText,
  statement,
  UNKNOWN,
  unionOf,
  unionText,
  wholeText,
} from './type-text.js';

/** With no declarations, a part that is longer than this is written out only once. */
const LONGEST_REPEAT = 10_000;

/** TypeScript gives every object these, so an absent field of such a name has their type. */
const INHERITED = /^(?:constructor|toString|toLocaleString|valueOf|hasOwnProperty|isPrototypeOf|propertyIsEnumerable)$/;

/** Whether a rule's parts give the type of the very value that it is about. */
const isSameLevel = (rule: Rule): boolean =>
  rule.form !== 'not' && childrenOf(rule).every(([, key]) => key === undefined);

/** The entries that describe the same value as `start`, with no container between. */
function sameLevel(start: Entry): Set<Entry> {
  const found = new Set([start]);
  for (const { rule, parts } of found) {
    if (isSameLevel(rule)) for (const part of parts) found.add(part);
  }
  return found;
}

/** Tells whether a field may be absent. It asks each part once, and only where the check itself would. */
function absenceTest(): (entry: Entry) => boolean {
  const answers = new Map<Entry, boolean>();

  function answerFor({ rule, parts }: Entry): boolean {
    switch (rule.form) {
      case 'or':
        return rule.builder === 'optional' || parts.some(admitsAbsence);
      case 'and':
      case 'registered':
      case 'described':
        return parts.every(admitsAbsence);
      case 'converted':
        return rule.step.by !== 'withDefault' && parts.every(admitsAbsence);
      case 'not':
        return !parts.some(admitsAbsence);
      default:
        return passes(rule.test, undefined);
    }
  }

  function admitsAbsence(entry: Entry): boolean {
    // A rule that is met inside itself adds nothing.
    if (!answers.has(entry)) answers.set(entry, false).set(entry, answerFor(entry));
    return answers.get(entry) as boolean;
  }
  return admitsAbsence;
}

const classNameIn = (rule: Rule): string =>
  (rule.form === 'instance' && (rule.builtin || functionName(rule.maker))) || '';

function typesOf(entries: Entry[], names: Map<Entry, string>, rootName: string | undefined): Map<Entry, Members> {
  const types = new Map<Entry, Members>();
  const written = new Set<Entry>();
  const admitsAbsence = absenceTest();
  const global = (type: string): string =>
    rootName ? type.replace(/\b[A-Z]\w+/g, (word) => (word === rootName ? `globalThis.${word}` : word)) : type;

  function use(part: Entry, whole: Entry): Members {
    const name = names.get(part);
    // A type cannot be its own member, nor hold itself without a name.
    if (part.index >= whole.index && (!name || (isSameLevel(whole.rule) && sameLevel(part).has(whole)))) return UNKNOWN;
    if (name) return [name];
    const type = types.get(part) as Members;
    if (!rootName && written.has(part) && type.join().length > LONGEST_REPEAT) return UNKNOWN;
    written.add(part);
    return type;
  }

  function ofInstance(rule: Rule<'instance'>): Members {
    const name = classNameIn(rule);
    const known = builtinType(rule.builtin);
    if (known) return known.map(global);
    if (rule.builtin || (globalThis as Fields)[name] === rule.maker) {
      return [name in globalThis && name !== 'FinalizationRegistry' ? global(name) : 'object'];
    }
    return [isDeclarable(name) && name !== rootName ? name : 'object'];
  }

  function ofShape(entry: Entry, keys: (string | symbol)[], parts: Members[], isExact: boolean): string {
    const lines = keys.flatMap((key, index) => {
      const symbol = typeof key === 'symbol' && wellKnownText(key);
      if (symbol === undefined) return [];
      const head = symbol ? `[${symbol}]` : keyText(key as string);
      const type = parts[index] as Members;
      if (!admitsAbsence(entry.parts[index] as Entry)) return statement(`${head}:`, type);
      const present = type.length > 1 ? type.filter((member) => member !== 'undefined') : type;
      return statement(`${head}?:`, INHERITED.test(head) ? unionOf([present, [global('Function')]]) : present);
    });
    if (lines.length > 0) return block('{', lines, '}');
    return isExact && keys.length === 0 ? global('Record<string, never>') : 'object';
  }

  function ofRecord(entry: Entry, key: Members, item: Members): string {
    const isListed = key.length > 0 && key.every((member) => member.startsWith("'"));
    // `Record` is resolved at once, so an alias cannot reach itself through it.
    if ([...sameLevel(entry.parts.at(-1) as Entry)].some((part) => part.index >= entry.index && names.has(part))) {
      const line = statement(isListed ? `[Key in ${key.join(' | ')}]?:` : '[key: string]:', item);
      return fitsLine(line) ? `{ ${line.slice(0, -1)} }` : block('{', [line], '}');
    }
    const record = bracketed(`${global('Record')}<${isListed ? key.join(' | ') : 'string'}, `, item, '>');
    return isListed ? `${global('Partial')}<${record}>` : record;
  }

  function typeOf(entry: Entry): Members {
    const { rule } = entry;
    const parts = entry.parts.map((part) => use(part, entry));
    const [first, last] = [parts.at(0) as Members, parts.at(-1) as Members];
    switch (rule.form) {
      case 'plain':
        return catalogType(rule.name).map(global);
      case 'call':
        return catalogType(rule.builder).map(global);
      case 'literal':
        return unionOf([rule.values.map(literalType)]);
      case 'pattern':
        return ['string'];
      case 'instance':
        return ofInstance(rule);
      case 'label':
      case 'predicate':
      case 'foreign':
      case 'not':
        return UNKNOWN;
      case 'registered':
      case 'described':
        return first;
      case 'converted':
        return rule.step.by === 'withDefault' ? first.filter((member) => member !== 'undefined') : first;
      case 'or':
        if (inferredUnions.has(rule)) return unionOf(parts).map(asRow);
        return unionOf(rule.builder === 'or' ? parts : [first, [rule.builder === 'optional' ? 'undefined' : 'null']]);
      case 'and':
        return parts.reduce(intersectionOf, UNKNOWN);
      case 'shape':
        return [ofShape(entry, [...rule.fields.keys()], parts, rule.isExact)];
      case 'array':
        return [`${operandText(first)}[]`];
      case 'tuple':
        return [list('[', parts.map(unionText), ']')];
      case 'record':
        return [ofRecord(entry, rule.key ? first : [], last)];
      case 'set':
        return [bracketed(`${global('Set')}<`, first, '>')];
      case 'map':
        return [bracketed(`${global('Map')}<${unionText(first)}, `, last, '>')];
    }
  }

  for (const entry of entries) types.set(entry, typeOf(entry));
  return types;
}

/**
 * A spec's TypeScript type, as text. With `name`, a module of declarations: that one, and one for each registered or
 * recursive type inside. Without, a type is `unknown` where it would hold itself.
 */
export function toTypeScript(spec: Spec, options?: PrintOptions): string;
export function toTypeScript(...args: unknown[]): string {
  const name = nameFrom('toTypeScript', args);
  const entries = outlineOf('toTypeScript', resolve(args[0]));
  const root = entries.at(-1) as Entry;
  const taken = [...globalNames(), ...entries.map(({ rule }) => classNameIn(rule))];
  const names = name ? namesFor(entries, name, taken) : new Map<Entry, string>();
  const types = typesOf(entries, names, name);
  if (!name) return laidOut(wholeText(types.get(root) as Members));
  const declarations = [...names].map(([entry, alias]) => {
    const keyword = entry === root || entry.reason !== 'length' ? 'export type' : 'type';
    return statement(`${keyword} ${alias} =`, types.get(entry) as Members);
  });
  return `${laidOut(declarations.join('\n\n'))}\n`;
}
