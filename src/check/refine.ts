// Rules across fields, of the user's own.

import { readField, readOption } from '../base/fields.js';
import { allowOptions, misuse } from '../base/misuse.js';
import { isFunction, isNullish, isReference } from '../base/values.js';
import { isKey } from '../data/paths.js';
import { isRecord } from '../detect/plain.js';
import { isString } from '../detect/primitives.js';
import { argumentText } from '../issues/call-text.js';
import { MAX_ISSUES } from '../issues/fault.js';
import { nameOfRule } from '../issues/naming.js';
import { only } from '../spec/children.js';
import { conjunctsOf, fieldsIn } from '../spec/conjuncts.js';
import { isUnawaited, predicateRule, requirePredicate } from '../spec/functions.js';
import type { Rule } from '../spec/rule.js';
import { builder } from './builder.js';
import { checkOf, describedRule, descriptionFrom, resolve } from './check.js';
import { allOf } from './logic-rules.js';
import { shapeRule } from './shape-rule.js';
import type { Refine, WithIssues } from './signatures.js';

function keysFrom(keys: unknown, where: string): PropertyKey[] | undefined {
  if (keys === undefined) return keys;
  return Array.isArray(keys) && [...keys].every(isKey)
    ? [...keys]
    : misuse(`${where} takes an array of keys, such as ['confirm']`);
}

/** The shape of the fields that a refinement needs. */
function neededShape(caller: string, rule: Rule, keys: PropertyKey[]): Rule<'shape'> {
  const shapes = only('shape', conjunctsOf([rule], true));
  if (shapes.length === 0) misuse(`${caller}({ needs }) takes keys of a shape, and ${nameOfRule(rule)} is none`);
  const fields = fieldsIn(shapes);
  const needed = keys.map((given) => {
    const key = typeof given === 'number' ? `${given}` : given;
    const rules =
      fields.get(key) ?? misuse(`${caller}({ needs }) has ${argumentText(key)}, which is no field of its shape`);
    return [key, allOf(rules)] as const;
  });
  return shapeRule(new Map(needed), false);
}

/** A builder of a spec that is followed by a function of the user's. */
const refining = <Signature>(
  name: string,
  usage: string,
  ruleFor: (fn: Function, options: object | undefined) => Rule,
) =>
  builder<Signature>((...args: unknown[]) => {
    const [spec, fn, options] = args;
    if (!isFunction(fn) || args.length > 3 || !(options === undefined || isRecord(options))) {
      return misuse(`Call ${name}(spec, ${usage})`);
    }
    requirePredicate(fn);
    const parts = [resolve(spec), ruleFor(fn, options)] as const;
    const keys = keysFrom(readOption(options, 'needs'), `${name}({ needs })`);
    return checkOf(allOf(parts, keys && neededShape(name, parts[0], keys)));
  });

/**
 * What `spec` accepts and `predicate` then approves. The options are about the predicate alone: `path` is added to
 * its issue's path, and with `needs` it is asked as soon as those fields are valid.
 */
export const refine: Refine = /* @__PURE__ */ refining(
  'refine',
  'predicate, { name?, message?, path?, needs? }?',
  (predicate, options) =>
    describedRule(predicateRule(predicate), {
      ...descriptionFrom('refine', options, ['name', 'message', 'path', 'needs']),
      path: keysFrom(readOption(options as { path?: unknown }, 'path'), 'refine({ path })'),
    }),
);

/** What `find` gave: nothing, one issue, or any number. Whatever else it is counts as one issue, and so never passes. */
function listed(found: unknown): Iterable<unknown> {
  if (isNullish(found)) return [];
  return !isUnawaited(found) && isReference(found) && Symbol.iterator in found ? (found as Iterable<unknown>) : [found];
}

function findingRule(find: Function): Rule {
  const test = (value: unknown): boolean => {
    for (const _ of listed(find(value))) return false;
    return true;
  };
  function findings(value: unknown): Rule<'described'>[] {
    const found: Rule<'described'>[] = [];
    for (const issue of listed(find(value))) {
      const [message, keys] = ['message', 'path'].map((key) => (isRecord(issue) ? readField(issue, key) : undefined));
      if (!isString(message)) misuse('The function of withIssues() gives issues such as { message, path }, at once');
      const path = keysFrom(keys, "An issue's path");
      const described = describedRule(rule, { ...descriptionFrom('withIssues', { message }, ['message']), path });
      if (found.push(described) === MAX_ISSUES) break;
    }
    return found;
  }
  const rule: Rule = { form: 'predicate', test, predicate: find, findings };
  return rule;
}

/** As `refine`, but `find` returns or yields any number of `{ message, path? }`. None is a pass. */
export const withIssues: WithIssues = /* @__PURE__ */ refining('withIssues', 'find, { needs }?', (find, options) => {
  allowOptions('withIssues', options, ['needs']);
  return findingRule(find);
});
