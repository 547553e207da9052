// What keeps recursion affordable: each object is converted once, and depth need not fit on the stack.
import { isReference } from '../base/values.js';
import {
  adopt,
  type Convert,
  type Memory,
  miss,
  newRun,
  type Outcome,
  type Run,
  type Stage,
  takeOutcome,
  tallyOf,
} from './conversion.js';

const NOTHING = {};

function memoryOf(convert: Convert, run: Run): Memory {
  run.memories ??= new Map();
  const memory = run.memories.get(convert) ?? { outcomes: new Map(), current: NOTHING };
  run.memories.set(convert, memory);
  return memory;
}

function recalled(value: unknown, { outcomes }: Memory, run: Run): Outcome | undefined {
  const [outcome, stage] = outcomes.get(value) ?? [undefined, undefined];
  return stage === run.stage || stage?.putOff.length === 0 ? outcome : undefined;
}

function keep(value: unknown, outcome: Outcome, { outcomes }: Memory, run: Run): Outcome {
  // Equal texts must not come to share one Date or one array.
  if (outcome.misses > 0 || isReference(value)) outcomes.set(value, [outcome, run.stage]);
  return outcome;
}

/**
 * A converter that is found on first use, and converts each object once in a run. It stands wherever a value can be
 * reached in several ways, so that neither nested unions nor shared data take exponential time.
 */
export function remembering(find: () => Convert): Convert {
  let found: Convert | undefined;
  const convert: Convert = (value, depth, run) => {
    const memory = memoryOf(convert, run);
    const known = recalled(value, memory, run);
    if (known) return adopt(known, depth, run);
    if (run.stage && depth > run.stage.lastDepth && isReference(value)) {
      run.stage.putOff.push([convert, value, depth]);
      return miss(value, run);
    }
    const outer = memory.current;
    if (Object.is(outer, value)) {
      // A cycle, a spec that is its own branch, or a lone value that would be put in arrays for ever.
      run.isUnsure = true;
      return miss(value, run);
    }
    found ??= find();
    const before = tallyOf(run);
    memory.current = value;
    const result = found(value, depth, run);
    memory.current = outer;
    return adopt(keep(value, takeOutcome(result, depth, before, run), memory, run), depth, run);
  };
  return convert;
}

const LEVELS_A_STAGE = 100;

function inStages(convert: Convert, value: unknown, depth: number, run: Run): Outcome {
  for (;;) {
    const stage: Stage = { lastDepth: depth + LEVELS_A_STAGE, putOff: [] };
    const before = tallyOf(run);
    run.stage = stage;
    // What was put off may have been a union's branch.
    run.isChoosing = depth > 0;
    const outcome = takeOutcome(convert(value, depth, run), depth, before, run);
    if (stage.putOff.length === 0) return outcome;
    for (const job of stage.putOff) inStages(...job, run);
  }
}

/** Starts a run again, the deepest levels first and few at a time. It is twice the work, and needs little stack. */
export function convertInStages(convert: Convert, value: unknown, run: Run): unknown {
  Object.assign(run, newRun());
  return adopt(inStages(convert, value, 0, run), 0, run);
}
