import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { Client } from '@modelcontextprotocol/client';
import { InMemoryTransport } from '@modelcontextprotocol/server';
import * as t from 'typesleuth';
import { server } from './recipes/mcp-server.js';

const inputSchema = t.schema(t.shape({ since: t.coerced(Date), limit: t.withDefault(t.isPort, 20) }));
const outputSchema = t.schema(t.shape({ year: 'number', limit: 'number', meta: 'object' }), { strip: true });
server.registerTool('list', { inputSchema, outputSchema }, ({ since, limit }) => {
  // @ts-expect-error: it is a Date
  since satisfies string;
  return { content: [], structuredContent: { year: since.getUTCFullYear(), limit, meta: { a: 1 } } };
});

const client = new Client({ name: 'test', version: '1.0.0' });
const [near, far] = InMemoryTransport.createLinkedPair();
await Promise.all([server.connect(far), client.connect(near)]);
after(() => client.close());

test('a client lists the tools, and a union of shapes is an object', async () => {
  const [find, list] = (await client.listTools()).tools;
  const { type, anyOf } = find.inputSchema as { type: string; anyOf: { required: string[] }[] };
  assert.deepEqual([type, anyOf.map(({ required }) => required)], ['object', [['id'], ['email']]]);
  assert.deepEqual([list.inputSchema.required, list.outputSchema?.additionalProperties], [['since'], false]);
});

test('a tool gets good input parsed', async () => {
  const { content } = await client.callTool({ name: 'find', arguments: { id: 7, isAdmin: true } });
  assert.deepEqual(content, [{ type: 'text', text: '{"id":7}' }]);
  const { structuredContent } = await client.callTool({ name: 'list', arguments: { since: '2024-03-05' } });
  assert.deepEqual(structuredContent, { year: 2024, limit: 20, meta: { a: 1 } });
});

test('bad input is answered with its issue', async () => {
  const { isError, content } = await client.callTool({ name: 'find', arguments: { id: 0 } });
  assert.equal(isError, true);
  assert.match(JSON.stringify(content), /Expected positiveInteger at id/);
});
