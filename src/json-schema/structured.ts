// The subset that models' strict modes take. What only narrows a value is left out where they lack its keyword, as the
// parser still checks it. What gives a value its structure cannot be left out.
import { readField } from '../base/fields.js';
import { misuse } from '../base/misuse.js';
import { ANY_ITEM, pathText } from '../base/path-text.js';
import { isEqual } from '../data/equal.js';
import { isString } from '../detect/primitives.js';
import { ANY, type Draft, draft, isContainer, type Key, NEVER, noted, opened, typed, unmarked } from './draft.js';
import { flattened } from './flatten.js';
import { isReadByRe2 } from './re2.js';
import { rewritten } from './rewrite.js';

/** Two types that hold themselves, under `and`, have no end of levels to merge. */
const MOST_MERGES = 20;

/** A longer pattern, such as a list of all letters, would cost a model more to read than it tells. */
const LONGEST_PATTERN = 1000;

const isKept = (pattern = ''): boolean => !!pattern && pattern.length <= LONGEST_PATTERN && isReadByRe2(pattern);

const FORMATS = /^(?:date-time|time|date|duration|email|hostname|ipv4|ipv6|uuid)$/;

/** What another library's schema of a primitive may say. */
const OF_A_PRIMITIVE = /^(?:type|enum|format|pattern|(?:min|max)(?:Length|imum)|multipleOf)$/;

function refuse(what: string, path: readonly Key[], advice: string): never {
  return misuse(`Structured output cannot have ${what} at ${pathText(path) || 'the root'}: ${advice}`);
}

/** Only a primitive can be taken from another schema: the parser could not read `null` as absent inside it. */
function primitiveOf({ foreign = {}, notes }: Draft, path: readonly Key[]): Draft {
  const type = readField(foreign, 'type');
  if (!isString(type) || type === 'object' || type === 'array') refuse('a schema', path, 'give a spec in its place');
  const known = Object.entries(foreign).filter(([key]) => OF_A_PRIMITIVE.test(key));
  const values = Object.hasOwn(foreign, 'const') ? { enum: [foreign.const as string] } : {};
  return noted(draft(Object.fromEntries(known), values), { description: readField(foreign, 'description') }, notes);
}

function itemsOf({ prefixItems, items, maxItems }: Draft, path: readonly Key[]): Draft {
  if (maxItems === 0) return typed('null');
  if (!prefixItems) return items ?? refuse('any value', [...path, ANY_ITEM], 'give the items a type, with arrayOf()');
  const [first = ANY] = prefixItems;
  const isAlike = prefixItems.every((item) => isEqual(item, first));
  return isAlike ? first : refuse('a tuple of unlike items', path, 'use a shape, with a field for each');
}

function simplified(subject: Draft, path: readonly Key[]): Draft {
  const { type, format, allOf = [], properties } = subject;
  if (!type) refuse('any value', path, "give it a type, as in and('string', predicate)");
  if (type === 'object' && !properties) refuse('an object with any keys', path, 'use a shape, or an array of shapes');
  return draft(subject, {
    enum: isContainer(subject) ? undefined : subject.enum,
    format: format && FORMATS.test(format) ? format : undefined,
    pattern: [subject, ...allOf].map(({ pattern }) => pattern).find(isKept),
    items: type === 'array' ? itemsOf(subject, path) : undefined,
    properties: properties && new Map([...properties].filter(([, field]) => field !== NEVER)),
    ...{ prefixItems: undefined, contains: undefined, allOf: undefined, not: undefined, propertyNames: undefined },
    ...{ additionalProperties: undefined, minProperties: undefined, maxProperties: undefined },
  });
}

/** The draft of a model's reply. Throws if it has a place that the subset cannot describe. */
export function forModels(root: Draft): Draft {
  let merges = 0;
  const [result = ANY] = rewritten([root], (subject, within, path) => {
    const step = subject.allOf ? 1 : 0;
    merges += step;
    const merged = merges <= MOST_MERGES && flattened(subject);
    if (!merged) refuse('an and() of recursive types, or of large unions,', path.slice(0, 1), 'write them as one');
    const flat = unmarked(merged.foreign ? primitiveOf(merged, path) : merged);
    if (flat.anyOf?.length === 0) refuse('a place that no value can fill', path, 'leave it out');
    const changed = within((flat.anyOf ?? flat.ref) ? flat : simplified(flat, path));
    merges -= step;
    return changed;
  });
  return opened(result).type === 'object' ? result : refuse('anything but a shape', [], 'make it a field of one');
}
