import { MAX_DEPTH } from '../base/limits.js';
import { current, enter, newMemory, tableOf } from '../spec/memory.js';
import type { Rule, Test } from '../spec/rule.js';
import { TOO_DEEP, throwOut } from '../spec/run.js';

/** What a run knows of a value: the depth at which it passed, or one of these. */
const UNDER_WAY = -1;
const REFUSED = MAX_DEPTH + 1;

/** Remembering costs more than checking again, so a run does without for this many steps. */
const SHORT_RUN = 256;
/** After that, it remembers what took this many steps, or lies this deep, as a cycle soon does. */
const COSTLY = 16;

/**
 * A rule that is found on first use. Only through one can a spec recur, so this is where a run remembers its verdicts.
 * They are kept by the rule that was found, which any number of `lazy` may share.
 */
export function lazyRule(find: () => Rule): Rule<'lazy'> {
  let found: Rule | undefined;
  /** The value with which this rule began the run, in a box. */
  let first: [unknown] | undefined;

  function resolve(): Rule {
    try {
      found ??= find();
      return found;
    } catch (error) {
      return throwOut(error);
    }
  }

  function run(value: unknown, depth: number): boolean {
    const outer = first;
    first = [value];
    enter(newMemory());
    try {
      return resolve().test(value, depth);
    } finally {
      first = outer;
      enter(undefined);
    }
  }

  // One function, as another frame on each level would not leave room for a thousand.
  function test(value: unknown, depth: number): boolean {
    if (current === undefined) return run(value, depth);
    if (first !== undefined && first[0] === value) throw TOO_DEEP;
    const start = ++current.steps;
    if (start < SHORT_RUN) return (found ?? resolve()).test(value, depth);

    const verdicts = tableOf<number | undefined>(current, resolve().test);
    let verdict = verdicts.get(value);
    if (verdict === UNDER_WAY) throw TOO_DEEP;
    // A value that passed is checked again further down, where it may cross the limit. A Map takes -0 for 0.
    if (verdict !== undefined && depth <= verdict && value !== 0) return verdict !== REFUSED;
    if (current.nesting++ > COSTLY) verdicts.set(value, UNDER_WAY);
    try {
      verdict = resolve().test(value, depth) ? depth : REFUSED;
    } catch (error) {
      verdict = error === TOO_DEEP ? undefined : REFUSED;
      throw error;
    } finally {
      if (--current.nesting > COSTLY || current.steps - start > COSTLY) verdicts.set(value, verdict);
    }
    return verdict !== REFUSED;
  }

  function shortcut(value: unknown): Test | undefined {
    if (found === undefined || current === undefined || (first !== undefined && first[0] === value)) return undefined;
    return ++current.steps < SHORT_RUN ? found.test : undefined;
  }
  return { form: 'lazy', test, resolve, shortcut };
}
