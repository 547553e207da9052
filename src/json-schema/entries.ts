// Reads each rule once for each view of it, and refers to those that have a definition.
import { cached } from '../base/cached.js';
import { misuse } from '../base/misuse.js';
import { rootOf } from '../parse/reach.js';
import type { Rule } from '../spec/rule.js';
import { withFieldsFilled } from './defaults.js';
import { Definitions } from './definitions.js';
import { atMost, CHECKED, type Draft, NEVER, type View } from './draft.js';
import { foreignDraft } from './foreign.js';
import type { Style } from './keywords.js';
import { readsText } from './leaves.js';
import { type Reader, type Reading, readForm, wholeDraft } from './read.js';
import { holds } from './search.js';

/** How many rules the stack is sure to hold. Definitions past the first depth wait, so they may chain without limit. */
const DEEPEST_DEFINITION = 250;
const DEEPEST = 500;

/** What a rule has in common with the copies that `compile` makes, and with other uses of the same schema. */
function identityOf(rule: Rule): object {
  switch (rule.form) {
    case 'foreign':
      return rule.standard;
    case 'shape':
      return rule.fields;
    case 'or':
    case 'and':
      return rule.parts;
    default:
      return rule;
  }
}

interface WholeReader extends Reader {
  /** As `read`, but never as a reference to the rule itself. */
  readInPlace(rule: Rule): Reading;
}

/** A spec to be described. One that has a name is a definition, wherever it occurs. */
export type Entry = readonly [rule: Rule, name: string | undefined];

/** The draft of each entry. Throws if one has a place that no JSON value can fill. */
export function draftsOf(entries: readonly Entry[], { target, side, isStrict }: Style): Draft[] {
  const named = new Map(entries.toReversed().map((entry) => [identityOf(entry[0]), entry]));
  const readers = new Map<string, WholeReader>();
  const postponed: (() => void)[] = [];
  const wholes = new Map<Rule, Reading>();
  // Fastify's serializer refuses a pattern that needs the `u` flag, as OpenAPI 3.0 does.
  const patterns = side === 'output' && target === 'draft-07' ? 'openapi-3.0' : target;
  let depth = 0;

  const readerOf = (view: View): WholeReader => cached(readers, Object.values(view).join(), () => newReader(view));

  function newReader(view: View): WholeReader {
    const readings = new Map<Rule, Reading>();
    const definitions = new Definitions((read) => postponed.push(read));
    const seeing = (changes: Partial<View>): Reader => readerOf({ ...view, ...changes });

    /** A type that `coerce` changes nothing in has one definition, with the option and without. */
    const plainer = (rule: Rule): Reader | undefined =>
      view.coerce && !holds(rule, readsText) ? seeing({ coerce: false }) : undefined;

    function readInPlace(rule: Rule): Reading {
      const known = readings.get(rule);
      if (known) return known;
      if (++depth > DEEPEST) misuse('The spec is nested too deep for a JSON Schema: put some of its parts in lazy()');
      const [bounds, gap] = readForm(rule, reader);
      const reading: Reading = [bounds, gap ?? (bounds[0] === NEVER ? { path: [], rule } : undefined)];
      depth--;
      readings.set(rule, reading);
      return reading;
    }

    /** The entry that a rule is, if that has a name. Under `not`, a side's definition would not do. */
    function componentOf(rule: Rule): Entry | undefined {
      const entry = view.side === side ? named.get(identityOf(rule)) : undefined;
      return entry?.[1] !== undefined && (!view.coerce || plainer(rule)) ? entry : undefined;
    }

    function read(rule: Rule): Reading {
      const component = componentOf(rule);
      return component ? readEntry(component) : readInPlace(rule);
    }

    function define(rule: Rule, name: string | undefined): Reading {
      const body = rule.form === 'lazy' ? rule.resolve() : rule;
      if (componentOf(body) || (name === undefined && body.form === 'registered')) return read(body);
      const ownName = name ?? (body.form === 'described' ? body.name : undefined);
      return (
        plainer(body)?.define(rule, name) ?? [
          definitions.refer(body, ownName, depth > DEEPEST_DEFINITION, () => readInPlace(body)[0]),
          readings.get(body)?.[1],
        ]
      );
    }

    const reader: WholeReader = { target, patterns, view, read, readInPlace, define, seeing };
    return reader;
  }

  const top = readerOf({ ...CHECKED, side, isStrict });
  const components = new Definitions((read) => postponed.push(read));

  /** A schema that is itself asked for a side gives its own, with its conversions. */
  function readWhole(rule: Rule): Reading {
    if (rule.form !== 'foreign' || !side) return top.readInPlace(rule);
    const own = rootOf(rule);
    if (own) return top.readInPlace(side === 'input' ? withFieldsFilled(own) : own);
    return [atMost(foreignDraft(rule.standard, target, side)), undefined];
  }

  function readEntry([rule, name]: Entry): Reading {
    const readBody = () => wholes.set(rule, readWhole(rule)).get(rule) as Reading;
    if (name === undefined) return readBody();
    return [components.refer(rule, name, depth > DEEPEST_DEFINITION, () => readBody()[0]), wholes.get(rule)?.[1]];
  }

  const firsts = entries.map(([rule]) => named.get(identityOf(rule)) as Entry);
  const readings = firsts.map(readEntry);
  for (const read of postponed) read();
  return firsts.map(([rule, name], index) =>
    wholeDraft([(readings[index] as Reading)[0], wholes.get(rule)?.[1]], name === undefined ? [] : [name]),
  );
}
