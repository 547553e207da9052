// The arguments of `parser` and `schema`.

import { readOption } from '../base/fields.js';
import { allowOptions, misuse } from '../base/misuse.js';
import { isFunction } from '../base/values.js';
import { resolve } from '../check/check.js';
import { convertedRule } from '../check/conversion-rules.js';
import { copyOf } from '../data/copy.js';
import { enumerableKeys } from '../data/items.js';
import { isDictionary, isRecord } from '../detect/plain.js';
import { isBoolean } from '../detect/primitives.js';
import { argumentText } from '../issues/call-text.js';
import { only } from '../spec/children.js';
import { fieldsIn } from '../spec/conjuncts.js';
import type { Rule } from '../spec/rule.js';
import { hasRole, type Root, sameLevel } from './reach.js';

/** Refuses a default for a field that its shape lacks, which would fill nothing. */
function requireFields(caller: string, rules: readonly Rule[], given: unknown): void {
  if (!isDictionary(given)) return;
  const level = rules.flatMap((rule) => sameLevel(rule));
  const shapes = only('shape', level);
  const mayTakeOthers = hasRole(level, 'lazy', 'record') || only('or', level).some(({ builder }) => builder === 'or');
  if (shapes.length === 0 || mayTakeOthers) return;
  const fields = fieldsIn(shapes);
  for (const key of enumerableKeys(given)) {
    const field =
      fields.get(key) ?? misuse(`${caller}({ default }) has ${argumentText(key)}, which is no field of its shape`);
    requireFields(caller, field, given[key]);
  }
}

/** What a call asks for. `more` names the options that only this caller has. */
export function readCall(caller: string, args: unknown[], more: string[] = []): [Root, message: Function | undefined] {
  const [spec, options] = args;
  const known = ['coerce', 'strip', 'default', 'message', ...more];
  if (args.length === 0 || args.length > 2 || !(options === undefined || isRecord(options))) {
    return misuse(`Call ${caller}(spec) or ${caller}(spec, { ${known.join(', ')} })`);
  }
  const rule = resolve(spec);
  allowOptions(caller, options, known);
  const flag = (name: string): boolean => {
    const value = readOption(options, name) ?? false;
    return isBoolean(value) ? value : misuse(`${caller}({ ${name} }) takes true or false`);
  };
  const [fill, message] = [copyOf(readOption(options, 'default')), readOption(options, 'message')];
  if (message !== undefined && !isFunction(message)) {
    misuse(`${caller}({ message }) takes a function from an issue to text`);
  }
  requireFields(caller, [rule], fill);
  const step = { coerce: flag('coerce'), strip: flag('strip'), nullIsAbsent: flag('structuredOutput'), fill };
  return [convertedRule(rule, { by: 'options', ...step }) as Root, message];
}
