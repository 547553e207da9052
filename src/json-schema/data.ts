// A user's value, such as a literal or a default, as JSON that shares nothing with it.
import { timeOfDate } from '../data/contents.js';
import type { JsonValue } from '../data/json-value.js';
import { rebuild } from '../data/rebuild.js';
import { isDate } from '../detect/builtins.js';
import { isDictionary } from '../detect/plain.js';

/** A copy, or `undefined` if JSON cannot hold the value. With `asText`, Dates and bigints become their text. */
export function jsonCopy(root: unknown, asText = false): JsonValue | undefined {
  try {
    return rebuild<JsonValue>(root, (value, inner) => {
      if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
      if (Number.isFinite(value)) return (value as number) + 0;
      if (asText && typeof value === 'bigint') return `${value}`;
      if (asText && isDate(value)) return new Date(timeOfDate(value)).toISOString();
      if (Array.isArray(value)) return Array.from(value, (item) => inner(item));
      if (!isDictionary(value)) throw new TypeError('Not JSON');
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item)]));
    });
  } catch {
    return undefined;
  }
}
