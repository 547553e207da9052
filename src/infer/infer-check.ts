import { readOption } from '../base/fields.js';
import { allowOptions, misuse } from '../base/misuse.js';
import { isFunction, isNonCallable } from '../base/values.js';
import { readFlag } from '../catalog/formats/define-format.js';
import { checkOf } from '../check/check.js';
import type { Check } from '../check/check-types.js';
import { type TypeSource, typeFinder } from './leaves.js';
import { settle } from './settle.js';
import { ruleOfSummary } from './summary-rule.js';
import { survey } from './survey.js';

/** How `inferCheck` reads its samples. */
export interface InferOptions {
  /** What `createRegistry` returns. Its types are used in place of the default registry's. */
  readonly registry?: TypeSource | undefined;
  /** Whether text may be found to be an email address, a URL, a UUID, an ISO date or an IP address. Default: true. */
  readonly formats?: boolean | undefined;
  /** Whether text with at most 12 values, which all recur, becomes those literals. Default: false. */
  readonly enums?: boolean | undefined;
}

/**
 * A Check that accepts every sample, as a person would have written it. The iterable is read once, and its order
 * changes nothing. No samples, and a sample that holds itself, are a TypeError.
 */
export function inferCheck(samples: Iterable<unknown>, options?: InferOptions): Check {
  if (!isNonCallable(samples) || !isFunction(samples[Symbol.iterator])) {
    misuse('inferCheck() takes an iterable of samples: for one value, call inferCheck([value])');
  }
  if (options !== undefined && !isNonCallable(options))
    misuse('inferCheck() takes its options as { registry, formats, enums }');
  allowOptions('inferCheck', options, ['registry', 'formats', 'enums']);
  const findType = typeFinder(readOption(options, 'registry'));
  const findsEnums = readFlag('inferCheck', options, 'enums') ?? false;
  const root = survey(samples, findType, readFlag('inferCheck', options, 'formats') ?? true);
  settle(root);
  return checkOf(ruleOfSummary(root, findsEnums));
}
