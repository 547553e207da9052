import assert from 'node:assert/strict';
import { afterEach, test } from 'node:test';
import {
  addSymbolicExtensions,
  as,
  createRegistry,
  explain,
  extendObjType,
  IS,
  nameOf,
  removeObjType,
  removeSymbolicExtensions,
  shape,
  typeOf,
  xProxy,
} from 'typesleuth';
import { reactive } from 'vue';
import { runModule } from '../fixtures/process.mjs';

const Original = Proxy;
afterEach(xProxy.native);

test('tracking is off until asked for, and both switches can be repeated', () => {
  const before = new Proxy([], {});
  xProxy.native();
  xProxy.custom();
  xProxy.custom();
  const Tracking = Proxy;
  const during = [new Proxy([], {}), Proxy.revocable(Object.freeze([]), {}).proxy];
  xProxy.native();
  xProxy.native();
  assert.equal(Proxy, Original);
  assert.deepEqual([before, ...during, new Proxy([], {})].map(typeOf), ['array', 'proxy', 'proxy', 'array']);
  assert.deepEqual([before, ...during, 1].map(xProxy.targetType), [undefined, 'array', 'array', undefined]);
  assert.deepEqual([IS(during[0], Proxy), IS(during[0], Tracking), IS(before, Tracking)], [true, true, false]);
  assert.deepEqual(
    [nameOf(during[0]), IS(during[0], 'Proxy (Array)'), IS(during[0], 'array')],
    ['Proxy (Array)', true, true],
  );
});

test('the tracking constructor behaves as the original', () => {
  xProxy.custom();
  assert.deepEqual([Proxy.name, Proxy.length, Proxy.prototype], ['Proxy', 2, undefined]);
  for (const bad of [() => Proxy.call(undefined, {}, {}), () => new Proxy(1, {}), () => Proxy.revocable({})])
    assert.throws(bad, TypeError);
  const handler = {};
  const proxy = new Proxy({}, handler);
  handler.get = function () {
    return this;
  };
  assert.equal(proxy.anything, handler);
});

test("another library's Proxy is neither lost nor undone", () => {
  const Theirs = new Original(Original, {});
  xProxy.custom();
  globalThis.Proxy = Theirs;
  xProxy.native();
  assert.equal(Proxy, Theirs);
  xProxy.custom();
  assert.equal(typeOf(new Proxy({}, {})), 'proxy');
  xProxy.native();
  assert.equal(Proxy, Theirs);
  globalThis.Proxy = Original;
});

test('a constructor matches what the target matches, but a name goes by the proxy', () => {
  class User {}
  xProxy.custom();
  const map = new Proxy(new Proxy(new Map(), {}), {});
  const user = new Proxy(new User(), { getPrototypeOf: () => null });
  assert.deepEqual(
    [IS(map, Map), IS(map, Set), IS(map, 'map'), IS(map, 'object'), IS(user, User)],
    [true, false, false, true, true],
  );
  assert.deepEqual([xProxy.targetType(map), nameOf(map)], ['proxy', 'Proxy (Map)']);
});

test('a target is never marked or handed out', () => {
  const target = { id: 1 };
  const seen = new Set();
  const spy = (value) => seen.add(value) && value.id;
  xProxy.custom();
  const proxy = new Proxy(target, {});
  extendObjType({ row: spy });
  assert.deepEqual([typeOf(proxy), xProxy.targetType(proxy)], ['proxy', 'row']);
  removeObjType('row');
  IS(
    proxy,
    class {
      static [Symbol.hasInstance] = spy;
    },
  );
  IS(proxy, function (value) {
    return spy(value);
  });
  assert.deepEqual([seen.has(proxy), seen.has(target), Reflect.ownKeys(target)], [true, false, ['id']]);
});

test('a revoked proxy stays a proxy, and lets its target go', () => {
  const seen = runModule(
    `import { nameOf, typeOf, xProxy } from 'typesleuth';
    xProxy.custom();
    let target = {};
    const ref = new WeakRef(target);
    const pair = Proxy.revocable(target, {});
    target = undefined;
    pair.revoke();
    await new Promise(setImmediate);
    gc();
    console.log(JSON.stringify([ref.deref(), typeOf(pair.proxy), nameOf(pair.proxy), xProxy.targetType(pair.proxy)]));`,
    ['--expose-gc'],
  );
  assert.deepEqual(seen, [null, 'proxy', 'Proxy', null]);
});

test('behind object, proxies are transparent', () => {
  const registry = createRegistry();
  registry.reorderObjTypeOrder(registry.cloneObjTypeOrder().filter((name) => name !== 'proxy'));
  xProxy.custom();
  const proxies = [[], {}, () => {}].map((target) => new Proxy(target, {}));
  assert.deepEqual(proxies.map(registry.typeOf), ['array', 'object', 'function']);
  assert.deepEqual(proxies.map(registry.nameOf), ['Array', 'Object', 'Function']);
});

test('a get trap that drops its receiver answers the symbol for the target', () => {
  addSymbolicExtensions();
  xProxy.custom();
  assert.deepEqual(
    [{}, { get: (target, key) => target[key] }].map((handler) => new Proxy([], handler)[Symbol.type]),
    ['proxy', 'array'],
  );
  removeSymbolicExtensions();
});

test("the engine's Proxy, ours and another library's all stand for tracked proxies", () => {
  const engines = Proxy;
  xProxy.custom();
  const ours = Proxy;
  const proxy = new Proxy({}, {});
  globalThis.Proxy = new engines(ours, {});
  const answers = [engines, ours, Proxy].flatMap((spec) => [IS(proxy, spec), IS({}, spec)]);
  globalThis.Proxy = ours;
  assert.deepEqual(answers, [true, false, true, false, true, false]);
});

test("a proxy's label matches that tracked proxy alone", () => {
  xProxy.custom();
  assert.deepEqual(
    [new Proxy([], {}), new Proxy({}, {}), []].map((value) => IS(value, 'Proxy (Array)')),
    [true, false, false],
  );
});

test('an issue names what a tracked proxy wraps', () => {
  xProxy.custom();
  const { proxy: revoked, revoke } = Proxy.revocable([], {});
  revoke();
  const state = reactive({ list: [], byId: new Map(), user: {} });
  const proxies = [state.list, state.byId, state.user, new Proxy(state.list, {}), new Proxy(() => {}, {}), revoked];
  assert.deepEqual(proxies.map(typeOf), Array(6).fill('proxy'));
  const received = proxies.map((proxy) => explain(proxy, 'string')[0].received);
  assert.deepEqual(received, ['array', 'map', 'object', 'array', 'function', 'proxy']);
  assert.throws(() => as(state, shape({ list: 'string' })), { message: 'Expected string at list, received array' });
  assert.throws(() => as.with({ message: (type) => type }).string(state.byId), { message: 'map' });
});

test('a tracking constructor that was saved goes on recording', () => {
  xProxy.custom();
  const Tracking = Proxy;
  xProxy.native();
  xProxy.native();
  assert.equal(typeOf(new Tracking({}, {})), 'proxy');
});

test("tracking stops beneath another library's Proxy", () => {
  xProxy.custom();
  globalThis.Proxy = new Original(Proxy, {});
  xProxy.custom();
  xProxy.native();
  const type = typeOf(new Proxy({}, {}));
  globalThis.Proxy = Original;
  assert.equal(type, 'object');
});
