import { misuse } from '../base/misuse.js';
import { survivesJson } from '../data/json-value.js';
import { isRecord } from '../detect/plain.js';
import type { Description } from '../spec/rule.js';

/** The keywords of JSON Schema, in any draft, and of OpenAPI that decide what is valid, or where a `$ref` leads. */
const VALIDATES =
  /^(?:\$(?!comment$).*|type|enum|const|nullable|multipleOf|(?:exclusiveM|m)(?:in|ax)imum|(?:min|max)(?:Length|Items|Contains|Properties)|pattern|(?:prefix|additional|unevaluated|unique)Items|items|contains|required|properties|(?:pattern|additional|unevaluated)Properties|propertyNames|dependen(?:cies|tRequired|tSchemas)|(?:all|any|one)Of|not|if|then|else|definitions)$/;

/** The `meta` option of `check`, checked and copied. */
export function metaFrom(meta: unknown): Description['meta'] {
  if (meta === undefined) return meta;
  if (!isRecord(meta) || !survivesJson(meta))
    misuse("check({ meta }) takes an object of JSON data, such as { title: 'User' }");
  const keyword = Object.keys(meta).find((key) => VALIDATES.test(key));
  if (keyword) misuse(`check({ meta }) cannot hold "${keyword}", which validates: say that in the spec`);
  return JSON.parse(JSON.stringify(meta));
}
