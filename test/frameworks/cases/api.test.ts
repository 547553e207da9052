import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Validator } from '@seriousme/openapi-schema-validator';
import { initTRPC as initTRPC10 } from 'trpc10';
import { initTRPC as initTRPC11 } from 'trpc11-0';
import { isEmail, shape } from 'typesleuth';
import { appOf } from './recipes/hono-app.js';
import { users } from './recipes/trpc-router.js';
import { users as users10 } from './recipes/trpc10-router.js';
import { users as users11 } from './recipes/trpc11-0-router.js';
import type { Store } from './recipes/users.js';

type Action = keyof Store;

/** Sends a request. Gives the messages of a refusal, and none otherwise. */
type Client = (store: Store, action: Action, input: object) => Promise<string[]>;

const trpcClient =
  (router: { createCaller(context: { store: Store }): Record<Action, (input: never) => Promise<unknown>> }): Client =>
  (store, action, input) =>
    router
      .createCaller({ store })
      [action](input as never)
      .then(
        () => [],
        (error) => {
          assert.equal(error.code, 'BAD_REQUEST');
          return error.cause.issues.map(({ message }: Error) => message);
        },
      );

const honoClient: Client = async (store, action, input) => {
  const query = Object.entries(input).flatMap(([key, value]) => [value].flat().map((item) => [key, item]));
  const method = action === 'create' ? 'POST' : 'PATCH';
  const response = await (action === 'search'
    ? appOf(store).request(`/users?${new URLSearchParams(query)}`)
    : appOf(store).request('/users', {
        method,
        body: JSON.stringify(input),
        headers: { 'content-type': 'application/json' },
      }));
  if (response.ok) return [];
  assert.equal(response.status, 400);
  return (await response.json()).error.map(({ message }: Error) => message);
};

const CLIENTS = {
  'tRPC 10': trpcClient(users10),
  'tRPC 11.0': trpcClient(users11),
  tRPC: trpcClient(users),
  Hono: honoClient,
};

const storeOf = (handled: object[]): Store => ({
  create: (user) => void handled.push(user),
  update: (changes) => void handled.push(changes),
  search: (query) => handled.splice(0, 0, query),
});

const USER = { name: 'Ops', email: 'ops@example.com' };

/** title: [action, input, what the handler gets] */
const ACCEPTED: Record<string, [Action, object, object]> = {
  'a new user': ['create', { ...USER, age: 30, role: 'admin' }, { ...USER, age: 30, role: 'admin' }],
  'a new user, with a default and no unknown keys': ['create', { ...USER, isAdmin: true }, { ...USER, role: 'guest' }],
  'a partial update, with neither': ['update', { id: 7, age: 31, isAdmin: true }, { id: 7, age: 31 }],
  'numbers and a list': ['search', { limit: '5', ids: ['7', '8'], debug: '1' }, { limit: 5, ids: [7, 8] }],
  'a list of one, and a default': ['search', { ids: '7' }, { limit: 20, ids: [7] }],
};

/** title: [action, input, messages] */
const REFUSED: Record<string, [Action, object, string[]]> = {
  'a user with two faults': [
    'create',
    { name: 'Ops', age: '30' },
    ['Expected email at email, received undefined', 'Expected wholeNumber or undefined at age, received string'],
  ],
  'an update without its id': ['update', { name: 'Ops' }, ['Expected positiveInteger at id, received undefined']],
  'a search out of range': [
    'search',
    { limit: '500', ids: ['7', 'x'] },
    ['Expected between(1, 100) at limit, received number', 'Expected positiveInteger at ids[1], received string'],
  ],
};

for (const [framework, send] of Object.entries(CLIENTS)) {
  describe(framework, () => {
    for (const [title, [action, input, expected]] of Object.entries(ACCEPTED)) {
      test(`the handler gets ${title}`, async () => {
        const handled: object[] = [];
        assert.deepEqual(await send(storeOf(handled), action, input), []);
        assert.deepEqual(handled, [expected]);
      });
    }

    for (const [title, [action, input, messages]] of Object.entries(REFUSED)) {
      test(`the handler never sees ${title}`, async () => {
        const handled: object[] = [];
        assert.deepEqual(await send(storeOf(handled), action, input), messages);
        assert.deepEqual(handled, []);
      });
    }
  });
}

test('tRPC 10 and 11.0 run the handler on bad input if they are given a bare check, as the recipes warn', async () => {
  for (const { router, procedure } of [initTRPC10.create(), initTRPC11.create() as never]) {
    const send = procedure.input(shape({ to: isEmail })).query(({ input }) => ({ input }));
    assert.deepEqual(
      await router({ send })
        .createCaller({})
        .send('bad' as never),
      { input: false },
    );
  }
});

test('the OpenAPI document is valid, and says what each route takes', async () => {
  const document = await (await appOf(storeOf([])).request('/openapi.json')).json();
  assert.deepEqual(await new Validator().validate(document), { valid: true });

  const { post, patch, get } = document.paths['/users'];
  const [create, update] = [post, patch].map(({ requestBody }) => requestBody.content['application/json'].schema);
  assert.deepEqual([create.required, update.required], [['name', 'email'], ['id']]);
  assert.deepEqual(
    [create.properties.email.format, update.properties.name],
    ['email', { type: 'string', minLength: 1 }],
  );

  const [limit, ids] = get.parameters;
  assert.deepEqual([limit.name, limit.in, !!limit.required], ['limit', 'query', false]);
  assert.deepEqual(limit.schema, { type: 'integer', minimum: 1, maximum: 100, default: 20 });
  assert.deepEqual([ids.name, ids.schema.type, ids.schema.items.type], ['ids', 'array', 'integer']);
});
