// The code that `compile` generates: a function per rule, so that each property read and call has a place of its own
// for the engine to tune. test/compile/compile.test.mjs holds the result to the ordinary check.

import { isFromRoot } from '../base/fields.js';
import { MAX_DEPTH } from '../base/limits.js';
import { mapRule, recordRule, setRule, testSparse } from '../check/collection-rules.js';
import { lazyRule } from '../check/lazy-rule.js';
import { isRecord } from '../detect/plain.js';
import { isBoolean, isNumber, isString } from '../detect/primitives.js';
import { FEW, indexOf } from '../spec/branches.js';
import { examining } from '../spec/reentry.js';
import type { Rule, Solid, Test } from '../spec/rule.js';
import { refuseInside, TOO_DEEP } from '../spec/run.js';
import { anyOf } from '../spec/union.js';
import { generate, isPlainFor, type Use } from './generate.js';

/** Gives a rule's part with its test compiled. */
type Compiled = (part: Rule) => Rule;

/** An expression for a rule that is a plain test of a primitive, a few values, or a union of such. It cannot throw. */
export function inlined(rule: Rule, name: string, use: Use): string | undefined {
  if (rule.test === isString) return `typeof ${name}==="string"`;
  if (rule.test === isBoolean) return `typeof ${name}==="boolean"`;
  if (rule.test === isNumber) return `typeof ${name}==="number"&&${name}===${name}`;
  if (rule.form === 'literal' && rule.values.length <= 8 && !rule.values.includes(Number.NaN)) {
    return rule.values.map((value) => `${name}===${value === undefined ? value : use(value)}`).join('||') || 'false';
  }
  // Unions that share their parts would grow exponentially.
  if (rule.form !== 'or' || rule.parts.some((part) => part.form === 'or')) return undefined;
  const parts = rule.parts.map((part) => inlined(part, name, use));
  return parts.includes(undefined) ? undefined : parts.join('||') || 'false';
}

/** An expression that tests the variable `name` by a rule. */
function ask(rule: Rule, name: string, use: Use, compiled: Compiled): string {
  const inline = inlined(rule, name, use);
  if (inline !== undefined) return `(${inline})`;
  const part = compiled(rule);
  const call = `${use(part.test)}(${name},d)`;
  // Each of the two calls has one target, so the engine can inline the recursion.
  return part.form === 'lazy' ? `(${use(part.shortcut)}(${name})?.(${name},d)??${call})` : call;
}

const descend = (use: Use): string => `if(d++>=${MAX_DEPTH})throw ${use(TOO_DEEP)};`;

/** As `isHole`, for the item `x`. */
const isHole = (index: string | number): string =>
  `(x===undefined||${index} in Array.prototype)&&!Object.hasOwn(v,${index})`;

function shapeTest({ fields, isExact }: Rule<'shape'>, compiled: Compiled): Test {
  const keys = [...fields.keys()];
  function checkFields(use: Use, read: (key: string) => string): string {
    const steps = [...fields].map(
      ([key, rule]) => `x=${read(use(key))};if(!${ask(rule, 'x', use, compiled)})return false;`,
    );
    return `${descend(use)}${steps.join('')}`;
  }
  const careful = generate(
    (use) => `if(!${use(isRecord)}(v))return false;
      let x;${checkFields(use, (key) => `${use(isFromRoot)}(v,${key})?undefined:v[${key}]`)}
      return ${isExact ? `Object.keys(v).every(k=>${use(fields)}.has(k))` : true}`,
  );
  // Keys mostly come in the shape's order, where no lookup is needed.
  const checkKeys = (use: Use): string => `let i=0;for(const k in v)
    if(k!==${use(keys)}[i++]&&!${use(fields)}.has(k)&&Object.hasOwn(v,k))return false;`;
  return generate(
    (use) => `${isPlainFor(keys, use)}if(!x)return ${use(careful)}(v,d);
      ${checkFields(use, (key) => `v[${key}]`)}${isExact ? checkKeys(use) : ''}return true`,
  );
}

/** A statement that returns `answer` if a rule accepts the value. A throw is a refusal. */
const attempt = (part: Rule, answer: boolean, use: Use, compiled: Compiled): string =>
  `try{if(${ask(part, 'v', use, compiled)})return ${answer}}catch(e){${use(refuseInside)}(e,d)}`;

function unionTest({ parts, builder }: Rule<'or'>, compiled: Compiled): Test {
  if (parts.length <= FEW) {
    // The missing value of `optional` is settled first.
    const ordered = builder === 'or' ? parts : [...parts].reverse();
    return generate((use) => `${ordered.map((part) => attempt(part, true, use, compiled)).join('')}return false`);
  }
  const compiledParts = parts.map(compiled);
  const general = anyOf(compiledParts).test;
  const { aspect, marks, unmarked } = indexOf(compiledParts).unmarked?.given('object').branches ?? {};
  // A tag that comes from Object.prototype reads as missing. That can be ignored only if no branch takes a missing one.
  if (!marks || !unmarked || typeof aspect === 'number' || marks.has(undefined)) return general;
  const tags = [...marks];
  // A `switch` compares one by one, unless its cases are small integers.
  const positions = tags.length > 64 && new Map(tags.map((tag, position) => [tag, position]));
  return generate((use) => {
    const cases = tags.map((tag, position) => {
      const { test } = anyOf(unmarked.given(tag).branches.parts);
      return `case ${positions ? position : use(tag)}:return ${use(test)}(v,d);`;
    });
    return `let x;try{if(${use(isRecord)}(v))x=v[${use(aspect)}]}catch{}
      try{switch(${positions ? `${use(positions)}.get(x)` : 'x'}){${cases.join('')}}}catch(e){return ${use(refuseInside)}(e,d)}
      return ${use(general)}(v,d)`;
  });
}

/** A rule's test as generated code, if generating it gains anything. */
function generatedTest(rule: Solid, compiled: Compiled): Test {
  switch (rule.form) {
    case 'plain':
    case 'call':
    case 'literal':
    case 'label':
    case 'pattern':
    case 'instance':
    case 'predicate':
    case 'foreign':
      return rule.test;
    case 'registered':
      return examining(rule.detector, compiled(rule.inner).test);
    case 'described':
    case 'converted':
      return compiled(rule.inner).test;
    case 'or':
      return unionTest(rule, compiled);
    case 'and':
      return generate((use) => `return ${rule.parts.map((part) => ask(part, 'v', use, compiled)).join('&&')}`);
    case 'not':
      return generate((use) => `${attempt(rule.inner, false, use, compiled)}return true`);
    case 'shape':
      return shapeTest(rule, compiled);
    case 'array':
      return generate(
        (use) => `if(!Array.isArray(v))return false;${descend(use)}
          for(let i=0,n=v.length;i<n;i++){const x=v[i];
            if(${isHole('i')})return ${use(testSparse)}(v,i,${use(compiled(rule.item).test)},d);
            if(!${ask(rule.item, 'x', use, compiled)})return false}
          return true`,
      );
    case 'tuple':
      return generate((use) => {
        const steps = rule.items.map(
          (item, index) =>
            `x=v[${index}];if(${isHole(index)})x=undefined;if(!${ask(item, 'x', use, compiled)})return false;`,
        );
        return `if(!Array.isArray(v))return false;${descend(use)}
          if(v.length!==${steps.length})return false;let x;${steps.join('')}return true`;
      });
    case 'record':
      return recordRule(rule.key && compiled(rule.key), compiled(rule.item)).test;
    case 'set':
      return setRule(compiled(rule.item)).test;
    case 'map':
      return mapRule(compiled(rule.key), compiled(rule.item)).test;
  }
}

/** A rule with its test compiled. Throws where code cannot be generated. */
export function compileRule(root: Rule): Rule {
  const done = new Map<Rule, Rule>();
  function compiled(rule: Rule): Rule {
    const result =
      done.get(rule) ??
      (rule.form === 'lazy'
        ? { ...lazyRule(() => compiled(rule.resolve())), resolve: rule.resolve }
        : { ...rule, test: generatedTest(rule, compiled) });
    done.set(rule, result);
    return result;
  }
  return compiled(root);
}
