// Drafts as the sections of one document: new objects throughout.
import { cached } from '../base/cached.js';
import type { Fields } from '../base/fields.js';
import { type Definition, type Draft, noted, reachedFrom } from './draft.js';
import { type Refer, relocated } from './foreign.js';
import { noteKeywords, plainKeywords, type Style } from './keywords.js';
import { pruneDefaults, type Section } from './sections.js';
import { sharedDrafts } from './sharing.js';
import { unionKeywords } from './union-keywords.js';

/** Whether a draft has no type of its own, though all the drafts that it joins are of objects. */
const joinsObjects = (subject: Draft): boolean =>
  reachedFrom(subject, ({ type, anyOf, allOf }) => (type ? [] : (anyOf ?? allOf ?? []))).every(
    ({ type, anyOf, allOf, ref }) => (type ? type === 'object' : (ref ?? (anyOf ?? allOf)?.length)),
  );

/** A section that is asked for, with the definitions that it stands for. */
export interface Top {
  name: string;
  body: Draft;
  definitions: readonly Definition[];
}

interface Layout {
  tops: readonly Top[];
  /** Whether a definition is written wherever it is used. */
  isInlined(definition: Definition): boolean;
}

/** Before 2020-12, what stands beside a `$ref` is ignored. Models' APIs refuse it, and `allOf` too. */
export function beside(schema: Fields, more: Fields, { target, isStrict }: Style): Fields {
  const isApart =
    Object.hasOwn(schema, '$ref') && Object.keys(more).length > 0 && (isStrict || target !== 'draft-2020-12');
  return { ...(isApart ? { [isStrict ? 'anyOf' : 'allOf']: [schema] } : schema), ...more };
}

/** The sections of `tops`, and then those of all that they refer to. */
export function sectionsOf({ tops, isInlined }: Layout, style: Style): Section[] {
  const shared = sharedDrafts(
    tops.map(({ body }) => body),
    isInlined,
  );
  const pending = tops.map(({ name, body }) => ({ name, write: (): unknown => inPlace(body) }));
  const indices = new Map<unknown, number>(
    tops.flatMap(({ definitions }, index) => definitions.map((definition) => [definition, index] as const)),
  );

  const refer: Refer = (key, name, write) => cached(indices, key, () => pending.push({ name, write }) - 1);

  /** The body for a reference that is written in place, so that `nullable` can join it. */
  function inlined(subject: Draft): Draft {
    const { ref } = subject;
    if (!ref?.body || !isInlined(ref) || shared.has(subject) || shared.has(ref.body)) return subject;
    return noted(ref.body, { title: ref.name || undefined }, ref.body.notes, subject.notes);
  }

  function keywordsOf(subject: Draft): Fields {
    const { ref, foreign, anyOf } = subject;
    if (foreign) return relocated(foreign, refer);
    if (anyOf) return unionKeywords(anyOf.map(inlined), (part) => shared.has(part), style, write);
    if (!ref) return plainKeywords(subject, [], style, write);
    const body = ref.body as Draft;
    if (!isInlined(ref)) return { $ref: refer(ref, ref.name, () => write(body)) };
    return beside(write(body), { ...(ref.name && { title: ref.name }), ...noteKeywords(body, style) }, style);
  }

  function inPlace(subject: Draft): Fields {
    // Some readers look no further than `type`. A strict mode would take it for an object with no fields.
    const isObject = !subject.type && !subject.ref && !style.isStrict && joinsObjects(subject);
    return beside({ ...(isObject && { type: 'object' }), ...keywordsOf(subject) }, noteKeywords(subject, style), style);
  }

  const write = (subject: Draft): Fields =>
    shared.has(subject) ? { $ref: refer(subject, subject.ref?.name ?? '', () => inPlace(subject)) } : inPlace(subject);

  const sections: Section[] = [];
  for (const { name, write } of pending) {
    const schema = write();
    // Another library's definition may be `true` or `false`.
    sections.push({ name, schema: typeof schema === 'object' ? (schema as Fields) : schema ? {} : { not: {} } });
  }
  pruneDefaults(sections, style.side === 'output');
  return sections;
}
