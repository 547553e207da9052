// The faults of the forms that have words or issues of their own. `explain` and parsers share them.
import { type Fields, readField } from '../base/fields.js';
import { isReference } from '../base/values.js';
import { isString } from '../detect/primitives.js';
import type { ForeignIssue, Rule } from '../spec/rule.js';
import { passes } from '../spec/run.js';
import { along, type Fault, fault, hasMessage, MAX_ISSUES, SHALLOWER } from './fault.js';
import { expectedBy } from './naming.js';

/** Another library's issue keeps its path. Its message is dropped, as it may quote the value. */
function foreignFault(rule: Rule, root: unknown, issue: ForeignIssue & { expected?: unknown }): Fault {
  const keys: PropertyKey[] = [];
  let value = root;
  for (const step of issue.path ?? []) {
    const key = isReference(step) ? step.key : step;
    if (key === null || key === undefined || isReference(key)) break;
    keys.push(key);
    value = isReference(step) && Object.hasOwn(step, 'value') ? (step as Fields).value : (value as Fields)?.[key];
  }
  const expected = isString(issue.expected) && /^[a-z ]+$/i.test(issue.expected) ? issue.expected : expectedBy(rule);
  return along(keys, fault(expected, value));
}

/** The faults for what a Standard Schema said of a value. */
export function foreignFaults(rule: Rule, value: unknown, issues: readonly ForeignIssue[] | undefined): Fault[] {
  if (issues?.length === 0) return [fault(expectedBy(rule), value)];
  return Array.from(issues ?? [])
    .slice(0, MAX_ISSUES)
    .map((issue) => foreignFault(rule, value, issue));
}

/** The one fault of a rule with a message or a path of its own. */
export function ownFault(rule: Rule<'described'>, value: unknown, thrown?: Fault['thrown']): Fault {
  let there = value;
  try {
    for (const key of rule.path ?? []) there = readField(there as object, key);
  } catch {
    there = undefined;
  }
  return along(rule.path ?? [], fault(expectedBy(rule), there, rule, thrown));
}

/** The faults of a named or described rule, given those of the rule inside it. */
export function namedFaults(rule: Rule<'registered' | 'described'>, value: unknown, faults: Fault[]): Fault[] {
  const [first] = faults;
  if (!first || first.expected === SHALLOWER) return faults;
  if (rule.form === 'described' && (hasMessage(rule) || rule.path)) {
    return [ownFault(rule, value, faults.find(({ thrown }) => thrown)?.thrown)];
  }
  if (first.route || rule.name === undefined) return faults;
  return [fault(rule.name, value, hasMessage(first.source) ? first.source : undefined, first.thrown, [first])];
}

/** Whether the refinement that ends an `and` is to be asked despite `faults`, as the fields that it needs are valid. */
export const isReady = ({ needs }: Rule<'and'>, value: unknown, faults: readonly Fault[]): boolean =>
  !!needs && !faults.some(({ route }) => route && needs.fields.has(route[0] as string)) && passes(needs.test, value);
