// The conversions of a spec, and the options of a parser, which are one of them.
import { cached } from '../base/cached.js';
import { readField } from '../base/fields.js';
import { copyOf } from '../data/copy.js';
import { isString } from '../detect/primitives.js';
import { fault } from '../issues/fault.js';
import { expectedBy } from '../issues/naming.js';
import { foreignFaults } from '../issues/own-faults.js';
import { conjunctsOf } from '../spec/conjuncts.js';
import { isUnawaited } from '../spec/functions.js';
import { enter, tableOf } from '../spec/memory.js';
import type { ForeignIssue, Options, Rule } from '../spec/rule.js';
import { slotParser } from './absence.js';
import { noteMade } from './merge.js';
import type { Planner } from './planner.js';
import { type Root, reachOf, rootOf, SHAPE } from './reach.js';
import {
  adopt,
  attempt,
  BROKEN,
  breakOff,
  COERCED,
  CONVERTED,
  isValid,
  type Outcome,
  type Parse,
  type Run,
} from './run.js';

/** What `call` gives for a user's function that failed. */
const FAILED = {};

/** Calls a user's function, apart from the run. A throw or a promise is a fault of `rule`, about `input`. */
function call(fn: Function, args: unknown[], rule: Rule, input: unknown, run: Run): unknown {
  let cause: unknown;
  const outer = enter(undefined);
  try {
    // A scout wants no results.
    const result = run.putOff ? FAILED : fn(...args);
    if (result !== FAILED && !isUnawaited(result)) return result;
    cause = new TypeError('A parser cannot wait for a promise: convert the value at once');
  } catch (error) {
    cause = error;
  } finally {
    enter(outer);
  }
  breakOff(fault(expectedBy(rule), input, undefined, [cause]), run);
  return FAILED;
}

/** Whatever a place's own options do counts as its own conversion, and not as a union's second resort. */
export const asOwn =
  (parse: Parse): Parse =>
  (value, depth, run) => {
    const outer = run.marks & COERCED;
    const result = parse(value, depth, run);
    if (run.marks & COERCED) run.marks = (run.marks & ~COERCED) | outer | CONVERTED;
    return result;
  };

const under = (planner: Planner, { coerce, strip, nullIsAbsent, fill }: Options): Planner =>
  planner.with({
    coerce: coerce || planner.coerce,
    strip: strip || planner.strip,
    nullIsAbsent: nullIsAbsent || planner.nullIsAbsent,
    fill: fill === undefined ? planner.fill : fill,
  });

/** The parser of a whole input. */
export const rootParser = ({ inner, step }: Root, planner: Planner): Parse =>
  slotParser(inner, 'field', under(planner, step));

/** The parser of the input of `convert`. Of a Standard Schema, it gives the output. */
function sourceParser(from: Rule, planner: Planner): Parse {
  const [schema, ...others] = conjunctsOf([from]);
  if (schema?.form !== 'foreign' || others.length > 0) return planner.plan(from);
  const root = rootOf(schema);
  if (root) return asOwn(rootParser(root, planner));
  if (planner.isNaming) return planner.plan(from);
  return (value, _, run) => {
    const result = call((input: unknown) => schema.standard.validate(input), [value], from, value, run);
    if (result === FAILED) return value;
    const issues = readField(result as object, 'issues') as ForeignIssue[] | undefined;
    if (!issues) return readField(result as object, 'value');
    run.faults.push(...foreignFaults(from, value, issues));
    return value;
  };
}

type Convert = Rule<'converted'> & { step: { by: 'convert' } };

function convertParser(rule: Convert, others: readonly Rule[], planner: Planner): Parse {
  const { inner, step } = rule;
  // The other parts of an `and` name keys too, so it is the result that is stripped. They may hold this very rule.
  const isShared = others.some((part) => reachOf(part) & SHAPE);
  const made = others.length > 0 ? planner.join([planner.made ?? rule, rule]) : planner.made;
  const parseSource = sourceParser(step.from, isShared ? planner.with({ strip: false }) : planner);
  const parseResult = slotParser(planner.join([inner, ...others]), 'position', planner.with({ fill: undefined, made }));
  const change: Parse = (source, _, run) => call(step.change, [source], inner, source, run);
  return (value, depth, run) => {
    const start = run.faults.length;
    const source = parseSource(value, depth, run);
    run.marks |= run.faults.length > start ? BROKEN : CONVERTED;
    if (run.faults.length > start || planner.isNaming) return source;
    const changed =
      run.isRepeating && !run.putOff
        ? adopt(
            cached(tableOf<Outcome>(run, step), value, () => attempt(change, source, depth, run)),
            run,
          )
        : change(source, depth, run);
    if (changed === FAILED) return source;
    const result = parseResult(changed, depth, run);
    return planner.isMerged ? noteMade(result, run) : result;
  };
}

/** Gives a default or a fallback, which is a result already. */
function standIn(given: unknown, place: Rule, planner: Planner): Parse {
  const parse = planner.with({ coerce: false, nullIsAbsent: false, fill: undefined, isResult: true }).plan(place);
  return (input, depth, run) => {
    const value = typeof given === 'function' ? call(given, [], place, input, run) : copyOf(given);
    run.marks |= CONVERTED;
    if (value === FAILED) return input;
    const result = parse(value, depth, run);
    return planner.isMerged ? noteMade(result, run) : result;
  };
}

function fallbackParser(inner: Rule, place: Rule, parseFallback: Parse, planner: Planner): Parse {
  const parse = slotParser(place, 'field', planner);
  const parseAlone = place === inner ? undefined : slotParser(inner, 'field', planner);
  return (value, depth, run) => {
    const { isRepeating } = run;
    run.isRepeating ||= !!parseAlone;
    const outcome = attempt(parse, value, depth, run);
    // What only another part of an `and` refuses is an issue.
    const isTaken = isValid(outcome) || (parseAlone && isValid(attempt(parseAlone, value, depth, run)));
    run.isRepeating = isRepeating;
    return isTaken ? adopt(outcome, run) : parseFallback(value, depth, run);
  };
}

/** The parser of a conversion. `others` are the parts of an `and` that are to see its result too. */
export function stepParser(rule: Rule<'converted'>, others: readonly Rule[], planner: Planner): Parse {
  const { inner, step } = rule;
  const place = planner.join([inner, ...others]);
  if (planner.isResult || (planner.made && conjunctsOf([planner.made]).includes(rule))) return planner.plan(place);
  switch (step.by) {
    case 'options':
      return asOwn(under(planner, step).plan(place));
    case 'convert':
      return convertParser(rule as Convert, others, planner);
    case 'trimmed':
    case 'lowercased':
    case 'uppercased': {
      const [parse, { change }] = [planner.plan(place), step];
      return (value, depth, run) => {
        if (!isString(value)) return parse(value, depth, run);
        run.marks |= CONVERTED;
        return parse(change(value), depth, run);
      };
    }
    case 'withDefault': {
      const [parse, parseDefault] = [planner.plan(place), standIn(step.value, place, planner)];
      return (value, depth, run) => (value === undefined ? parseDefault : parse)(value, depth, run);
    }
    case 'withFallback':
      return fallbackParser(inner, place, standIn(step.value, place, planner), planner);
  }
}
