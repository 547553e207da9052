import { readField } from '../base/fields.js';
import { misuse } from '../base/misuse.js';
import { isFunction, isReference } from '../base/values.js';
import { resolve } from '../check/check.js';
import { errorFor } from '../issues/error.js';
import type { Infer } from '../spec/meanings.js';
import type { AllOf, Narrowed } from '../spec/narrowing.js';
import { BUILDER } from '../spec/rule.js';
import { passes } from '../spec/run.js';

type Schema = { readonly '~standard': object };
type Step = Schema | { step(value: unknown): unknown }['step'];

type Asserted<Steps> = AllOf<{ [Index in keyof Steps]: StepType<Steps[Index]> }>;
type StepType<Each> = Each extends Schema ? Infer<Each> : unknown;

/**
 * A function that takes a value through its steps and returns it. A Check, or another Standard Schema, is asserted;
 * any other function is called with the value, and its result ignored.
 */
export function macro<const Steps extends readonly Step[]>(
  ...steps: Steps
): <Value>(value: Value) => Narrowed<Value, Asserted<Steps>>;
export function macro(...steps: unknown[]): (value: unknown) => unknown {
  const actions = steps.map((step) => {
    if (isReference(step) && readField(step, '~standard')) {
      const rule = resolve(step);
      return (value: unknown): void => {
        if (!passes(rule.test, value)) throw errorFor(rule, value, run);
      };
    }
    return isFunction(step) && !(BUILDER in step)
      ? step
      : misuse('A step of macro() is a Check, such as min(1), or a function');
  });
  function run(value: unknown): unknown {
    for (const action of actions) action(value);
    return value;
  }
  return run;
}
