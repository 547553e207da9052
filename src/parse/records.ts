// Records. Each gives its input back if no key or value changed.
import { type Fields, writeField } from '../base/fields.js';
import { enumerableKeys } from '../data/items.js';
import { isDictionary } from '../detect/plain.js';
import { isString } from '../detect/primitives.js';
import { fault, under } from '../issues/fault.js';
import type { Rule } from '../spec/rule.js';
import { descend } from '../spec/run.js';
import { LEFT_OUT, slotParser } from './absence.js';
import { noteUnsent } from './merge.js';
import { inside, type Planner } from './planner.js';
import { breakOff, isFull, type Parse, parseAt, REFUSED, type Run } from './run.js';

/** A record under the `names` that its keys were converted to. Two that become one would lose a value. */
function renamed(source: Fields, names: Map<PropertyKey, unknown>, run: Run): Fields {
  const made: Fields = {};
  for (const key of enumerableKeys(source)) {
    const name = names.get(key);
    const own = isString(name) ? name : key;
    if (names.has(key) && own === key) breakOff(under(key, fault('string', name)), run);
    else if (Object.hasOwn(made, own)) breakOff(under(own, fault('one value', source[key])), run);
    else writeField(made, own, source[key]);
  }
  return made;
}

/** The parser of a record. The values of keys that are `named` by a shape of the same place are parsed already. */
export function recordParser(
  keyRules: Rule[],
  item: Rule,
  named: ReadonlyMap<PropertyKey, Rule>,
  planner: Planner,
): Parse {
  const parse = slotParser(item, 'entry', inside(planner));
  // A key stays text, so only its own conversions apply to it.
  const parseKey =
    keyRules.length > 0 && slotParser(planner.join(keyRules), 'position', inside(planner).with({ coerce: false }));
  return (source, depth, run) => {
    if (!isDictionary(source)) return REFUSED;
    const [below, start, keys] = [descend(depth), run.faults.length, Object.keys(source)];
    const made = { ...source };
    let isSame = true;
    let names: Map<PropertyKey, unknown> | undefined;
    for (let index = 0; index < keys.length && !isFull(run, start); index++) {
      const key = keys[index] as string;
      const [each, before] = [made[key], run.faults.length];
      const name = parseKey ? parseAt(key, parseKey, key, below, run) : key;
      if (name !== key && run.faults.length === before) names = (names ?? new Map()).set(key, name);
      const result = named.has(key) && each !== undefined ? each : parseAt(key, parse, each, below, run);
      if (Object.is(result, each)) continue;
      isSame = false;
      if (result === LEFT_OUT) delete made[key];
      else made[key] = result;
    }
    if (isSame && !names) return source;
    const record = names ? renamed(made, names, run) : made;
    return planner.isMerged ? noteUnsent(record, source, [...keys, ...Object.keys(record)], run) : record;
  };
}
