// JSON Schema from a spec. A rule is read into a draft (read.ts), which is written for a target (write.ts).

import { readOption } from '../base/fields.js';
import { allowOptions, misuse } from '../base/misuse.js';
import { resolve } from '../check/check.js';
import { isRecord } from '../detect/plain.js';
import { isString } from '../detect/primitives.js';
import type { Root } from '../parse/parser.js';
import type { Spec } from '../spec/meanings.js';
import type { Rule } from '../spec/rule.js';
import { withDefault } from './defaults.js';
import type { Target } from './draft.js';
import { draftOf } from './read.js';
import { DIALECTS, documentOf } from './write.js';

function targetIn(options: { readonly target?: string | undefined } | undefined): Target {
  const target = readOption(options, 'target') ?? 'draft-2020-12';
  if (isString(target) && Object.hasOwn(DIALECTS, target)) return target as Target;
  return misuse("The target of a JSON Schema is 'draft-2020-12', 'draft-07' or 'openapi-3.0'");
}

function convert(rule: Rule, target: Target, coerce = false, fallback?: unknown): Record<string, unknown> {
  const [input, defaults] = withDefault(rule, fallback, coerce);
  return documentOf(draftOf(input, { target, coerce, defaults }), target);
}

/**
 * A new JSON Schema that accepts every JSON value that `spec` does. Where keywords cannot say all that the check asks,
 * it is looser. A place that no JSON value can fill, such as a Date, is a TypeError.
 */
export function toJsonSchema(
  spec: Spec,
  options?: { readonly target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | undefined },
): Record<string, unknown>;
export function toJsonSchema(...args: [spec?: unknown, options?: { target?: string | undefined } | undefined]) {
  const [spec, options] = args;
  if (args.length === 0 || !(options === undefined || isRecord(options))) {
    misuse('Call toJsonSchema(spec) or toJsonSchema(spec, { target })');
  }
  allowOptions('toJsonSchema', options, ['target']);
  return convert(resolve(spec), targetIn(options));
}

type Converter = (options: { readonly target: string }) => Record<string, unknown>;

/** The converter of Standard JSON Schema v1. Neither side shows `strip`: other keys may come in, and need not go out. */
export const standardJsonSchema = ({
  inner,
  step,
}: Root): { readonly input: Converter; readonly output: Converter } => ({
  input: (asked) => convert(inner, targetIn(asked), step.coerce, step.fill),
  output: (asked) => convert(inner, targetIn(asked)),
});
