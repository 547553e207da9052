import { MAX_CHAIN, searchAncestors } from '../base/chain.js';
import { type Fields, hasOwn } from '../base/fields.js';
import { builtinClassOf, isRootPrototype } from '../base/native.js';
import { isFunction, isNullish } from '../base/values.js';
import { hasArgumentsMark } from './builtins.js';
import { isString } from './primitives.js';
import { innermostOf } from './tracking.js';

/** The text that `read` gives, if any. Each read stands alone, so that one bad getter hides nothing else. */
function textFrom(read: () => unknown): string | undefined {
  try {
    const text = read();
    return isString(text) ? text : undefined;
  } catch {
    return undefined;
  }
}

/** A function's `name`, for display only. */
export const functionName = (fn: unknown): string | undefined => textFrom(() => isFunction(fn) && fn.name);

function ownClassName(prototype: object): string | undefined {
  return (
    builtinClassOf(prototype) ||
    textFrom(() => Object.hasOwn(prototype, 'constructor') && functionName(prototype.constructor))
  );
}

/** The nearest class name alone, whatever tags say. */
export const classNameOf = (value: unknown): string | undefined =>
  textFrom(() => !isNullish(value) && searchAncestors(Object(value), ownClassName));

/** The tag that `link` gives `object`, if any. It is written out, as every label starts here. */
function ownTag(link: object, object: Fields): string | undefined {
  try {
    const tag = hasOwn(link, Symbol.toStringTag) && !isRootPrototype(link) && object[Symbol.toStringTag];
    return isString(tag) ? tag : undefined;
  } catch {
    return undefined;
  }
}

function nearestLabel(object: Fields): string | undefined {
  let label = ownTag(object, object);
  let link = object;
  try {
    for (let steps = 1; !label && steps < MAX_CHAIN; steps++) {
      link = Object.getPrototypeOf(link);
      if (link === null) break;
      if (isRootPrototype(link)) return steps === 1 && hasArgumentsMark(object) ? 'Arguments' : undefined;
      label = ownTag(link, object) || ownClassName(link);
    }
  } catch {
    // A chain that cannot be read gives no label.
  }
  return label;
}

/** The nearest tag or class name along the prototype chain, tag first. */
export function labelOf(value: unknown): string {
  if (isString(value)) return 'String';
  if (Number.isFinite(value)) return 'Number';
  if (typeof value === 'number' || isNullish(value)) return `${value}`;
  return nearestLabel(Object(value)) || (isFunction(value) ? 'Function' : 'Object');
}

/** `'Proxy (Array)'`: the label of what a tracked proxy stands for in the end. A revoked one stands for nothing. */
export function proxyLabelOf(proxy: unknown): string {
  const target = innermostOf(proxy);
  return target ? `Proxy (${labelOf(target)})` : 'Proxy';
}

/** `Object.prototype.toString` of a value, such as `'[object Map]'`. A tag can be faked. Never throws. */
export function getTag(value: unknown): string {
  try {
    return Object.prototype.toString.call(value);
  } catch {
    return isFunction(value) ? '[object Function]' : '[object Object]';
  }
}
