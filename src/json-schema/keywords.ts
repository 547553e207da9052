// The keywords of one draft, as each target spells them.
import type { Fields } from '../base/fields.js';
import { jsonCopy } from './data.js';
import { type Draft, hasOnly, NEVER, type Target } from './draft.js';
import { isList } from './union.js';

/** Writes a part of the draft. */
type Write = (part: Draft) => Fields;

/** A schema without the keywords that have no value. */
const present = (keywords: Fields): Fields =>
  Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined));

function valueKeywords({ type, enum: listed }: Draft, isNullable: boolean, target: Target): Fields {
  const isOpenApi = target === 'openapi-3.0';
  // OpenAPI 3.0 has no type for null, and its `nullable` counts only beside a type.
  if (isOpenApi && type === 'null') return { type: 'string', nullable: true, enum: [null] };
  const values = listed && [...listed.map((value) => jsonCopy(value)), ...(isNullable ? [null] : [])];
  const name = type === 'number' && listed?.every(Number.isInteger) ? 'integer' : type;
  return {
    type: isNullable && !isOpenApi ? [name, 'null'] : name,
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

function objectKeywords(subject: Draft, write: Write): Fields {
  const { properties, required, propertyNames, additionalProperties: rest, minProperties, maxProperties } = subject;
  const isOpen = !rest || (hasOnly(rest) && !!properties);
  return {
    properties: properties && Object.fromEntries([...properties].map(([key, field]) => [key, write(field)])),
    required: required?.length ? [...required] : undefined,
    propertyNames: propertyNames && write(propertyNames),
    additionalProperties: isOpen ? undefined : rest !== NEVER && write(rest),
    minProperties,
    maxProperties,
  };
}

/** A draft that is no union, reference or foreign schema, without its notes. */
export function plainKeywords(subject: Draft, isNullable: boolean, target: Target, write: Write): Fields {
  const { format, pattern, minLength, maxLength, contains, not } = subject;
  const allOf = subject.allOf?.map(write) ?? [];
  // To hold an item is not to lack it throughout.
  if (contains && target === 'openapi-3.0') allOf.push({ not: { items: { not: write(contains) } } });
  return present({
    ...valueKeywords(subject, isNullable, target),
    ...{ format, pattern, minLength, maxLength },
    ...numberKeywords(subject, target),
    ...arrayKeywords(subject, target, write),
    ...objectKeywords(subject, write),
    allOf: allOf.length > 0 ? allOf : undefined,
    not: not && write(not),
  });
}

const isNull = (branch: Draft): boolean => branch.type === 'null' && hasOnly(branch, 'type');

/** A union, without its notes. `null` joins another branch where it can, unless that is written elsewhere. */
export function unionKeywords(
  branches: readonly Draft[],
  isShared: (part: Draft) => boolean,
  target: Target,
  write: Write,
): Fields {
  if (branches.length === 0) return { not: {} };
  const others = branches.filter((branch) => !isNull(branch));
  const valuesOf = (branch: Draft) => (isNull(branch) ? [null] : isList(branch) ? branch.enum : undefined);
  if (others.length > 1 && branches.every(valuesOf))
    return { enum: branches.flatMap((each) => jsonCopy(valuesOf(each))) };
  const takesNull = (branch: Draft): boolean =>
    !!branch.type && branch.type !== 'null' && !(branch.allOf ?? branch.not ?? branch.contains) && !isShared(branch);
  const mayJoin = others.length < branches.length && (others.length === 1 || target === 'openapi-3.0');
  const host = mayJoin ? others.find(takesNull) : undefined;
  if (!host) return { anyOf: branches.map(write) };
  const anyOf = others.map((branch) =>
    branch === host ? { ...plainKeywords(host, true, target, write), ...noteKeywords(host) } : write(branch),
  );
  return anyOf.length > 1 ? { anyOf } : (anyOf[0] as Fields);
}

export const noteKeywords = (subject: Draft): Fields =>
  present({ title: subject.title, description: subject.description, default: jsonCopy(subject.default) });
