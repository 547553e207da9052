// The keywords of one draft, as each target spells them.
import type { Fields } from '../base/fields.js';
import { jsonCopy } from './data.js';
import { type Draft, draft, hasOnly, type JsonType, NEVER, type Side, type Target } from './draft.js';

/** Whom a schema is written for. */
export interface Style {
  target: Target;
  side: Side;
  /** Whether it is for a model's strict mode. */
  isStrict: boolean;
}

/** Writes a part of the draft. */
export type Write = (part: Draft) => Fields;

/** A schema without the keywords that have no value. */
const present = (keywords: Fields): Fields => ({ ...draft(keywords) });

function valueKeywords({ type, enum: listed }: Draft, more: readonly JsonType[], target: Target): Fields {
  const [isOpenApi, isNullable] = [target === 'openapi-3.0', more.includes('null')];
  // OpenAPI 3.0 has no type for null, and its `nullable` counts only beside a type.
  if (isOpenApi && type === 'null') return { type: 'string', nullable: true, enum: [null] };
  const values = listed && [...listed.map((value) => jsonCopy(value)), ...(isNullable ? [null] : [])];
  const name = type === 'number' && listed?.every(Number.isInteger) ? 'integer' : type;
  return {
    type: more.length > 0 && !isOpenApi ? [name, ...more] : name,
    nullable: (isNullable && isOpenApi) || undefined,
    ...(values?.length === 1 && !isOpenApi ? { const: values[0] } : { enum: values }),
  };
}

function numberKeywords({ minimum, exclusiveMinimum, maximum, exclusiveMaximum, multipleOf }: Draft, target: Target) {
  if (target !== 'openapi-3.0') return { minimum, exclusiveMinimum, maximum, exclusiveMaximum, multipleOf };
  return {
    minimum: minimum ?? exclusiveMinimum,
    exclusiveMinimum: exclusiveMinimum !== undefined || undefined,
    maximum: maximum ?? exclusiveMaximum,
    exclusiveMaximum: exclusiveMaximum !== undefined || undefined,
    multipleOf,
  };
}

function arrayKeywords(
  { type, prefixItems, items, contains, minItems, maxItems }: Draft,
  target: Target,
  write: Write,
) {
  return {
    // OpenAPI 3.0 and some models' APIs refuse an array without `items`.
    ...(prefixItems
      ? { [target === 'draft-07' ? 'items' : 'prefixItems']: prefixItems.map(write) }
      : { items: items ? write(items) : type === 'array' ? {} : undefined }),
    contains: contains && target !== 'openapi-3.0' ? write(contains) : undefined,
    minItems,
    maxItems,
  };
}

/** The value of `additionalProperties`. */
function otherKeysOf({ properties, additionalProperties: rest, otherKeys }: Draft, style: Style, write: Write) {
  if (style.isStrict || rest === NEVER || (!rest && otherKeys === 'stripped')) return false;
  if (rest && !hasOnly(rest)) return write(rest);
  // Serializers, and generators of types, drop the keys that a schema does not speak of. For a shape that is right.
  if (style.side) return rest || !otherKeys ? true : undefined;
  return rest && !properties ? {} : undefined;
}

function objectKeywords(subject: Draft, style: Style, write: Write): Fields {
  const { type, properties, required, propertyNames, minProperties, maxProperties } = subject;
  return {
    properties: properties && Object.fromEntries([...properties].map(([key, field]) => [key, write(field)])),
    required: style.isStrict ? properties && [...properties.keys()] : required?.length ? [...required] : undefined,
    propertyNames: propertyNames && write(propertyNames),
    additionalProperties: type === 'object' ? otherKeysOf(subject, style, write) : undefined,
    minProperties,
    maxProperties,
  };
}

/** A draft that is no union, reference or foreign schema, without its notes. It may have `more` types than its own. */
export function plainKeywords(subject: Draft, more: readonly JsonType[], style: Style, write: Write): Fields {
  const { format, contentMediaType, pattern, minLength, maxLength, contains, not } = subject;
  const { target } = style;
  const allOf = subject.allOf?.map(write) ?? [];
  // To hold an item is not to lack it throughout.
  if (contains && target === 'openapi-3.0') allOf.push({ not: { items: { not: write(contains) } } });
  return present({
    ...valueKeywords(subject, more, target),
    ...{ format, pattern, minLength, maxLength },
    contentMediaType: target === 'openapi-3.0' ? undefined : contentMediaType,
    ...numberKeywords(subject, target),
    ...arrayKeywords(subject, target, write),
    ...objectKeywords(subject, style, write),
    allOf: allOf.length > 0 ? allOf : undefined,
    not: not && write(not),
  });
}

const NOTES_OF_OPENAPI = /^(?:title|description|default|example|deprecated|readOnly|writeOnly|externalDocs|xml|x-.*)$/s;

/** The notes that the target can have. OpenAPI 3.0 refuses those that it does not know, and has room for one example. */
export function noteKeywords(subject: Draft, { target, isStrict }: Style): Fields {
  const notes = Object.entries(jsonCopy(subject.notes ?? {}) as Fields);
  if (isStrict) return Object.fromEntries(notes.filter(([key]) => key === 'title' || key === 'description'));
  if (target !== 'openapi-3.0') return Object.fromEntries(notes);
  const examples = notes.flatMap(([key, value]) => (key === 'examples' && Array.isArray(value) ? value : []));
  const known = notes.filter(([key]) => NOTES_OF_OPENAPI.test(key));
  return present({ example: examples.at(0), ...Object.fromEntries(known) });
}
