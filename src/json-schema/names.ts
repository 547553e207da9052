// The names of definitions, and the references to them.
import { latePattern } from '../base/late-pattern.js';
import { indexIn, type Section } from './sections.js';
import { allSchemasIn } from './subschemas.js';

const halfCharacters = /* @__PURE__ */ latePattern('\\p{Cs}', 'gu');

/** A name that a URI can hold. */
export const plainName = (name: string): string => name.replace(halfCharacters(), '_') || 'Schema';

/** A name that `components.schemas` can hold (OpenAPI 3.1, 4.8.7.1). */
export const legalName = (name: string): string => name.replace(/[^\w.-]+/g, '_') || 'Schema';

/** 64 bits of FNV-1a would need a bigint at each step, so this is two of 32 with different multipliers. */
function hashOf(text: string): string {
  const halves = [0x01000193, 0x5bd1e995].map((multiplier) => {
    let hash = 0x811c9dc5;
    for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), multiplier);
    return (hash >>> 7).toString(36).padStart(5, '0');
  });
  return halves.join('');
}

/**
 * Legal names for a document that may be merged with others. A section that has no name, or that loses some of it, is
 * told apart by a hash of itself and all that it leads to.
 */
export function portableNames(sections: readonly Section[]): string[] {
  const digests = sections.map(({ name, schema }) => ({
    own: hashOf(
      JSON.stringify([name, schema], (key, value) => (key === '$ref' && Number.isInteger(value) ? 0 : value)),
    ),
    links: allSchemasIn(schema).flatMap((each) => indexIn(each) ?? []),
  }));
  function contentOf(start: number): string {
    const order = new Map([[start, 0]]);
    let text = '';
    for (const index of order.keys()) {
      const { own, links } = digests[index] as (typeof digests)[number];
      for (const link of links) if (!order.has(link)) order.set(link, order.size);
      text += `${own}${links.map((link) => order.get(link))};`;
    }
    return text;
  }
  return sections.map(({ name }, index) =>
    legalName(name) === name ? name : `${legalName(name)}_${hashOf(contentOf(index))}`,
  );
}

/** The names, with a number after each that an earlier one has taken. */
export function distinct(wanted: readonly string[]): string[] {
  const taken = new Set<string>();
  const counts = new Map<string, number>();
  for (const stem of wanted) {
    let name = stem;
    while (taken.has(name)) {
      counts.set(stem, (counts.get(stem) ?? 1) + 1);
      name = `${stem}${counts.get(stem)}`;
    }
    taken.add(name);
  }
  return [...taken];
}

/** A key of a JSON Pointer in a URI (RFC 6901). */
const escaped = (key: string): string => encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1'));

/** Points each `$ref` to the name of its section, under `home`. */
export function link(sections: readonly Section[], names: readonly string[], home: string): void {
  for (const schema of sections.flatMap((section) => allSchemasIn(section.schema))) {
    const index = indexIn(schema);
    if (index !== undefined) schema.$ref = `#/${home}/${escaped(names[index] as string)}`;
  }
}
