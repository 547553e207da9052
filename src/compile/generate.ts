// Functions from text. Only JSON strings enter the source; everything else is passed in.
import { isString } from '../detect/primitives.js';
import type { Test } from '../spec/rule.js';

/** Gives the expression by which generated code finds a value. */
export type Use = (constant: unknown) => string;

/** The function of a value `v`, its depth `d` and a parser's `run`, whose body `write` gives. */
export function generate<Made = Test>(write: (use: Use) => string, parameters = 'v,d'): Made {
  const constants: unknown[] = [];
  const body = write((constant) =>
    isString(constant) ? JSON.stringify(constant) : `c${constants.push(constant) - 1}`,
  );
  const names = constants.map((_, index) => `const c${index}=c[${index}];`).join('');
  return new Function('c', `"use strict";${names}return(${parameters})=>{${body}}`)(constants);
}

/** Looking for this key tells the engine an object's layout, from which it knows the prototype at no cost. */
const NO_KEY = /* @__PURE__ */ Symbol();

/**
 * Statements that declare `x`: whether plain reads and writes of these keys are right for `v`. They are for a plain
 * object, which can inherit a field only from `Object.prototype`, if that has none of them.
 */
export const isPlainFor = (keys: readonly PropertyKey[], use: Use): string => `const root=Object.prototype;let x=false;
  if(typeof v==="object"&&v!==null)try{${use(NO_KEY)} in v;x=Object.getPrototypeOf(v)===root&&!Array.isArray(v)}catch{}
  x=x${keys.map((key) => `&&!(${use(key)} in root)`).join('')};`;
