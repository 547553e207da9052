// The JSON Schema of another library's schema, and how it moves into a larger one.
import { type Fields, readField } from '../base/fields.js';
import { isFunction, isReference } from '../base/values.js';
import { isEqual } from '../data/equal.js';
import { findPath } from '../data/paths.js';
import { isRecord } from '../detect/plain.js';
import { isString } from '../detect/primitives.js';
import type { Rule } from '../spec/rule.js';
import { ANY, type Draft, draft, type Target } from './draft.js';
import { subschemasOf } from './subschemas.js';

/** A schema may hold itself through `lazy`, and would then be asked without end. */
const asking = /* @__PURE__ */ new Set<object>();

/** A reference that is no pointer into its own document would lose its target in another. */
const IMMOVABLE = /"\$(?:ref":"(?!#[/"])|dynamicRef":")/;

/** What a Standard Schema says of one of its sides. One that cannot say, or throws, may have anything there. */
export function foreignDraft(standard: object, target: Target, side: 'input' | 'output'): Draft {
  if (asking.has(standard)) return ANY;
  asking.add(standard);
  try {
    const converter = readField(standard, 'jsonSchema');
    const describe = isReference(converter) && readField(converter, side);
    // Through text, as a converter may leave `undefined` in its result.
    const text = isFunction(describe) ? JSON.stringify(describe.call(converter, { target })) : 'null';
    const foreign = !IMMOVABLE.test(text) && JSON.parse(text);
    return isRecord(foreign) ? draft({ foreign }) : ANY;
  } catch {
    return ANY;
  } finally {
    asking.delete(standard);
  }
}

/** A rule, or if it is a schema that gives other than it takes, one that takes what that gives. */
export function asItsOutput(rule: Rule, target: Target): Rule {
  if (rule.form !== 'foreign') return rule;
  const output = foreignDraft(rule.standard, target, 'output');
  if (isEqual(output, foreignDraft(rule.standard, target, 'input'))) return rule;
  const standard = { ...rule.standard, jsonSchema: { input: () => output.foreign ?? {} } };
  return { ...rule, standard };
}

const OF_A_DOCUMENT = ['$schema', '$id', '$defs', 'definitions'];

/** Gives the `$ref` of a definition, which `write` makes if `key` is new. */
export type Refer = (key: unknown, name: string, write: () => unknown) => unknown;

/** A copy of `document` in which all that it points to within itself is a definition of the larger schema. */
export function relocated(document: Fields, refer: Refer): Fields {
  function follow(ref: string): unknown {
    const keys = ref.split('/').slice(1).map(unescaped);
    const found = findPath(document, keys);
    return found ? refer(found[0], keys.at(-1) ?? '', () => moved(found[0])) : ref;
  }
  function move(schema: Fields): void {
    for (const key of OF_A_DOCUMENT) delete schema[key];
    const ref = readField(schema, '$ref');
    if (isString(ref)) schema.$ref = follow(ref);
    for (const [part] of subschemasOf(schema)) move(part);
  }
  function moved(schema: unknown): unknown {
    const copy = JSON.parse(JSON.stringify(schema));
    if (isRecord(copy)) move(copy);
    return copy;
  }
  return moved(document) as Fields;
}

/** A key of a JSON Pointer in a URI (RFC 6901). Some libraries leave a `%` as it is. */
function unescaped(key: string): string {
  const plain = (text: string): string => text.replaceAll('~1', '/').replaceAll('~0', '~');
  try {
    return plain(decodeURIComponent(key));
  } catch {
    return plain(key);
  }
}
