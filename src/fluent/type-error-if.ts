import { defineField, readOption } from '../base/fields.js';
import { negation } from '../check/logic-rules.js';
import { errorFor, messageFrom, type TypeCheckError } from '../issues/error.js';
import type { Message } from '../issues/issue.js';
import { defaults } from '../registry/state.js';
import type { Spec } from '../spec/meanings.js';
import { ruleOfAny } from '../spec/resolve.js';
import type { Rule } from '../spec/rule.js';
import { passes } from '../spec/run.js';

interface ErrorOptions {
  message?: Message;
  cause?: unknown;
}

interface Verdict {
  /** Throws a `TypeCheckError` if the condition holds. */
  throwIt(options?: ErrorOptions): void;
  /** The `TypeCheckError` if the condition holds, and otherwise `null`. */
  catchIt(options?: ErrorOptions): TypeCheckError | null;
}

function verdictOn(value: unknown, required: Rule): Verdict {
  const isFine = passes(required.test, value);
  function errorAt(entry: Function, options: ErrorOptions | undefined): TypeCheckError | null {
    const message = messageFrom(readOption(options, 'message'));
    if (isFine) return null;
    const error = errorFor(required, value, entry, message);
    const cause = readOption(options, 'cause');
    return cause === undefined ? error : defineField(error, 'cause', { value: cause, writable: true });
  }
  const catchIt = (options?: ErrorOptions): TypeCheckError | null => errorAt(catchIt, options);
  function throwIt(options?: ErrorOptions): void {
    const error = errorAt(throwIt, options);
    if (error) throw error;
  }
  return { throwIt, catchIt };
}

/** `typeErrorIf(value).isNot('string').throwIt()`. `isIt` is the same as `is`. */
export function typeErrorIf(value: unknown): Record<'is' | 'isIt' | 'isNot', (...specs: Spec[]) => Verdict> {
  const is = (...specs: Spec[]): Verdict => verdictOn(value, negation(ruleOfAny(specs, defaults.users)));
  return { is, isIt: is, isNot: (...specs) => verdictOn(value, ruleOfAny(specs, defaults.users)) };
}
