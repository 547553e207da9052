// A schema before it is written for a target. Drafts never change, so they share their parts as rules do.
import type { JsonValue } from '../data/json-value.js';

/** The versions of JSON Schema that can be written. */
export type Target = 'draft-2020-12' | 'draft-07' | 'openapi-3.0';

export type JsonType = 'string' | 'number' | 'integer' | 'boolean' | 'null' | 'array' | 'object';

type Limit = `${'min' | 'max'}${'imum' | 'Length' | 'Items' | 'Properties'}` | `exclusive${'Min' | 'Max'}imum`;

/** What a draft says to a reader, and not to a validator. */
export interface Notes {
  /** Given only when a draft is written. */
  title?: string;
  description?: string;
  default?: JsonValue;
}

/** Keywords as in 2020-12. One that has `anyOf`, `ref` or `foreign` has nothing else but notes. */
export interface Draft extends Notes, Partial<Record<Limit | 'multipleOf', number>> {
  type?: JsonType;
  enum?: readonly JsonValue[];
  format?: string;
  pattern?: string;
  prefixItems?: readonly Draft[];
  items?: Draft;
  contains?: Draft;
  properties?: ReadonlyMap<string, Draft>;
  required?: readonly string[];
  propertyNames?: Draft;
  additionalProperties?: Draft;
  anyOf?: readonly Draft[];
  allOf?: readonly Draft[];
  not?: Draft;
  ref?: Definition;
  /** Another library's schema, already written for the target. */
  foreign?: Record<string, unknown>;
  /** Text that `coerce` makes something else of. What is asked of the result says nothing of the text. */
  isConverted?: true;
}

/** A draft that others refer to. It has no body while that is being read. */
export interface Definition {
  name: string;
  body: Draft | undefined;
  isRecursive: boolean;
}

/**
 * What keywords can say of a check: `loose` accepts every JSON value that it does, and `tight` no other. `not` swaps
 * them. Where keywords say it exactly, they are one object.
 */
export type Bounds = readonly [loose: Draft, tight: Draft];

type Keywords = { [Key in keyof Draft]?: Draft[Key] | undefined };

/** A draft from keywords, of which the later win. It has no prototype, as a polluted one would add keywords. */
export function draft(...layers: Keywords[]): Draft {
  const merged = Object.assign(Object.create(null), ...layers);
  for (const key in merged) if (merged[key] === undefined) delete merged[key];
  return merged;
}

export const ANY: Draft = /* @__PURE__ */ draft();
export const NEVER: Draft = /* @__PURE__ */ draft({ anyOf: [] });

export const exactly = (only: Draft): Bounds => [only, only];

/** The bounds of a check that asks for more than `loose` can say. */
export const atMost = (loose: Draft): Bounds => [loose, NEVER];

/** The bounds of what `make` builds from parts. It must accept no less when a part accepts more. */
export function eachBound(parts: readonly Bounds[], make: (drafts: Draft[]) => Draft): Bounds {
  const loose = make(parts.map((part) => part[0]));
  return parts.every((part) => part[0] === part[1]) ? exactly(loose) : [loose, make(parts.map((part) => part[1]))];
}

export const typed = (type: JsonType, keywords: Keywords = {}): Draft => draft({ type }, keywords);

const isNote = (key: string): boolean => key === 'description' || key === 'default';

export const notesOf = (from: Draft): Notes => draft({ description: from.description, default: from.default });

/** `base` with those notes in place of its own. */
export const noted = (base: Draft, notes: Notes): Draft =>
  base === NEVER || Object.keys(notes).length === 0 ? base : draft(base, notes);

/** Whether a draft has no keyword but those, notes included. */
export const hasOnly = (subject: Draft, ...keys: (keyof Draft)[]): boolean =>
  Object.keys(subject).every((key) => keys.includes(key as keyof Draft));

export const acceptsAll = (subject: Draft): boolean => Object.keys(subject).every(isNote);

/** The drafts that are applied to the same value as `subject`, a definition aside. */
export const operandsOf = ({ anyOf = [], allOf = [], not }: Draft): Draft[] => [
  ...anyOf,
  ...allOf,
  ...(not ? [not] : []),
];

/** Every draft that `subject` holds, a definition aside. */
export const partsOf = (subject: Draft): Draft[] =>
  [
    ...operandsOf(subject),
    ...(subject.prefixItems ?? []),
    ...(subject.properties?.values() ?? []),
    subject.items,
    subject.contains,
    subject.propertyNames,
    subject.additionalProperties,
  ].filter((part) => part !== undefined);
