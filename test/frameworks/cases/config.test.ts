import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { inspect } from 'node:util';
import { coerced, schema, withDefault } from 'typesleuth';
import { readConfig, readT3Config } from './recipes/config.js';

function setVariables(variables: Record<string, string>): void {
  for (const name of ['PORT', 'DEBUG', 'API_URL', 'HOST']) delete process.env[name];
  Object.assign(process.env, variables);
}

const API_URL = 'https://example.com';
const WRONG = { PORT: '70123', DEBUG: 'hunter2', API_URL: 'sk-secret' };
const ANY_VALUE = new RegExp(Object.values(WRONG).join('|'));

for (const [title, read] of Object.entries({ 'process.env': readConfig, 't3-env': readT3Config })) {
  describe(title, () => {
    test('text is converted, and other variables are left out', () => {
      setVariables({ PORT: '8080', DEBUG: 'on', API_URL, HOST: 'db' });
      assert.deepEqual({ ...read() }, { PORT: 8080, DEBUG: true, API_URL, HOST: 'db' });
    });

    test('absent and empty variables get their defaults', () => {
      setVariables({ PORT: '', API_URL, HOST: '' });
      assert.deepEqual({ ...read() }, { PORT: 3000, DEBUG: false, API_URL, HOST: 'localhost' });
      assert.equal(process.env.PORT, '');
    });
  });
}

test("an empty variable gets no default where its spec is 'string', as the recipe warns", () => {
  assert.equal(schema(coerced(withDefault('string', 'localhost'))).parse(''), '');
});

test('process.env: one error has every problem, and no value', () => {
  setVariables(WRONG);
  assert.throws(readConfig, (error: Error) => {
    assert.deepEqual(error.message.split('\n'), [
      'Expected port at PORT, received string',
      'Expected boolean at DEBUG, received string',
      'Expected url at API_URL, received string',
    ]);
    assert.doesNotMatch(inspect(error, { depth: null, showHidden: true }), ANY_VALUE);
    return true;
  });
});

test('t3-env: one report has every problem, and no value', ({ mock }) => {
  const report = mock.method(console, 'error', () => {}).mock;
  setVariables(WRONG);
  assert.throws(readT3Config, /Invalid environment variables/);
  assert.equal(report.callCount(), 1);
  const [, issues] = report.calls[0].arguments;
  assert.deepEqual(
    issues.map(({ path, message }: { path: string[]; message: string }) => `${path}: ${message}`),
    [
      'PORT: Expected port, received string',
      'DEBUG: Expected boolean, received string',
      'API_URL: Expected url, received string',
    ],
  );
  assert.doesNotMatch(inspect(issues, { depth: null }), ANY_VALUE);
});
