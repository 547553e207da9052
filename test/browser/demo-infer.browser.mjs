// The demo's panel that turns pasted JSON into a type, a check and a JSON Schema.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import Ajv from 'ajv/dist/2020.js';
import { BROKEN_JSON } from '../fixtures/broken-json.mjs';
import { newPage, origin } from './site.mjs';

const SERVED = `${origin}/demo/`;
const FROM_DISK = new URL('../../demo/index.html', import.meta.url).href;
const FORMS = { types: 'Copy the type', check: 'Copy the check', 'json-schema': 'Copy the JSON Schema' };

async function openPanel(t, url = SERVED) {
  const page = await newPage(t, { reducedMotion: 'reduce' });
  await page.goto(url);
  return {
    page,
    paste: (text) => page.fill('#pasted', text),
    printed: (form) => page.textContent(`#printed-${form}`),
    status: () => page.textContent('#pasted-status'),
    canCopy: () => page.$$eval('[data-copies]', (buttons) => buttons.map((button) => !button.disabled)),
  };
}

async function importCheck(source) {
  const linked = source.replace(/(['"])typesleuth\1/, JSON.stringify(import.meta.resolve('typesleuth')));
  return (await import(`data:text/javascript,${encodeURIComponent(linked)}`)).Root;
}

for (const [how, url] of Object.entries({
  served: SERVED,
  'from disk': FROM_DISK,
  'as a module': `${SERVED}module.html`,
})) {
  test(`${how}: gives a type, and a check and a schema that run`, async (t) => {
    const { paste, printed, status } = await openPanel(t, url);
    await paste('{"id": 1}\n\n{"id": 2, "tags": ["a"]}\n');
    assert.match(await status(), /^2 samples/);
    assert.match(await printed('types'), /^export type Root = \{\s+id: number;\s+tags\?: string\[\];?\s+\};$/);
    const runs = [
      await importCheck(await printed('check')),
      new Ajv().compile(JSON.parse(await printed('json-schema'))),
    ];
    for (const accepts of runs) {
      const verdicts = [{ id: 3 }, { id: 3, tags: [] }, { id: '3' }, { id: 3, tags: [1] }].map((value) =>
        accepts(value),
      );
      assert.deepEqual(verdicts, [true, true, false, false]);
    }
  });
}

for (const [how, url] of Object.entries({ served: SERVED, 'from disk': FROM_DISK })) {
  test(`${how}: each button copies its own text`, async (t) => {
    const { page, printed } = await openPanel(t, url);
    for (const [form, name] of Object.entries(FORMS)) {
      await page.getByRole('button', { name, exact: true }).click();
      await page.locator(`[data-copies=${form}]`, { hasText: 'Copied' }).waitFor();
      await page.fill('#json', '');
      await page.press('#json', 'ControlOrMeta+V');
      assert.equal(await page.inputValue('#json'), `${await printed(form)}\n`);
    }
    await page.locator('[data-copies=json-schema]', { hasText: /^Copy$/ }).waitFor();
  });
}

test('shows a type that stands in several places once, under its name', async (t) => {
  const { paste, printed } = await openPanel(t);
  await paste('{"owner": {"id": 1}, "users": [{"id": 2}]}');
  assert.match(await printed('types'), /owner: User;\s+users: User\[\];\s+\};\s+export type User = \{/);
  assert.match(await printed('check'), /^const User = /m);
  assert.deepEqual(Object.keys(JSON.parse(await printed('json-schema')).$defs), ['User']);
});

test('without a clipboard, the text is selected instead', async (t) => {
  const { page, printed } = await openPanel(t);
  await page.evaluate(() => delete Navigator.prototype.clipboard);
  await page.click('[data-copies=check]');
  assert.match(await page.textContent('#copied'), /^Selected/);
  assert.equal(await page.evaluate(() => String(getSelection())), await printed('check'));
});

test('follows the types that are registered on the page', async (t) => {
  const { page, printed, canCopy } = await openPanel(t);
  assert.doesNotMatch(await printed('types'), /point/i);
  await page.click('[type=submit]');
  assert.match(await printed('types'), /at: point \| null/i);
  assert.ok('point' in JSON.parse(await printed('json-schema')).$defs);
  await page.click('#reset');
  assert.doesNotMatch(await printed('types'), /point/i);

  await page.fill('[name=spec]', '(value) => value?.x === 3');
  await page.click('[type=submit]');
  assert.match(await printed('check'), /^TypeError/);
  assert.deepEqual(await canCopy(), [true, false, true]);
});

test('names the line of a syntax error, offers nothing stale, and recovers', async (t) => {
  const { paste, printed, status, canCopy } = await openPanel(t);
  for (const [what, text, line, cause] of BROKEN_JSON) {
    await paste(text);
    assert.match(await status(), new RegExp(`^SyntaxError: line ${line}: .*(${cause.source})`), what);
  }
  assert.deepEqual([await printed('types'), await canCopy()], ['', [false, false, false]]);
  await paste(`${'['.repeat(5000)}${']'.repeat(5000)}`);
  assert.match(await status(), /1,000 levels/);
  await paste(' \n');
  assert.match(await status(), /^Waiting/);
  await paste('\ufeff[\n1\n]');
  assert.deepEqual([await printed('types'), await canCopy()], ['export type Root = number[];', [true, true, true]]);
});

test('pasted text is only ever text', async (t) => {
  const { page, paste, printed, status } = await openPanel(t);
  const markup = '<img src=x onerror=planted=1>';
  await paste(JSON.stringify({ [markup]: 1 }));
  for (const form of Object.keys(FORMS)) assert.ok((await printed(form)).includes(markup), form);
  assert.equal(await page.locator('#infer img').count(), 0);
  await paste('[1 "<img src=x>"]');
  assert.match(await status(), /<img src=x>/);
  assert.equal(await page.locator('#infer img').count(), 0);
  await paste('planted = 1');
  assert.equal(await page.evaluate(() => 'planted' in window), false);
});

test('works under a policy of no inline code or style, and reports no violation', async (t) => {
  const page = await newPage(t);
  const complaints = [];
  page.on('console', (message) => complaints.push(message.text()));
  await page.route(SERVED, async (route) => {
    const response = await route.fetch();
    // The other panels run what is typed.
    const policy = "default-src 'self'; script-src 'self' 'unsafe-eval'";
    await route.fulfill({ response, headers: { ...response.headers(), 'content-security-policy': policy } });
  });
  await page.goto(SERVED);
  await page.fill('#pasted', 'true');
  await page.click('[data-copies=types]');
  assert.equal(await page.textContent('#printed-types'), 'export type Root = boolean;');
  assert.deepEqual(complaints, []);
});

test('a long key scrolls inside its card on a phone', async (t) => {
  const { page, paste } = await openPanel(t);
  await page.setViewportSize({ width: 320, height: 700 });
  await paste(JSON.stringify({ ['long'.repeat(6000)]: 1 }));
  const overflows = (boxes) => boxes.map((box) => box.scrollWidth > box.clientWidth);
  assert.deepEqual(await page.$$eval('html, .printed', overflows), [false, false, false, false]);
  assert.deepEqual(await page.$$eval('.printed pre', overflows), [true, true, true]);
});
