// Keys that spell a path, as forms send them: `ids[]`, `ids[0]`, `user.name`, `user[name]`, `lines[0].sku`.
import { cached } from '../base/cached.js';
import { type Fields, readField, writeField } from '../base/fields.js';
import { MAX_DEPTH } from '../base/limits.js';
import { isDictionary } from '../detect/plain.js';
import { isString } from '../detect/primitives.js';
import { along, type Fault, fault, MAX_ISSUES } from '../issues/fault.js';
import { only } from '../spec/children.js';
import { tableOf } from '../spec/memory.js';
import type { Rule } from '../spec/rule.js';
import { descend } from '../spec/run.js';
import { indexedItems, isDigits } from './forms.js';
import { CONTAINER, hasRole, isAnyArray, levelOf, PARSER, reachOf } from './reach.js';
import { breakOff, CONVERTED, type Run } from './run.js';

/** The keys that follow a field's name, where `[]` is `''`. Nothing if the rest is no path. */
function stepsIn(key: string, start: number): string[] | undefined {
  const step = /\.([^.[\]]+)|\[([^[\]]*)\]/y;
  const steps: string[] = [];
  for (step.lastIndex = start; step.lastIndex < key.length; ) {
    const match = step.exec(key);
    if (!match || steps.push(match[1] ?? (match[2] as string)) > MAX_DEPTH) return undefined;
  }
  return steps;
}

/** Whether steps lead to a place. Any path into a list does, as an item that was passed over would shift the others. */
function leadsToPlace(rule: Rule, steps: readonly string[]): boolean {
  let places = [rule];
  for (const key of steps) {
    const level = [...new Set(places.flatMap(levelOf))];
    if ((key === '' || isDigits(key)) && (hasRole(level, 'list') || level.some(isAnyArray))) return true;
    const items = key === '' ? [] : only('record', level).map(({ item }) => item);
    places = [...only('shape', level).flatMap(({ fields }) => fields.get(key) ?? []), ...items];
  }
  return places.length > 0;
}

/** Each repeat gets its own copy of the steps after a `[]`, so those must be few for the cost to follow the input. */
const MOST_COPIED = 8;

/** `value` at the end of `steps`. At the first `[]`, each of its repeats goes its own way. */
function nested(steps: readonly string[], value: unknown): unknown {
  const wrap = (inner: unknown, key: string): unknown => (key === '' ? [inner] : { [key]: inner });
  const at = Array.isArray(value) ? steps.indexOf('') : -1;
  if (at < 0 || steps.length - at > MOST_COPIED) return steps.reduceRight(wrap, value);
  const rest = steps.slice(at + 1);
  return steps.slice(0, at).reduceRight(
    wrap,
    (value as unknown[]).map((item) => rest.reduceRight(wrap, item)),
  );
}

const isList = (value: unknown): boolean => Array.isArray(value) || !!indexedItems(value);
const isBranch = (value: unknown): value is Fields => Array.isArray(value) || isDictionary(value);

/** What several spellings say together of one field, and where they disagree. */
function joined(name: string, spellings: unknown[], depth: number): [value: unknown, faults: Fault[]] {
  const [ours, faults, path] = [new Set<unknown>(), [] as Fault[], [name]];
  function join(held: unknown, given: unknown): unknown {
    // Empty text beside a list is the hidden input that stands for none ticked.
    if (held === undefined || (held === '' && isBranch(given))) return given;
    if (given === undefined || Object.is(held, given)) return held;
    const [a, b] = [!isBranch(held) && isList(given) ? [held] : held, given];
    if (!isBranch(a) || !isBranch(b) || (Array.isArray(a) && Array.isArray(b) && a.length !== b.length)) {
      if (faults.length < MAX_ISSUES) faults.push(along(path, fault('one value', given)));
      return held;
    }
    descend(depth + path.length);
    const both = ours.has(a) ? a : { ...a };
    ours.add(both);
    for (const key of Object.keys(b)) {
      path.push(key);
      writeField(both, key, join(readField(both, key), b[key]));
      path.pop();
    }
    return both;
  }
  return [spellings.reduce(join), faults];
}

/** Gives an object in which each key that spells a path has filled its place. Nothing if no field has places. */
export function spellingReader(fields: ReadonlyMap<string | symbol, Rule>) {
  const names = [...fields].flatMap(([name, rule]) =>
    isString(name) && reachOf(rule) & (CONTAINER | PARSER) ? name : [],
  );
  if (names.length === 0) return undefined;
  return (source: Fields, depth: number, run: Run): Fields => {
    let paths: Map<string, [key: string, steps: string[]][]> | undefined;
    for (const key of Object.keys(source)) {
      if (fields.has(key) || !/[.[]/.test(key)) continue;
      for (const name of names) {
        const steps = key.startsWith(name) && stepsIn(key, name.length);
        if (!steps || !leadsToPlace(fields.get(name) as Rule, steps)) continue;
        paths ??= new Map();
        cached(paths, name, () => []).push([key, steps]);
        break;
      }
    }
    if (!paths || !isDictionary(source)) return source;
    const made = { ...source };
    run.marks |= CONVERTED;
    for (const [name, spelt] of paths) {
      // The branches of a union must meet the same object, or the run could remember nothing of it.
      const [value, faults] = cached(tableOf(run, source), JSON.stringify([name, spelt]), () =>
        joined(name, [readField(source, name), ...spelt.map(([key, steps]) => nested(steps, source[key]))], depth),
      ) as ReturnType<typeof joined>;
      for (const [key] of spelt) delete made[key];
      for (const each of faults) breakOff(each, run);
      writeField(made, name, value);
    }
    return made;
  };
}
