// Each panel of the demo, used as a visitor would use it.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as library from '../../dist/node/index.mjs';
import { ORDER } from '../fixtures/values.mjs';
import { newPage, origin } from './site.mjs';

async function openDemo(t, options) {
  const page = await newPage(t, { reducedMotion: 'reduce', ...options });
  await page.goto(`${origin}/demo/`);
  return {
    page,
    texts: (selector) => page.locator(selector).allTextContents(),
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    async add(name, spec) {
      await page.fill('[name=type]', name);
      await page.fill('[name=spec]', spec);
      await page.click('[type=submit]');
    },
  };
}

describe('the playground', () => {
  test('shows the three answers, and exactly the checks that pass', async (t) => {
    const { page, texts, press } = await openDemo(t);
    assert.deepEqual(await texts('.answers dd'), ['object', 'map', 'Map']);
    await press('document.all');
    assert.deepEqual(await texts('.answers dd'), ['undefined', 'object', 'HTMLAllCollection']);
    await page.fill('#expression', '{ a: 1 } // not a block');
    assert.deepEqual(await texts('.answers dd'), ['object', 'object', 'Object']);
    const passed = Object.values(library).filter((check) => check['~standard'] && check({ a: 1 }));
    assert.deepEqual((await texts('.passed')).sort(), passed.map(String).sort());
  });

  test('shows a syntax error or a throw in place, and recovers', async (t) => {
    const { page, texts } = await openDemo(t);
    for (const [source, shown] of [
      ...['[1,', 'new Map(', '{ a:', '1 +', '// note'].map((source) => [
        source,
        /^SyntaxError: Unexpected end of input$/,
      ]),
      ['[1 }', /^SyntaxError: Unexpected token '}'$/],
      ['window.ran = 1; function ran() {}', /^SyntaxError: Unexpected token ';'$/],
      ['as.string(1)', /Expected string, received number$/],
      ['(() => { throw Object.create(null) })()', /^Threw a value/],
      [' ', /^Waiting/],
    ]) {
      await page.fill('#expression', source);
      assert.match(await page.textContent('#verdict'), shown);
    }
    assert.equal(await page.evaluate(() => 'ran' in window), false);
    await page.fill('#expression', 'Array(5000).fill().reduce((inner) => [inner], [])');
    assert.deepEqual(await texts('.answers dd'), ['object', 'array', 'Array']);
  });
});

test('the gallery marks the answers that mislead, and follows the registry', async (t) => {
  const { page, texts, add } = await openDemo(t);
  const row = (title) => texts(`#suspects tr:has-text("${title}") td`);
  const misleading = (text) => `${text} (misleading)`;
  assert.deepEqual(await row('Map from an iframe'), ['object', misleading('Map: false'), '[object Map]', 'map']);
  assert.deepEqual(await row('forged tag'), ['object', 'Date: false', misleading('[object Date]'), 'object']);
  assert.deepEqual(await row('revoked'), ['object', ...Array(2).fill(misleading('throws TypeError')), 'object']);
  assert.deepEqual(await texts('#suspects tr:not(:has(.fooled))'), []);

  await add('forgery', '(value) => Object.hasOwn(value, Symbol.toStringTag)');
  assert.equal(await page.textContent('#suspects tr:has-text("forged tag") .ours'), 'forgery');
});

describe('the registry', () => {
  test('adds, reorders, removes and resets, and the answers follow', async (t) => {
    const { page, texts, press } = await openDemo(t);
    const answer = () => page.textContent('#samples div:has-text("42") strong');
    assert.deepEqual(await texts('#order li'), ORDER);

    for (const name of ['even', 'Add']) await press(name);
    assert.deepEqual(await texts('#order li'), ORDER.toSpliced(-1, 0, 'even'));
    assert.equal(await answer(), 'number');
    for (const name of ['To front', 'Earlier', 'Later']) await press(name);
    assert.deepEqual(await texts('#order li'), ORDER.toSpliced(1, 0, 'even'));
    assert.equal(await answer(), 'even');
    await press('Remove');
    assert.equal(await answer(), 'number');

    await press('Add');
    await page.click('#order label:text-is("element")');
    await press('To front');
    assert.equal(await page.textContent('#samples div:has-text("document.body") strong'), 'element');
    await press('Reset');
    assert.deepEqual(await texts('#order li'), ORDER);
  });

  test('on a phone, each button shows what it changed, even from the foot of the screen', async (t) => {
    const { page } = await openDemo(t, { viewport: { width: 375, height: 667 } });
    for (const [button, status, told] of [
      ['[type=submit]', '#outcome', '{ x: 1, y: 2 } is now point'],
      ['#remove', '#moved', '{ x: 1, y: 2 } is now object'],
    ]) {
      await page.$eval(button, (node) => node.scrollIntoView({ block: 'end' }));
      await page.click(button);
      assert.equal(await page.textContent(`${status} .change`), told);
      const { y, height } = await page.locator(status).boundingBox();
      assert.ok(y >= 0 && y + height <= 667, `${status} is at ${y}`);
    }
  });

  test('every preset can be added, and claims one sample', async (t) => {
    const { texts, press } = await openDemo(t);
    const presets = await texts('#presets button');
    for (const preset of presets) for (const name of [preset, 'Add', 'To front']) await press(name);
    assert.deepEqual(await texts('#samples .own'), presets);
  });

  test('says why it refuses, and changes nothing', async (t) => {
    const { page, texts, press, add } = await openDemo(t);
    for (const [name, spec, reason] of [
      ['map', 'String', /already in the list/],
      [' ', 'String', /Give the type a name/],
      ['odd', '(', /^SyntaxError: Unexpected end of input/],
      ['odd', '{ a: String }', /^TypeError.*shape/],
    ]) {
      await add(name, spec);
      assert.match(await page.textContent('#outcome'), reason);
    }
    await press('Remove');
    assert.match(await page.textContent('#moved'), /built in/);
    assert.deepEqual(await texts('#order li'), ORDER);
  });
});

for (const [id, off, on] of [
  ['symbols', ['undefined', 'undefined', 'undefined'], ['"string"', '"set"', 'true']],
  ['proxies', ['"array"', '"Array"', 'undefined'], ['"proxy"', '"Proxy (Array)"', '"array"']],
]) {
  test(`the switch for ${id} changes its examples, and changes them back`, async (t) => {
    const { page, texts } = await openDemo(t);
    assert.deepEqual(await texts(`#${id}-examples dd`), off);
    await page.check(`#${id}`);
    assert.deepEqual(await texts(`#${id}-examples dd`), on);
    await page.uncheck(`#${id}`);
    assert.deepEqual(await texts(`#${id}-examples dd`), off);
  });
}

test('a switch thrown from the playground shows as on', async (t) => {
  const { page } = await openDemo(t);
  await page.fill('#expression', 'xProxy.custom()');
  assert.equal(await page.isChecked('#proxies'), true);
});

test('the shape lists issues by path as either side is edited', async (t) => {
  const { page, texts } = await openDemo(t);
  assert.deepEqual(await texts('#issues dt'), ['status', 'clues › 1 › what', 'clues › 1 › weight']);
  await page.fill('#json', '{ "id": 1, "status": "open", "opened": "1887", "clues": [] }');
  assert.match(await page.textContent('#issues'), /^No issues/);
  await page.fill('#spec', "'array'");
  assert.deepEqual(await texts('#issues :is(dt, dd)'), ['(the whole value)', 'Expected array, received object']);
  await page.fill('#json', '{');
  assert.match(await page.textContent('#issues'), /^SyntaxError/);
});

test('the form shows the converted value, or a message at each field, as one types', async (t) => {
  const { page, texts } = await openDemo(t);
  const value = async () => new Function(`return ${await page.textContent('#parsed pre')}`)();
  const booking = { name: 'Mrs Hudson', seats: 2, email: 'hudson@example.com', tags: ['aisle', 'front-row'] };
  assert.deepEqual(await value(), booking);

  await page.fill('[name=seats]', '');
  await page.fill('[name=tags]', '');
  assert.deepEqual(await value(), { ...booking, seats: 1, tags: [] });

  await page.fill('[name=name]', ' H ');
  await page.locator('[name=email]').pressSequentially('@');
  assert.deepEqual(await texts('.message'), ['Use at least 2 characters', '', 'Enter a valid email address', '']);
  assert.match(await page.textContent('#parsed'), /^The messages.*email: Enter a valid email address$/s);
  const marked = () => page.$$eval('[aria-invalid=true]', (fields) => fields.map(({ name }) => name));
  assert.deepEqual(await marked(), ['name', 'email']);

  await page.fill('[name=name]', 'Ho');
  await page.fill('[name=email]', 'ho@example.com');
  await page.press('[name=email]', 'Enter');
  assert.deepEqual([(await value()).name, await marked()], ['Ho', []]);
});

test('the first sample of the inference panel shows a named type', async (t) => {
  const { page } = await openDemo(t);
  assert.match(await page.textContent('#printed-types'), /client: (\w+);.*witnesses: \1\[\];.*type \1 = /s);
});

test('typed markup is only ever written as text', async (t) => {
  const { page, press, add } = await openDemo(t);
  const markup = '<s>x</s>';
  async function assertText(...selectors) {
    for (const selector of selectors) assert.ok((await page.textContent(selector)).includes(markup), selector);
    assert.equal(await page.locator('s').count(), 0);
  }
  await page.fill('#expression', `{ [Symbol.toStringTag]: '${markup}' }`);
  await assertText('.preview', '.answers');
  await page.fill('#expression', `(() => { throw '${markup}' })()`);
  await assertText('#verdict');
  await add(markup, 'isAny');
  await press('To front');
  await assertText('#order', '#outcome', '#moved', '#samples', '#suspects');
  await page.fill('[name=name]', markup);
  await assertText('#parsed');
  await page.fill('#spec', 'recordOf(String)');
  await page.fill('#json', `{ "${markup}": 1 }`);
  await assertText('#issues dt', '#issues dd');
});
