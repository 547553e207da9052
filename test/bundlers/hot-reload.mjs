// Edits a module under Vite's development server, with the page open in Chromium. run.mjs starts this in the project.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { createServer } from 'vite';
import { BROWSERS } from '../browser/browsers.mjs';

const browser = await BROWSERS.chromium.launch(BROWSERS.chromium.find());
after(() => browser.close());
const server = await createServer({ logLevel: 'warn', server: { host: '127.0.0.1', port: 0 } });
after(() => server.close());
await server.listen();

const FILE = 'app/cart.js';
const source = readFileSync(FILE, 'utf8');
const edit = (edition) => writeFileSync(FILE, source.replace('edition = 1', `edition = ${edition}`));
after(() => edit(1));

const expected = (edition) => ({
  edition,
  cart: ['cart', true, true],
  private: 'cart',
  // A type that is registered without `replace` stays the first class.
  coupon: edition === 1 ? 'coupon' : 'object',
});

test('a reloaded class takes the place of the old one, in a page that stays loaded', async () => {
  const page = await browser.newPage();
  const connected = page.waitForEvent('console', (message) => message.text().includes('[vite] connected'));
  await page.goto(server.resolvedUrls.local[0]);
  await connected;
  await page.waitForFunction(() => globalThis.reports?.length === 1);
  for (const edition of [2, 3]) {
    // The watcher passes over a write that comes within 50 ms of the last, so the file is saved until the page has it.
    const saving = setInterval(() => edit(edition), 500);
    await page
      .waitForFunction((last) => globalThis.reports?.at(-1).edition === last, edition)
      .finally(() => clearInterval(saving));
  }
  // The watcher may tell of one write twice.
  const reports = new Map((await page.evaluate(() => globalThis.reports)).map((report) => [report.edition, report]));
  assert.deepEqual([...reports.values()], [1, 2, 3].map(expected));
});
