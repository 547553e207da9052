// The functions of the default registry. The casts only tell TypeScript that its names are those of `Types`.

import type { TypeName } from '../spec/meanings.js';
import { askIn, wrapIn } from './ask.js';
import { extend, objTypeIn, orderOf, type Position, predicatesOf, remove, reorder } from './order.js';
import type { Is, ObjType, TypeList, Wrapped } from './signatures.js';
import { defaults, nameIn, typeIn } from './state.js';

/** The name of the first detector that accepts a value. It cannot be faked, works across realms and never throws. */
export const typeOf = (value: unknown): TypeName => typeIn(defaults, value) as TypeName;

/** A label for people, such as `'Uint8Array'` or `'User'`. Unlike its type, a value can choose its label. */
export const nameOf = (value: unknown): string => nameIn(defaults, value);

/** With a value alone, `typeOf`. With specs, whether any matches. With options, see `MatchOptions`. */
export const IS = ((value: unknown, ...args: unknown[]) => askIn(defaults, typeIn, value, args)) as Is;

/** A frozen `{ value, type, name, is, isNot }`, for any value, `null` and `undefined` included. */
export const $Wrap = <Value>(value: Value): Wrapped<Value> => wrapIn(defaults, typeIn, value) as Wrapped<Value>;

/**
 * Adds types, by default just before `object`, and returns the names added or replaced. One bad entry adds none.
 * A name that exists is skipped, unless it is yours and `{ replace: true }` is given, as hot reloading needs.
 */
export const extendObjType = (types: TypeList, position?: Position): string[] => extend(defaults, types, position);

/** Removes users' types, and returns the names removed. Built-ins stay. */
export const removeObjType = (...names: string[]): string[] => remove(defaults, names);

/** Moves the listed names to the front. `false`, and no change, for an unknown or repeated name. */
export const reorderObjTypeOrder = (names: readonly string[]): boolean => reorder(defaults, names);

/** A copy of the names, in order. */
export const cloneObjTypeOrder = (): TypeName[] => orderOf(defaults) as TypeName[];

/** A copy of the detectors, as `{ name: predicate }`. */
export const getCheckObj = (): Record<TypeName, (value: unknown) => boolean> => predicatesOf(defaults);

/** `typeOf`, but `null` for `undefined`. Given a name, in any case, whether `typeOf` is that name. */
export const objType = ((value: unknown, name?: string) => objTypeIn(defaults, value, name)) as ObjType;

/** `{ valid: true, type }`: every value has a type. */
export const checkObj = (value: unknown): { valid: true; type: TypeName } => ({ valid: true, type: typeOf(value) });
