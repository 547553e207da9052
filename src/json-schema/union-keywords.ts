// The keywords of a union. A list of types is better than `anyOf`: a validator that coerces, as Fastify's does, turns a
// value into the type of the first branch that it tries.
import type { Fields } from '../base/fields.js';
import { jsonCopy } from './data.js';
import { type Draft, hasOnly, isContainer, type JsonType, opened } from './draft.js';
import { noteKeywords, plainKeywords, type Style, type Write } from './keywords.js';
import { commonType, isList } from './union.js';

const isNull = (branch: Draft): boolean => branch.type === 'null' && hasOnly(branch, 'type');

const isValues = (branch: Draft): boolean => isNull(branch) || isList(branch);

const valuesOf = (branches: readonly Draft[]): Fields => ({
  enum: branches.flatMap((branch) => jsonCopy(branch.enum ?? [null])),
});

/** Whether a branch's keywords, an `enum` aside, say nothing of the values of other types. */
const keepsToItsType = (branch: Draft): boolean => !!branch.type && !(branch.allOf ?? branch.not ?? branch.contains);

/** A union, without its notes. A branch that `isShared` is written elsewhere, so it can join no other. */
export function unionKeywords(
  branches: readonly Draft[],
  isShared: (part: Draft) => boolean,
  style: Style,
  write: Write,
): Fields {
  if (branches.length === 0) return { not: {} };
  const others = branches.filter((branch) => !isNull(branch));
  const nulls: JsonType[] = others.length < branches.length ? ['null'] : [];
  const isOpenApi = style.target === 'openapi-3.0';
  const mayJoin = (branch: Draft): boolean => keepsToItsType(branch) && branch.type !== 'null' && !isShared(branch);
  const anyOf = (schemas: Fields[]): Fields => (schemas.length > 1 ? { anyOf: schemas } : (schemas[0] as Fields));

  /** One schema for branches of different types, and for `null`. */
  function joined(hosts: readonly Draft[]): Fields {
    const type = [...hosts.map((host) => host.type), ...nulls];
    const keywords = hosts.map((host) => Object.entries(plainKeywords(host, [], style, write)));
    return { ...Object.fromEntries(keywords.flat()), type };
  }

  // A model's API wants a type for every value.
  if (others.length > 1 && branches.every(isValues) && !style.isStrict) return valuesOf(branches);
  const host = nulls.length > 0 && (others.length === 1 || isOpenApi) ? others.find(mayJoin) : undefined;
  if (host) {
    const nullable = { ...plainKeywords(host, nulls, style, write), ...noteKeywords(host, style) };
    return anyOf(others.map((branch) => (branch === host ? nullable : write(branch))));
  }
  if (isOpenApi) return anyOf(branches.map(write));
  if (branches.every((branch) => hasOnly(branch, 'type') && !isContainer(branch))) return joined(others);

  // Nothing is coerced to an object, or from one.
  const exposed = branches.filter((branch) => opened(branch).type !== 'object');
  if (style.side !== 'input' || style.isStrict || exposed.length < 2) return anyOf(branches.map(write));
  const candidates = exposed.filter((branch) => mayJoin(branch) && !branch.enum && !branch.notes);
  const hosts = candidates.filter((branch) => candidates.find(({ type }) => commonType(type, branch.type)) === branch);
  const isJoined = hosts.length + nulls.length > 1;
  // Values that are listed with no type are matched as they are, so they go first.
  const listed = (isJoined ? others : branches).filter(isValues);
  const rest = others.filter((branch) => !listed.includes(branch) && !(isJoined && hosts.includes(branch)));
  return anyOf([
    ...(listed.length > 0 ? [valuesOf(listed)] : []),
    ...(isJoined ? [joined(hosts)] : []),
    ...rest.map(write),
  ]);
}
