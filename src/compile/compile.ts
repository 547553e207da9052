import { builder } from '../check/builder.js';
import { checkOf, resolveOnly } from '../check/check.js';
import type { CheckOf } from '../check/check-types.js';
import { decorate } from '../check/define.js';
import { nameOfRule } from '../issues/naming.js';
import { issuesOf } from '../issues/wording.js';
import type { Spec } from '../spec/meanings.js';
import type { Rule } from '../spec/rule.js';
import { refuse } from '../spec/run.js';
import { compileRule, generate } from './source.js';

/** The rules that `compile` has made. Handing one to `schema` is leave to generate code for it too. */
export const COMPILED = /* @__PURE__ */ new WeakSet<Rule>();

/**
 * The same answers as `check(spec)`, from generated code. This is the library's one use of `Function`; where that is
 * forbidden, the ordinary check is returned.
 */
export const compile: <const S extends Spec>(spec: S) => CheckOf<S> = /* @__PURE__ */ builder((...args: unknown[]) => {
  const plain = resolveOnly('compile', args);
  try {
    const rule = compileRule(plain);
    const guard = generate((use) => `try{return ${use(rule.test)}(v,0)}catch(e){return ${use(refuse)}(e)}`) as (
      value: unknown,
    ) => boolean;
    COMPILED.add(rule);
    return decorate(
      guard,
      rule,
      () => nameOfRule(plain),
      (value) => (guard(value) ? { value } : { issues: issuesOf(plain, value) }),
    );
  } catch {
    return checkOf(plain);
  }
});
