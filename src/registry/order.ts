// Reading and changing a registry's list. A change is worked out in full before any of it is made.

import { type Fields, readOption } from '../base/fields.js';
import { allowOptions, misuse } from '../base/misuse.js';
import { isArray } from '../detect/builtins.js';
import { isObject } from '../detect/kind.js';
import { BUILTIN_NAMES } from '../detect/names.js';
import { isBoolean, isString } from '../detect/primitives.js';
import { builtinRule } from '../spec/detectors.js';
import { registeredRule } from '../spec/reentry.js';
import { ruleOf } from '../spec/resolve.js';
import { passes } from '../spec/run.js';
import { unknownName } from '../spec/suggest.js';
import { dispatchFor } from './dispatch.js';
import { type State, typeIn } from './state.js';

/** Where new types go: an index, or beside a name. With `replace`, your types of the same names give way. */
export type Position =
  | number
  | { before: string; replace?: boolean | undefined }
  | { after: string; replace?: boolean | undefined }
  | { replace: boolean | undefined };

export const orderOf = (state: State): string[] => [...(state.order ?? BUILTIN_NAMES)];

/** A name as the order spells it. */
const spelling = (name: string): string => (isString(name) && builtinRule(name)?.name) || name;

function commit(state: State, order: string[], users: State['users']): void {
  state.users = users;
  state.order = order;
  state.dispatch = dispatchFor(order, users);
  for (const watcher of state.watchers) watcher();
}

/** What a position asks for. */
function placingOf(order: string[], position: Position = { replace: false }): { index: number; replace: boolean } {
  if (Number.isInteger(position) && (position as number) >= 0) return { index: position as number, replace: false };
  const keys = ['before', 'after', 'replace'];
  const [before, after, replace = false] = keys.map((key) => readOption(position as Fields, key));
  const hasReplace = isObject(position) && Object.hasOwn(position, 'replace');
  // With `replace` the name is optional, so a misspelt `before` would go unnoticed.
  if (hasReplace) allowOptions('extendObjType', position, keys);
  const name = before ?? after ?? (hasReplace ? 'object' : undefined);
  if (!isString(name) || (before !== undefined && after !== undefined) || !isBoolean(replace)) {
    misuse('A position is an index from 0, { before: name } or { after: name }, and replace is true or false');
  }
  const index = order.indexOf(spelling(name));
  if (index < 0) unknownName(name, order);
  return { index: name === after ? index + 1 : index, replace };
}

export function extend(state: State, types: unknown, position?: Position): string[] {
  const entries = isObject(types) ? Object.entries(types) : types;
  const usage = 'Give types as { name: spec } or as [name, spec] pairs';
  if (!isArray(entries)) misuse(usage);
  const order = orderOf(state);
  const { index, replace } = placingOf(order, position);
  const users = new Map(state.users);
  const taken = new Set<string>();
  for (const entry of entries) {
    if (!isArray(entry) || entry.length !== 2 || !isString(entry[0])) misuse(usage);
    const name = entry[0];
    const rule = ruleOf(entry[1], users);
    if (builtinRule(name) || (users.has(name) && !replace)) continue;
    users.set(name, registeredRule(name, rule));
    taken.add(name);
  }
  order.splice(index, 0, ...[...taken].filter((name) => !state.users.has(name)));
  commit(state, order, users);
  return [...taken];
}

export function remove(state: State, names: string[]): string[] {
  if (!names.every(isString)) misuse("Give each name as a string: removeObjType('a', 'b')");
  const users = new Map(state.users);
  const removed = names.filter((name) => users.delete(name));
  const order = orderOf(state).filter((name) => !removed.includes(name));
  commit(state, order, users);
  return removed;
}

export function reorder(state: State, names: readonly string[]): boolean {
  if (!isArray(names)) misuse('Give the names as an array');
  const current = orderOf(state);
  const first = new Set(Array.from(names as string[], spelling));
  const order = [...new Set([...first, ...current])];
  if (first.size !== names.length || order.length !== current.length) return false;
  commit(state, order, state.users);
  return true;
}

export function predicatesOf(state: State): Record<string, (value: unknown) => boolean> {
  return Object.fromEntries(
    orderOf(state).map((name) => {
      const { test } = ruleOf(name, state.users);
      return [name, (value: unknown) => passes(test, value)];
    }),
  );
}

export function objTypeIn(state: State, value: unknown, name: unknown): string | boolean | null {
  const type = typeIn(state, value);
  // Anything but text is no name, so that `values.map(objType)` works.
  if (!isString(name)) return value === undefined ? null : type;
  const order = orderOf(state);
  const isName = (other: string): boolean => other.toLowerCase() === name.toLowerCase();
  return isName(type) || (!order.some(isName) && unknownName(name, order));
}
