// Finds out why a value was refused. It runs only after a failure, and only on request.
import { type Fields, readField } from '../base/fields.js';
import { MAX_DEPTH } from '../base/limits.js';
import { remembered } from '../base/remembered.js';
import { type Call, type Outcome, trampoline } from '../base/trampoline.js';
import { isReference } from '../base/values.js';
import { isRecord } from '../detect/plain.js';
import { isString } from '../detect/primitives.js';
import { beginExamining } from '../spec/reentry.js';
import { type ForeignIssue, type Rule, refusing, type Slot, type Slots } from '../spec/rule.js';
import { refuse, TOO_DEEP } from '../spec/run.js';
import { along, type Fault, fault, hasMessage, MAX_ISSUES, SHALLOWER, under } from './fault.js';
import { expectedBy } from './naming.js';
import { unionFaults } from './union-faults.js';

/** The faults that each lazy rule has found, by value. Most walks meet none, and need no Map. */
type Memory = { found: Map<Rule, Map<unknown, Fault[]>> | undefined };

function faultOfThrow(rule: Rule, value: unknown, error: unknown): Fault {
  refuse(error);
  if (error === TOO_DEEP) return fault(SHALLOWER, value);
  return fault(expectedBy(rule), value, [error], hasMessage(rule) ? rule : undefined);
}

const fieldSlots = /* @__PURE__ */ remembered(({ fields }: Rule<'shape'>) =>
  [...fields].map(([key, rule]): Slot => [key, rule, readField]),
);

function shapeSlots(rule: Rule<'shape'>, value: Fields): Slot[] {
  if (!rule.isExact) return fieldSlots(rule);
  const others = Object.keys(value).filter((key) => !rule.fields.has(key));
  return [...fieldSlots(rule), ...others.map((key): Slot => [key, refusing('nothing'), readField])];
}

/** Another library's issue keeps its path. Its message is dropped, as it may quote the value. */
function foreignFault(rule: Rule, root: unknown, issue: ForeignIssue & { expected?: unknown }): Fault {
  const keys: PropertyKey[] = [];
  let value = root;
  for (const step of issue.path ?? []) {
    const key = isReference(step) ? step.key : step;
    if (key === null || key === undefined || isReference(key)) break;
    keys.push(key);
    value = isReference(step) && Object.hasOwn(step, 'value') ? (step as Fields).value : (value as Fields)?.[key];
  }
  const expected = isString(issue.expected) && /^[a-z ]+$/i.test(issue.expected) ? issue.expected : expectedBy(rule);
  return along(keys, fault(expected, value));
}

function foreignFaults(rule: Rule<'foreign'>, value: unknown): Fault[] {
  const issues = rule.issuesOf(value);
  if (issues?.length === 0) return [fault(expectedBy(rule), value)];
  return Array.from(issues ?? [])
    .slice(0, MAX_ISSUES)
    .map((issue) => foreignFault(rule, value, issue));
}

/** The one fault of a rule with a message or a path of its own. */
function ownFault(rule: Rule<'described'>, value: unknown, thrown: Fault['thrown']): Fault {
  let there = value;
  try {
    for (const key of rule.path ?? []) there = readField(there as object, key);
  } catch {
    there = undefined;
  }
  return along(rule.path ?? [], fault(expectedBy(rule), there, thrown, rule));
}

function* namedFaults(rule: Rule<'registered' | 'described'>, value: unknown, depth: number, memory: Memory) {
  const end = rule.form === 'registered' ? beginExamining(rule.detector, value) : undefined;
  try {
    const faults: Fault[] = yield faultsOf(rule.inner, value, depth, memory);
    const [first] = faults;
    if (!first || first.expected === SHALLOWER) return faults;
    if (rule.form === 'described' && (hasMessage(rule) || rule.path)) {
      return [ownFault(rule, value, faults.find(({ thrown }) => thrown)?.thrown)];
    }
    if (first.route || rule.name === undefined) return faults;
    return [fault(rule.name, value, first.thrown, hasMessage(first.source) ? first.source : undefined)];
  } finally {
    end?.(true);
  }
}

function* lazyFaults(rule: Rule<'lazy'>, value: unknown, depth: number, memory: Memory): Call<Fault[]> {
  memory.found ??= new Map();
  const known = memory.found.get(rule) ?? new Map<unknown, Fault[]>();
  let faults = known.get(value);
  if (!faults || value === 0) {
    // What a cycle finds when it comes round.
    memory.found.set(rule, known.set(value, [fault(SHALLOWER, value)]));
    faults = yield faultsOf(rule.resolve(), value, depth, memory);
    known.set(value, faults);
  }
  return faults;
}

function* firstFaults(parts: readonly Rule[], value: unknown, depth: number, memory: Memory): Call<Fault[]> {
  for (const part of parts) {
    const faults = yield faultsOf(part, value, depth, memory);
    if (faults.length > 0) return faults;
  }
  return [];
}

/** Near the top, a test spares most places the walk. Further down, each level would repeat the tests below it. */
const TESTED_LEVELS = 3;

function passesAt(rule: Rule, value: unknown, depth: number): boolean {
  try {
    return rule.test(value, depth);
  } catch {
    return false;
  }
}

function faultsAt(slot: Slot, container: unknown, depth: number, memory: Memory): Outcome<Fault[]> | false {
  try {
    const item = slot[2](container as never, slot[0] as never);
    return (depth > TESTED_LEVELS || !passesAt(slot[1], item, depth)) && faultsOf(slot[1], item, depth, memory);
  } catch (error) {
    return [faultOfThrow(slot[1], undefined, error)];
  }
}

/** How far the walk of one container has come. */
interface Walk {
  rule: Rule;
  value: unknown;
  slots: Slots;
  at: number;
  depth: number;
  faults: Fault[];
}

/** Containers are walked by plain recursion, which is faster. At every so many levels, the stack starts afresh. */
const LEVELS_ON_STACK = 32;

function collect({ faults }: Walk, key: PropertyKey | undefined, found: Fault[]): void {
  for (let index = 0; index < found.length && faults.length < MAX_ISSUES; index++) {
    faults.push(under(key, found[index] as Fault));
  }
}

function* slotFaultsAfter(first: Outcome<Fault[]>, key: Slot[0], walk: Walk, memory: Memory): Call<Fault[]> {
  collect(walk, key, yield first);
  return slotFaults(walk, memory);
}

function slotFaults(walk: Walk, memory: Memory): Outcome<Fault[]> {
  const { value, slots, depth, faults } = walk;
  try {
    while (faults.length < MAX_ISSUES) {
      const slot = Array.isArray(slots) ? walk.at < slots.length && slots[walk.at++] : slots.next().value;
      if (!slot) break;
      const outcome = faultsAt(slot, value, depth, memory);
      if (Array.isArray(outcome)) collect(walk, slot[0], outcome);
      else if (outcome) return slotFaultsAfter(outcome, slot[0], walk, memory);
    }
    return faults;
  } catch (error) {
    return [faultOfThrow(walk.rule, value, error)];
  }
}

function faultsOf(rule: Rule, value: unknown, depth: number, memory: Memory): Outcome<Fault[]> {
  try {
    let slots: Slots | false;
    switch (rule.form) {
      case 'plain':
      case 'call':
      case 'literal':
      case 'label':
      case 'pattern':
      case 'instance':
      case 'predicate':
      case 'not':
        return rule.test(value, depth) ? [] : [fault(expectedBy(rule), value, undefined, rule)];
      case 'foreign':
        return foreignFaults(rule, value);
      case 'registered':
      case 'described':
        return namedFaults(rule, value, depth, memory);
      case 'converted':
        return faultsOf(rule.inner, value, depth, memory);
      case 'or':
        return unionFaults(rule, value, (part) => faultsOf(part, value, depth, memory));
      case 'and':
        return firstFaults(rule.parts, value, depth, memory);
      case 'lazy':
        return lazyFaults(rule, value, depth, memory);
      case 'shape':
        slots = isRecord(value) && shapeSlots(rule, value);
        break;
      case 'array':
      case 'tuple':
      case 'record':
      case 'set':
      case 'map':
        slots = rule.slots(value);
    }
    if (!slots) return [fault(expectedBy(rule), value)];
    if (depth >= MAX_DEPTH) return [fault(SHALLOWER, value)];
    const walk: Walk = { rule, value, slots, at: 0, depth: depth + 1, faults: [] };
    return walk.depth % LEVELS_ON_STACK ? slotFaults(walk, memory) : slotFaultsAfter([], undefined, walk, memory);
  } catch (error) {
    return [faultOfThrow(rule, value, error)];
  }
}

/** The faults of a value under a rule: none if it passes. */
export const findFaults = (rule: Rule, value: unknown): Fault[] =>
  trampoline(faultsOf(rule, value, 0, { found: undefined }));
