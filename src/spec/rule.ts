// A spec, resolved, is a tree of rules. Whatever reads one is a single exhaustive `switch` over its `form`.

/** May throw, which counts as a refusal. `depth` is the number of containers around `value`. */
export type Test = (value: unknown, depth: number) => boolean;

/** A custom message: text, or a function that makes it. */
export type Wording = string | ((received: string, expected: string[]) => string);

/** The parts of each form of rule. None is optional, as a polluted `Object.prototype` would fill it in. */
export interface Forms {
  /** A built-in type, or a check of the catalog that takes no arguments, such as `email`. */
  plain: { name: string };
  /** A check of the catalog with its arguments. `name` is the whole call: `between(1, 5)`. */
  call: { name: string; builder: string; args: readonly unknown[] };
  /** Those very values. NaN is itself, and 0 is -0. */
  literal: { name: string; values: readonly unknown[] };
  /** A class name or a tag. */
  label: { name: string };
  pattern: { pattern: RegExp };
  /** `builtin` names the built-in that `maker` is, or is `''`. `prototype` is what every match inherits from, if sure. */
  instance: { maker: Function; builtin: string; prototype: object | undefined };
  /** `findings` gives the issues of a `withIssues`, each as a rule with a message and a path. */
  predicate: { predicate: Function; findings: ((value: unknown) => Rule<'described'>[]) | undefined };
  /** Another library's Standard Schema. */
  foreign: { standard: StandardProps; issuesOf(value: unknown): readonly ForeignIssue[] | undefined };
  /** A user's type. `detector` identifies it, also once compiled. */
  registered: { name: string; inner: Rule; detector: symbol };
  /** Another rule, with words of its own. With a `message` or a `path`, it has one issue, at that path. */
  described: Description & { inner: Rule };
  /** As a check it is `inner`, the rule of its result. A parser first does with the input what `step` says. */
  converted: { inner: Rule; step: Step };
  /** `optional` and `nullable` have two parts, of which the second is the missing value. */
  or: { parts: readonly Rule[]; builder: 'or' | 'optional' | 'nullable' };
  /** With `needs`, the last part is a refinement whose issues are wanted as soon as those fields are valid. */
  and: { parts: readonly Rule[]; needs: Rule<'shape'> | undefined };
  not: { inner: Rule };
  /** The only form through which a rule can hold itself. */
  lazy: {
    resolve(): Rule;
    /** Early in a run, the found rule's test, to be called on this value in place of `test`. */
    shortcut(value: unknown): Test | undefined;
  };
  shape: { fields: ReadonlyMap<string | symbol, Rule>; isExact: boolean };
  array: Collection & { item: Rule };
  tuple: Collection & { items: readonly Rule[] };
  record: Collection & { key: Rule | undefined; item: Rule };
  set: Collection & { item: Rule };
  map: Collection & { key: Rule; item: Rule };
}

export interface Description {
  name: string | undefined;
  message: Wording | undefined;
  description: string | undefined;
  path: readonly PropertyKey[] | undefined;
  /** JSON data for its JSON Schema. */
  meta: Readonly<Record<string, unknown>> | undefined;
}

/** A conversion, by the name of its builder. A `value` that is a function gives the value. */
export type Step =
  | { by: 'convert'; from: Rule; change: Function }
  | { by: 'withDefault' | 'withFallback'; value: unknown }
  | { by: 'trimmed' | 'lowercased' | 'uppercased'; change(text: string): string }
  | ({ by: 'options' } & Options);

/** How a place, and all inside it, is parsed: the options of a parser, or `coerce` alone from `coerced`. */
export interface Options {
  coerce: boolean;
  strip: boolean;
  /** Whether `null` stands for an absent field, as in a model's structured output. */
  nullIsAbsent: boolean;
  /** The `default` option, or `undefined`. */
  fill: unknown;
}

/** A place in a container: its key (none for a fault of the container itself), its rule, and how to read it. */
export type Slot = [key: PropertyKey | undefined, rule: Rule, read: (container: never, key: never) => unknown];

/** An array's come one by one, as a walk may end long before it does. */
export type Slots = Slot[] | Generator<Slot, undefined>;

interface Collection {
  /** The places to check, or `false` for another kind of value. It is here so that a shape need not bundle it. */
  slots(value: unknown): Slots | false;
}

export interface StandardProps {
  vendor: string;
  validate(value: unknown): object;
}

/** An issue of a Standard Schema. */
export interface ForeignIssue {
  readonly message: string;
  readonly path?: ReadonlyArray<PropertyKey | { readonly key: PropertyKey }> | undefined;
}

/** Every way of naming a type ends up as one of these. A rule never changes. */
export type Rule<Form extends keyof Forms = keyof Forms> = {
  [Each in Form]: { form: Each; test: Test } & Forms[Each];
}[Form];

/** A rule as a reader sees it once every `lazy` is looked through. */
export type Solid = Exclude<Rule, { form: 'lazy' }>;

export const plainRule = (name: string, test: Test): Rule<'plain'> => ({ form: 'plain', test, name });

/** Refuses whatever is there, and says that `expected` was wanted. */
export const refusing = (expected: string): Rule => plainRule(expected, () => false);

/** Where a Check keeps its rule. Another copy of the library cannot see it, and uses `~standard`. */
export const RULE: unique symbol = /* @__PURE__ */ Symbol();

/** Marks a function that builds a Check, so that it is not taken for a predicate. */
export const BUILDER: unique symbol = /* @__PURE__ */ Symbol.for('typesleuth.builder');

/** A test of text by a pattern. The pattern is copied, so its `lastIndex` is neither read nor moved. */
export function patternTest(pattern: RegExp): (value: unknown) => boolean {
  const copy = new RegExp(pattern.source, pattern.flags);
  return (value) => {
    copy.lastIndex = 0;
    return typeof value === 'string' && copy.test(value);
  };
}
