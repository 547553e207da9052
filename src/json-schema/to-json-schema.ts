// JSON Schema from a spec. A rule is read into a draft (read.ts), which is written for a target (write.ts).
import { resolve } from '../check/check.js';
import { rootOf } from '../parse/reach.js';
import type { Spec } from '../spec/meanings.js';
import type { Rule } from '../spec/rule.js';
import { type Definition, type Draft, noted, type Target } from './draft.js';
import { draftsOf } from './entries.js';
import type { Style } from './keywords.js';
import { distinct, link, plainName, portableNames } from './names.js';
import { styleIn } from './options.js';
import type { Section } from './sections.js';
import { beside, sectionsOf } from './write.js';

/** Each target's `$schema`, and the keyword that holds its definitions. */
const DIALECTS: Record<Target, readonly [uri: string | undefined, home: string]> = {
  'draft-2020-12': ['https://json-schema.org/draft/2020-12/schema', '$defs'],
  'draft-07': ['http://json-schema.org/draft-07/schema#', 'definitions'],
  'openapi-3.0': [undefined, 'definitions'],
};

/** The whole document for one rule. */
export function documentOf(rule: Rule, asked: Style): Record<string, unknown> {
  const isForModels = asked.side !== 'output' && rootOf(rule)?.step.nullIsAbsent;
  const style: Style = isForModels ? { ...asked, side: 'input', isStrict: true } : asked;
  // A schema of OpenAPI 3.0 has no place for definitions, so it gets only those that it cannot do without.
  const isInlined = (definition: Definition): boolean => style.target === 'openapi-3.0' && !definition.isRecursive;
  // The root is written out even if it has a definition, as models' APIs look for its `type` there.
  let [body] = draftsOf([[rule, undefined]], style) as [Draft];
  while (body.ref && !isInlined(body.ref)) body = noted(body.ref.body as Draft, body.notes);

  const sections = sectionsOf({ tops: [{ name: 'Root', body, definitions: [] }], isInlined }, style);
  const wanted = style.side ? portableNames(sections) : sections.map(({ name }) => plainName(name));
  const [root, ...rest] = sections as [Section, ...Section[]];
  const names = distinct(wanted.slice(1));
  const [uri, home] = DIALECTS[style.target];
  link(sections, ['', ...names], home);
  const definitions = Object.fromEntries(rest.map(({ schema }, index) => [names[index], schema]));
  return {
    ...(uri && { $schema: uri }),
    ...beside(root.schema, rest.length > 0 ? { [home]: definitions } : {}, style),
  };
}

/**
 * A new JSON Schema that accepts every JSON value that `spec` does, and is looser where keywords cannot say all that the
 * check asks. `side` describes what a parser is sent, or the JSON of what it gives. `structuredOutput` keeps to what
 * models' strict modes take. A place that cannot be described is a TypeError.
 */
export function toJsonSchema(
  spec: Spec,
  options?: {
    readonly target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | undefined;
    readonly side?: 'input' | 'output' | undefined;
    readonly structuredOutput?: boolean | undefined;
  },
): Record<string, unknown>;
export function toJsonSchema(...args: unknown[]) {
  const style = styleIn('toJsonSchema', 'spec', args, ['target', 'side', 'structuredOutput']);
  return documentOf(resolve(args[0]), style);
}
