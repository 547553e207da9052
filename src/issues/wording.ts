import { pathText } from '../base/path-text.js';
import { isString } from '../detect/primitives.js';
import { receivedName } from '../detect/received.js';
import type { Rule, Wording } from '../spec/rule.js';
import { refuse, TOO_DEEP } from '../spec/run.js';
import { type Fault, fault, hasMessage, SHALLOWER, under } from './fault.js';
import { findFaults } from './find-faults.js';
import type { Issue } from './issue.js';
import { expectedBy } from './naming.js';

/** The text of a custom message about a value that `rule` has refused. */
export function wordsFor(message: Wording, rule: Rule, value: unknown): string {
  if (isString(message)) return message;
  const wanted = rule.form === 'not' ? rule.inner : rule;
  const expected = (wanted.form === 'or' ? wanted.parts : [wanted]).map((part) => expectedBy(part));
  return message(receivedName(value), expected);
}

const LABELS = '. Capitalised text is a label, for a class or a tag: to match the text itself, use literal()';

/** A fault, worded. */
export function issueOf({ expected, value, route, thrown, source }: Fault): Issue {
  const path: PropertyKey[] = [];
  for (let step = route; step; step = step[1]) if (step[0] !== undefined) path.push(step[0]);
  const place = pathText(path);
  const received = receivedName(value);
  const hint = source?.form === 'label' && isString(value) ? LABELS : '';
  const message = hasMessage(source)
    ? wordsFor(source.message, source.name === undefined ? source.inner : source, value)
    : `Expected ${expected}${place && ' at '}${place}, received ${received}${hint}`;
  const issue = { path, expected, received, message };
  return thrown ? { ...issue, cause: thrown[0] } : issue;
}

/** The faults of a value under a rule. One that was `refused` has a fault even if a getter now answers otherwise. */
export function allFaults(rule: Rule, value: unknown, refused: boolean): Fault[] {
  try {
    if (rule.test(value, 0) && !refused) return [];
  } catch (error) {
    if (error === TOO_DEEP) return [fault(SHALLOWER, value)];
    refuse(error);
  }
  const faults = findFaults(rule, value);
  return faults.length > 0 ? faults : [fault(expectedBy(rule), value)];
}

/** The issues of a value that a rule has refused. `key` is its place in a guarded container. */
export const issuesOf = (rule: Rule, value: unknown, key?: PropertyKey): Issue[] =>
  allFaults(rule, value, true).map((each) => issueOf(key === undefined ? each : under(key, each)));
