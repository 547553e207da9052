// What the other files of each release's program, and its types.txt, have to hand.

export declare class Dog {
  bark(): void;
}

export interface User {
  id: number;
}

export type Mixed = string | number | boolean | null | undefined | string[] | Date | Map<string, 1> | Error | User;

// The release printed these three by name, and did not export them.
export type Moment = Date | string;
export type Numeric = number | bigint;
export type TypedArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array
  | BigInt64Array
  | BigUint64Array;

/** A value of any type. */
export declare function some<T>(): T;

type Traits<T> = [value: T, keys: keyof T, isAny: 0 extends 1 & T ? true : false];

/** Whether either type can stand in for the other. How a type is spelled may change; what it allows may not. */
type Alike<A, B> = [Traits<A>, Traits<B>] extends [Traits<B>, Traits<A>] ? true : false;

/** `has(x).type<T>()` compiles only if the type of `x` is like `T`. Otherwise the error shows the type. */
export declare function has<Actual>(value: Actual): {
  type<Expected>(this: Alike<Actual, Expected> extends true ? unknown : { actual: Actual }): void;
};
