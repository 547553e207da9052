/** One reason why a value was refused. It never holds the value. */
export interface Issue {
  /** The keys from the root to the fault. In a Map or Set, positions. */
  readonly path: readonly PropertyKey[];
  readonly expected: string;
  /** The built-in `typeOf` name of what was there. */
  readonly received: string;
  /** Such as `Expected string at owner.tags[2], received number`. */
  readonly message: string;
  /** What a getter, a trap or a predicate threw. */
  readonly cause?: unknown;
}

/** A custom message for a `TypeCheckError`. */
export type Message = string | ((received: string, expected: string[]) => string);

/** What the `message` option is told of an issue, beside the issue. It is enough to translate by. */
export interface IssueDetail {
  /** `'required'`, `'type'`, `'unknownKey'`, `'literal'`, `'custom'`, or the name of a catalog check, such as `'email'`. */
  readonly code: string;
  /** The check's arguments. For `'type'`, the names of the types; `'unknownKey'`, the key; `'literal'`, the values. */
  readonly args: readonly unknown[];
}
