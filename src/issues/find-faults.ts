// Finds out why a value was refused. It runs only after a failure, and only on request.
import { type Fields, readField } from '../base/fields.js';
import { MAX_DEPTH } from '../base/limits.js';
import { remembered } from '../base/remembered.js';
import { type Call, type Outcome, trampoline } from '../base/trampoline.js';
import { isRecord } from '../detect/plain.js';
import { enter, type Memory, newMemory, tableOf } from '../spec/memory.js';
import { beginExamining } from '../spec/reentry.js';
import { type Rule, refusing, type Slot, type Slots } from '../spec/rule.js';
import { refuse, TOO_DEEP } from '../spec/run.js';
import { type Fault, fault, hasMessage, MAX_ISSUES, SHALLOWER, under } from './fault.js';
import { expectedBy } from './naming.js';
import { foreignFaults, isReady, namedFaults, ownFault } from './own-faults.js';
import { byTags, closestFaults } from './union-faults.js';

/** The rule of a key that an exact shape does not name. */
export const NO_SUCH_KEY: Rule = /* @__PURE__ */ refusing('nothing');

function faultOfThrow(rule: Rule, value: unknown, error: unknown): Fault {
  refuse(error);
  if (error === TOO_DEEP) return fault(SHALLOWER, value);
  return fault(expectedBy(rule), value, hasMessage(rule) ? rule : undefined, [error]);
}

const fieldSlots = /* @__PURE__ */ remembered(({ fields }: Rule<'shape'>) =>
  [...fields].map(([key, rule]): Slot => [key, rule, readField]),
);

function shapeSlots(rule: Rule<'shape'>, value: Fields): Slot[] {
  if (!rule.isExact) return fieldSlots(rule);
  const others = Object.keys(value).filter((key) => !rule.fields.has(key));
  return [...fieldSlots(rule), ...others.map((key): Slot => [key, NO_SUCH_KEY, readField])];
}

function* faultsInside(rule: Rule<'registered' | 'described'>, value: unknown, depth: number, memory: Memory) {
  const end = rule.form === 'registered' ? beginExamining(rule.detector, value) : undefined;
  try {
    return namedFaults(rule, value, yield faultsOf(rule.inner, value, depth, memory));
  } finally {
    end?.(true);
  }
}

function* rememberedFaults(rule: Rule, value: unknown, depth: number, memory: Memory): Call<Fault[]> {
  const known = tableOf<Fault[]>(memory, rule);
  let faults = known.get(value);
  if (!faults || value === 0) {
    // What a cycle finds when it comes round.
    known.set(value, [fault(SHALLOWER, value)]);
    faults = yield faultsOf(rule, value, depth, memory);
    known.set(value, faults);
  }
  return faults;
}

function* firstFaults(rule: Rule<'and'>, value: unknown, depth: number, memory: Memory): Call<Fault[]> {
  const last = rule.parts.at(-1) as Rule;
  for (const part of rule.parts) {
    const faults = yield faultsOf(part, value, depth, memory);
    if (faults.length === 0) continue;
    if (part === last || !isReady(rule, value, faults)) return faults;
    return faults.concat(yield faultsOf(last, value, depth, memory)).slice(0, MAX_ISSUES);
  }
  return [];
}

function* unionFaults(rule: Rule<'or'>, value: unknown, depth: number, memory: Memory): Call<Fault[]> {
  const [parts, unknownTag] = byTags(rule, value);
  const refusals: Fault[][] = [];
  for (const part of parts) {
    const faults = yield faultsOf(part, value, depth, memory);
    if (faults.length === 0 || faults[0]?.expected === SHALLOWER) return faults;
    refusals.push(faults);
  }
  return closestFaults(refusals, value, unknownTag);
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
      case 'not':
        return rule.test(value, depth) ? [] : [fault(expectedBy(rule), value, rule)];
      case 'predicate':
        if (rule.findings) return rule.findings(value).map((finding) => ownFault(finding, value));
        return rule.test(value, depth) ? [] : [fault(expectedBy(rule), value, rule)];
      case 'foreign':
        return foreignFaults(rule, value, rule.issuesOf(value));
      case 'registered':
      case 'described':
        return faultsInside(rule, value, depth, memory);
      case 'converted':
        return faultsOf(rule.inner, value, depth, memory);
      case 'or':
        return unionFaults(rule, value, depth, memory);
      case 'and':
        return firstFaults(rule, value, depth, memory);
      case 'lazy':
        return rememberedFaults(rule.resolve(), value, depth, memory);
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
    if (!slots) return [fault(expectedBy(rule), value, rule)];
    if (depth >= MAX_DEPTH) return [fault(SHALLOWER, value)];
    const walk: Walk = { rule, value, slots, at: 0, depth: depth + 1, faults: [] };
    return walk.depth % LEVELS_ON_STACK ? slotFaults(walk, memory) : slotFaultsAfter([], undefined, walk, memory);
  } catch (error) {
    return [faultOfThrow(rule, value, error)];
  }
}

/** The faults of a value under a rule: none if it passes. A parser gives the depth, and its run's memory. */
export function findFaults(rule: Rule, value: unknown, depth = 0, memory = newMemory()): Fault[] {
  const outer = enter(memory);
  try {
    return trampoline(faultsOf(rule, value, depth, memory));
  } finally {
    enter(outer);
  }
}
