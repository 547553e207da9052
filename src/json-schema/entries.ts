// The specs that a document is asked to describe.
import { cached } from '../base/cached.js';
import { rootOf } from '../parse/reach.js';
import type { Rule } from '../spec/rule.js';
import { CHECKED, type Draft, unmarked, type View } from './draft.js';
import { asItsOutput } from './foreign.js';
import { identities } from './identity.js';
import type { Style } from './keywords.js';
import { forOutput } from './output.js';
import { type Reading, wholeDraft } from './read.js';
import { readersOf } from './readers.js';
import { rewritten } from './rewrite.js';
import { forModels } from './structured.js';
import { keyOf, onSide, withoutIdleCoerce } from './views.js';

/** A spec to be described. One that has a name is a component: a definition, wherever it is read in the same way. */
export type Entry = readonly [rule: Rule, name: string | undefined];

/** An entry, with the view that it is read in. */
type Whole = readonly [...Entry, view: View];

/** Throws if an entry has a place that no JSON value can fill. */
function readEntries(entries: readonly Entry[], style: Style): Draft[] {
  const { target, side, isStrict } = style;
  const identityOf = identities();
  const components = new Map<number, Map<string, Whole>>();
  const { readerOf, postponed } = readersOf(style, findComponent);
  const top: View = { ...CHECKED, side, isStrict };

  const readWhole = ([rule, name, view]: Whole): Reading =>
    name === undefined ? readerOf(view).readInPlace(rule) : readerOf(view).refer(rule, name);

  /** One that is not stripped takes what is. A side's would not do under `not`, whose view has none. */
  function findComponent(rule: Rule, view: View): Reading | undefined {
    const byView = components.size > 0 && components.get(identityOf(rule));
    if (!byView) return undefined;
    const own = withoutIdleCoerce(rule, view);
    const component = byView.get(keyOf(own)) ?? byView.get(keyOf({ ...own, strip: false }));
    return component && readWhole(component);
  }

  /** A schema that is itself asked for a side gives its own, though inside a spec only its verdict counts. */
  function unwrapped([rule, name]: Entry): [Rule, View] {
    const root = rootOf(rule);
    if (side !== 'output') return root && (side || name !== undefined) ? readerOf(top).inputOf(root) : [rule, top];
    return root ? [root.inner, { ...top, strip: root.step.strip }] : [asItsOutput(rule, target), top];
  }

  const wholes = entries.map((entry): Whole => {
    const [[rule, view], [, name]] = [unwrapped(entry), entry];
    const whole: Whole = [rule, name, withoutIdleCoerce(rule, onSide(rule, view, side))];
    if (name === undefined) return whole;
    const byView = cached(components, identityOf(rule), () => new Map());
    return cached(byView, keyOf(whole[2]), () => whole);
  });
  const readings = wholes.map(readWhole);
  for (const read of postponed) read();
  return wholes.map(([rule, name, view], index) => {
    const [[bounds], [, gap]] = [readings[index] as Reading, readerOf(view).readInPlace(rule)];
    return wholeDraft([bounds, gap], name === undefined ? [] : [name]);
  });
}

/** The draft of each entry, as the readers of its side need it. */
export function draftsOf(entries: readonly Entry[], style: Style): Draft[] {
  const drafts = readEntries(entries, style);
  if (style.isStrict) return drafts.map(forModels);
  const keepsNames = entries.some(([, name]) => name !== undefined);
  if (style.side === 'output') return forOutput(drafts, keepsNames);
  return rewritten(drafts, (subject, within) => within(unmarked(subject)));
}
