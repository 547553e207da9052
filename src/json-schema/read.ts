// Rules as drafts.

import { misuse } from '../base/misuse.js';
import { ANY_ITEM, pathText } from '../base/path-text.js';
import { isNullish } from '../base/values.js';
import { nameOfRule } from '../issues/naming.js';
import { type Root, rootOf } from '../parse/reach.js';
import { needsOf, SELF } from '../spec/needs.js';
import type { Rule } from '../spec/rule.js';
import { checkedAbsence, parsedAbsence } from './absence.js';
import { arrayBounds, recordBounds, shapeBounds, tupleBounds } from './containers.js';
import { beforeChange, fallingBack, marked } from './conversions.js';
import {
  ANY,
  atMost,
  type Bounds,
  branchesOf,
  CHECKED,
  type Draft,
  draft,
  eachBound,
  exactly,
  type Key,
  NEVER,
  noted,
  opened,
  type Target,
  typed,
  type View,
} from './draft.js';
import { foreignDraft } from './foreign.js';
import { converts, every } from './intersection.js';
import { leafBounds } from './leaves.js';
import { patternBounds } from './pattern.js';
import { either, opposite } from './union.js';

/** A place that no JSON value can fill. */
export interface Gap {
  path: readonly Key[];
  rule: Rule;
}

export type Reading = readonly [bounds: Bounds, gap: Gap | undefined];

/** How the parts of a rule are read. */
export interface Reader {
  target: Target;
  /** The target whose patterns may be used. */
  patterns: Target;
  view: View;
  read(rule: Rule): Reading;
  /** A rule as a definition. With no name given, it takes its own. */
  define(rule: Rule, name: string | undefined): Reading;
  /** The reader of a place that is seen otherwise. */
  seeing(changes: Partial<View>): Reader;
  /** What a schema here is sent, unless it is too deep inside others. */
  readSchema(root: Root): Reading | undefined;
}

const under = (key: Key, gap: Gap | undefined): Gap | undefined => gap && { ...gap, path: [key, ...gap.path] };

const mapped = ([bounds, gap]: Reading, change: (only: Draft) => Draft): Reading => [
  eachBound([bounds], ([only]) => change(only as Draft)),
  gap,
];

const boundsOf = (readings: readonly Reading[]): Bounds[] => readings.map(([bounds]) => bounds);
const firstGap = (readings: readonly Reading[]): Gap | undefined => readings.find(([, gap]) => gap)?.[1];

const takesUndefined = (rule: Rule): boolean => checkedAbsence(rule).fate === 'kept';

function readShape({ fields, isExact }: Rule<'shape'>, { view, read }: Reader): Reading {
  const places = [...fields].map(([key, rule]) => {
    const { fate, shown } = view.side === 'input' ? parsedAbsence(rule, view.coerce) : checkedAbsence(rule);
    const isRequired = fate === 'refused';
    const [bounds, gap] = mapped(read(rule), (field) =>
      view.isStrict && !isRequired ? either([field, typed('null')]) : noted(field, { default: shown }),
    );
    const isWanted = isRequired || (view.isStrict && !!gap && !takesUndefined(gap.rule));
    const lack = isWanted ? under(key, typeof key === 'symbol' ? { path: [], rule } : gap) : undefined;
    return { key, bounds, isRequired, isFilled: fate === 'filled', lack };
  });
  return [shapeBounds(places, isExact, view.strip), places.find(({ lack }) => lack)?.lack];
}

/** `JSON.stringify` writes an item that is `undefined` as `null`. */
function readItem(rule: Rule, { view, read }: Reader): Reading {
  const isNulled = view.side === 'output' && takesUndefined(rule);
  return isNulled ? [atMost(either([read(rule)[0][0], typed('null')])), undefined] : read(rule);
}

function readUnion({ parts }: Rule<'or'>, { view, read }: Reader): Reading {
  const readings = parts.map(read);
  const gaps = readings.map(([, gap]) => gap);
  const losses = view.side ? gaps.filter((gap) => gap && !takesUndefined(gap.rule)) : [];
  // A value that JSON cannot hold is never sent, but it may well come out, and a serializer would write another branch.
  if (view.side === 'output' && losses.length > 0 && losses.length < parts.length) return [atMost(ANY), undefined];
  // A model that could only ever answer `null` would lose the value.
  const isNullOnly = parts.every((part, at) => gaps[at] || needsOf(part).get(SELF)?.every(isNullish));
  if (view.isStrict && losses.length > 0 && isNullOnly) return [exactly(NEVER), losses[0]];
  const gap = gaps.every(Boolean) ? gaps.find((each) => each?.path.length) : undefined;
  return [eachBound(boundsOf(readings), either), gap];
}

function readIntersection({ parts }: Rule<'and'>, { view, read }: Reader): Reading {
  const readings = parts.map(read);
  // With no side, only a schema converts, and the other parts never see what it makes.
  const bounds = eachBound(boundsOf(readings), (allOf) =>
    !view.side && allOf.some(converts) ? draft({ allOf }) : every(allOf),
  );
  const isConverted = [bounds[0], ...branchesOf(bounds[0])].some((each) => opened(each).isConverted);
  return [bounds, isConverted ? undefined : firstGap(readings)];
}

function readConversion({ inner, step }: Rule<'converted'>, { view, read, seeing }: Reader): Reading {
  if (view.side !== 'input') return read(inner);
  // A model is shown what the place is to hold, and not all that the parser would mend.
  switch (step.by) {
    case 'convert':
      return mapped(read(step.from), marked);
    case 'withDefault':
      return read(inner);
    case 'withFallback':
      return view.isStrict ? read(inner) : [atMost(fallingBack(read(inner)[0][0])), undefined];
    case 'trimmed':
    case 'lowercased':
    case 'uppercased':
      return view.isStrict ? read(inner) : mapped(read(inner), (result) => beforeChange(result, step.by));
    case 'options':
      return seeing({ coerce: view.coerce || step.coerce }).read(inner);
  }
}

/** A parser uses only the verdict of a schema inside its spec, so what that takes is also what comes out. */
function schemaDraft(rule: Rule<'foreign'>, { target, view, readSchema }: Reader): Draft {
  const root = rootOf(rule);
  // It would not read a model's `null` as absent, so a strict mode may treat it only as another library's.
  if (!root || view.isStrict) return foreignDraft(rule.standard, target, 'input');
  const [[loose], gap] = readSchema(root) ?? [atMost(ANY)];
  return gap ? ANY : loose;
}

/** What keywords can say of a rule, from what `reader` says of its parts. */
export function readForm(rule: Rule, reader: Reader): Reading {
  const { target, patterns, view, read, define } = reader;
  switch (rule.form) {
    case 'plain':
    case 'call':
    case 'literal':
    case 'label':
    case 'instance':
      return [leafBounds(rule, patterns, view), undefined];
    case 'pattern':
      return [patternBounds(rule.pattern, patterns), undefined];
    case 'predicate':
      return [atMost(ANY), undefined];
    case 'foreign':
      return [atMost(schemaDraft(rule, reader)), undefined];
    case 'registered':
      return define(rule.inner, rule.name);
    case 'lazy':
      return define(rule.resolve(), undefined);
    case 'described': {
      const { inner, name, meta, description } = rule;
      return mapped(inner.form === 'lazy' ? define(inner.resolve(), name) : read(inner), (each) =>
        noted(each, meta, { description }),
      );
    }
    case 'converted':
      return readConversion(rule, reader);
    case 'or':
      return readUnion(rule, reader);
    case 'and':
      return readIntersection(rule, reader);
    case 'not': {
      const [[loose, tight]] = reader.seeing(CHECKED).read(rule.inner);
      return mapped([[tight, loose], undefined], opposite);
    }
    case 'shape':
      return readShape(rule, reader);
    case 'array': {
      const [item, gap] = readItem(rule.item, reader);
      return [arrayBounds(item), under(ANY_ITEM, gap)];
    }
    case 'tuple': {
      const items = rule.items.map((item) => readItem(item, reader));
      return [tupleBounds(boundsOf(items), target), items.map(([, gap], index) => under(index, gap)).find(Boolean)];
    }
    case 'record': {
      // A key is text that `coerce` leaves as it is.
      const [key, keyGap] = rule.key ? reader.seeing({ coerce: false }).read(rule.key) : [exactly(ANY)];
      const [item, gap] = read(rule.item);
      return [recordBounds(key, item, target), under(ANY_ITEM, gap ?? keyGap)];
    }
    case 'set':
    case 'map':
      return [exactly(NEVER), undefined];
  }
}

/** The draft of a whole spec. Throws if it has a place that no JSON value can fill. */
export function wholeDraft([[loose], gap]: Reading, start: readonly Key[]): Draft {
  if (!gap) return loose;
  const path = pathText([...start, ...gap.path]);
  return misuse(
    `No JSON value can be ${nameOfRule(gap.rule)}${path && ` at ${path}`}: describe what the JSON holds there, or leave it out`,
  );
}
