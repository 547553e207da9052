// Specs that convert inside a parser. As a check, each is the check of its result.
import type { Infer, Spec } from '../spec/meanings.js';
import { builder } from './builder.js';
import { checkOf } from './check.js';
import type { CheckOf } from './check-types.js';
import { coercedRule, convertRule, standInRule, textRule } from './conversion-rules.js';

/** Parses by `from`, calls `change` on that, and parses its result by `to`. A throw or a promise is an issue. */
export const convert: <const From extends Spec, const To extends Spec>(
  from: From,
  change: (value: Infer<From>) => unknown,
  to: To,
) => CheckOf<To> = /* @__PURE__ */ builder((...args: unknown[]) => checkOf(convertRule(args)));

/** `undefined` becomes `value`, which is checked and not converted. `optional` or `partial` around it switches it off. */
export const withDefault: <const S extends Spec>(spec: S, value: Infer<S> | (() => Infer<S>)) => CheckOf<S> =
  /* @__PURE__ */ builder((...args: unknown[]) => checkOf(standInRule('withDefault', args)));

/** Any input that `spec` refuses becomes `value`, which is checked and not converted. */
export const withFallback: <const S extends Spec>(spec: S, value: Infer<S> | (() => Infer<S>)) => CheckOf<S> =
  /* @__PURE__ */ builder((...args: unknown[]) => checkOf(standInRule('withFallback', args)));

/** The `coerce` option, for this place and all inside it. */
export const coerced: <const S extends Spec>(spec: S) => CheckOf<S> = /* @__PURE__ */ builder((...args: unknown[]) =>
  checkOf(coercedRule(args)),
);

/** Text is trimmed, and then parsed by `spec`. Other values go to `spec` as they are. */
export const trimmed: <const S extends Spec>(spec: S) => CheckOf<S> = /* @__PURE__ */ builder((...args: unknown[]) =>
  checkOf(textRule('trimmed', args)),
);

/** Text is put in lower case, and then parsed by `spec`. Other values go to `spec` as they are. */
export const lowercased: <const S extends Spec>(spec: S) => CheckOf<S> = /* @__PURE__ */ builder((...args: unknown[]) =>
  checkOf(textRule('lowercased', args)),
);

/** Text is put in upper case, and then parsed by `spec`. Other values go to `spec` as they are. */
export const uppercased: <const S extends Spec>(spec: S) => CheckOf<S> = /* @__PURE__ */ builder((...args: unknown[]) =>
  checkOf(textRule('uppercased', args)),
);
