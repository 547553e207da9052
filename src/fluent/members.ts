import { defineField, type Fields } from '../base/fields.js';
import { isString } from '../detect/primitives.js';
import { NativeProxy } from '../detect/tracking.js';
import { defaults } from '../registry/state.js';
import { type Entry, entryNames, entryOf } from './entries.js';

type Make = (entry: Entry) => Function;

/** Gives a lasting object a property per entry, and keeps them in step with the registry. Calls are then direct. */
export function withMembers<Target extends object>(target: Target, make: Make): Target {
  const installed = new Map<string, Entry>();
  function update(): void {
    for (const name of installed.keys()) {
      if (!entryOf(name) && installed.delete(name)) Reflect.deleteProperty(target, name);
    }
    for (const name of entryNames()) {
      const entry = entryOf(name) as Entry;
      if (installed.get(name) === entry) continue;
      installed.set(name, entry);
      defineField(target, name, { value: make(entry), enumerable: true });
    }
  }
  update();
  defaults.watchers.push(update);
  return target;
}

/** Gives a passing object the same members, made when asked for. Nothing then holds on to it. */
export const withLiveMembers = <Target extends object>(target: Target, make: Make): Target =>
  new NativeProxy(target, {
    __proto__: null,
    get(_, name) {
      const entry = isString(name) && entryOf(name);
      return entry ? make(entry) : (target as Fields)[name];
    },
    has: (_, name) => name in target || (isString(name) && !!entryOf(name)),
  } as ProxyHandler<Target>);
