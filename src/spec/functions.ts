// What a function means as a spec. Its name never decides, as minifiers change names.

import { misuse } from '../base/misuse.js';
import { isAsync, sourceOf } from '../base/native.js';
import { remembered } from '../base/remembered.js';
import { isReference } from '../base/values.js';
import { isPromise, isThenable } from '../detect/builtins.js';
import { instanceRule } from './constructors.js';
import { BUILDER, type Rule, type Test } from './rule.js';

/**
 * Whether a user's function answered with a promise. Nobody waits for that, so its rejection must not end the process.
 * Any other thenable is left alone: a query builder's `then` would run the query.
 */
export function isUnawaited(result: unknown): boolean {
  if (!isThenable(result)) return false;
  if (isPromise(result)) result.then(undefined, () => {});
  return true;
}

/** A predicate's verdict. A promise is truthy, whatever it comes to. */
export const approves = (result: unknown): boolean => result === true || (!!result && !isUnawaited(result));

/** The source of a class, or of a function that assigns to a property of `this`. */
const CONSTRUCTS = /^class\b|\bthis\s*(\.\s*[^\s=.,;:?()[\]!<>&|]+|\[[^\]]*\]+)\s*([-+*/%^]|[&|?*]{1,2})?=(?!=)/;

const readsAsConstructor = /* @__PURE__ */ remembered((fn: Function) => CONSTRUCTS.test(sourceOf(fn)));

function hasOwnDesign(prototype: object): boolean {
  const parent = Object.getPrototypeOf(prototype);
  return (
    Reflect.ownKeys(prototype).some((key) => key !== 'constructor') ||
    (parent !== null && Object.getPrototypeOf(parent) !== null)
  );
}

export const predicateRule = (predicate: Function, test: Test = (value) => approves(predicate(value))): Rule => ({
  form: 'predicate',
  test,
  predicate,
  findings: undefined,
});

/** Refuses a function that would seem to work as a predicate, and accept everything or nothing. */
export function requirePredicate(fn: Function): void {
  if (BUILDER in fn) misuse('A builder is not a spec: call it, as in email(), or use a ready check such as isEmail');
  if (isAsync(fn)) {
    misuse('An async function is not a spec: a check answers at once, so use a synchronous predicate');
  }
}

export function functionRule(fn: Function): Rule {
  const prototype = Object.hasOwn(fn, 'prototype') && fn.prototype;
  // Proxy is the one constructor without a prototype.
  const instances = isReference(prototype) || 'revocable' in fn ? instanceRule(fn) : undefined;
  if (instances?.builtin && (prototype || instances.builtin === 'Proxy')) return instances;
  requirePredicate(fn);
  if (!instances || !isReference(prototype)) return predicateRule(fn);
  if (readsAsConstructor(fn) || hasOwnDesign(prototype)) return instances;
  // A bare `function` may be either. It gets a throwaway `this`, in case it is a constructor after all.
  return predicateRule(fn, (value, depth) => instances.test(value, depth) || approves(fn.call({}, value)));
}
