// A schema that is written but not yet put together, and what is done to it in that state.
import { type Fields, readField } from '../base/fields.js';
import { subschemasOf } from './subschemas.js';

/** The root, a component or a definition. Until they are all named, a `$ref` is the index of one. */
export interface Section {
  /** The name that it would like, or `''`. */
  name: string;
  schema: Fields;
}

/** The index of the section that a schema refers to, if it does. */
export function indexIn(schema: Fields): number | undefined {
  const ref = readField(schema, '$ref');
  return typeof ref === 'number' ? ref : undefined;
}

/** A validator tries these on a value that may then fail them, so it must not change the value there. */
const TRIED = /^(?:anyOf|oneOf|not|if|contains)$/;

/**
 * Removes each `default` that a validator could not apply, as Ajv then refuses the whole schema. A result has none, or
 * a serializer would add a field to it.
 */
export function pruneDefaults(sections: readonly Section[], isResult: boolean): void {
  const tried = new Set<Fields>();
  function prune(schema: Fields, isProperty: boolean, isTried: boolean): void {
    if (isTried || !isProperty) delete schema.default;
    const index = indexIn(schema);
    if (isTried && index !== undefined) tried.add((sections[index] as Section).schema);
    for (const [part, keyword] of subschemasOf(schema)) {
      prune(part, keyword === 'properties', isTried || TRIED.test(keyword));
    }
  }
  for (const { schema } of sections) prune(schema, false, isResult);
  for (const schema of tried) prune(schema, false, true);
}
