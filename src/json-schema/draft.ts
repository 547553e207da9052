// A schema before it is written for a target. Drafts never change, so they share their parts as rules do.
import type { Fields } from '../base/fields.js';
import type { ANY_ITEM } from '../base/path-text.js';
import type { JsonValue } from '../data/json-value.js';

/** The versions of JSON Schema that can be written. */
export type Target = 'draft-2020-12' | 'draft-07' | 'openapi-3.0';

/** What a parser is sent, or the JSON of what it gives. With neither, a schema is of what the check accepts. */
export type Side = 'input' | 'output' | undefined;

/** How a rule is read: for a side, with the options in force at its place. Each is false on the other side. */
export interface View {
  side: Side;
  coerce: boolean;
  strip: boolean;
  /** Whether the sender is a model, which sends `null` for an absent field. */
  isStrict: boolean;
}

/** What the check accepts. */
export const CHECKED: View = { side: undefined, coerce: false, strip: false, isStrict: false };

export type JsonType = 'string' | 'number' | 'integer' | 'boolean' | 'null' | 'array' | 'object';

/** A step from a container to one of its places. */
export type Key = PropertyKey | typeof ANY_ITEM;

type Limit = `${'min' | 'max'}${'imum' | 'Length' | 'Items' | 'Properties'}` | `exclusive${'Min' | 'Max'}imum`;

/** Keywords as in 2020-12. One that has `anyOf`, `ref` or `foreign` has nothing else but notes. */
export interface Draft extends Partial<Record<Limit | 'multipleOf', number>> {
  type?: JsonType;
  enum?: readonly JsonValue[];
  format?: string;
  contentMediaType?: string;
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
  /** The keywords that are for a reader, and not for a validator, such as `description`. */
  notes?: Readonly<Fields>;
  /** JSON that stands for another value, as text does for a Date. What is asked of that says nothing of the JSON. */
  isConverted?: true;
  /** The properties that a parser fills in, so that none need be sent. */
  filled?: readonly string[];
  /** What a parser does with the keys that a shape does not name. Only a shape's draft says. */
  otherKeys?: 'kept' | 'stripped';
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

/** `base` with more notes, of which the later win. */
export function noted(base: Draft, ...layers: (Readonly<Fields> | undefined)[]): Draft {
  const added = layers.flatMap((notes) => Object.entries(notes ?? {})).filter(([, value]) => value !== undefined);
  if (base === NEVER || added.length === 0) return base;
  return draft(base, { notes: { ...base.notes, ...Object.fromEntries(added) } });
}

/** A definition's body in place of the reference, once it is known. */
export const opened = (subject: Draft): Draft =>
  subject.ref?.body ? noted(opened(subject.ref.body), subject.notes) : subject;

/** A draft that can join others like it, once no `and` is left to heed that it is converted. */
export const unmarked = (subject: Draft): Draft =>
  subject.isConverted ? draft(subject, { isConverted: undefined }) : subject;

/** The drafts that a value must pass one of. */
export const branchesOf = (subject: Draft): readonly Draft[] => subject.anyOf ?? [subject];

export const isContainer = ({ type }: Draft): boolean => type === 'object' || type === 'array';

/** Whether a draft has no keyword but those, notes included. */
export const hasOnly = (subject: Draft, ...keys: (keyof Draft)[]): boolean =>
  Object.keys(subject).every((key) => keys.includes(key as keyof Draft));

export const acceptsAll = (subject: Draft): boolean => hasOnly(subject, 'notes', 'isConverted');

/** The drafts that are applied to the same value as `subject`, a definition aside. */
export const operandsOf = ({ anyOf = [], allOf = [], not }: Draft): Draft[] => [
  ...anyOf,
  ...allOf,
  ...(not ? [not] : []),
];

/** Every draft that `subject` holds, a definition aside. */
export const draftsIn = (subject: Draft): Draft[] =>
  [
    ...operandsOf(subject),
    ...(subject.prefixItems ?? []),
    ...(subject.properties?.values() ?? []),
    subject.items,
    subject.contains,
    subject.propertyNames,
    subject.additionalProperties,
  ].filter((part) => part !== undefined);

/** `root`, and all that `next` leads to from there, a definition's body too. */
export function reachedFrom(root: Draft, next: (subject: Draft) => readonly Draft[]): Draft[] {
  const reached = new Set([root]);
  for (const each of reached) for (const part of each.ref?.body ? [each.ref.body] : next(each)) reached.add(part);
  return [...reached];
}
