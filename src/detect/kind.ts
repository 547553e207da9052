// The fast path of detection. test/detect/kind.test.mjs holds it to the plain tests of builtins.ts.

import { MAX_CHAIN } from '../base/chain.js';
import { isRootPrototype } from '../base/native.js';
import { remembered } from '../base/remembered.js';
import * as builtins from './builtins.js';
import type { BuiltinName } from './names.js';
import { prove, type Recogniser } from './recogniser.js';

/** What is known of a prototype. What it is by itself cannot change; what it inherits from can. */
interface Link {
  prototype: object;
  isRoot: boolean;
  recognisers: Recogniser[];
  /** What the first recogniser gives, if it takes no more than a call of `proof`, or nothing. */
  kind: BuiltinName | undefined;
  proof: Function | undefined;
  /** The parent as last seen. It spares a lookup, once the parent is seen to be the same. */
  parent: Link | undefined;
}

const linkOf = /* @__PURE__ */ remembered((prototype): Link => {
  const recognisers = [
    builtins.date,
    builtins.regexp,
    builtins.error,
    builtins.map,
    builtins.set,
    builtins.weakMap,
    builtins.weakSet,
    builtins.weakRef,
    builtins.promise,
    builtins.typedArray,
    builtins.arrayBuffer,
    builtins.sharedArrayBuffer,
    builtins.dataView,
    builtins.element,
    ...builtins.boxes,
  ].filter((recogniser) => recogniser.hints(prototype));
  const [first] = recognisers;
  const isSimple = typeof first?.type === 'string' && (first.intrinsic || !first.probe);
  const kind = isSimple ? (first.type as BuiltinName) : undefined;
  return {
    prototype,
    isRoot: isRootPrototype(prototype),
    recognisers,
    kind,
    proof: first?.intrinsic,
    parent: undefined,
  };
});

const kindOfPlain = (value: object): BuiltinName => (builtins.hasArgumentsMark(value) ? 'arguments' : 'object');

/** Spares this realm's commonest built-ins the lookup. Spelt out, so that the engine can inline each proof. */
function kindAtHome(value: object, prototype: object): BuiltinName | undefined {
  if (prototype === builtins.date.home) return prove(builtins.date, value, prototype);
  if (prototype === builtins.map.home) return prove(builtins.map, value, prototype);
  if (prototype === builtins.set.home) return prove(builtins.set, value, prototype);
  if (prototype === builtins.regexp.home) return prove(builtins.regexp, value, prototype);
  if (prototype === builtins.error.home) return 'error';
  return prototype === builtins.promise.home ? 'promise' : undefined;
}

function kindOfObject(value: object): BuiltinName {
  try {
    if (Array.isArray(value)) return 'array';
    if (ArrayBuffer.isView(value)) return builtins.kindOfView(value);
    let prototype = Object.getPrototypeOf(value);
    if (prototype === null) return 'object';
    if (prototype === Object.prototype) return kindOfPlain(value);
    const common = kindAtHome(value, prototype);
    if (common !== undefined) return common;
    let link = linkOf(prototype);
    if (link.isRoot) return kindOfPlain(value);
    for (let left = MAX_CHAIN; left > 0 && !link.isRoot; left--) {
      if (link.kind !== undefined) {
        try {
          link.proof?.call(value, 0);
          return link.kind;
        } catch {
          // It may still be a proxy that forwards.
        }
      }
      for (let index = 0; index < link.recognisers.length; index++) {
        const kind = prove(link.recognisers[index] as Recogniser, value, prototype);
        if (kind !== undefined) return kind;
      }
      prototype = Object.getPrototypeOf(prototype);
      if (prototype === Object.prototype || prototype === null) break;
      if (link.parent?.prototype !== prototype) link.parent = linkOf(prototype);
      link = link.parent as Link;
    }
  } catch {
    // A value that cannot be examined does not work as a built-in.
  }
  return 'object';
}

/** The most specific built-in name of a value, `proxy` aside. Never throws. */
export function kindOf(value: unknown): BuiltinName {
  if (typeof value === 'object') return value === null ? 'null' : kindOfObject(value);
  if (typeof value === 'string') return 'string';
  if (typeof value === 'number') return Number.isNaN(value) ? 'nan' : 'number';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'function') return 'function';
  // `document.all` is an object whose `typeof` is 'undefined'.
  return typeof value === 'undefined' && value !== undefined ? 'object' : typeof value;
}

/** An object that no other built-in name claims. */
export const isObject = (value: unknown): value is object => kindOf(value) === 'object';
