// Shapes. Each gives its input back if nothing changed and nothing is to be stripped.
import { type Fields, readField, writeField } from '../base/fields.js';
import { isSmallAndPlain } from '../check/shape-rule.js';
import type { ShapeSteps } from '../compile/generators.js';
import { isDictionary, isRecord } from '../detect/plain.js';
import { NO_SUCH_KEY } from '../issues/find-faults.js';
import { needsOf, SORT } from '../spec/needs.js';
import type { Rule } from '../spec/rule.js';
import { descend, quickly } from '../spec/run.js';
import { slotParser } from './absence.js';
import { entriesOf } from './forms.js';
import { leafParser } from './leaves.js';
import { noteUnsent } from './merge.js';
import { inside, type Planner } from './planner.js';
import { isFull, nest, type Parse, parseAt, REFUSED, type Run } from './run.js';
import { spellingReader } from './spellings.js';

/** `isInherited` says that `Object.prototype` has the key, which a plain assignment would meet. */
type Field = ShapeSteps<Run>['fields'][number] & { isInherited: boolean };

function planFields(rules: ReadonlyMap<string | symbol, Rule>, planner: Planner): Field[] {
  const { fill, coerce } = planner;
  return Array.from(rules, ([key, rule]) => {
    const within = inside(planner, isDictionary(fill) ? readField(fill, key) : undefined);
    // An empty file passes for a File, so under `coerce` only what takes no object is whole.
    const mayBeFile = coerce && (needsOf(rule).get(SORT)?.includes('object') ?? true);
    const isWhole = within.fill === undefined && within.isWhole(rule) && !mayBeFile;
    return {
      key,
      isInherited: key in Object.prototype,
      whole: isWhole ? rule : undefined,
      parse: slotParser(rule, 'field', within),
    };
  });
}

/** The value of each field. While the keys come in the shape's order, V8 reads them with no lookup. */
function itemsOf(source: Fields, fields: Field[], isPlain: boolean): unknown[] {
  const items = new Array<unknown>(fields.length);
  let next = 0;
  if (isPlain) {
    for (const key in source) {
      if (next === fields.length || key !== (fields[next] as Field).key) continue;
      // biome-ignore lint/suspicious/noPrototypeBuiltins: inside `for…in`, V8 folds this form away
      if (Object.prototype.hasOwnProperty.call(source, key)) items[next++] = source[key];
    }
  }
  for (; next < fields.length; next++) {
    const { key } = fields[next] as Field;
    items[next] = isPlain && !(key in Object.prototype) ? source[key] : readField(source, key);
  }
  return items;
}

/** A new object with the fields' results. One that counts as absent is left out; one that came undefined stays. */
function assemble(source: Fields, fields: Field[], results: unknown[], isStripped: boolean): Fields {
  const made = isStripped ? {} : { ...source };
  for (let index = 0; index < fields.length; index++) {
    const { key, isInherited } = fields[index] as Field;
    if (results[index] === undefined && !(Object.hasOwn(source, key) && source[key] === undefined)) {
      if (!isStripped) delete made[key];
    } else if (isInherited) writeField(made, key, results[index]);
    else made[key] = results[index];
  }
  return made;
}

/** The parser of the fields of one or more shapes, of which those in `exact` refuse other keys. */
export function shapeParser(
  rules: ReadonlyMap<string | symbol, Rule>,
  exact: Rule<'shape'>[],
  strip: boolean,
  planner: Planner,
): Parse {
  const fields = planFields(rules, planner);
  const open = planner.coerce ? spellingReader(rules) : undefined;
  const refuse = leafParser(NO_SUCH_KEY, planner);

  function refuseOthers(source: Fields, run: Run): void {
    const start = run.faults.length;
    for (const key of Object.keys(source)) {
      if (exact.some((shape) => !shape.fields.has(key)) && !isFull(run, start))
        parseAt(key, refuse, source[key], 0, run);
    }
  }

  /** Without `coerce` too, a query or a form is its entries, unless the shape is about its members, such as `get`. */
  function unwrapped(value: Fields): Fields {
    const entries = entriesOf(value) as Fields;
    return entries === value || fields.some(({ key }) => readField(value, key) !== undefined) ? value : entries;
  }

  const ordinary: Parse = (value, depth, run) => {
    if (!isRecord(value)) return REFUSED;
    const below = descend(depth);
    const start = run.faults.length;
    const isPlain = isSmallAndPlain(value);
    const source = open ? open(value, depth, run) : isPlain || planner.coerce ? value : unwrapped(value);
    const results = itemsOf(source, fields, isPlain);
    let isSame = true;
    for (let index = 0; index < fields.length; index++) {
      const { key, whole, parse } = fields[index] as Field;
      const item = results[index];
      if (whole !== undefined && quickly(whole.test, item)) continue;
      const result = parseAt(key, parse, item, below, run);
      isSame &&= Object.is(result, item);
      results[index] = result;
    }
    if (exact.length > 0) refuseOthers(source, run);
    // A refused object keeps its other keys: the issues may be about them.
    const isStripped = strip && run.faults.length === start;
    if (isSame && !isStripped) return source;
    const made = assemble(source, fields, results, isStripped);
    return planner.isMerged ? noteUnsent(made, source, rules.keys(), run) : made;
  };

  if (!planner.unroll || planner.isMerged) return ordinary;
  return planner.unroll<Run>({
    fields,
    strip,
    ordinary,
    open,
    nest,
    refuseOthers: exact.length > 0 ? refuseOthers : undefined,
    assemble: (source, results, isStripped) => assemble(source, fields, results, isStripped),
  });
}
