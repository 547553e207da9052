import { readOption } from './fields.js';
import { misuse } from './misuse.js';
import { isFunction } from './values.js';

/** What `trial` returns or, if it throws, what `whenError` makes of the error (`undefined` without one). */
export function maybe<Result, Fallback = undefined>(options: {
  trial: () => Result;
  whenError?: ((error: unknown) => Fallback) | undefined;
}): Result | Fallback {
  const trial = readOption(options, 'trial');
  const whenError = readOption(options, 'whenError') ?? (() => undefined as Fallback);
  if (!isFunction(trial) || !isFunction(whenError)) misuse('Call maybe({ trial, whenError? }) with functions');
  try {
    return trial();
  } catch (error) {
    return whenError(error);
  }
}
