// What a parser needs of `compile`. It finds the generator here, so that it bundles none unless `compile` is imported.
import type { Fields } from '../base/fields.js';
import type { Rule } from '../spec/rule.js';

/** A shape's parser, taken apart so that its loop over the fields can be written out. */
export interface ShapeSteps<Run extends { faults: unknown[] }> {
  fields: readonly {
    key: string | symbol;
    /** The field's rule, if a value that passes it needs nothing more. */
    whole: Rule | undefined;
    parse(item: unknown, depth: number, run: Run): unknown;
  }[];
  strip: boolean;
  /** The whole parser, for any value but a plain object. */
  ordinary(value: unknown, depth: number, run: Run): unknown;
  /** Gives the object whose fields are read, if that may be another than the value. */
  open: ((value: Fields, depth: number, run: Run) => Fields) | undefined;
  /** Puts the faults from `start` on under a key. */
  nest(run: Run, start: number, key: PropertyKey): void;
  /** Reports the keys that an exact shape does not name. */
  refuseOthers: ((source: Fields, run: Run) => void) | undefined;
  /** Makes the result from the fields' results, where any differs from its item or the object is stripped. */
  assemble(source: Fields, results: unknown[], isStripped: boolean): Fields;
}

export type Unroll = <Run extends { faults: unknown[] }>(steps: ShapeSteps<Run>) => ShapeSteps<Run>['ordinary'];

/** The rules that `compile` has made. Handing one to a parser is leave to generate code for it too. */
export const GENERATORS = /* @__PURE__ */ new WeakMap<Rule, Unroll>();
