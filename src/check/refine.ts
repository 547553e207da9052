import { readOption } from '../base/fields.js';
import { misuse } from '../base/misuse.js';
import { isFunction } from '../base/values.js';
import { isKey } from '../data/paths.js';
import { isRecord } from '../detect/plain.js';
import type { Message } from '../issues/issue.js';
import { predicateRule, requirePredicate } from '../spec/functions.js';
import type { Infer, Spec } from '../spec/meanings.js';
import { builder } from './builder.js';
import { checkOf, describedRule, descriptionFrom, resolve } from './check.js';
import type { Refinement } from './check-types.js';
import { allOf } from './logic-rules.js';

function pathFrom(path: unknown): PropertyKey[] | undefined {
  if (path === undefined) return path;
  return Array.isArray(path) && [...path].every(isKey)
    ? [...path]
    : misuse("refine({ path }) takes an array of keys, such as ['confirm']");
}

/**
 * What `spec` accepts and `predicate` then approves. The options are about the predicate alone: `path` is added to
 * its issue's path, so that a rule across fields lands on one of them.
 */
export const refine: <const S extends Spec>(
  spec: S,
  predicate: (value: Infer<S>) => unknown,
  options?: { name?: string | undefined; message?: Message | undefined; path?: readonly PropertyKey[] | undefined },
) => Refinement<Infer<S>, 'refined' | 'predicate'> = /* @__PURE__ */ builder((...args: unknown[]) => {
  const [spec, predicate, options] = args;
  if (!isFunction(predicate) || args.length > 3 || !(options === undefined || isRecord(options))) {
    return misuse('Call refine(spec, predicate) or refine(spec, predicate, { name, message, path })');
  }
  requirePredicate(predicate);
  const description = descriptionFrom('refine', options, ['name', 'message', 'path']);
  const path = pathFrom(readOption(options, 'path'));
  return checkOf(allOf([resolve(spec), describedRule(predicateRule(predicate), { ...description, path })]));
});
