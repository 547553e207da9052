import { cached } from '../base/cached.js';
import { defineField } from '../base/fields.js';
import { isReference } from '../base/values.js';
import { builder } from '../check/builder.js';
import { GENERATORS } from '../compile/generators.js';
import { isString } from '../detect/primitives.js';
import { errorWith } from '../issues/error.js';
import { type Fault, fault, hasMessage, MAX_ISSUES, SHALLOWER } from '../issues/fault.js';
import type { Issue } from '../issues/issue.js';
import { issueOf } from '../issues/wording.js';
import { AS_SPECS } from '../spec/foreign.js';
import { current, enter, tableOf } from '../spec/memory.js';
import { refuse } from '../spec/run.js';
import { detailOf } from './detail.js';
import { readCall } from './options.js';
import { firstPlanner } from './plan.js';
import { ROOTS, type Root } from './reach.js';
import { STRETCH } from './recursion.js';
import { holds, type Run, report, UNSURE } from './run.js';
import type { MakeParser } from './signatures.js';
import { rootParser } from './steps.js';

export { type Root, readCall };

const newRun = (): Run => ({
  tables: undefined,
  steps: 0,
  nesting: 0,
  faults: [],
  marks: 0,
  floor: STRETCH,
  putOff: undefined,
  isRepeating: false,
});

/** The frozen object that `parser` gives, with `more` in its `~standard`. */
export function parserOf(root: Root, message: Function | undefined, more?: object): object {
  const parseRoot = rootParser(root, firstPlanner(GENERATORS.get(root.inner)));

  /** The value for an input, which is refused if the run then has faults. Throws only for misuse. */
  function read(input: unknown, run: Run): unknown {
    const outer = enter(run);
    try {
      const value = parseRoot(input, 0, run);
      const isUnsure = run.marks & UNSURE && run.faults.length === 0 && !run.isRepeating;
      return isUnsure && !holds(root.test, value, 0) ? report(root, value, 0, run) : value;
    } catch (error) {
      refuse(error);
      run.faults = [fault(SHALLOWER, input)];
      return input;
    } finally {
      enter(outer);
    }
  }

  function worded(each: Fault): Issue {
    const issue = issueOf(each);
    const text = message && !hasMessage(each.source) ? message(issue, detailOf(each, issue.path)) : undefined;
    return isString(text) ? { ...issue, message: text } : issue;
  }
  const issuesIn = ({ faults }: Run): Issue[] => faults.slice(0, MAX_ISSUES).map(worded);

  function errorIn(run: Run, entry: Function): Error {
    const issues = issuesIn(run);
    return errorWith(issues, issues.map((issue) => issue.message).join('\n'), entry);
  }

  function resultOf(input: unknown, run: Run): object {
    const value = read(input, run);
    return run.faults.length === 0 ? { value } : { issues: issuesIn(run) };
  }

  const validate = (input: unknown): object => resultOf(input, newRun());

  /** As a spec, it is asked inside another run, which must remember its answer or take exponential time to recur. */
  function validateAsSpec(input: unknown): object {
    if (current === undefined || !isReference(input)) return validate(input);
    const results = tableOf<object>(current, validate);
    const run = { ...newRun(), tables: current.tables, isRepeating: true };
    return cached(results, input, () => resultOf(input, run));
  }

  function safeParse(input: unknown): object {
    const run = newRun();
    const data = read(input, run);
    return run.faults.length === 0 ? { success: true, data } : { success: false, error: errorIn(run, safeParse) };
  }

  function parse(input: unknown): unknown {
    const run = newRun();
    const value = read(input, run);
    if (run.faults.length === 0) return value;
    throw errorIn(run, parse);
  }

  const standard = Object.freeze({ version: 1, vendor: 'typesleuth', validate, ...more });
  ROOTS.set(standard, root);
  AS_SPECS.set(standard, { validate: validateAsSpec });
  // Not enumerable, as the list of a schema's keys is released.
  return Object.freeze(defineField({ parse, '~standard': standard }, 'safeParse', { value: safeParse }));
}

/** `schema` without JSON Schema, for pages: a frozen `{ parse, safeParse, '~standard' }`. */
export const parser: MakeParser = /* @__PURE__ */ builder((...args: unknown[]) =>
  parserOf(...readCall('parser', args)),
);
