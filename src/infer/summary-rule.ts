// A settled summary as a rule. Equal parts become one rule, which the printers can then name.

import { type Call, type Outcome, trampoline } from '../base/trampoline.js';
import { isAny } from '../catalog/conditions.js';
import { resolve } from '../check/check.js';
import { arrayRule, mapRule, recordRule, setRule } from '../check/collection-rules.js';
import { lazyRule } from '../check/lazy-rule.js';
import { literal } from '../check/logic.js';
import { orMissingRule } from '../check/logic-rules.js';
import { shapeRule } from '../check/shape-rule.js';
import { nameOfRule } from '../issues/naming.js';
import type { Rule } from '../spec/rule.js';
import { anyOf } from '../spec/union.js';
import {
  ANYTHING,
  BOOLEAN,
  type Box,
  byText,
  current,
  fieldsInOrder,
  NULL,
  NUMBER,
  type Place,
  type Sort,
  UNDEFINED,
  type Variant,
} from './summary.js';
import { specOfTexts } from './texts.js';
import { valuesOfTag } from './variants.js';

/** Work on one place, which yields for the rule of each place inside it. */
type Building = Generator<Outcome<[Rule]>, Rule, [Rule]>;

const SORTS: Sort[] = ['array', 'set', 'map', 'object', 'ids'];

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
  const built = new Map<Box, Rule>();
  const union = (parts: Rule[]): Rule => once('or', parts, () => anyOf(parts));
  const orMissing = (builder: 'optional' | 'nullable', inner: Rule): Rule =>
    once(builder, [inner], () => orMissingRule(builder, inner, builder === 'nullable' ? null : undefined));

  function* ofPlace(place: Place, mayBeAbsent = false): Call<[Rule]> {
    const { flags, texts, leaves, boxes } = current(place);
    if (flags & ANYTHING) return [anything];
    const specs = [texts && specOfTexts(texts, findsEnums), flags & NUMBER && 'number', flags & BOOLEAN && 'boolean'];
    const parts = specs.filter(Boolean).map(resolve);
    parts.push(...[...(leaves ?? [])].sort((a, b) => byText(nameOfRule(a), nameOfRule(b))));
    for (const sort of SORTS) {
      const box = boxes?.get(sort);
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
    const rule: Rule = yield* box.item ? ofCollection(box, sort) : ofObjects(box);
    built.set(box, rule);
    return rule;
  }

  function* ofCollection(box: Box, sort: Sort): Building {
    const key = box.key && (yield ofPlace(box.key))[0];
    const [item] = yield ofPlace(box.item as Place);
    if (key) return once(sort, [key, item], () => mapRule(key, item));
    if (sort === 'array' || sort === 'set')
      return once(sort, [item], () => (sort === 'set' ? setRule : arrayRule)(item));
    return recordOf(item);
  }

  const recordOf = (item: Rule): Rule => once('record', [item], () => recordRule(undefined, item));

  function* ofObjects(box: Box): Building {
    const { tag } = box;
    const valuesIn = (variant: Variant) => (tag === undefined ? [] : [...(valuesOfTag([variant], tag) ?? [])].sort());
    const variants = box.variants.map((variant) => ({ variant, values: valuesIn(variant) }));
    const shapes: Rule[] = [];
    for (const { variant, values } of variants.sort((a, b) => byText(`${a.values.at(0)}`, `${b.values.at(0)}`))) {
      const fields = new Map<string, Rule>();
      // The tag goes first, so that a check of the wrong branch ends at once.
      if (tag !== undefined)
        fields.set(
          tag,
          once(JSON.stringify(values), [], () => resolve(literal(...values))),
        );
      for (const { key, place, count } of fieldsInOrder(variant)) {
        if (key !== tag && !box.hidden?.has(key)) fields.set(key, (yield ofPlace(place, count < variant.count))[0]);
      }
      const label = `shape ${JSON.stringify([...fields.keys()])}`;
      shapes.push(
        fields.size > 0 ? once(label, [...fields.values()], () => shapeRule(fields, false)) : recordOf(anything),
      );
    }
    return union(shapes);
  }

  return trampoline<[Rule]>(ofPlace(root))[0];
}
