// The overloads of a type guard. The last is a plain `value is Guard`, and the others are for what it misreads.
import type { Brand } from './guards.js';
import type { Narrowed, Primitive } from './narrowing.js';
import type { BrandsOf, HasReadonly, ReadonlyTwin } from './readonly-collections.js';

/** A type guard with extra arguments `Args`. As one object type, it would not be assignable to a wider guard. */
export type Guarding<Guard, Args extends readonly unknown[] = []> = ((
  value: Unnarrowed<Guard>,
  ...args: Args
) => boolean) & {
  <Value>(this: IfMisread<Value, Guard>, value: WithPassed<Value, Guard>, ...args: Args): value is Passed<Value, Guard>;
  (value: unknown, ...args: Args): value is Guard;
};

/**
 * The values that a guard must not narrow. Patterns, shapes and checks with arguments all share the brand `refined`,
 * so passing one of them says nothing of the next.
 */
export type Unnarrowed<Guard> = unknown extends Guard
  ? unknown
  : Guard extends Brand<'refined'>
    ? Guard | (ReadonlyTwin<Guard> & Brand<'refined'>)
    : never;

/** The `this` of an overload that is only for a value which the plain one would misread. */
export type IfMisread<Value, Guard> = NoInfer<
  HasReadonly<Value, Guard> extends true
    ? unknown
    : unknown extends Value
      ? never
      : [Dropped<Value, Guard> | Mistaken<Value, Guard>] extends [never]
        ? never
        : unknown
>;

/** That overload's parameter. A predicate's type has to be part of its parameter's. */
export type WithPassed<Value, Guard> = Value | NoInfer<Passed<Value, Guard>>;

/** What a guard narrows a `Value` to, where `value is Guard` would be wrong in either branch. */
export type Passed<Value, Guard> = Passing<Value, Guard>['type'];

/**
 * Reading it by key keeps the compiler from working out every branch at each call.
 * Readonly collections come first, since generic code can tell only those.
 */
type Passing<Value, Guard> =
  HasReadonly<Value, Guard> extends true
    ? { type: Narrowed<Value, Wary<Value, Guard>> | Branded<Value, Wary<Value, Guard>> }
    : { type: unknown extends Value ? Guard : Wary<Value, Guard> | Branded<Value, Wary<Value, Guard>> };

/** The members of `Value` that lack nothing of a guard but its brand, with it: `string[]` for a branded `unknown[]`. */
type Branded<Value, Guard, Whole = Value> =
  Guard extends Brand<never>
    ? Guard extends Whole
      ? never
      : Value extends unknown
        ? [Value & Guard] extends [never]
          ? never
          : Extract<Value & BrandsOf<Guard>, Guard>
        : never
    : never;

/** TypeScript drops those members if another fits the guard. */
type Dropped<Value, Guard> = [Extract<Guard, Value> | Extract<Value, Guard>] extends [never]
  ? never
  : Branded<Value, Guard>;

/** The shapes in `Guard` that fit a member of `Value` which no shape accepts, as `{ name: string }` fits a function. */
type Mistaken<Value, Guard> =
  Guard extends Record<string, unknown>
    ? [Extract<Extract<Value, Primitive | Function | readonly unknown[]>, Guard>] extends [never]
      ? never
      : Guard
    : never;

/** `Guard` with those shapes branded, so that the `else` branch loses nothing to them. */
type Wary<Value, Guard> = Guard extends unknown
  ? [Mistaken<Value, Guard>] extends [never]
    ? Guard
    : Guard & Brand<'refined'>
  : never;
