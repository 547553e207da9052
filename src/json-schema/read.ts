// A rule as a draft.
import { misuse } from '../base/misuse.js';
import { nativeName } from '../base/native.js';
import { isReference } from '../base/values.js';
import type { JsonValue } from '../data/json-value.js';
import { isDate } from '../detect/builtins.js';
import { isBigint } from '../detect/primitives.js';
import { nameOfRule } from '../issues/naming.js';
import type { Rule } from '../spec/rule.js';
import { passes } from '../spec/run.js';
import { callBounds } from './calls.js';
import { plainBounds } from './catalog.js';
import { arrayBounds, recordBounds, shapeBounds, tupleBounds } from './containers.js';
import { jsonCopy } from './data.js';
import { Definitions } from './definitions.js';
import {
  ANY,
  atMost,
  type Bounds,
  type Draft,
  draft,
  eachBound,
  exactly,
  NEVER,
  noted,
  type Target,
  typed,
} from './draft.js';
import { foreignDraft } from './foreign.js';
import { every } from './intersection.js';
import { patternBounds } from './pattern.js';
import { among, byType, either, opposite } from './union.js';

/** How many rules the stack is sure to hold. Definitions past the first depth wait, so they may chain without limit. */
const DEEPEST_DEFINITION = 250;
const DEEPEST = 500;

interface ReadOptions {
  target: Target;
  /** Whether text stands for a Date or a bigint. */
  coerce: boolean;
  /** The default to show for a rule. */
  defaults: ReadonlyMap<Rule, JsonValue>;
}

/** A place that no JSON value can fill. */
interface Gap {
  path: string;
  rule: Rule;
}

type Reading = readonly [bounds: Bounds, gap: Gap | undefined];

const stepTo = (key: string | symbol): string =>
  typeof key === 'symbol' ? `[${String(key)}]` : /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;

const under = (step: string, gap: Gap | undefined): Gap | undefined => gap && { ...gap, path: step + gap.path };

function literalBounds(values: readonly unknown[]): Bounds {
  const listed = (some: readonly unknown[]): Draft =>
    among(some.map((value) => jsonCopy(value)).filter((copy) => copy !== undefined));
  // An object is matched by identity, which JSON does not have.
  const primitives = values.filter((value) => !isReference(value));
  return primitives.length === values.length ? exactly(listed(values)) : [listed(values), listed(primitives)];
}

/** Whether a constructor chooses its instances: it is bound, or has a `Symbol.hasInstance` of its own. */
const decides = ({ builtin, maker }: Rule<'instance'>): boolean =>
  !builtin && !(maker.prototype && nativeName(maker[Symbol.hasInstance] ?? maker));

/** Adds the text that `coerce` turns into a Date or a bigint, to a literal or to a rule that takes no JSON value. */
function withText(rule: Rule, bounds: Bounds): Bounds {
  const [loose, tight] = bounds;
  const given = rule.form === 'literal' ? rule.values : rule.form === 'call' ? rule.args : [new Date(0), 0n];
  const taken = loose === NEVER || rule.form === 'literal' ? given.filter((value) => passes(rule.test, value)) : [];
  if (!taken.some((value) => isBigint(value) || isDate(value))) return bounds;
  const text = typed('string', { format: taken.some(isBigint) ? undefined : 'date-time', isConverted: true });
  return [either([loose, text]), tight];
}

/** The draft that accepts every JSON value that `root` does. Throws if it has a place that none can fill. */
export function draftOf(root: Rule, { target, coerce, defaults }: ReadOptions): Draft {
  const readings = new Map<Rule, Reading>();
  const definitions = new Definitions();
  let depth = 0;

  const leaf = (rule: Rule, bounds: Bounds): Reading => [coerce ? withText(rule, bounds) : bounds, undefined];
  const boundsOf = (rule: Rule): Bounds => read(rule)[0];
  const gapOf = (rule: Rule): Gap | undefined => read(rule)[1];

  /** A `lazy` takes the name of what is around it, or else of what it finds. */
  function readDefined(rule: Rule, name: string | undefined): Reading {
    const body = rule.form === 'lazy' ? rule.resolve() : rule;
    if (name === undefined && body.form === 'registered') return read(body);
    const ownName = name ?? (body.form === 'described' ? body.name : undefined);
    return [
      definitions.refer(body, ownName, depth > DEEPEST_DEFINITION, () => boundsOf(body)),
      readings.get(body)?.[1],
    ];
  }

  function readShape({ fields, isExact }: Rule<'shape'>): Reading {
    const read = [...fields].map(([key, rule]) => ({
      key,
      rule,
      bounds: boundsOf(rule),
      isRequired: !passes(rule.test, undefined),
    }));
    const gaps = read
      .filter(({ isRequired }) => isRequired)
      .map(({ key, rule }) => under(stepTo(key), typeof key === 'symbol' ? { path: '', rule } : gapOf(rule)));
    return [shapeBounds(read, isExact), gaps.find(Boolean)];
  }

  function readForm(rule: Rule): Reading {
    const test = (value: unknown): boolean => passes(rule.test, value);
    switch (rule.form) {
      case 'plain':
        return leaf(rule, plainBounds(rule.name, test, target));
      case 'call':
        return leaf(rule, callBounds(rule, test, target));
      case 'literal':
        return leaf(rule, literalBounds(rule.values));
      case 'label':
        return leaf(rule, exactly(byType(test)));
      case 'instance':
        return leaf(rule, decides(rule) ? atMost(ANY) : exactly(byType(test)));
      case 'pattern':
        return [patternBounds(rule.pattern, target), undefined];
      case 'predicate':
        return [atMost(ANY), undefined];
      case 'foreign':
        return [atMost(foreignDraft(rule.standard, target)), undefined];
      case 'registered':
        return readDefined(rule.inner, rule.name);
      case 'lazy':
        return readDefined(rule, undefined);
      case 'described': {
        const [bounds, gap] = rule.inner.form === 'lazy' ? readDefined(rule.inner, rule.name) : read(rule.inner);
        const notes = draft({ description: rule.description, default: defaults.get(rule) });
        return [eachBound([bounds], ([inner]) => noted(inner as Draft, notes)), gap];
      }
      case 'converted':
        return read(rule.inner);
      case 'or': {
        const gaps = rule.parts.map(gapOf);
        return [
          eachBound(rule.parts.map(boundsOf), either),
          gaps.every(Boolean) ? gaps.find((gap) => gap?.path) : undefined,
        ];
      }
      case 'and':
        return [eachBound(rule.parts.map(boundsOf), every), rule.parts.map(gapOf).find(Boolean)];
      case 'not': {
        const [loose, tight] = boundsOf(rule.inner);
        return [eachBound([[tight, loose]], ([inner]) => opposite(inner as Draft)), undefined];
      }
      case 'shape':
        return readShape(rule);
      case 'array':
        return [arrayBounds(boundsOf(rule.item)), under('[*]', gapOf(rule.item))];
      case 'tuple': {
        const gaps = rule.items.map((item, index) => under(`[${index}]`, gapOf(item)));
        return [tupleBounds(rule.items.map(boundsOf), target), gaps.find(Boolean)];
      }
      case 'record': {
        const bounds = recordBounds(rule.key ? boundsOf(rule.key) : exactly(ANY), boundsOf(rule.item), target);
        return [bounds, under('[*]', gapOf(rule.item) ?? (rule.key && gapOf(rule.key)))];
      }
      case 'set':
      case 'map':
        return [exactly(NEVER), undefined];
    }
  }

  function read(rule: Rule): Reading {
    const known = readings.get(rule);
    if (known) return known;
    if (++depth > DEEPEST) misuse('The spec is nested too deep for a JSON Schema: put some of its parts in lazy()');
    const [bounds, gap] = readForm(rule);
    const reading: Reading = [bounds, gap ?? (bounds[0] === NEVER ? { path: '', rule } : undefined)];
    depth--;
    readings.set(rule, reading);
    return reading;
  }

  const [[loose], gap] = read(root);
  definitions.finish();
  if (!gap) return loose;
  const place = gap.path && ` at ${gap.path.replace(/^\./, '')}`;
  return misuse(
    `No JSON value can be ${nameOfRule(gap.rule)}${place}: describe what the JSON holds there, or leave it out`,
  );
}
