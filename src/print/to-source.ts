import { type Fields, isEnumerable } from '../base/fields.js';
import { misuse } from '../base/misuse.js';
import { pathText } from '../base/path-text.js';
import { isBareKey } from '../base/words.js';
import { resolve } from '../check/check.js';
import { functionName } from '../detect/label.js';
import { builtinRule } from '../spec/detectors.js';
import type { Spec } from '../spec/meanings.js';
import type { Rule, Step } from '../spec/rule.js';
import { globalNames } from './catalog-types.js';
import { nameFrom, namesFor, type PrintOptions } from './identifiers.js';
import { block, laidOut, list, stringText } from './layout.js';
import { type Entry, outlineOf, pathTo } from './outline.js';
import { patternText, primitiveText, propertyText, type Scope, valueText } from './value-text.js';

/** The name of a class that every program has: the engine's, or the host's, whose globals are hidden. */
function globalClassOf({ builtin, maker }: Rule<'instance'>): string | undefined {
  const name = builtin || functionName(maker) || '';
  const isHosts = (globalThis as Fields)[name] === maker && !isEnumerable(globalThis, name);
  return isBareKey(name) && (builtin ? name in globalThis : isHosts) ? name : undefined;
}

/** Whether a rule is written as a spec that is not itself a Check. `literal()` names its rule after the call. */
function isBare(rule: Rule): boolean {
  switch (rule.form) {
    case 'label':
    case 'pattern':
      return true;
    case 'instance':
      return !!rule.builtin && !!rule.maker.prototype;
    case 'plain':
      return !!builtinRule(rule.name);
    case 'literal':
      return !/^(?:literal|memberOf|keyOf)\(/.test(rule.name);
    default:
      return false;
  }
}

/** The source of a conversion, given that of its result's spec. */
function conversionOf(step: Step, inner: string, use: (name: string) => string, scope: Scope): string {
  switch (step.by) {
    case 'convert':
      return scope.refuse('the function of convert()');
    case 'withDefault':
    case 'withFallback':
      if (typeof step.value === 'function') return scope.refuse(`the function of ${step.by}()`);
      return `${use(step.by)}(${inner}, ${valueText(step.value, scope)})`;
    case 'trimmed':
    case 'lowercased':
    case 'uppercased':
      return `${use(step.by)}(${inner})`;
    case 'options':
      if (step.strip || step.nullIsAbsent || step.fill !== undefined) return scope.refuse("a parser's options");
      return step.coerce ? `${use('coerced')}(${inner})` : `${use('check')}(${inner})`;
  }
}

/** The source of one rule, given that of its parts. `use` imports a name. */
function sourceOf({ rule }: Entry, parts: string[], use: (name: string) => string, scope: Scope): string {
  const call = (name: string, args: string[]): string =>
    args.length === 1 ? `${use(name)}(${args[0]})` : list(`${use(name)}(`, args, ')');
  const primitive = (value: unknown): string => primitiveText(value, scope);
  switch (rule.form) {
    case 'plain':
      if (builtinRule(rule.name)) return stringText(rule.name);
      return use(rule.name.replace(/^(?!has[A-Z])./, (first) => `is${first.toUpperCase()}`));
    case 'call':
      return call(
        rule.builder,
        rule.args.map(/^(?:in|ex)cludes$/.test(rule.builder) ? primitive : (arg) => valueText(arg, scope)),
      );
    case 'literal':
      if (isBare(rule)) return primitive(rule.values[0]);
      return rule.values.length > 0 ? call('literal', rule.values.map(primitive)) : call('check', ['[]']);
    case 'label':
      return stringText(rule.name);
    case 'pattern':
      return patternText(rule.pattern, scope);
    case 'instance': {
      const name = globalClassOf(rule) ?? scope.refuse(`the class ${functionName(rule.maker) || 'without a name'}`);
      return isBare(rule) ? scope.global(name) : call('instanceOf', [scope.global(name)]);
    }
    case 'predicate':
      return scope.refuse('a predicate');
    case 'foreign':
      return scope.refuse(`a ${rule.standard.vendor} schema`);
    case 'registered':
      return `${use('check')}(${parts[0]}, ${stringText(rule.name)})`;
    case 'described': {
      if (typeof rule.message === 'function') return scope.refuse('a message that is a function');
      const words = (['name', 'message', 'description', 'meta'] as const).filter((key) => rule[key] !== undefined);
      const options = words.map((key) => `${key}: ${valueText(rule[key], scope)}`);
      return `${use('check')}(${parts[0]}, ${`${words}` === 'name' ? primitive(rule.name) : list('{', options, '}')})`;
    }
    case 'converted':
      return conversionOf(rule.step, parts[0] as string, use, scope);
    case 'or':
      return parts.length > 0 ? call(rule.builder, parts) : call('check', ['[]']);
    case 'and':
    case 'not':
    case 'tuple':
      return call(rule.form, parts);
    case 'shape': {
      const lines = [...rule.fields.keys()].map((key, index) => `${propertyText(key, scope)}: ${parts[index]},`);
      const fields = lines.length > 0 ? block('{', lines, '}') : '{}';
      return `${use('shape')}(${fields}${rule.isExact ? ', { exact: true }' : ''})`;
    }
    case 'array':
    case 'record':
    case 'set':
    case 'map':
      return call(`${rule.form}Of`, parts);
  }
}

/**
 * A JavaScript module that imports from `typesleuth` and exports the same check: under `name`, or as its default.
 * A function, a user's class or another library's schema cannot be written, and is a TypeError that names its path.
 */
export function toSource(spec: Spec, options?: PrintOptions): string;
export function toSource(...args: unknown[]): string {
  const name = nameFrom('toSource', args);
  const entries = outlineOf('toSource', resolve(args[0]));
  const root = entries.at(-1) as Entry;
  const classes = entries.flatMap(({ rule }) => (rule.form === 'instance' && globalClassOf(rule)) || []);
  const rootName = name ?? 'Root';
  const names = namesFor(entries, rootName, [...globalNames(), ...classes]);
  const imports = new Set<string>();
  const global = (word: string): string => (word === rootName ? `globalThis.${word}` : word);
  const use = (word: string): string => {
    imports.add(word === rootName ? `${word} as ${word}_` : word);
    return word === rootName ? `${word}_` : word;
  };

  const sources = new Map<Entry, string>();
  const statements: string[] = [];
  for (const entry of entries) {
    const refuse = (what: string): never => {
      const path = pathText(pathTo(entry));
      return misuse(`toSource() cannot write ${what} at ${path || 'the root'}: use a built-in check there`);
    };
    const parts = entry.parts.map((part) => sources.get(part) ?? `${use('lazy')}(() => ${names.get(part)})`);
    const source = sourceOf(entry, parts, use, { global, refuse });
    const alias = names.get(entry);
    sources.set(entry, alias ?? source);
    if (!alias) continue;
    const value = isBare(entry.rule) ? `${use('check')}(${source})` : source;
    if (entry !== root) statements.push(`const ${alias} = ${value};`);
    else if (name) statements.push(`export const ${name} = ${value};`);
    else if (root.reason) statements.push(`const ${alias} = ${value};`, `export default ${alias};`);
    else statements.push(`export default ${value};`);
  }
  return `${laidOut([`${list('import {', [...imports].sort(), '}')} from ${stringText('typesleuth')};`, ...statements].join('\n\n'))}\n`;
}
