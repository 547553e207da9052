// A client of a remote API answers every key with a function, and to call one is to send a request.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { of } from 'rxjs';
import * as t from 'typesleuth';
import { CALLS } from '../fixtures/calls.mjs';

class Client {}

const TARGETS = {
  function: () => () => {},
  object: () => ({}),
  'object without a prototype': () => Object.create(null),
  instance: () => new Client(),
  array: () => [],
};

/** What a client answers itself. tRPC's answers even `toString` and `constructor`, but no symbol, nor `then`. */
const HABITS = {
  'missing keys': (target, key) => !(key in target),
  'every name': (target, key) => typeof key === 'string' && key !== (Array.isArray(target) ? 'length' : 'then'),
};

/** A proxy that makes up members, and those of each member in turn. */
const clientOver = (target, makesUp, calls, path = []) =>
  new Proxy(target, {
    get: (_, key) =>
      makesUp(target, key) ? clientOver(() => {}, makesUp, calls, [...path, String(key)]) : target[key],
    apply: () => void calls.push(path.join('.')),
  });

const CLIENTS = Object.entries(TARGETS).flatMap(([kind, make]) =>
  Object.entries(HABITS).map(([habit, makesUp]) => [
    `${kind}, ${habit}`,
    (calls) => clientOver(make(), makesUp, calls),
  ]),
);

test('no export calls a member that a value does not say it has', () => {
  const faults = new Set();
  // `toJson` does what `JSON.stringify` does, which calls any `toJSON`.
  for (const [name, call] of CALLS.filter(([name]) => name !== 'toJson')) {
    for (const [kind, make] of CLIENTS) {
      for (const place of [(client) => client, (client) => ({ a: client, _id: client }), (client) => [client]]) {
        const calls = [];
        try {
          call(place(make(calls)), place(make(calls)));
        } catch {
          // What may throw is another test's concern.
        }
        for (const member of calls) faults.add(`${name} calls ${member} of a client (${kind})`);
      }
    }
  }
  assert.deepEqual([...faults], []);
});

test('a client is no observable, though a proxy of an observable is', () => {
  for (const [kind, make] of CLIENTS) assert.equal(t.isObservable(make([])), false, kind);
  assert.equal(t.isObservable(new Proxy(of(1), {})), true);
});
