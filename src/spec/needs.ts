// What a value must have for a rule to accept it, as far as that shows without running any test.
import { remembered } from '../base/remembered.js';
import { isNonCallable } from '../base/values.js';
import type { Rule } from './rule.js';

/** What can be read off a value at little cost: a field, by its key, or one of the three below. */
export type Aspect = PropertyKey;

// No field's key is a number.
/** Its `sortOf`. */
export const SORT = 0;
/** The value itself. */
export const SELF = 1;
/** A prototype that it inherits from. */
export const CLASS = 2;

/** For each aspect that a rule restricts, what it may be. A field counts only for values of the sort `object`. */
export type Needs = ReadonlyMap<Aspect, readonly unknown[]>;

/** `typeof`, but with `null` and `array`. */
export const sortOf = (value: unknown): string =>
  isNonCallable(value) ? (Array.isArray(value) ? 'array' : 'object') : value === null ? 'null' : typeof value;

const ofSort = (sort: string): Map<Aspect, readonly unknown[]> => new Map([[SORT, [sort]]]);

/** A revoked proxy has no sort, so a literal object goes without. */
const ofValues = (values: readonly unknown[]): Needs =>
  (values.some(isNonCallable) ? new Map() : new Map([[SORT, values.map(sortOf)]])).set(SELF, values);

function ofPlain(name: string): Needs {
  const values = [undefined, null, true, false].filter((value) => `${value}` === name);
  if (values.length > 0) return ofValues(values);
  return /^(string|number|boolean|bigint|symbol|function|array)$/.test(name) ? ofSort(name) : new Map();
}

function ofAll(parts: Needs[]): Needs {
  const needs = new Map<Aspect, readonly unknown[]>();
  for (const [aspect, marks] of parts.flatMap((part) => [...part])) {
    // A value has many prototypes, so one is as good a need as the next.
    needs.set(aspect, needs.get(aspect)?.filter((mark) => aspect === CLASS || marks.includes(mark)) ?? marks);
  }
  return needs;
}

function ofAny(parts: Needs[]): Needs {
  const needs = new Map<Aspect, readonly unknown[]>();
  const objects = parts.filter((part) => part.get(SORT)?.includes('object') ?? true);
  for (const aspect of new Set(parts.flatMap((part) => [...part.keys()]))) {
    const concerned = typeof aspect === 'number' ? parts : objects;
    if (concerned.every((part) => part.has(aspect))) {
      needs.set(aspect, [...new Set(concerned.flatMap((part) => part.get(aspect)))]);
    }
  }
  return needs;
}

/** A `lazy` needs nothing: it must not be looked up before its turn. */
export const needsOf: (rule: Rule) => Needs = /* @__PURE__ */ remembered((rule): Needs => {
  switch (rule.form) {
    case 'plain':
      return ofPlain(rule.name);
    case 'literal':
      return ofValues(rule.values);
    case 'pattern':
      return ofSort('string');
    case 'instance':
      return new Map(rule.prototype && [[CLASS, [rule.prototype]]]);
    case 'registered':
    case 'described':
    case 'converted':
      return needsOf(rule.inner);
    case 'or':
      return ofAny(rule.parts.map(needsOf));
    case 'and':
      return ofAll(rule.parts.map(needsOf));
    case 'shape': {
      const needs = ofSort('object');
      for (const [key, field] of rule.fields) {
        const tags = needsOf(field).get(SELF);
        if (tags) needs.set(key, tags);
      }
      return needs;
    }
    case 'array':
    case 'tuple':
      return ofSort('array');
    case 'record':
    case 'set':
    case 'map':
      return ofSort('object');
    case 'call':
    case 'label':
    case 'predicate':
    case 'foreign':
    case 'not':
    case 'lazy':
      return new Map();
  }
});
