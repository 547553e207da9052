// Checks that take arguments.

import { defineField } from '../base/fields.js';
import { nameWith } from '../issues/call-text.js';
import { BUILDER } from '../spec/rule.js';
import { single } from './define.js';

/** Checks a builder's arguments, throwing a TypeError for bad ones, and returns the test that they make. */
export type MakeTest<Args extends unknown[]> = (...args: Args) => (value: unknown) => boolean;

/**
 * Marks a function as one that builds Checks. With `makeTest`, `is.x(value, ...args)` need not build one.
 * Its signature is the one that the export declares: no test at run time can bear out a guard's type.
 */
export const builder = <Signature>(build: Function, makeTest?: MakeTest<never>): Signature =>
  defineField(build, BUILDER, { value: makeTest }) as Signature;

/**
 * A builder of single checks. `keep` copies an argument that its caller could change later: a check's name, source,
 * messages and JSON Schema all read the arguments, and must agree with its test.
 */
export const defineWith = <Signature>(
  name: string,
  makeTest: MakeTest<never>,
  keep = (arg: unknown): unknown => arg,
): Signature =>
  builder((...given: unknown[]) => {
    const args = given.map((arg) => keep(arg));
    const test = (makeTest as MakeTest<unknown[]>)(...args);
    return single({ form: 'call', test, name: args.length ? nameWith(name, args) : name, builder: name, args });
  }, makeTest);
