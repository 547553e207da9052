// Which branch of a union converts a value.
import { type Fields, writeField } from '../base/fields.js';
import { isReference } from '../base/values.js';
import { enumerableKeys, mapEntries, setMembers } from '../data/items.js';
import { isMap, isSet } from '../detect/builtins.js';
import { isDictionary } from '../detect/plain.js';
import { candidates, indexOf } from '../spec/branches.js';
import type { Rule } from '../spec/rule.js';
import {
  adopt,
  type Convert,
  type Fallback,
  miss,
  type Outcome,
  type Planner,
  progress,
  type Run,
  takeOutcome,
  tallyOf,
} from './conversion.js';
import { mapOfCells } from './convert-lists.js';

/** All that either of two stripped copies of one value has kept. */
function merged(a: unknown, b: unknown, done: Map<unknown, Map<unknown, unknown>>): unknown {
  if (a === b || !isReference(a) || !isReference(b)) return a === undefined ? b : a;
  const known = done.get(a) ?? new Map();
  if (known.has(b)) return known.get(b);
  const zip = (left: unknown[], right: unknown[]) => left.map((item, index) => merged(item, right[index], done));
  let both: unknown = isDictionary(a) ? b : a;
  if (Array.isArray(a) && Array.isArray(b)) both = zip(a, b);
  else if (isSet(a) && isSet(b)) both = new Set(zip(setMembers(a), setMembers(b)));
  else if (isMap(a) && isMap(b)) both = mapOfCells(zip(mapEntries(a).flat(), mapEntries(b).flat()));
  else if (isDictionary(a) && isDictionary(b)) {
    both = { ...a };
    for (const key of enumerableKeys(b)) {
      writeField(both as Fields, key, Object.hasOwn(a, key) ? merged(a[key], b[key], done) : b[key]);
    }
  }
  done.set(a, known.set(b, both));
  return both;
}

const isAsItWas = ({ misses, changes }: Outcome): boolean => misses === 0 && changes === 0;

/** As it was, before converted, before refused. Of refusals, the nearest among those of the right kind. */
const rankOf = ({ misses, changes, entries }: Outcome): number =>
  misses === 0 ? Math.min(changes, 1) : entries > 0 ? 1 + misses : Infinity;

/**
 * The better of two outcomes, or else the earlier. Where both accept the value as it is, a key that either names
 * stays: otherwise stripping for one branch could let an earlier one accept the result, and strip more next time.
 */
function better(best: Outcome | undefined, next: Outcome, run: Run): Outcome | undefined {
  if (best && isAsItWas(best) && isAsItWas(next)) {
    run.isUnsure = true;
    return { ...best, result: merged(best.result, next.result, new Map()) };
  }
  return rankOf(next) < (best ? rankOf(best) : Infinity) ? next : best;
}

/** The converter of a place with a union among its `parts`, where `given` tells the parts once a branch is chosen. */
export function unionConverter(
  union: Rule<'or'>,
  parts: readonly Rule[],
  given: (branch: Rule) => Rule[],
  fallback: Fallback,
  planner: Planner,
): Convert {
  let converts: Map<Rule, Convert> | undefined;
  // The index reads tags as they are, which conversion and defaults may change.
  const index = planner.coerce || fallback ? undefined : indexOf(union.parts);
  return (value, depth, run) => {
    const isWhole = !isReference(value);
    if (isWhole && progress(parts, value, depth) === parts.length) return value;
    converts ??= new Map(union.parts.map((branch) => [branch, planner.plan(given(branch), fallback)]));
    const branches = index ? candidates(index, value) : union.parts;
    const before = tallyOf(run);
    const { isChoosing } = run;
    let best: Outcome | undefined;
    run.isChoosing = true;
    for (let at = 0; at < branches.length; at++) {
      const result = (converts.get(branches[at] as Rule) as Convert)(value, depth, run);
      best = better(best, takeOutcome(result, depth, before, run), run);
      if (best?.misses === 0 && (isWhole || (best.changes === 0 && (!planner.strip || best.result === value)))) break;
    }
    run.isChoosing = isChoosing;
    return best ? adopt(best, depth, run) : miss(value, run);
  };
}

/**
 * The same, for a place with more unions of containers to come. Trying every combination would take exponential time,
 * so this one's branch is chosen on its own merits.
 */
export function firstUnionConverter(
  union: Rule<'or'>,
  given: (branch: Rule) => Rule[],
  fallback: Fallback,
  { plan }: Planner,
): Convert {
  const alone = union.parts.map((branch) => plan([branch], fallback));
  const together: (Convert | undefined)[] = alone.map(() => undefined);
  return (value, depth, run) => {
    const before = tallyOf(run);
    const ranks = alone.map((convert) => rankOf(takeOutcome(convert(value, depth, run), depth, before, run)));
    const chosen = ranks.indexOf(ranks.reduce((least, rank) => Math.min(least, rank)));
    together[chosen] ??= plan(given(union.parts[chosen] as Rule), fallback);
    return together[chosen](value, depth, run);
  };
}
