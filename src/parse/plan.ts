// Works out, once for each place of a schema, what converts its values. A place is the rules that all apply there, so
// the parts of an `and` are converted, and stripped, as one.
import { remembered } from '../base/remembered.js';
import { orMissingRule } from '../check/logic-rules.js';
import { isDictionary } from '../detect/plain.js';
import type { Forms, Rule } from '../spec/rule.js';
import { type Convert, type Fallback, missByThrow, type Planner, progress } from './conversion.js';
import { arrayConverter, keyedConverter, tupleConverter } from './convert-lists.js';
import { recordConverter } from './convert-records.js';
import { shapeConverter } from './convert-shapes.js';
import { firstUnionConverter, unionConverter } from './convert-unions.js';
import { wholeConverter } from './convert-whole.js';
import { generatedShapeConverter } from './generate-shapes.js';
import { fieldsIn, isAnyArray, partsOf, reachOf, SHAPED, WHOLE } from './parts.js';
import { remembering } from './remembering.js';

/** A container's converter, and the parts that it answers for. */
type Walk = [convert: Convert, covered: readonly Rule[]];

const only = <Form extends keyof Forms>(form: Form, parts: readonly Rule[]) =>
  parts.filter((part) => part.form === form) as Extract<Rule, { form: Form }>[];

const itemsIn = (rules: readonly { item: Rule }[]): Rule[] => rules.map(({ item }) => item);

function listWalk(parts: readonly Rule[], planner: Planner): Walk | undefined {
  const [arrays, tuples, sets, maps] = [
    only('array', parts),
    only('tuple', parts),
    only('set', parts),
    only('map', parts),
  ];
  if (tuples.length > 0) {
    const { items } = tuples[0] as Rule<'tuple'>;
    const alike = tuples.filter((each) => each.items.length === items.length);
    const places = items.map((_, at) => [...alike.map((each) => each.items[at] as Rule), ...itemsIn(arrays)]);
    return [tupleConverter(places, planner), [...alike, ...arrays]];
  }
  if (arrays.length > 0 || parts.some(isAnyArray)) return [arrayConverter(itemsIn(arrays), planner), arrays];
  if (sets.length > 0) return [keyedConverter(undefined, itemsIn(sets), planner), sets];
  const keys = maps.map(({ key }) => key);
  return maps.length > 0 ? [keyedConverter(keys, itemsIn(maps), planner), maps] : undefined;
}

/** A record's item, as it applies to a shape's field. Remembered, so that a recursive spec comes back to the same place. */
const ifPresent = /* @__PURE__ */ remembered((item: Rule): Rule => orMissingRule('optional', item, undefined));

function objectWalk(parts: readonly Rule[], fallback: Fallback, planner: Planner): Walk | undefined {
  const [shapes, records] = [only('shape', parts), only('record', parts)];
  const fields = fieldsIn(shapes);
  if (shapes.length === 0) return records.length > 0 ? [recordConverter(records, fields, planner), records] : undefined;
  const items = itemsIn(records).map(ifPresent);
  for (const [key, rules] of fields) if (typeof key === 'string') rules.push(...items);
  // A record names every key.
  const strip = planner.strip && records.length === 0;
  const layout = { fields, exact: shapes.filter(({ isExact }) => isExact), strip };
  const named = (planner.isCompiled ? generatedShapeConverter : shapeConverter)(layout, fallback, planner);
  if (records.length === 0) return [named, shapes];
  const others = recordConverter(records, fields, planner);
  return [(value, depth, run) => others(named(value, depth, run), depth, run), [...shapes, ...records]];
}

/** A container's converter, and then the `rest` of the parts of its place, which judge the result. */
const refined =
  (convert: Convert, rest: readonly Rule[]): Convert =>
  (value, depth, run) => {
    const { misses, changes } = run;
    const result = convert(value, depth, run);
    if (run.misses > misses) return result;
    const isOnlyCopied = run.changes === changes && result !== value;
    if (progress(rest, result, depth) === rest.length) {
      if (isOnlyCopied && run.isChoosing && progress(rest, value, depth) < rest.length) run.changes++;
      return result;
    }
    try {
      // A copy of a File is no File: an instance that has to be one stays as it is.
      const isInstance = isOnlyCopied && !Array.isArray(value) && !isDictionary(value);
      if (isInstance && progress(rest, value, depth) === rest.length) return value;
    } catch (error) {
      return missByThrow(error, result, depth, run);
    }
    run.misses++;
    return result;
  };

function choiceIn(parts: readonly Rule[], fallback: Fallback, planner: Planner): Convert | undefined {
  const open = only('or', parts).filter((part) => reachOf(part) > WHOLE);
  // Among plain values only the order of conversions is at stake, and a leading union sets that.
  const union = open.at(0) ?? only('or', parts.slice(0, 1)).at(0);
  if (!union) return undefined;
  const given = (branch: Rule): Rule[] => parts.map((part) => (part === union ? branch : part));
  if (open.length > 1) return remembering(() => firstUnionConverter(union, given, fallback, planner));
  const convert = unionConverter(union, parts, given, fallback, planner);
  const walks = union.parts.filter((branch) => given(branch).some((part) => reachOf(part) > WHOLE));
  return walks.length > 1 ? remembering(() => convert) : convert;
}

function converterOf(parts: readonly Rule[], fallback: Fallback, planner: Planner): Convert {
  const { coerce, strip } = planner;
  if (!coerce && !((strip || fallback) && parts.some((part) => reachOf(part) === SHAPED))) {
    return wholeConverter(parts, false);
  }
  if (only('lazy', parts).length > 0) {
    const resolved = () => parts.map((part) => (part.form === 'lazy' ? part.resolve() : part));
    return remembering(() => planner.plan(resolved(), fallback));
  }
  const choice = choiceIn(parts, fallback, planner);
  if (choice) return choice;
  const walk = listWalk(parts, planner) ?? objectWalk(parts, fallback, planner);
  if (!walk) return wholeConverter(parts, coerce);
  const rest = parts.filter((part) => !walk[1].includes(part));
  return rest.length > 0 ? refined(walk[0], rest) : walk[0];
}

/** The planner of one schema. It plans a place when a value first gets there, and a recursive spec's places once. */
export function plannerOf(coerce: boolean, strip: boolean, isCompiled: boolean): Planner {
  const ids = new Map<unknown, number>();
  const idOf = (thing: unknown): number => ids.get(thing) ?? ids.set(thing, ids.size).size - 1;
  const converters = new Map<string, Convert>();
  function plan(rules: readonly Rule[], given?: Fallback): Convert {
    const parts = partsOf(rules);
    // Within a place, a default matters only for its fields.
    const fallback = isDictionary(given?.[0]) ? given : undefined;
    const key = [fallback?.[0], ...parts].map(idOf).join();
    const convert = converters.get(key) ?? converterOf(parts, fallback, planner);
    converters.set(key, convert);
    return convert;
  }
  const planner = { coerce, strip, isCompiled, plan };
  return planner;
}
