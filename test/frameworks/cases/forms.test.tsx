import assert from 'node:assert/strict';
import { after, describe, test } from 'node:test';
import { Window } from 'happy-dom';
import type { ReactNode } from 'react';
import type { SignUp } from './recipes/sign-up.js';

// React and the form libraries look for a document when they load.
const window = new Window();
const { document, navigator, HTMLElement, HTMLInputElement, Event } = window;
for (const [name, value] of Object.entries({
  window,
  document,
  navigator,
  HTMLElement,
  IS_REACT_ACT_ENVIRONMENT: true,
})) {
  Object.defineProperty(globalThis, name, { value, configurable: true });
}
const { act } = await import('react');
const { createRoot } = await import('react-dom/client');
const FORMS = {
  'react-hook-form': (await import('./recipes/hook-form.js')).SignUpForm,
  'TanStack Form': (await import('./recipes/tanstack-form.js')).SignUpForm,
};
after(() => window.happyDOM.close());

/** Types into a form and submits it, once for each attempt. Gives the messages then shown, by field. */
async function submit(form: ReactNode, ...attempts: Record<string, string>[]) {
  const page = document.createElement('div');
  document.body.append(page);
  const root = createRoot(page as unknown as Element);
  await act(async () => root.render(form));
  for (const typed of attempts) {
    for (const [name, text] of Object.entries(typed)) {
      const input = page.querySelector(`[name=${name}]`);
      // React overrides the element's own setter, and takes what goes through it for no change.
      Reflect.set(HTMLInputElement.prototype, 'value', text, input);
      await act(async () => input?.dispatchEvent(new Event('input', { bubbles: true })));
    }
    await act(async () =>
      page.querySelector('form')?.dispatchEvent(new Event('submit', { bubbles: true, cancelable: true })),
    );
  }
  const shown = Array.from(page.querySelectorAll('label'), (label) => [
    label.querySelector('input')?.name,
    label.textContent,
  ]);
  await act(async () => root.unmount());
  return Object.fromEntries(shown.filter(([, message]) => message));
}

const GOOD = { email: 'ops@example.com', age: '42', password: 'correct horse', confirm: 'correct horse' };
const SENT = { ...GOOD, age: 42, seats: 1 };

for (const [library, Form] of Object.entries(FORMS)) {
  async function signUp(...attempts: Record<string, string>[]) {
    const sent: SignUp[] = [];
    const messages = await submit(<Form onSignUp={(user) => sent.push(user)} />, ...attempts);
    return { messages, sent };
  }

  describe(library, () => {
    test('each field shows its own message', async () => {
      assert.deepEqual(await signUp({ email: 'ops', age: '7', seats: 'two', password: 'short', website: 'here' }), {
        messages: {
          email: 'Enter a valid email address',
          age: 'Enter 13 or more',
          seats: 'Enter a whole number, 1 or more',
          password: 'Use at least 8 characters',
          website: 'Enter a valid URL',
        },
        sent: [],
      });
    });

    test('the passwords are compared while other fields are wrong', async () => {
      assert.deepEqual(await signUp({ ...GOOD, email: 'ops', age: '', confirm: 'correct house' }), {
        messages: { email: 'Enter a valid email address', age: 'Required', confirm: 'The passwords differ' },
        sent: [],
      });
    });

    test('the email is trimmed, the age is a number, and an untouched field gets its default', async () => {
      assert.deepEqual(await signUp({ ...GOOD, email: ' ops@example.com ' }), { messages: {}, sent: [SENT] });
    });

    test('a field that is emptied is absent', async () => {
      const attempts = [
        { ...GOOD, seats: 'two', website: 'here' },
        { seats: '', website: '' },
      ];
      assert.deepEqual(await signUp(...attempts), { messages: {}, sent: [SENT] });
    });

    test('a corrected form is sent', async () => {
      const website = 'https://example.com';
      assert.deepEqual(await signUp({ ...GOOD, website: 'here' }, { website, seats: '3' }), {
        messages: {},
        sent: [{ ...SENT, website, seats: 3 }],
      });
    });
  });
}
