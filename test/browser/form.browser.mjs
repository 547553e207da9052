// A real form, submitted by the browser in each of its three ways to a server that parses it.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { test } from 'node:test';
import * as t from 'typesleuth';
import { newPage } from './site.mjs';

const FIELDS = `
  <input name="user.name" value="Ops"><input name="user[age]" type="number">
  <select name="ids[]" multiple><option selected>1<option>2<option selected>3</select>
  <input name="lines[0].sku" value="a"><input name="lines[0].count" value="2">
  <input name="lines[7].sku" value="b"><input name="lines[7].count">
  <input name="codes" value="5"><input name="codes">
  <input name="ok" type="hidden" value="0"><input name="ok" type="checkbox" value="1" checked>
  <input name="spam" type="hidden" value="0"><input name="spam" type="checkbox" value="1">
  <input name="day" type="date" value="1970-01-02"><input name="photo" type="file"><input name="isAdmin" value="1">`;

const fields = t.shape({
  user: t.shape({ name: 'string', age: t.nullable('number') }),
  ids: t.optional(t.arrayOf('number')),
  lines: t.arrayOf(t.shape({ sku: 'string', count: t.withDefault('number', 1) })),
  codes: t.arrayOf('number'),
  ok: 'boolean',
  spam: 'boolean',
  day: Date,
  photo: t.optional(File),
});
const OPTIONS = { coerce: true, strip: true };

/** What the server reads from the form, once the browser has sent it. */
async function submitted(context, attributes) {
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
    const body = new Response(await buffer(request), { headers: request.headers });
    if (pathname === '/sent') server.emit('form', request.method === 'GET' ? searchParams : await body.formData());
    response.writeHead(200, { 'content-type': 'text/html' }).end(`<form action="/sent" ${attributes}>${FIELDS}</form>`);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const page = await newPage(context);
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const [[form]] = await Promise.all([
    once(server, 'form'),
    page.evaluate(() => void setTimeout(() => document.forms[0].submit())),
  ]);
  return form;
}

for (const attributes of ['method="get"', 'method="post"', 'method="post" enctype="multipart/form-data"']) {
  test(`a form with ${attributes}`, async (context) => {
    const form = await submitted(context, attributes);
    assert.deepEqual(t.schema(fields, OPTIONS).parse(form), {
      user: { name: 'Ops', age: null },
      ids: [1, 3],
      lines: [
        { sku: 'a', count: 2 },
        { sku: 'b', count: 1 },
      ],
      codes: [5],
      ok: true,
      spam: false,
      day: new Date(864e5),
    });
    assert.throws(() => t.schema(t.shape({ photo: File }), OPTIONS).parse(form), {
      message: 'Expected File at photo, received undefined',
    });
  });
}
