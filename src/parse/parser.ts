import { readOption } from '../base/fields.js';
import { allowOptions, misuse } from '../base/misuse.js';
import { isFunction } from '../base/values.js';
import { builder } from '../check/builder.js';
import { resolve } from '../check/check.js';
import { convertedRule } from '../check/conversion-rules.js';
import { copyOf } from '../data/copy.js';
import { isRecord } from '../detect/plain.js';
import { isBoolean, isString } from '../detect/primitives.js';
import { errorWith } from '../issues/error.js';
import { type Fault, fault, hasMessage, SHALLOWER } from '../issues/fault.js';
import type { Issue } from '../issues/issue.js';
import { allFaults, issueOf } from '../issues/wording.js';
import type { Options, Rule } from '../spec/rule.js';
import { newRun } from './conversion.js';
import { requireFields } from './defaults.js';
import { LOST, readerOf } from './read-input.js';
import type { MakeParser } from './signatures.js';

/** A spec under a parser's options. */
export type Root = Rule<'converted'> & { step: Options };

/** What a call of `parser` or `schema` asks for. */
export function readCall(caller: string, args: unknown[], more: string[] = []): [Root, message: Function | undefined] {
  const [spec, options] = args;
  const known = ['coerce', 'strip', 'default', 'message', ...more];
  if (args.length === 0 || args.length > 2 || !(options === undefined || isRecord(options))) {
    return misuse(`Call ${caller}(spec) or ${caller}(spec, { ${known.join(', ')} })`);
  }
  const rule = resolve(spec);
  allowOptions(caller, options, known);
  const flag = (name: string): boolean => {
    const value = readOption(options, name) ?? false;
    return isBoolean(value) ? value : misuse(`${caller}({ ${name} }) takes true or false`);
  };
  const [fill, message] = [copyOf(readOption(options, 'default')), readOption(options, 'message')];
  if (message !== undefined && !isFunction(message)) {
    misuse(`${caller}({ message }) takes a function from an issue to text`);
  }
  requireFields([rule], fill);
  const step = { coerce: flag('coerce'), strip: flag('strip'), nullIsAbsent: flag('structuredOutput'), fill };
  return [convertedRule(rule, { by: 'options', ...step }) as Root, message];
}

/** The frozen object that `parser` gives, with `more` in its `~standard`. */
export function parserOf({ inner: rule, step }: Root, message: Function | undefined, more?: object): object {
  const read = readerOf(rule, step.coerce, step.strip, step.fill === undefined ? undefined : [step.fill]);

  function worded(each: Fault): Issue {
    const issue = issueOf(each);
    const text = message && !hasMessage(each.source) ? message(issue) : undefined;
    return isString(text) ? { ...issue, message: text } : issue;
  }
  const issuesOf = (value: unknown, input: unknown): Issue[] =>
    (value === LOST ? [fault(SHALLOWER, input)] : allFaults(rule, value, true)).map(worded);

  function validate(input: unknown): object {
    const run = newRun();
    const value = read(input, run);
    return run.misses === 0 ? { value } : { issues: issuesOf(value, input) };
  }

  function parse(input: unknown): unknown {
    const run = newRun();
    const value = read(input, run);
    if (run.misses === 0) return value;
    const issues = issuesOf(value, input);
    throw errorWith(issues, issues.map((issue) => issue.message).join('\n'), parse);
  }

  const standard = Object.freeze({ version: 1, vendor: 'typesleuth', validate, ...more });
  return Object.freeze({ parse, '~standard': standard });
}

/** `schema` without JSON Schema, for pages. */
export const parser: MakeParser = /* @__PURE__ */ builder((...args: unknown[]) =>
  parserOf(...readCall('parser', args)),
);
