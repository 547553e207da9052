// The JSON Schema of another library's schema, and how it moves into a larger one.
import { type Fields, readField } from '../base/fields.js';
import { isFunction, isReference } from '../base/values.js';
import { findPath } from '../data/paths.js';
import { isRecord } from '../detect/plain.js';
import { isString } from '../detect/primitives.js';
import { jsonCopy } from './data.js';
import { ANY, type Draft, draft, type Target } from './draft.js';

/** A schema may hold itself through `lazy`, and would then be asked without end. */
const asking = /* @__PURE__ */ new Set<object>();

/** A reference that is no pointer into its own document would lose its target in another. */
const IMMOVABLE = /"\$(?:ref":"(?!#[/"])|dynamicRef":")/;

/** What a Standard Schema says that it takes. One that cannot say, or throws, may take anything. */
export function foreignDraft(standard: object, target: Target): Draft {
  if (asking.has(standard)) return ANY;
  asking.add(standard);
  try {
    const converter = readField(standard, 'jsonSchema');
    const input = isReference(converter) && readField(converter, 'input');
    // Through text, as a converter may leave `undefined` in its result.
    const text = isFunction(input) ? JSON.stringify(input.call(converter, { target })) : 'null';
    const foreign = !IMMOVABLE.test(text) && JSON.parse(text);
    return isRecord(foreign) ? draft({ foreign }) : ANY;
  } catch {
    return ANY;
  } finally {
    asking.delete(standard);
  }
}

const DATA = ['const', 'enum', 'default', 'example', 'examples'];
const SCHEMAS_BY_NAME = ['properties', 'patternProperties', 'dependentSchemas', 'dependencies'];
const OF_A_DOCUMENT = ['$schema', '$id', '$defs', 'definitions'];

/** Gives the `$ref` of a definition, which `write` makes if `key` is new. */
export type Refer = (key: unknown, name: string, write: () => unknown) => string;

/** A copy of `document` in which all that it points to within itself is a definition of the larger schema. */
export function relocated(document: Fields, refer: Refer): Fields {
  function follow(ref: string): string {
    const keys = ref.split('/').slice(1).map(unescaped);
    const found = findPath(document, keys);
    return found ? refer(found[0], keys.at(-1) ?? '', () => move(found[0])) : ref;
  }
  function moveKeyword(key: string, value: unknown): unknown {
    if (key === '$ref' && isString(value)) return follow(value);
    if (DATA.includes(key)) return jsonCopy(value);
    if (!SCHEMAS_BY_NAME.includes(key) || !isRecord(value)) return move(value);
    return Object.fromEntries(Object.entries(value).map(([name, schema]) => [name, move(schema)]));
  }
  function move(schema: unknown): unknown {
    if (!isRecord(schema)) return Array.isArray(schema) ? schema.map(move) : schema;
    const kept = Object.entries(schema).filter(([key]) => !OF_A_DOCUMENT.includes(key));
    return Object.fromEntries(kept.map(([key, value]) => [key, moveKeyword(key, value)]));
  }
  return move(document) as Fields;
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
