// A draft as a whole document for one target: new objects throughout, with the definitions at the end.
import type { Fields } from '../base/fields.js';
import { type Definition, type Draft, draft, noted, notesOf, type Target } from './draft.js';
import { type Refer, relocated } from './foreign.js';
import { noteKeywords, plainKeywords, unionKeywords } from './keywords.js';
import { sharedDrafts } from './sharing.js';

/** Each target's `$schema`, and the keyword that holds its definitions. */
export const DIALECTS: Record<Target, readonly [uri: string | undefined, home: string]> = {
  'draft-2020-12': ['https://json-schema.org/draft/2020-12/schema', '$defs'],
  'draft-07': ['http://json-schema.org/draft-07/schema#', 'definitions'],
  'openapi-3.0': [undefined, 'definitions'],
};

/** A key of a JSON Pointer in a URI (RFC 6901). */
const escaped = (key: string): string => encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1'));

export function documentOf(root: Draft, target: Target): Record<string, unknown> {
  const [uri, home] = DIALECTS[target];
  // A schema of OpenAPI 3.0 has no place for definitions, so it gets only those that it cannot do without.
  const isInlined = (definition: Definition): boolean => target === 'openapi-3.0' && !definition.isRecursive;
  const shared = sharedDrafts(root, isInlined);
  const names = new Map<unknown, string>();
  const counts = new Map<string, number>();
  const pending = new Map<string, () => unknown>();

  const refer: Refer = (key, wanted, writeBody) => {
    if (!names.has(key)) {
      // A URI cannot hold half a character.
      const stem = wanted.replace(/\p{Cs}/gu, '_') || 'Schema';
      let name = stem;
      while (pending.has(name)) {
        counts.set(stem, (counts.get(stem) ?? 1) + 1);
        name = `${stem}${counts.get(stem)}`;
      }
      names.set(key, name);
      pending.set(name, writeBody);
    }
    return `#/${home}/${escaped(names.get(key) as string)}`;
  };

  /** The body for a reference that is written in place, so that `nullable` can join it. */
  function inlined(subject: Draft): Draft {
    const { ref } = subject;
    if (!ref?.body || !isInlined(ref) || shared.has(subject) || shared.has(ref.body)) return subject;
    return draft(ref.body, ref.name ? { title: ref.name } : {}, notesOf(subject));
  }

  function keywordsOf(subject: Draft): Fields {
    const { ref, foreign, anyOf } = subject;
    if (foreign) return relocated(foreign, refer);
    if (anyOf) return unionKeywords(anyOf.map(inlined), (part) => shared.has(part), target, write);
    if (!ref) return plainKeywords(subject, false, target, write);
    const body = ref.body as Draft;
    if (!isInlined(ref)) return { $ref: refer(ref, ref.name, () => write(body)) };
    return beside(write(body), ref.name ? { title: ref.name } : {});
  }

  /** Before 2020-12, what stands beside a `$ref` is ignored. */
  function beside(schema: Fields, more: Fields): Fields {
    const isHidden = Object.hasOwn(schema, '$ref') && target !== 'draft-2020-12' && Object.keys(more).length > 0;
    return { ...(isHidden ? { allOf: [schema] } : schema), ...more };
  }

  const inPlace = (subject: Draft): Fields => beside(keywordsOf(subject), noteKeywords(subject));

  const write = (subject: Draft): Fields =>
    shared.has(subject) ? { $ref: refer(subject, subject.ref?.name ?? '', () => inPlace(subject)) } : inPlace(subject);

  // The root is written out even if it has a definition, as models' APIs look for its `type` there.
  let top = root;
  while (top.ref && !isInlined(top.ref)) top = noted(top.ref.body as Draft, notesOf(top));
  const schema = inPlace(top);
  const definitions: [string, unknown][] = [];
  for (const [name, writeBody] of pending) definitions.push([name, writeBody()]);
  return {
    ...(uri && { $schema: uri }),
    ...beside(schema, definitions.length > 0 ? { [home]: Object.fromEntries(definitions) } : {}),
  };
}
