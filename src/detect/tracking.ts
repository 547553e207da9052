// Proxy tracking. Each copy of the library on a page lays a constructor of its own over the global one.
import { defineField } from '../base/fields.js';

/** A tracking constructor. Other copies, of other versions too, read these keys, so they never change. */
interface Layer {
  tracking: ProxyConstructor;
  /** The global that it replaced. */
  original: ProxyConstructor;
  /** It is `buried` if it was stopped beneath another, which still calls it. Then it records nothing. */
  state: 'on' | 'off' | 'buried';
}

const LAYER = /* @__PURE__ */ Symbol.for('typesleuth.proxy');

/** What is left of `maker` without the layers on top that `isLifted` picks. */
function beneath(maker: ProxyConstructor, isLifted: (layer: Layer) => boolean): ProxyConstructor {
  const layer: Layer | undefined = Reflect.get(maker, LAYER);
  // Another library's wrapper may pass on the key of the layer below it.
  return layer?.tracking === maker && isLifted(layer) ? beneath(layer.original, isLifted) : maker;
}

/** The engine's constructor. The library's own proxies are made with it, so they are never tracked. */
export const NativeProxy: ProxyConstructor = /* @__PURE__ */ beneath(Proxy, () => true);

/** Each tracked proxy's target; `undefined` once revoked. Absent until tracking starts, which keeps `typeOf` fast. */
let targets: WeakMap<object, object | undefined> | undefined;

/** This copy's latest layer. */
let own: Layer | undefined;

/** Whether this is a proxy that was made while this copy was tracking. */
export const isTracked = (value: unknown): boolean => targets?.has(value as object) ?? false;

/** A tracked proxy's target. It must never reach a user's code. */
export const targetOf = (value: unknown): object | undefined => targets?.get(value as object);

/** What a tracked proxy stands for in the end. A revoked one stands for nothing. */
export function innermostOf(proxy: unknown): object | undefined {
  let target = targetOf(proxy);
  while (isTracked(target)) target = targetOf(target);
  return target;
}

/** Whether `spec` is a `Proxy` constructor, be it the engine's or a tracking one. */
export const isProxyConstructor = (spec: unknown): boolean =>
  spec === NativeProxy || spec === globalThis.Proxy || spec === own?.tracking;

/** A function of its own, so that what it returns does not close over the target. */
const forgetting = (proxy: object, revoke: () => void) => (): void => {
  revoke();
  if (isTracked(proxy)) targets?.set(proxy, undefined);
};

function layerOver(original: ProxyConstructor): Layer {
  const record = (proxy: object, target: object): object => {
    if (layer.state !== 'buried') targets?.set(proxy, target);
    return proxy;
  };
  const revocable = (target: object, handler: ProxyHandler<object>) => {
    const { proxy, revoke } = original.revocable(target, handler);
    return { proxy: record(proxy, target), revoke: forgetting(proxy, revoke) };
  };
  const tracking = new NativeProxy(original, {
    __proto__: null,
    construct: (_, [target, handler]) => record(new original(target, handler), target),
    get: (_, key) => (key === LAYER ? layer : key === 'revocable' ? revocable : Reflect.get(original, key)),
  } as ProxyHandler<ProxyConstructor>);
  const layer: Layer = { tracking, original, state: 'on' };
  return layer;
}

function install(value: ProxyConstructor): void {
  if (value !== globalThis.Proxy) defineField(globalThis, 'Proxy', { value, writable: true });
}

/** Lays this copy's constructor over the global one, unless it is among the layers there. */
export function startTracking(): void {
  targets ??= new WeakMap();
  const current = globalThis.Proxy;
  if (own === undefined || beneath(current, (layer) => layer !== own) !== own.tracking) {
    if (own?.state === 'on') own.state = 'buried';
    if (own?.original !== current) own = layerOver(current);
    install(own.tracking);
  }
  own.state = 'on';
}

/** Stops this copy's layer, and lifts every stopped one that is then on top. */
export function stopTracking(): void {
  if (own?.state === 'on') own.state = globalThis.Proxy === own.tracking ? 'off' : 'buried';
  install(beneath(globalThis.Proxy, ({ state }) => state !== 'on'));
}
