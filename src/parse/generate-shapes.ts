// The converter of a shape as generated code, for a spec that came from `compile`. Writing a key that varies costs an
// engine several times what a fixed one does. test/schema/properties.test.mjs holds it to the ordinary converter.
import { MAX_DEPTH } from '../base/limits.js';
import { compileRule, generate } from '../compile/source.js';
import { isString } from '../detect/primitives.js';
import { type Convert, type Fallback, missByThrow, type Planner } from './conversion.js';
import {
  amended,
  type Field,
  hasStrays,
  holdsUndefined,
  type Layout,
  planFields,
  shapeConverter,
  stripped,
} from './convert-shapes.js';
import { partsOf } from './parts.js';

type Use = (constant: unknown) => string;

/** Reads field `n` into `x{n}`, and makes its result `r{n}`. Text that may be converted is left to the converter. */
function fieldSource({ key, whole, convert, convertBlank }: Field, n: number, coerce: boolean, use: Use): string {
  const [x, r] = [`x${n}`, `r${n}`];
  const guard = coerce && whole?.test !== isString ? `if(typeof ${x}!=="string")` : '';
  return `const ${x}=v[${use(key)}];ok=false;${whole ? `${guard}try{ok=${use(compileRule(whole).test)}(${x},e)}catch{}` : ''}
    const ${r}=ok?${x}:${x}===undefined||${x}===""?${use(convertBlank)}(${x},e,run):${use(convert)}(${x},e,run);`;
}

/** Returns the results alone. Those before the first field that is likely to be absent make one literal. */
function strippedSource(layout: Layout, fields: readonly Field[], use: Use): string {
  const keys = fields.map(({ key }) => use(key));
  const optional = [...layout.fields.values()].findIndex((rules) => partsOf(rules).some(({ form }) => form === 'or'));
  const first = optional < 0 ? keys : keys.slice(0, optional);
  const writes = keys.map(
    (key, n) => `if(r${n}!==undefined||${key} in v&&${use(holdsUndefined)}(v,${key}))o[${key}]=r${n};`,
  );
  return `if(false${first.map((_, n) => `||r${n}===undefined`).join('')})
      return ${use(stripped)}(v,${use(fields)},[${keys.map((_, n) => `r${n}`)}]);
    const o={${first.map((key, n) => `${key}:r${n}`)}};${writes.slice(first.length).join('')}return o`;
}

/** Returns the input, or a copy of it with the results. */
function amendedSource(fields: readonly Field[], use: Use): string {
  const each = (write: (n: number) => string, separator: string): string =>
    fields.map((_, n) => write(n)).join(separator);
  return `if(${each((n) => `Object.is(r${n},x${n})`, '&&')})return v;
    if(${each((n) => `r${n}===undefined&&x${n}!==undefined`, '||')})
      return ${use(amended)}(v,${use(fields)},[${each((n) => `r${n}`, ',')}]);
    const o={...v};${each((n) => `if(r${n}!==undefined)o[${use(fields[n]?.key)}]=r${n};`, '')}return o`;
}

function sourceOf(layout: Layout, fallback: Fallback, planner: Planner, ordinary: Convert, use: Use): string {
  const fields = planFields(layout, fallback, planner);
  const keys = fields.map(({ key }) => use(key));
  // Looking for a key tells the engine an object's layout, from which it knows the prototype at no cost. A plain object
  // can inherit a field only from Object.prototype: if that has none, plain reads and writes are right.
  return `return(v,d,run)=>{const root=Object.prototype;let ok=false;
    if(typeof v==="object"&&v!==null)try{${keys[0]} in v;ok=Object.getPrototypeOf(v)===root&&!Array.isArray(v)}catch{}
    if(!ok||d>=${MAX_DEPTH}${keys.map((key) => `||${key} in root`).join('')})return ${use(ordinary)}(v,d,run);
    try{const e=d+1,misses=run.misses;run.entries++;
      ${fields.map((field, n) => fieldSource(field, n, planner.coerce, use)).join('')}
      ${layout.exact.length > 0 ? `if(${use(hasStrays)}(v,${use(layout.exact)}))run.misses++;` : ''}
      ${layout.strip ? `if(run.misses===misses){${strippedSource(layout, fields, use)}}` : ''}
      ${amendedSource(fields, use)}
    }catch(error){return ${use(missByThrow)}(error,v,d,run)}}`;
}

/** Generates its code when a value first comes. Where that cannot be done, it is the ordinary converter. */
export function generatedShapeConverter(layout: Layout, fallback: Fallback, planner: Planner): Convert {
  const ordinary = shapeConverter(layout, fallback, planner);
  if (layout.fields.size === 0 || ![...layout.fields.keys()].every(isString)) return ordinary;
  function generated(): Convert {
    try {
      // `generate` makes functions of two arguments, so this one only hands over the converter.
      return generate((use) => sourceOf(layout, fallback, planner, ordinary, use))(undefined, 0) as unknown as Convert;
    } catch {
      return ordinary;
    }
  }
  let convert: Convert | undefined;
  return (value, depth, run) => {
    convert ??= generated();
    return convert(value, depth, run);
  };
}
