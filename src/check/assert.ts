import { misuse } from '../base/misuse.js';
import { errorFor, messageFrom } from '../issues/error.js';
import type { Message } from '../issues/issue.js';
import type { Infer, Spec } from '../spec/meanings.js';
import type { IfReadonly, Narrowed, WithReadonly } from '../spec/narrowing.js';
import { passes } from '../spec/run.js';
import { resolve } from './check.js';

/** Narrows a value with a readonly collection, which stays readonly, or throws a `TypeCheckError`. */
export function assert<Value, const S extends Spec>(
  this: IfReadonly<Value, Infer<S>>,
  value: WithReadonly<Value, Infer<S>>,
  spec: S,
  message?: Message,
): asserts value is Narrowed<Value, Infer<S>>;
/** Narrows a value to a spec's type, or throws a `TypeCheckError`. Unlike `as`, it bundles no catalog. */
export function assert<const S extends Spec>(value: unknown, spec: S, message?: Message): asserts value is Infer<S>;
export function assert(value: unknown, ...args: unknown[]): void {
  if (args.length < 1 || args.length > 2) misuse('Call assert(value, spec) or assert(value, spec, message)');
  const [spec, words] = args;
  const rule = resolve(spec);
  const message = messageFrom(words);
  if (!passes(rule.test, value)) throw errorFor(rule, value, assert, message);
}
