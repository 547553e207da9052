import { readField } from '../base/fields.js';
import { isFunction, isReference } from '../base/values.js';
import { isUnawaited } from './functions.js';
import type { ForeignIssue, Rule, StandardProps } from './rule.js';

/** How each of our own parsers, by its `~standard`, is asked where it is used as a spec. */
export const AS_SPECS = /* @__PURE__ */ new WeakMap<object, Pick<StandardProps, 'validate'>>();

/** The rule of a Standard Schema, if `spec` is one. Only its verdict is used, never its output. */
export function foreignRule(spec: object): Rule | undefined {
  const standard = readField(spec, '~standard') as StandardProps | undefined;
  if (!isReference(standard) || !isFunction(standard.validate)) return undefined;

  const issuesOf = (value: unknown): readonly ForeignIssue[] | undefined => {
    const result = (AS_SPECS.get(standard) ?? standard).validate(value);
    return isUnawaited(result) ? [] : (readField(result, 'issues') as ForeignIssue[] | undefined);
  };
  return { form: 'foreign', test: (value) => !issuesOf(value), standard, issuesOf };
}
