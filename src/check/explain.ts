import { isString } from '../detect/primitives.js';
import { builtinTypeOf, defaults } from '../registry/state.js';
import type { Spec } from '../spec/meanings.js';
import { ruleOfAny } from '../spec/resolve.js';
import type { Rule, Wording } from '../spec/rule.js';
import { refuse, TOO_DEEP } from '../spec/run.js';
import { quote } from './builder.js';
import type { Issue } from './check-types.js';
import { type Fault, fault, hasMessage, SHALLOWER, under } from './fault.js';
import { findFaults } from './find-faults.js';
import { expectedBy } from './naming.js';

/** `/^[A-Za-z_$][\w$]{0,39}$/`, by hand: on short text, a pattern costs several times as much. */
function isShortName(key: string): boolean {
  if (key === '' || key.length > 40) return false;
  for (let index = 0; index < key.length; index++) {
    const code = key.charCodeAt(index);
    const isLetter = ((code | 32) >= 97 && (code | 32) <= 122) || code === 95 || code === 36;
    if (!(isLetter || (index > 0 && code >= 48 && code <= 57))) return false;
  }
  return true;
}

function keyText(key: PropertyKey, isFirst: boolean): string {
  if (isString(key) && isShortName(key)) return isFirst ? key : `.${key}`;
  return `[${typeof key === 'number' ? key : quote(String(key))}]`;
}

/** The text of a custom message about a value that `rule` has refused. */
export function wordsFor(message: Wording, rule: Rule, value: unknown): string {
  if (isString(message)) return message;
  const wanted = rule.form === 'not' ? rule.inner : rule;
  const expected = (wanted.form === 'or' ? wanted.parts : [wanted]).map((part) => expectedBy(part));
  return message(builtinTypeOf(value), expected);
}

const LABELS = '. Capitalised text is a label, for a class or a tag: to match the text itself, use literal()';

/** A fault, worded. */
export function issueOf({ expected, value, route, thrown, source }: Fault): Issue {
  const path: PropertyKey[] = [];
  let place = '';
  for (let step = route; step; step = step[1])
    if (step[0] !== undefined) place += keyText(step[0], path.push(step[0]) === 1);
  const received = builtinTypeOf(value);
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

/** Why a value does not match a spec: no issues on a match, and 100 at most. They never hold the value. */
export function explain(value: unknown, spec: Spec): Issue[];
export function explain(value: unknown, ...specs: unknown[]): Issue[] {
  return allFaults(ruleOfAny(specs, defaults.users), value, false).map(issueOf);
}
