// Walks schemas that are already written, ours or another library's.
import type { Fields } from '../base/fields.js';
import { isRecord } from '../detect/plain.js';

const BY_NAME = /^(?:properties|patternProperties|dependentSchemas|dependencies)$/;
const IN_PLACE =
  /^(?:(?:all|any|one)Of|not|if|then|else|items|prefixItems|contains|propertyNames|contentSchema|(?:additional|unevaluated)(?:Items|Properties))$/;

/** The schemas directly inside one, each with its keyword. Data, such as a `const`, may look like one and is none. */
export const subschemasOf = (schema: Fields): [schema: Fields, keyword: string][] =>
  Object.entries(schema).flatMap(([keyword, value]) => {
    const parts = BY_NAME.test(keyword) ? Object.values(value ?? {}) : IN_PLACE.test(keyword) ? [value].flat() : [];
    return parts.filter(isRecord).map((part): [Fields, string] => [part, keyword]);
  });

/** `schema`, and every schema inside it. */
export function allSchemasIn(schema: Fields): Fields[] {
  const all = [schema];
  for (const each of all) for (const [part] of subschemasOf(each)) all.push(part);
  return all;
}
