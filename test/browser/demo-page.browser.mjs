// The demo as a whole: how it loads, fits and takes the keyboard.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { MODULE, newPage, origin, SCRIPT } from './site.mjs';

const DISK = new URL('../..', import.meta.url).href;

const ROUTES = [
  ['the script version, from disk', DISK, 'index.html', SCRIPT, 'Script tag'],
  ['the script version, served', `${origin}/`, 'index.html', SCRIPT, 'Script tag'],
  ['the module version', `${origin}/`, 'module.html', MODULE, 'ES module'],
];

for (const [title, root, file, build, tab] of ROUTES) {
  test(`${title} fills every panel, from its own build and nothing remote`, async (t) => {
    const page = await newPage(t);
    const [requests, complaints] = [[], []];
    page.on('request', (request) => requests.push(request.url()));
    page.on('console', (message) => complaints.push(message.text()));
    await page.goto(`${root}demo/${file}`);
    await page.fill('#expression', '[]');

    assert.equal(await page.textContent('.answers .ours dd'), 'array');
    assert.equal(await page.textContent('[aria-current]'), tab);
    for (const id of ['suspects', 'order', 'samples', 'symbols-examples', 'proxies-examples', 'issues', 'parsed']) {
      assert.notEqual(await page.textContent(`#${id}`), '', id);
    }
    assert.equal(await page.locator('.problem:visible').count(), 0);
    const beyondDemo = requests.filter((url) => !url.startsWith(`${root}demo/`));
    assert.deepEqual(beyondDemo, [`${root}dist/${build}`]);
    assert.deepEqual(complaints, []);
  });
}

test('the module version, from disk, says what to do', async (t) => {
  const page = await newPage(t);
  await page.goto(`${DISK}demo/module.html`);
  assert.match(await page.innerText('main'), /npm run demo/);
});

test('without a build, the page says what to do', async (t) => {
  const page = await newPage(t);
  await page.route('**/dist/*', (route) => route.abort());
  await page.goto(`${origin}/demo/`);
  assert.match(await page.innerText('main'), /npm run build/);
});

test('it says how to install, and every link leads to a section or a file', async (t) => {
  const page = await newPage(t);
  await page.goto(`${DISK}demo/index.html`);
  assert.match(await page.innerText('#install'), /npm install /);
  const links = await page.$$eval('a', (all) => all.map(({ href }) => href));
  assert.ok(links.includes(`${DISK}docs/schema.md`));
  for (const link of links.map((href) => new URL(href))) {
    assert.ok(link.hash ? await page.isVisible(link.hash) : existsSync(link), link.href);
  }
});

test('nothing in the URL is evaluated or shown', async (t) => {
  const page = await newPage(t);
  const planted = 'window.planted=1';
  await page.goto(`${origin}/demo/?expression=${planted}&spec=${planted}#${planted}`);
  assert.equal(await page.evaluate(() => 'planted' in window), false);
  assert.doesNotMatch(await page.content(), /planted/);
});

test('nothing is cut off or scrolls sideways, from phone to desktop', async (t) => {
  const page = await newPage(t);
  await page.goto(`${origin}/demo/`);
  await page.fill('#expression', `({ [Symbol.toStringTag]: '${'long'.repeat(40)}' })`);
  for (const width of [320, 375, 768, 900, 960, 1440]) {
    await page.setViewportSize({ width, height: 800 });
    const tooWide = await page.$$eval('html, .card, pre, textarea', (boxes) =>
      boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.textContent.trim().slice(0, 30)),
    );
    assert.deepEqual(tooWide, [], `at ${width}px`);
  }
});

test('follows the light or dark preference', async (t) => {
  const page = await newPage(t);
  await page.goto(`${origin}/demo/`);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const [paper, ink] = await page.$eval('body', (body) => {
      const { backgroundColor, color } = getComputedStyle(body);
      return [backgroundColor, color].map((rgb) => Number(rgb.match(/\d+/g)[1]));
    });
    assert.equal(paper > ink ? 'light' : 'dark', colorScheme);
  }
});

test('Tab reaches every control, in order, and shows where it is', async (t) => {
  const page = await newPage(t, { reducedMotion: 'reduce' });
  await page.goto(`${origin}/demo/`);
  for (const control of await page
    .locator('a, button, textarea, [tabindex], input:not([type=radio]), input:checked')
    .all()) {
    await page.keyboard.press('Tab');
    const state = await control.evaluate((node) => ({
      focused: node === document.activeElement,
      outline: getComputedStyle(node.closest('.chip') ?? node).outlineStyle,
    }));
    assert.deepEqual(state, { focused: true, outline: 'solid' });
  }
});

test('the registry and the switches work by keyboard', async (t) => {
  const page = await newPage(t);
  await page.goto(`${origin}/demo/`);
  await page.press('[name=spec]', 'Enter');
  await page.press('#order :checked', 'ArrowLeft');
  for (const key of ['Tab', 'Enter', 'Tab', 'Tab', 'Space', 'Space']) await page.keyboard.press(key);
  assert.deepEqual((await page.locator('#order li').allTextContents()).slice(0, 3), ['undefined', 'null', 'element']);
  await page.press('#symbols', 'Space');
  assert.equal(await page.evaluate(() => ''[Symbol.type]), 'string');
});
