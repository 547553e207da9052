// The outermost call of a conversion.
import { COMPILED } from '../compile/compile.js';
import type { Rule } from '../spec/rule.js';
import { passes, refuse, TOO_DEEP } from '../spec/run.js';
import { type Convert, type Fallback, miss, type Run } from './conversion.js';
import { blankConverter, isBlank } from './defaults.js';
import { plannerOf } from './plan.js';
import { convertInStages } from './remembering.js';

/** What is left of an input whose nesting passed the limit. */
export const LOST = {};

function converted(convert: Convert, input: unknown, run: Run): unknown {
  try {
    return convert(input, 0, run);
  } catch (error) {
    // A level of conversion takes more stack than a level of checking, so it may be the stack that ran out.
    if (error !== TOO_DEEP) throw error;
    return convertInStages(convert, input, run);
  }
}

/** Makes the value for an input, which is refused if the run then has any misses. Throws only for misuse. */
export function readerOf(
  rule: Rule,
  coerce: boolean,
  strip: boolean,
  fallback: Fallback,
): (input: unknown, run: Run) => unknown {
  const planner = plannerOf(coerce, strip, COMPILED.has(rule));
  const [convert, convertBlank] = [planner.plan([rule], fallback), blankConverter([rule], fallback, planner)];
  return (input, run) => {
    try {
      const value = converted(isBlank(input) ? convertBlank : convert, input, run);
      return run.isUnsure && run.misses === 0 && !passes(rule.test, value) ? miss(value, run) : value;
    } catch (error) {
      refuse(error);
      return miss(error === TOO_DEEP ? LOST : input, run);
    }
  };
}
