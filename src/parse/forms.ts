// What browsers and frameworks send for an object, a list, a file or a checkbox.
import type { Fields } from '../base/fields.js';
import { isRootPrototype } from '../base/native.js';
import { hostPrototypeOf } from '../detect/instances.js';
import { labelOf } from '../detect/label.js';
import { isDictionary, isRecord } from '../detect/plain.js';
import { isString } from '../detect/primitives.js';
import { booleanIn } from './text.js';

/** Whether a value is an object of some class, as a file and a query are. Never throws. */
export function hasClass(value: unknown): value is Fields {
  try {
    const prototype = isRecord(value) ? Object.getPrototypeOf(value) : null;
    return prototype !== null && !isRootPrototype(prototype);
  } catch {
    return false;
  }
}

/** Whether an object is of one of the host's classes. A test DOM or a polyfill is known by its label. */
const isHosts = (value: unknown, names: readonly string[]): value is Fields =>
  hasClass(value) && (names.includes(labelOf(value)) || names.some((name) => hostPrototypeOf(value, name)));

/** A query, a form or headers as an object, with a repeated key as an array. Any other value is itself. */
export function entriesOf(value: unknown): unknown {
  try {
    if (!isHosts(value, ['URLSearchParams', 'FormData', 'Headers'])) return value;
    const lists = new Map<string, unknown[]>();
    const add = (item: unknown, key: string) => lists.get(key)?.push(item) ?? lists.set(key, [item]);
    Object.getPrototypeOf(value).forEach.call(value, add);
    return Object.fromEntries(Array.from(lists, ([key, list]) => [key, list.length > 1 ? list : list[0]]));
  } catch {
    return value;
  }
}

/** What a file input that was left empty sends. */
export function isEmptyFile(value: unknown): boolean {
  try {
    return isHosts(value, ['File']) && value.name === '' && value.size === 0;
  } catch {
    return false;
  }
}

/** What a hidden input and the checkbox of the same name say together, if `value` is that. */
export function checkboxIn(value: unknown): boolean | undefined {
  try {
    if (!Array.isArray(value) || value.length !== 2) return undefined;
    const [first, second] = [value[0], value[1]].map((text) =>
      isString(text) ? text !== '' && booleanIn(text) : undefined,
    );
    return first === undefined || second === undefined ? undefined : first || second;
  } catch {
    return undefined;
  }
}

export const isDigits = (key: string): boolean => /^(?:0|[1-9]\d*)$/.test(key);

/** The items of an object whose keys are all indices, in their order. An index never sizes the list. */
export function indexedItems(value: unknown): unknown[] | undefined {
  const keys = isDictionary(value) ? Object.keys(value) : [];
  if (keys.length === 0 || !keys.every(isDigits)) return undefined;
  return keys.sort((a, b) => a.length - b.length || (a < b ? -1 : 1)).map((key) => (value as Fields)[key]);
}
