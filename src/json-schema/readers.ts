// Reads each rule once for each view of it, and refers to those that have a definition.
import { cached } from '../base/cached.js';
import { misuse } from '../base/misuse.js';
import type { Root } from '../parse/reach.js';
import type { Rule } from '../spec/rule.js';
import { withFieldsFilled } from './defaults.js';
import { referrer } from './definitions.js';
import { NEVER, type View } from './draft.js';
import type { Style } from './keywords.js';
import { type Reader, type Reading, readForm } from './read.js';
import { keyOf, onSide, withoutIdleCoerce } from './views.js';

/** How many rules the stack is sure to hold. Definitions past the first depth wait, so they may chain without limit. */
const DEEPEST_DEFINITION = 250;
const DEEPEST = 500;
/** How many schemas may be inside each other. A `lazy` that makes a new one at each level has no other end. */
const MOST_SCHEMAS = 500;

interface WholeReader extends Reader {
  /** As `read`, but never as a reference to the rule itself. */
  readInPlace(rule: Rule): Reading;
  /** The spec of a parser here, with its defaults, and the view of what that is sent. */
  inputOf(root: Root): [Rule, View];
  /** As `read`, but always as a reference. */
  refer(rule: Rule, name: string | undefined): Reading;
}

/** The reference to a spec that the caller has named, if a rule in that view is one. */
type FindComponent = (rule: Rule, view: View) => Reading | undefined;

/** The readers of one document. A definition may have no body until all that is `postponed` has run. */
export function readersOf({ target, side }: Style, findComponent: FindComponent) {
  const readers = new Map<string, WholeReader>();
  const specs = new Map<Root, Rule>();
  const postponed: (() => void)[] = [];
  // Fastify's serializer refuses a pattern that needs the `u` flag, as OpenAPI 3.0 does.
  const patterns = side === 'output' && target === 'draft-07' ? 'openapi-3.0' : target;
  let depth = 0;
  let schemas = 0;

  /** Reads a place that is inside `count` schemas. */
  function inside<T>(count: number, read: () => T): T {
    const outer = schemas;
    schemas = count;
    const result = read();
    schemas = outer;
    return result;
  }

  const readerOf = (view: View): WholeReader => cached(readers, keyOf(view), () => newReader(view));

  function newReader(view: View): WholeReader {
    const readings = new Map<Rule, Reading>();
    const referTo = referrer(postponed);
    const seeing = (changes: Partial<View>): Reader => readerOf({ ...view, ...changes });

    function inputOf(root: Root): [Rule, View] {
      const { coerce, nullIsAbsent } = root.step;
      const spec = cached(specs, root, () => withFieldsFilled(root));
      return [spec, { ...view, side: 'input', coerce, isStrict: view.isStrict || nullIsAbsent }];
    }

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

    function read(rule: Rule): Reading {
      const own = onSide(rule, view, side);
      return own === view ? (findComponent(rule, view) ?? readInPlace(rule)) : readerOf(own).read(rule);
    }

    function readSchema(root: Root): Reading | undefined {
      if (schemas === MOST_SCHEMAS) return undefined;
      const [spec, own] = inputOf(root);
      return inside(schemas + 1, () => readerOf(own).read(spec));
    }

    function refer(rule: Rule, name: string | undefined): Reading {
      const count = schemas;
      const body = () => inside(count, () => readInPlace(rule)[0]);
      return [referTo(rule, name, body, depth > DEEPEST_DEFINITION), readings.get(rule)?.[1]];
    }

    function define(rule: Rule, name: string | undefined): Reading {
      if (name === undefined && rule.form === 'registered') return read(rule);
      const ownName = name ?? (rule.form === 'described' ? rule.name : undefined);
      return findComponent(rule, view) ?? readerOf(withoutIdleCoerce(rule, view)).refer(rule, ownName);
    }

    const reader: WholeReader = {
      target,
      patterns,
      view,
      read,
      readInPlace,
      refer,
      define,
      seeing,
      inputOf,
      readSchema,
    };
    return reader;
  }

  return { readerOf, postponed };
}
