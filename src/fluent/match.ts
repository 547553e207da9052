import { misuse } from '../base/misuse.js';
import { isFunction } from '../base/values.js';
import { resolve } from '../check/check.js';
import { errorFor } from '../issues/error.js';
import type { GuardOf, Infer, Spec } from '../spec/meanings.js';
import type { Narrowed, Refused } from '../spec/narrowing.js';
import type { Rule } from '../spec/rule.js';
import { passes } from '../spec/run.js';
import { anyOf } from '../spec/union.js';
import type { Uncovered } from './coverage.js';

type Remaining<Value, Guard> = unknown extends Guard ? Value : Refused<Value, Guard>;

/** What `match` returns. `Value` is what may reach the next branch, and `Left` what no branch covers yet. */
export interface Matcher<Value, Result = never, Left = Value> {
  when<const S extends Spec, Next>(
    spec: S,
    handle: (value: Narrowed<Value, Infer<S>>) => Next,
  ): Matcher<Remaining<Value, GuardOf<S>>, Result | Next, Uncovered<Left, S>>;
  /** Ends the chain: runs the first branch that matched, or else `handle`, and returns its result. */
  otherwise<Next>(handle: (value: Value) => Next): Result | Next;
  /** Ends a chain whose branches cover the value's type. If none matches all the same, throws a `TypeCheckError`. */
  exhaustive(this: { readonly '~uncovered'?: never[] }): Result;
  /** Exists only in types. */
  readonly '~uncovered'?: Left[];
}

const handler = (handle: unknown): Function =>
  isFunction(handle) ? handle : misuse('A branch of match() takes a function');

function when(this: Link, spec: unknown, handle: unknown): Link {
  // Later branches are read too, so that a mistake in one shows for any value.
  const rule = resolve(spec);
  const next = handler(handle);
  return this.chosen ? this : new Link(this.value, passes(rule.test, this.value) ? next : undefined, rule, this);
}

function otherwise(this: Link, handle: unknown): unknown {
  const last = handler(handle);
  return (this.chosen ?? last)(this.value);
}

function exhaustive(this: Link): unknown {
  const { value, chosen } = this;
  if (chosen) return chosen(value);
  const rules: Rule[] = [];
  for (let link: Link = this; link.earlier; link = link.earlier) rules.unshift(link.rule as Rule);
  throw errorFor(anyOf(rules), value, exhaustive);
}

/**
 * A link of the chain, which can be kept and reused. Its members work when detached, and an engine that sees one called
 * at once need not bind it.
 */
class Link {
  readonly value: unknown;
  /** The branch that matched. */
  readonly chosen: Function | undefined;
  /** The rule of the last branch, and the link before it. */
  readonly rule: Rule | undefined;
  readonly earlier: Link | undefined;

  constructor(value: unknown, chosen?: Function, rule?: Rule, earlier?: Link) {
    this.value = value;
    this.chosen = chosen;
    this.rule = rule;
    this.earlier = earlier;
  }

  get when() {
    return when.bind(this);
  }

  get otherwise() {
    return otherwise.bind(this);
  }

  get exhaustive() {
    return exhaustive.bind(this);
  }
}

/** `match(value).when(spec, fn)….otherwise(fn)`: the result of the first branch that matches. */
export const match = <Value>(value: Value): Matcher<Value> => new Link(value) as object as Matcher<Value>;
