// A place whose value may be absent: `undefined`, an empty input of a form, or the `null` of a model's reply.

import { isReference } from '../base/values.js';
import { copyOf } from '../data/copy.js';
import { isDictionary } from '../detect/plain.js';
import { isString } from '../detect/primitives.js';
import { only } from '../spec/children.js';
import type { Rule } from '../spec/rule.js';
import { checkboxIn, entriesOf, hasClass, isEmptyFile } from './forms.js';
import { progress } from './leaves.js';
import type { Planner } from './planner.js';
import { asksForClass, hasRole, hasStep, levelOf, sameLevel } from './reach.js';
import { adopt, attempt, COERCED, CONVERTED, holds, isValid, type Parse, type Run } from './run.js';

/** What a place is to its container. A `field` and an `entry` have keys, which a form may send twice. */
export type Slot = 'field' | 'position' | 'entry' | 'item';

/** The result for an item or an entry that its container is to leave out. */
export const LEFT_OUT = {};

/** Puts the `default` option in the place of `undefined`. */
function filling(rule: Rule, parse: Parse, fill: unknown): Parse {
  return (value, depth, run) => {
    if (value !== undefined) return parse(value, depth, run);
    const filled = attempt(parse, copyOf(fill), depth, run);
    const mayBeAbsent = holds(rule.test, undefined, depth);
    if (mayBeAbsent && isDictionary(fill) && !isValid(filled)) return undefined;
    run.marks |= mayBeAbsent ? CONVERTED : COERCED;
    return adopt(filled, run);
  };
}

/** Reads a form, and what one sends for nothing and for a checkbox. */
function formReading(rule: Rule, parse: Parse, slot: Slot, planner: Planner): Parse {
  const mayTrim = hasStep(sameLevel(rule), 'trimmed') || hasRole(sameLevel(rule), 'lazy');
  const hasKey = slot === 'field' || slot === 'entry';
  let isOwn: boolean | undefined;
  /** Whether the place is coerced, and so the mark for that. `coerced` is a branch's own conversion. */
  function markFor(): number {
    isOwn ??= hasStep(levelOf(rule), 'options');
    return isOwn ? CONVERTED : planner.coerce ? COERCED : 0;
  }

  function parseEmpty(empty: unknown, depth: number, run: Run): unknown {
    const asText = isString(empty) ? attempt(parse, empty, depth, run) : undefined;
    if (asText && isValid(asText)) return adopt(asText, run);
    run.marks |= markFor();
    const absent = attempt(parse, undefined, depth, run);
    if (!isValid(absent) && planner.fill === undefined && holds(rule.test, null, depth)) return null;
    if (slot === 'item' || slot === 'entry') return LEFT_OUT;
    // Where text is wanted, and nothing else will do, the issue is that it is too short.
    const isShort = asText && !isValid(absent) && planner.fill === undefined && progress(rule, '', depth) > 0;
    return adopt(isShort ? asText : absent, run);
  }

  function parseTwice(both: unknown, ticked: boolean, depth: number, run: Run): unknown {
    const asList = attempt(parse, both, depth, run);
    const asOne = isValid(asList) ? asList : attempt(parse, ticked, depth, run);
    if (asOne === asList || !isValid(asOne) || Array.isArray(asOne.value)) return adopt(asList, run);
    run.marks |= markFor();
    return adopt(asOne, run);
  }

  /** A query, a form or headers are their entries, unless the place asks for their class or takes them as they are. */
  function unwrapped(value: object, depth: number): unknown {
    const entries = entriesOf(value);
    if (entries === value || !markFor()) return value;
    const level = levelOf(rule);
    if (hasRole(level, 'shape', 'record', 'list')) return asksForClass(level, value, entries) ? value : entries;
    const takes = ({ test }: Rule, each: unknown): boolean => holds(test, each, depth);
    const isRead =
      only('foreign', level).some((part) => takes(part, entries)) || (!takes(rule, value) && takes(rule, entries));
    return isRead ? entries : value;
  }

  return (value, depth, run) => {
    if (isString(value)) {
      const isEmpty = value === '' || (mayTrim && value.trim() === '' && hasStep(levelOf(rule), 'trimmed'));
      return isEmpty && markFor() ? parseEmpty(value, depth, run) : parse(value, depth, run);
    }
    if (hasClass(value)) {
      return isEmptyFile(value) && markFor()
        ? parseEmpty(value, depth, run)
        : parse(unwrapped(value, depth), depth, run);
    }
    const ticked = hasKey ? checkboxIn(value) : undefined;
    return ticked !== undefined && markFor() ? parseTwice(value, ticked, depth, run) : parse(value, depth, run);
  };
}

/** Reads a `null` that a field refuses as absent, if the field may be. */
const nullReading =
  (parse: Parse): Parse =>
  (value, depth, run) => {
    if (value !== null) return parse(value, depth, run);
    const asNull = attempt(parse, value, depth, run);
    const isNull = isValid(asNull) && !(asNull.marks & COERCED);
    const absent = isNull ? asNull : attempt(parse, undefined, depth, run);
    run.marks |= CONVERTED;
    return adopt(isValid(absent) ? absent : asNull, run);
  };

/** Keeps a primitive as it came. */
const naming =
  (parse: Parse): Parse =>
  (value, depth, run) => {
    const result = parse(value, depth, run);
    return isReference(value) ? result : value;
  };

/** The parser of a rule as the root, or as a place in a container. */
export function slotParser(rule: Rule, slot: Slot, planner: Planner): Parse {
  const { coerce, fill, nullIsAbsent, isNaming, isResult } = planner;
  // Within a place, the `default` option matters only for its fields.
  let parse = (isDictionary(fill) ? planner : planner.with({ fill: undefined })).plan(rule);
  if (isResult) return parse;
  if (fill !== undefined) parse = filling(rule, parse, fill);
  if (nullIsAbsent && slot === 'field') parse = nullReading(parse);
  const level = sameLevel(rule);
  if (coerce || hasStep(level, 'options') || hasRole(level, 'lazy')) {
    parse = formReading(rule, parse, slot, planner);
  }
  return isNaming ? naming(parse) : parse;
}
