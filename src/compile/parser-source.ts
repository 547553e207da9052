// A shape's parser as generated code: the same steps, with the loop written out. Reading or writing a key that varies
// costs an engine several times what a fixed one does. test/parse/promises.test.mjs holds it to the ordinary parser.
import { MAX_DEPTH } from '../base/limits.js';
import type { Rule } from '../spec/rule.js';
import { generate, isPlainFor, type Use } from './generate.js';
import type { ShapeSteps, Unroll } from './generators.js';
import { compileRule, inlined } from './source.js';

type Steps = ShapeSteps<never>;

/** A statement that sets `x` to whether `item` needs no parsing. If its test throws, the parser finds out why. */
function wholeSource(whole: Rule | undefined, item: string, use: Use): string {
  if (!whole) return 'x=false;';
  const inline = inlined(whole, item, use);
  return inline ? `x=${inline};` : `try{x=${use(compileRule(whole).test)}(${item},e)}catch{x=false}`;
}

/** Reads each field `n` into `i{n}`, and makes its result `r{n}`. */
const fieldsSource = ({ fields, nest }: Steps, use: Use): string[] =>
  fields.map(
    ({ key, whole, parse }, n) => `const i${n}=v[${use(key)}];let r${n}=i${n};${wholeSource(whole, `i${n}`, use)}
      if(!x){const at=faults.length;r${n}=${use(parse)}(i${n},e,run);if(faults.length>at)${use(nest)}(run,at,${use(key)})}`,
  );

/** Returns the result. What is unusual is left to `assemble`: a field that is there but undefined, or counts as absent. */
function resultSource({ fields, strip, assemble }: Steps, use: Use): string {
  const each = (write: (n: number, key: string) => string, separator = ''): string =>
    fields.map(({ key }, n) => write(n, use(key))).join(separator);
  const writes = each((n, key) => `if(r${n}!==undefined)made[${key}]=r${n};`);
  return `x=${strip}&&faults.length===start;
    if(!x&&${each((n) => `Object.is(r${n},i${n})`, '&&')})return v;
    if(${each((n, key) => `r${n}===undefined&&${key} in v`, '||')})
      return ${use(assemble)}(v,[${each((n) => `r${n}`, ',')}],x);
    if(x){const made={};${writes}return made}
    const made={...v};${writes}return made`;
}

const sourceOf = (steps: Steps, use: Use): string => {
  const keys = steps.fields.map(({ key }) => key);
  return `${isPlainFor(keys, use)}if(!x||d>=${MAX_DEPTH})return ${use(steps.ordinary)}(v,d,run);
    const e=d+1,{faults}=run,start=faults.length;${steps.open ? `v=${use(steps.open)}(v,d,run);` : ''}
    ${fieldsSource(steps, use).join('')}${steps.refuseOthers ? `${use(steps.refuseOthers)}(v,run);` : ''}
    ${resultSource(steps, use)}`;
};

/** Where code cannot be generated, it gives the ordinary parser. */
export const unroll: Unroll = (steps) => {
  try {
    return steps.fields.length > 0 ? generate((use) => sourceOf(steps as Steps, use), 'v,d,run') : steps.ordinary;
  } catch {
    return steps.ordinary;
  }
};
