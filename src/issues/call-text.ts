// A builder's call, in words.
import { quote } from '../base/path-text.js';
import { isFunction, isReference } from '../base/values.js';
import { functionName } from '../detect/label.js';
import { isString } from '../detect/primitives.js';

/** An argument, for a check's name. */
export function argumentText(arg: unknown, depth = 0): string {
  if (isString(arg)) return quote(arg);
  if (typeof arg === 'bigint') return `${arg}n`;
  if (isFunction(arg)) return functionName(arg) || 'function';
  if (!isReference(arg)) return String(arg);
  if (depth > 1) return '…';
  try {
    const textOf = (item: unknown): string => argumentText(item, depth + 1);
    if (Array.isArray(arg)) return `[${arg.slice(0, 10).map(textOf).join(', ')}]`;
    const fields = Object.entries(arg).map(([key, item]) => `${key}: ${textOf(item)}`);
    // A Date, a RegExp or a URL has no fields, and shows as its text.
    return fields.length > 0
      ? `{ ${fields.join(', ')} }`
      : `${(arg as Date).toJSON?.() ?? arg}`.replace('[object Object]', '{}');
  } catch {
    return 'object';
  }
}

/** `between(1, 10)`. Cut short, as specs that share their parts would have names of exponential length. */
export function callText(name: string, args: readonly string[]): string {
  const text = args.join(', ');
  return `${name}(${text.length > 1000 ? `${text.slice(0, 1000)}…` : text})`;
}

/** `between(1, 10)`, from a builder's name and arguments. */
export const nameWith = (name: string, args: readonly unknown[]): string =>
  callText(
    name,
    args.map((arg) => argumentText(arg)),
  );
