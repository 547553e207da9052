// demo/serve.mjs, run as `npm run demo` runs it.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { createInterface } from 'node:readline';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';

const SERVE = fileURLToPath(new URL('../../demo/serve.mjs', import.meta.url));
const onPort = (PORT) => ({ env: { ...process.env, PORT }, encoding: 'utf8' });

const server = spawn(process.execPath, [SERVE], onPort('0'));
after(() => server.kill());
const { value: greeting } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
const { hostname, port } = new URL(greeting.match(/http\S+/)[0]);

/** Unlike `fetch`, this sends the path as it is written. */
async function ask(path, method = 'GET') {
  const [response] = await once(request({ hostname, port, path, method }).end(), 'response');
  return response.resume();
}

test('listens on loopback', () => {
  assert.equal(hostname, '127.0.0.1');
});

test('sends the root to the demo', async () => {
  for (const path of ['/', '/demo', '/?a=1']) {
    const { statusCode, headers } = await ask(path);
    assert.deepEqual([statusCode, headers.location], [302, '/demo/']);
  }
});

test('serves demo/, dist/ and docs/ with their media types', async () => {
  const types = {
    '/demo/': 'text/html',
    '/demo/styles/page.css': 'text/css',
    '/docs/browser.md': 'text/plain',
    '/dist/typesleuth.min.js?v=1': 'text/javascript',
  };
  for (const [path, type] of Object.entries(types)) {
    const { statusCode, headers } = await ask(path);
    assert.deepEqual([statusCode, headers['content-type']], [200, `${type}; charset=utf-8`]);
  }
});

test('serves nothing else, and survives bad paths', async () => {
  const outside = ['/package.json', '/src/index.ts', '/demo/../package.json', '/dist/%2e%2e%2fpackage.json'];
  for (const path of [...outside, '/demo/%', '/demo/%00', '/demo/styles', '/dist/', '/demo/missing.js']) {
    assert.equal((await ask(path)).statusCode, 404, path);
  }
  assert.equal((await ask('/demo/', 'POST')).statusCode, 405);
});

test('says in one line that a port is taken, or is no port', () => {
  for (const [value, reason] of [
    [port, /^[^\n]*is in use[^\n]*\n$/],
    ['http', /^[^\n]*is not a port[^\n]*\n$/],
  ]) {
    const { status, stderr } = spawnSync(process.execPath, [SERVE], onPort(value));
    assert.equal(status, 1);
    assert.match(stderr, reason);
  }
});
