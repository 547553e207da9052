import { readField } from '../base/fields.js';
import { isFunction } from '../base/values.js';

/**
 * A method that is safe to call: `value` says that it has it. The client of a remote API is a proxy that answers every
 * key with a function, and to call one sends a request.
 */
export function statedMethod(value: object, key: PropertyKey): Function | undefined {
  const method = key in value && readField(value, key);
  return isFunction(method) ? method : undefined;
}
