import { misuse } from '../base/misuse.js';
import type { Refined } from '../spec/guards.js';
import type { Infer, Spec } from '../spec/meanings.js';
import type { Converting, InferInput } from '../spec/sides.js';
import { builder } from './builder.js';
import { checkOf, resolve, resolveOnly } from './check.js';
import type { Built } from './check-types.js';
import { arrayRule, mapRule, recordRule, setRule, tupleRule } from './collection-rules.js';
import type { CollectionGuard, RecordOf } from './container-types.js';

type Collection<Input, T, Parts extends readonly unknown[], Call> = Built<
  { input: Input },
  T,
  CollectionGuard<T, Parts>,
  Converting<Parts[number]>,
  Call
>;
type Dictionary<Input, T, Parts, Call> = Built<{ input: Input }, T, Refined<T>, Converting<Parts>, Call>;

/** An array whose every item matches. A hole is `undefined`. */
export const arrayOf: <const S extends Spec, Call = unknown>(
  spec: S,
) => Collection<InferInput<S>[], Infer<S>[], [S], Call> = /* @__PURE__ */ builder((...args: unknown[]) =>
  checkOf(arrayRule(resolveOnly('arrayOf', args))),
);

/** A Set whose every member matches. */
export const setOf: <const S extends Spec, Call = unknown>(
  spec: S,
) => Collection<Set<InferInput<S>>, Set<Infer<S>>, [S], Call> = /* @__PURE__ */ builder((...args: unknown[]) =>
  checkOf(setRule(resolveOnly('setOf', args))),
);

/** A Map whose every key and value match. */
export const mapOf: <const K extends Spec, const V extends Spec, Call = unknown>(
  key: K,
  value: V,
) => Collection<Map<InferInput<K>, InferInput<V>>, Map<Infer<K>, Infer<V>>, [K, V], Call> = /* @__PURE__ */ builder(
  (...args: unknown[]) => {
    if (args.length !== 2) misuse('mapOf() takes a spec for the keys and one for the values');
    return checkOf(mapRule(resolve(args[0]), resolve(args[1])));
  },
);

/** A dictionary whose every own enumerable string key has a matching value. With two specs, the first checks keys. */
export const recordOf: {
  <const K extends Spec, const V extends Spec, Call = unknown>(
    key: K,
    value: V,
  ): Dictionary<RecordOf<InferInput<K>, InferInput<V>>, RecordOf<Infer<K>, Infer<V>>, K | V, Call>;
  <const S extends Spec, Call = unknown>(
    spec: S,
  ): Dictionary<Record<string, InferInput<S>>, Record<string, Infer<S>>, S, Call>;
} = /* @__PURE__ */ builder((...args: unknown[]) => {
  if (args.length !== 1 && args.length !== 2)
    misuse('recordOf() takes a spec for the values, after one for the keys if any');
  return checkOf(recordRule(args.length === 2 ? resolve(args[0]) : undefined, resolve(args.at(-1))));
});

type TupleOf<S> = { -readonly [Index in keyof S]: Infer<S[Index]> };
type TupleInput<S> = { -readonly [Index in keyof S]: InferInput<S[Index]> };

/** An array of exactly that many items, each matching the spec in its place. */
export const tuple: <const S extends readonly Spec[], Call = unknown>(
  ...specs: S
) => Collection<TupleInput<S>, TupleOf<S>, S, Call> = /* @__PURE__ */ builder((...specs: unknown[]) =>
  checkOf(tupleRule(specs.map(resolve))),
);
