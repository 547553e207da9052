// The rules that have no parts, and the JSON that stands for what JSON cannot hold.
import { nativeName } from '../base/native.js';
import { isReference } from '../base/values.js';
import { isDate } from '../detect/builtins.js';
import { getTag } from '../detect/label.js';
import { isBigint } from '../detect/primitives.js';
import type { Rule } from '../spec/rule.js';
import { passes } from '../spec/run.js';
import { callBounds } from './calls.js';
import { plainBounds } from './catalog.js';
import { jsonCopy } from './data.js';
import { ANY, atMost, type Bounds, type Draft, exactly, NEVER, type Target, typed, type View } from './draft.js';
import { among, byType, either } from './union.js';

const LEAVES = ['plain', 'call', 'literal', 'label', 'instance'] as const;

type Leaf = Rule<(typeof LEAVES)[number]>;

const isLeaf = (rule: Rule): rule is Leaf => LEAVES.some((form) => form === rule.form);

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

interface Facts {
  bounds: Bounds;
  /** Which values it takes, of those that text might stand for. */
  taken: readonly unknown[];
  /** The class that it asks for, if JSON holds none of its values. */
  name: string;
}

function factsOf(rule: Leaf, target: Target): Facts {
  const test = (value: unknown): boolean => passes(rule.test, value);
  const facts = (bounds: Bounds, name: string, tried: readonly unknown[] = [new Date(0), 0n]): Facts =>
    bounds[0] === NEVER ? { bounds, taken: tried.filter(test), name } : { bounds, taken: [], name: '' };
  switch (rule.form) {
    case 'plain':
      return facts(plainBounds(rule.name, test, target), rule.name);
    case 'call':
      return facts(callBounds(rule, test, target), '', rule.args);
    case 'literal':
      return { bounds: literalBounds(rule.values), taken: rule.values, name: '' };
    case 'label':
      return facts(exactly(byType(test)), rule.name);
    case 'instance': {
      const tag = getTag(rule.maker.prototype).slice('[object '.length, -1);
      return facts(decides(rule) ? atMost(ANY) : exactly(byType(test)), rule.builtin || tag);
    }
  }
}

/** How ISO text starts. `format: 'date-time'` would refuse a day, or a time with no zone, which `coerce` reads. */
const ISO_START = '^\\s*(?:[0-9]{4}|[+-][0-9]{6})-[0-9]{2}-[0-9]{2}';

const text = (keywords?: Draft): Draft => typed('string', { ...keywords, isConverted: true });

/** The text that `coerce` turns into one of `taken`. */
const coercible = (taken: readonly unknown[]): Draft =>
  taken.some(isBigint) ? text() : taken.some(isDate) ? text({ pattern: ISO_START }) : NEVER;

/** What a parser is sent in place of the values that JSON cannot hold, or what `JSON.stringify` makes of them. */
function standIn({ taken, name }: Facts, { side, coerce, isStrict }: View): Draft {
  if (!side) return NEVER;
  const moment = taken.some(isDate) ? text({ format: 'date-time' }) : NEVER;
  // An instance of a user's class is its fields, or whatever its `toJSON` gives.
  if (side === 'output') return name === 'URL' ? text() : name === 'Object' || name === 'instance' ? ANY : moment;
  // A model is shown the one spelling of a moment that leaves no zone to be guessed, and it cannot upload.
  if (isStrict) return !coerce ? NEVER : moment === NEVER ? coercible(taken) : moment;
  if (/^(?:file|blob)$/i.test(name)) return text({ format: 'binary', contentMediaType: 'application/octet-stream' });
  return coerce ? coercible(taken) : NEVER;
}

/** The JSON values of a leaf, and on a side those that stand for its other values. */
export function leafBounds(rule: Leaf, target: Target, view: View): Bounds {
  const facts = factsOf(rule, target);
  const [loose, tight] = facts.bounds;
  const more = standIn(facts, view);
  return more === NEVER ? facts.bounds : [either([loose, more]), tight];
}

/** The JSON that stands for values of a rule in a view, if it is a leaf. */
export const standInFor = (rule: Rule, view: View): Draft =>
  isLeaf(rule) ? standIn(factsOf(rule, 'draft-07'), view) : NEVER;
