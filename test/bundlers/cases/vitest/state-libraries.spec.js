// The limit that docs/detection.md states, and what it says to write instead.
import { isObservableMap, observable } from 'mobx';
import { createRegistry, IS, mapOf, typeOf } from 'typesleuth';
import { isProxyMap, proxyMap } from 'valtio/vanilla/utils';
import { expect, test } from 'vitest';

test.each([
  ['MobX', observable.map([['a', 1]]), isObservableMap],
  ['Valtio', proxyMap([['a', 1]]), isProxyMap],
])("%s's map is an object, until it is copied or registered", (_, map, isTheirs) => {
  expect([typeOf(map), IS(map, Map)]).toEqual(['object', false]);
  expect(mapOf('string', 'number')(new Map(map))).toBe(true);
  expect([map, {}].map(createRegistry({ store: isTheirs }).typeOf)).toEqual(['store', 'object']);
});
