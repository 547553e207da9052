import type { Rule } from './rule.js';

/** The tagged unions that `inferCheck` made. They may have dozens of variants, so their short ones print on a line each. */
export const inferredUnions: WeakSet<Rule> = /* @__PURE__ */ new WeakSet();
