// A default's copy, so that no two results share what one of them may change.
import { writeField } from '../base/fields.js';
import { builtinClassOf } from '../base/native.js';
import { isReference } from '../base/values.js';
import { kindOf } from '../detect/kind.js';
import { isDictionary } from '../detect/plain.js';
import { enumerableKeys, indicesOf, mapEntries, setMembers } from './items.js';
import { rebuild } from './rebuild.js';

function copyOne(value: unknown, copy: (child: unknown) => unknown): unknown {
  const kind = kindOf(value);
  // Only a class knows how to copy its instances, a subclass of a built-in too.
  if (
    kind !== 'buffer' &&
    isReference(value) &&
    !isDictionary(value) &&
    !builtinClassOf(Object.getPrototypeOf(value) ?? {})
  )
    return value;
  switch (kind) {
    case 'array': {
      const items = value as unknown[];
      return indicesOf(items).reduce((made, at) => writeField(made, at, copy(items[at])), new Array(items.length));
    }
    case 'date':
      return new Date(value as Date);
    case 'set':
      return new Set(setMembers(value as object).map(copy));
    case 'map':
      return new Map(mapEntries(value as object).map(([key, item]) => [copy(key), copy(item)]));
    case 'buffer':
    case 'typedarray':
      return Uint8Array.prototype.slice.call(value);
    default:
      if (!isDictionary(value)) return value;
      return enumerableKeys(value).reduce((made, key) => writeField(made, key, copy(value[key])), {});
  }
}

/** A deep copy of a default. A cycle is misuse. */
export const copyOf = (value: unknown): unknown => (isReference(value) ? rebuild(value, copyOne) : value);
