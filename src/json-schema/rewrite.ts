// Changes finished drafts throughout, for a reader that needs them otherwise.
import { ANY_ITEM } from '../base/path-text.js';
import { type Definition, type Draft, draft, type Key, noted } from './draft.js';
import { either } from './union.js';

/**
 * A draft with its parts changed, but for those under `not`: the same draft, if none is. A part that is about the same
 * value has no key.
 */
export function withParts(subject: Draft, change: (part: Draft, key?: Key) => Draft): Draft {
  const { anyOf, allOf, prefixItems, items, properties, additionalProperties: rest } = subject;
  let isChanged = false;
  function changed(part: Draft, key?: Key): Draft {
    const result = change(part, key);
    isChanged ||= result !== part;
    return result;
  }
  const parts = {
    anyOf: anyOf?.map((branch) => changed(branch)),
    allOf: allOf?.map((part) => changed(part)),
    prefixItems: prefixItems?.map(changed),
    items: items && changed(items, ANY_ITEM),
    properties: properties && new Map(Array.from(properties, ([key, field]) => [key, changed(field, key)])),
    additionalProperties: rest && changed(rest, ANY_ITEM),
  };
  if (!isChanged) return subject;
  return parts.anyOf ? noted(either(parts.anyOf), subject.notes) : draft(subject, parts);
}

/** Gives the new draft for the one at `path`. `within` does the same for the parts of a draft. */
export type Change = (subject: Draft, within: (subject: Draft) => Draft, path: readonly Key[]) => Draft;

/** Definitions below this depth wait, so that they may chain without filling the stack. */
const DEEPEST_DEFINITION = 100;

/** `roots` after `change`. The definitions that they lead to get new bodies. */
export function rewritten(roots: readonly Draft[], change: Change): Draft[] {
  const done = new Map<Draft, Draft>();
  const begun = new Set<Definition>();
  const postponed: (() => void)[] = [];
  let depth = 0;

  function redefine(definition: Definition, path: readonly Key[]): void {
    begun.add(definition);
    const run = (): void => {
      definition.body = visit(definition.body as Draft, path);
    };
    if (depth > DEEPEST_DEFINITION) postponed.push(run);
    else run();
  }

  function visit(subject: Draft, path: readonly Key[]): Draft {
    function within(each: Draft): Draft {
      if (each.ref && !begun.has(each.ref)) redefine(each.ref, path);
      return withParts(each, (part, key) => visit(part, key === undefined ? path : [...path, key]));
    }
    depth++;
    const result = done.get(subject) ?? change(subject, within, path);
    depth--;
    done.set(subject, result);
    return result;
  }

  const results = roots.map((root) => visit(root, []));
  for (const run of postponed) run();
  return results;
}
