import { searchAncestors } from '../base/chain.js';
import { defineField } from '../base/fields.js';
import { misuse } from '../base/misuse.js';
import { isFunction, isNonCallable, isNullish } from '../base/values.js';
import { inherits } from '../detect/instances.js';
import { isString } from '../detect/primitives.js';
import { getterOf } from '../detect/recogniser.js';
import type { Rule } from '../spec/rule.js';
import type { Issue, Message } from './issue.js';
import { issuesOf, wordsFor } from './wording.js';

/** Whether any copy of the library made this error. In every release, its class has a getter that gives the name. */
function isOfAnyCopy(value: unknown): boolean {
  try {
    const isOurs = (link: object): boolean => !!getterOf(link, 'name') && (link as Error).name === 'TypeCheckError';
    return isNonCallable(value) && Object.hasOwn(value, 'issues') && !!searchAncestors(value, isOurs);
  } catch {
    return false;
  }
}

/** A value failed a check. The message is the first issue's, unless one was given; none holds the value. */
export class TypeCheckError extends TypeError {
  declare readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[], message = issues.at(0)?.message, options?: { cause?: unknown }) {
    super(message, options);
    defineField(this, 'issues', { value: issues, enumerable: true });
  }

  /** The errors of another copy of the library count too. A subclass has only its own. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return inherits(value, this, '') || (this === TypeCheckError && isOfAnyCopy(value));
  }

  override get name(): string {
    return 'TypeCheckError';
  }

  override set name(value: string) {
    defineField(this, 'name', { value, writable: true });
  }
}

/** A `message` option, checked. */
export const messageFrom = (message: unknown): Message | undefined =>
  isNullish(message) || isString(message) || isFunction(message)
    ? ((message ?? undefined) as Message | undefined)
    : misuse('A message is text, or a function (received, expected) that returns text');

/** The error for some issues, caused by the first throw among them. Its stack starts at the caller of `entry`. */
export function errorWith(issues: readonly Issue[], text: string | undefined, entry: Function): TypeCheckError {
  const thrown = issues.find((issue) => Object.hasOwn(issue, 'cause'));
  const error = new TypeCheckError(issues, text, thrown && { cause: thrown.cause });
  Error.captureStackTrace?.(error, entry);
  return error;
}

/** The error for a value that `rule` has refused. */
export function errorFor(
  rule: Rule,
  value: unknown,
  entry: Function,
  message?: Message,
  key?: PropertyKey,
): TypeCheckError {
  const issues = issuesOf(rule, value, key);
  const text = message === undefined ? message : wordsFor(message, rule, value);
  return errorWith(issues, text, entry);
}
