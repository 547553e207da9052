// The types of what a registry offers.

import type { IfMisread, Passed, Unnarrowed, WithPassed } from '../spec/guarding.js';
import type { GuardOf, Infer, Spec, Specs, TypeName, Types } from '../spec/meanings.js';
import type { Narrowed } from '../spec/narrowing.js';
import type { Position } from './order.js';

/** Types to register: `{ name: spec }`, or `[name, spec]` pairs. */
export type TypeList = { readonly [name: string]: Spec } | readonly (readonly [string, Spec])[];

/** The plain types of a `TypeList`, by name. */
export type TypesOf<List> = List extends readonly (infer Entry extends readonly [string, unknown])[]
  ? { [Pair in Entry as Pair[0]]: Infer<Pair[1], {}> }
  : { -readonly [Name in keyof List]: Infer<List[Name], {}> };

/** The options of `IS`. A key that is present counts, even as `undefined`. */
export interface MatchOptions<Wanted extends Spec = Spec> {
  isTypes: Wanted;
  notTypes?: Spec;
}

/** Takes a value and specs, tells whether any matches, and narrows. */
export interface MatchesSpecs<Users = Types, Extra = {}> {
  <const S extends Specs>(value: NoInfer<Unnarrowed<GuardOf<S, Users, Extra>>>, ...specs: S): boolean;
  <Value, const S extends Specs>(
    this: IfMisread<Value, GuardOf<S, Users, Extra>>,
    value: WithPassed<Value, GuardOf<S, Users, Extra>>,
    ...specs: S
  ): value is Passed<Value, GuardOf<S, Users, Extra>>;
  <const S extends Specs>(value: unknown, ...specs: S): value is GuardOf<S, Users, Extra>;
  (value: unknown, ...specs: [Spec, ...Spec[]] | Spec[]): boolean;
}

/** The type of `IS`. */
export type Is<Users = Types, Name = TypeName<Users>> = {
  (value: unknown): Name;
  <Value, const Wanted extends Spec, Default>(
    value: Value,
    options: MatchOptions<Wanted> & { defaultValue: Default },
  ): Narrowed<Value, Infer<Wanted, Users>> | Default;
  (value: unknown, options: MatchOptions): boolean;
} & MatchesSpecs<Users>;

/** `IS` with its value already given. */
export interface BoundIs<Value = unknown, Users = Types> {
  <const Wanted extends Spec, Default>(
    options: MatchOptions<Wanted> & { defaultValue: Default },
  ): Narrowed<Value, Infer<Wanted, Users>> | Default;
  (options: MatchOptions): boolean;
  (...specs: Spec[]): boolean;
}

/** What `$Wrap` returns. */
export interface Wrapped<Value = unknown, Users = Types, Name = TypeName<Users>> {
  readonly value: Value;
  /** `typeOf` the value. */
  readonly type: Name;
  /** `nameOf` the value. */
  readonly name: string;
  readonly is: BoundIs<Value, Users>;
  readonly isNot: (...specs: Spec[] | [MatchOptions]) => boolean;
}

/** The type of `objType`. */
export interface ObjType<Users = Types> {
  (value: unknown, name: string): boolean;
  (value: unknown): TypeName<Users> | null;
}

/** The functions of one registry, each as its module-level namesake. They work when destructured. */
export interface RegistryFunctions<Users> {
  typeOf(value: unknown): TypeName<Users>;
  nameOf(value: unknown): string;
  IS: Is<Users>;
  $Wrap<Value>(value: Value): Wrapped<Value, Users>;
  extendObjType(types: TypeList, position?: Position): string[];
  removeObjType(...names: string[]): string[];
  reorderObjTypeOrder(names: readonly string[]): boolean;
  cloneObjTypeOrder(): TypeName<Users>[];
  getCheckObj(): Record<TypeName<Users>, (value: unknown) => boolean>;
  objType: ObjType<Users>;
  checkObj(value: unknown): { valid: true; type: TypeName<Users> };
}
