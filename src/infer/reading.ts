// What a container in a sample holds. It is read at one go, so that a getter that throws leaves nothing half counted.
import { arrayEntries, isHole, mapEntries, setMembers } from '../data/items.js';
import { kindOf } from '../detect/kind.js';
import { isDictionary } from '../detect/plain.js';
import { areIds } from './data-keys.js';
import type { Sort } from './summary.js';

export interface Reading {
  sort: Sort;
  /** An object's enumerable keys, and its other own ones if it has any. */
  keys: string[];
  hidden: string[] | undefined;
  /** Of a Map, keys and values in turn. */
  values: unknown[];
  /** Whether it is an array whose every index has its value there. */
  isDense: boolean;
}

const NO_KEYS: string[] = [];

const collection = (sort: Sort, values: unknown[], isDense = false): Reading => ({
  sort,
  keys: NO_KEYS,
  hidden: undefined,
  values,
  isDense,
});

function readArray(array: unknown[]): Reading {
  const { length } = array;
  // A sparse array may claim any length.
  const items = new Array<unknown>(Math.min(length, 1024));
  for (let index = 0; index < length; index++) {
    const item = array[index];
    if (isHole(array, index, item))
      return collection(
        'array',
        Array.from(arrayEntries(array), (entry) => entry[1]),
      );
    items[index] = item;
  }
  return collection('array', items, true);
}

function readObject(object: object): Reading | undefined {
  const keys = Object.keys(object);
  const values = Object.values(object);
  // A getter has deleted a key.
  if (values.length !== keys.length) return undefined;
  const names = Object.getOwnPropertyNames(object);
  const shown = names.length === keys.length ? undefined : new Set(keys);
  return {
    sort: areIds(keys) ? 'ids' : 'object',
    keys,
    hidden: shown && names.filter((key) => !shown.has(key)),
    values,
    isDense: false,
  };
}

/** Plain arrays and dictionaries, which need no further detection. Nothing for any other object, or an unreadable one. */
export function readPlain(value: object): Reading | undefined {
  try {
    if (!Array.isArray(value)) return isDictionary(value) ? readObject(value) : undefined;
    return Object.getPrototypeOf(value) === Array.prototype ? readArray(value) : undefined;
  } catch {
    return undefined;
  }
}

/** Sets, Maps and the arrays of other realms. */
export function readCollection(value: object): Reading | undefined {
  try {
    const kind = kindOf(value);
    if (kind === 'array') return readArray(value as unknown[]);
    if (kind === 'set') return collection(kind, setMembers(value));
    return kind === 'map' ? collection(kind, mapEntries(value).flat()) : undefined;
  } catch {
    return undefined;
  }
}
