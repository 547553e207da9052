/** A recursive function as a generator: `yield` of another such call gives its result. It may end in one, too. */
export type Call<Result> = Generator<Outcome<Result>, Outcome<Result>, Result>;

/** A result, which is an array, or the call that will give it. */
export type Outcome<Result> = Result | Call<Result>;

/** Runs a call with its stack on the heap, so that depth cannot overflow. */
export function trampoline<Result extends unknown[]>(first: Outcome<Result>): Result {
  if (Array.isArray(first)) return first;
  const stack: Call<Result>[] = [];
  let outcome = first as Outcome<Result>;
  try {
    for (;;) {
      const call = Array.isArray(outcome) ? stack.pop() : outcome;
      if (!call) return outcome as Result;
      const step = call.next(outcome as Result);
      if (!step.done) stack.push(call);
      outcome = step.value;
    }
  } finally {
    // After a throw, the calls that were waiting get to clean up.
    while (stack.length > 0) stack.pop()?.return(outcome as Result);
  }
}
