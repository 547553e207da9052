// What one run remembers, so that recursion takes linear time. A run is the outermost check, `explain` or parse.

export interface Memory {
  /** Most runs need none. */
  tables: Map<object, Map<unknown, unknown>> | undefined;
  /** How many times a check has passed through a `lazy`, and how many of the later ones are under way. */
  steps: number;
  nesting: number;
}

export const newMemory = (): Memory => ({ tables: undefined, steps: 0, nesting: 0 });

/** What `owner` has found in this run, by value. */
export function tableOf<Entry>(memory: Memory, owner: object): Map<unknown, Entry> {
  memory.tables ??= new Map();
  const table = memory.tables.get(owner) ?? memory.tables.set(owner, new Map()).get(owner);
  return table as Map<unknown, Entry>;
}

/** The memory of the run that is under way. A test finds it here, as it is handed only a value and a depth. */
export let current: Memory | undefined;

/** Makes `memory` the current one. Returns the one to put back. */
export function enter(memory: Memory | undefined): Memory | undefined {
  const outer = current;
  current = memory;
  return outer;
}
