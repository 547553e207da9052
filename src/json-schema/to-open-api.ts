import { misuse } from '../base/misuse.js';
import { resolve } from '../check/check.js';
import { isDictionary } from '../detect/plain.js';
import type { Spec } from '../spec/meanings.js';
import { type Definition, type Draft, noted } from './draft.js';
import { draftsOf } from './entries.js';
import { distinct, legalName, link, portableNames } from './names.js';
import { styleIn } from './options.js';
import { sectionsOf, type Top } from './write.js';

/** Each component takes in the definitions that it only points to, such as that of its own `lazy`. */
function componentsOf(names: readonly string[], drafts: readonly Draft[]): Top[] {
  const taken = new Set(drafts.map(({ ref }) => ref));
  return drafts.map((reference, index) => {
    const [name, own] = [names[index] as string, reference.ref as Definition];
    // A spec under a second name refers to its first.
    if (drafts.findIndex(({ ref }) => ref === own) < index) return { name, body: reference, definitions: [] };
    const definitions = [own];
    let body = own.body as Draft;
    for (let { ref } = body; ref && !taken.has(ref); { ref } = body) {
      taken.add(ref);
      definitions.push(ref);
      body = noted(ref.body as Draft, body.notes);
    }
    return { name, body, definitions };
  });
}

/**
 * The value of `components.schemas`: for OpenAPI 3.1, or with `target: 'openapi-3.0'` for 3.0. Each spec is written
 * once, under its name made legal, and is a `$ref` wherever else it occurs. Recursive and registered types are added.
 */
export function toOpenApiSchemas(
  specs: { readonly [name: string]: Spec },
  options?: {
    readonly target?: 'draft-2020-12' | 'openapi-3.0' | undefined;
    readonly side?: 'input' | 'output' | undefined;
  },
): Record<string, Record<string, unknown>>;
export function toOpenApiSchemas(...args: unknown[]) {
  const style = styleIn('toOpenApiSchemas', '{ Name: spec }', args, ['target', 'side']);
  const [specs] = args;
  if (!isDictionary(specs) || Object.hasOwn(specs, '~standard') || args.length > 2) {
    misuse('Call toOpenApiSchemas({ Name: spec }), with a name for each spec');
  }
  if (style.target === 'draft-07') misuse("OpenAPI has no draft 7: leave target out for 3.1, or give 'openapi-3.0'");
  // A name that is legal as it is must not be taken by one that is made so.
  const given = Object.keys(specs).sort(
    (one, other) => Number(legalName(one) !== one) - Number(legalName(other) !== other),
  );
  const drafts = draftsOf(
    given.map((name) => [resolve(specs[name]), name]),
    style,
  );
  const sections = sectionsOf({ tops: componentsOf(given, drafts), isInlined: () => false }, style);
  const portable = portableNames(sections);
  const names = distinct(
    sections.map(({ name }, index) => (name || index < given.length ? legalName(name) : (portable[index] as string))),
  );
  link(sections, names, 'components/schemas');
  return Object.fromEntries(sections.map(({ schema }, index) => [names[index], schema]));
}
