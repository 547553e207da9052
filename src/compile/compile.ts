import { builder } from '../check/builder.js';
import { checkOf, resolveOnly } from '../check/check.js';
import { decorate } from '../check/define.js';
import type { Compile } from '../check/signatures.js';
import { nameOfRule } from '../issues/naming.js';
import { issuesOf } from '../issues/wording.js';
import { refuse } from '../spec/run.js';
import { generate } from './generate.js';
import { GENERATORS } from './generators.js';
import { unroll } from './parser-source.js';
import { compileRule } from './source.js';

/**
 * The same answers as `check(spec)`, from generated code. This is the library's one use of `Function`; where that is
 * forbidden, the ordinary check is returned.
 */
export const compile: Compile = /* @__PURE__ */ builder((...args: unknown[]) => {
  const plain = resolveOnly('compile', args);
  try {
    const rule = compileRule(plain);
    const guard = generate<(value: unknown) => boolean>(
      (use) => `try{return ${use(rule.test)}(v,0)}catch(e){return ${use(refuse)}(e)}`,
      'v',
    );
    GENERATORS.set(rule, unroll);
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
