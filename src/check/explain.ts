import type { Issue } from '../issues/issue.js';
import { allFaults, issueOf } from '../issues/wording.js';
import { defaults } from '../registry/state.js';
import type { Spec } from '../spec/meanings.js';
import { ruleOfAny } from '../spec/resolve.js';

/** Why a value does not match a spec: no issues on a match, and 100 at most. They never hold the value. */
export function explain(value: unknown, spec: Spec): Issue[];
export function explain(value: unknown, ...specs: unknown[]): Issue[] {
  return allFaults(ruleOfAny(specs, defaults.users), value, false).map(issueOf);
}
