// A settled summary as a rule. Equal parts become one rule, which the printers can then name.

import { type Call, type Outcome, trampoline } from '../base/trampoline.js';
import { isAny } from '../catalog/conditions.js';
import { resolve } from '../check/check.js';
import { arrayRule, mapRule, recordRule, setRule, tupleRule } from '../check/collection-rules.js';
import { lazyRule } from '../check/lazy-rule.js';
import { literal } from '../check/logic.js';
import { allOf, orMissingRule } from '../check/logic-rules.js';
import { shapeRule } from '../check/shape-rule.js';
import { nameOfRule } from '../issues/naming.js';
import { inferredUnions } from '../spec/inferred.js';
import { registeredRule } from '../spec/reentry.js';
import type { Rule } from '../spec/rule.js';
import { anyOf } from '../spec/union.js';
import { valuesIn } from './groups.js';
import { namesOfKinds } from './names.js';
import { rareBoxes } from './rarity.js';
import {
  ANYTHING,
  BOOLEAN,
  type Box,
  byText,
  current,
  fieldsInOrder,
  KIND_OF_SORT,
  LEAF,
  NULL,
  NUMBER,
  type Place,
  type Sort,
  TEXT,
  UNDEFINED,
  type Variant,
} from './summary.js';
import { enumOf, formatOf, type Texts } from './texts.js';
import { variantsInOrder } from './walk.js';

/** Work on one place, which yields for the rule of each place inside it. */
type Building = Generator<Outcome<[Rule]>, Rule, [Rule]>;

const SORTS: Sort[] = ['array', 'set', 'map', 'object', 'ids'];

const EVERY_KIND = -1;

/** With fewer objects, a variant may have shown a key every time by chance. */
const ENOUGH_OBJECTS = 10;

/** From this many, the fields that all variants share are written once. */
const MANY_FIELDS = 4;

/** The kinds at each index, if there were several arrays, and two indices have no kind in common. */
function tupleColumns({ count, columns = [] }: Box): number[] | undefined {
  const kinds = columns.map((column) => column & ~(NULL | UNDEFINED)).filter(Boolean);
  return count > 1 && kinds.some((one) => kinds.some((other) => !(one & other))) ? columns : undefined;
}

/** Gives the first rule that was made with the same label and parts. */
function interner(): (label: string, parts: Rule[], make: () => Rule) => Rule {
  const numbers = new Map<Rule, number>();
  const rules = new Map<string, Rule>();
  const numberOf = (rule: Rule) => numbers.get(rule) ?? numbers.set(rule, numbers.size).size - 1;
  return (label, parts, make) => {
    const key = `${parts.map(numberOf)} ${label}`;
    return rules.get(key) ?? (rules.set(key, make()).get(key) as Rule);
  };
}

export function ruleOfSummary(root: Place, findsEnums: boolean): Rule {
  const once = interner();
  const anything = resolve(isAny);
  const names = namesOfKinds(root);
  const rare = rareBoxes(root);
  const built = new Map<Box, Rule>();
  const union = (parts: Rule[]): Rule => once('or', parts, () => anyOf(parts));
  const orMissing = (builder: 'optional' | 'nullable', inner: Rule): Rule =>
    once(builder, [inner], () => orMissingRule(builder, inner, builder === 'nullable' ? null : undefined));

  const literals = (values: string[]): Rule =>
    once(JSON.stringify(values.sort()), [], () => resolve(literal(...values)));

  function ofTexts(texts: Texts): Rule {
    const format = formatOf(texts);
    const values = findsEnums && !format ? enumOf(texts) : undefined;
    return values ? literals(values) : resolve(format ?? 'string');
  }

  /** The rule of the values at a place that are of those `kinds`. */
  function* ofPlace(place: Place, mayBeAbsent = false, kinds = EVERY_KIND): Call<[Rule]> {
    const { flags: allFlags, texts, leaves, boxes } = current(place);
    if (allFlags & ANYTHING) return [anything];
    const flags = allFlags & kinds;
    const parts = [flags & NUMBER && 'number', flags & BOOLEAN && 'boolean'].filter(Boolean).map(resolve);
    if (kinds & TEXT && texts) parts.unshift(ofTexts(texts));
    if (kinds & LEAF) parts.push(...[...(leaves ?? [])].sort((a, b) => byText(nameOfRule(a), nameOfRule(b))));
    for (const sort of SORTS) {
      const box = kinds & KIND_OF_SORT[sort] && boxes?.get(sort);
      if (box) parts.push(yield* ofBox(current(box), sort));
    }
    if (parts.length === 0 && !(flags & NULL)) return [flags & UNDEFINED ? resolve('undefined') : anything];
    const present = parts.length > 0 ? union([...new Set(parts)]) : resolve('null');
    const rule = flags & NULL && parts.length > 0 ? orMissing('nullable', present) : present;
    return [mayBeAbsent || flags & UNDEFINED ? orMissing('optional', rule) : rule];
  }

  function* ofBox(box: Box, sort: Sort): Building {
    const known = built.get(box);
    if (known) return known;
    // This stands for the box wherever it is met inside itself.
    built.set(
      box,
      lazyRule(() => rule),
    );
    const inner = yield* box.item ? ofCollection(box, sort) : ofObjects(box);
    const name = names.get(box);
    // It is in no registry, so nothing can ask for it again while it runs, and its test needs no guard against that.
    const rule: Rule = name === undefined ? inner : { ...registeredRule(name, inner), test: inner.test };
    built.set(box, rule);
    return rule;
  }

  function* ofCollection(box: Box, sort: Sort): Building {
    const items: Rule[] = [];
    for (const kinds of tupleColumns(box) ?? []) items.push((yield ofPlace(box.item as Place, false, kinds))[0]);
    if (items.length > 0) return once('tuple', items, () => tupleRule(items));
    const key = box.key && (yield ofPlace(box.key))[0];
    const [item] = yield ofPlace(box.item as Place);
    if (key) return once(sort, [key, item], () => mapRule(key, item));
    if (sort === 'array' || sort === 'set')
      return once(sort, [item], () => (sort === 'set' ? setRule : arrayRule)(item));
    return recordOf(item);
  }

  const recordOf = (item: Rule): Rule => once('record', [item], () => recordRule(undefined, item));

  function shapeOf(entries: [string, Rule][]): Rule {
    if (entries.length === 0) return recordOf(anything);
    const fields = new Map(entries);
    return once(`shape ${JSON.stringify([...fields.keys()])}`, [...fields.values()], () => shapeRule(fields, false));
  }

  function* ofObjects(box: Box): Building {
    const { tag, hidden } = box;
    const variants = variantsInOrder(box);
    const isLooseIn = ({ fields, count }: Variant, key: string) => (fields.get(key)?.count ?? count) < count;
    const shapes: Map<string, Rule>[] = [];
    for (const variant of variants) {
      const fields = new Map<string, Rule>();
      // The tag goes first, so that a check of the wrong branch ends at once.
      if (tag !== undefined) fields.set(tag, literals(valuesIn([variant], tag)));
      const witnesses = variant.count < ENOUGH_OBJECTS ? variants : [variant];
      for (const { key, place } of fieldsInOrder(variant)) {
        const mayBeAbsent = rare.has(box) || witnesses.some((each) => isLooseIn(each, key));
        if (key !== tag && !hidden?.has(key)) fields.set(key, (yield ofPlace(place, mayBeAbsent))[0]);
      }
      shapes.push(fields);
    }
    const first = [...(shapes[0] as Map<string, Rule>)];
    if (tag === undefined) return shapeOf(first);
    const inAll = first.filter(([key, rule]) => shapes.every((each) => each.get(key) === rule));
    const common = new Map(inAll.length < MANY_FIELDS ? [] : inAll);
    const tagged = union(shapes.map((fields) => shapeOf([...fields].filter(([key]) => !common.has(key)))));
    inferredUnions.add(tagged);
    return common.size > 0 ? allOf([shapeOf([...common]), tagged]) : tagged;
  }

  return trampoline<[Rule]>(ofPlace(root))[0];
}
