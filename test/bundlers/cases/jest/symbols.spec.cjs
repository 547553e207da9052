// The limit that docs/is-and-wrap.md states, and what it says to write instead.
const { readdirSync } = require('node:fs');
const { typeOf } = require('typesleuth');
require('typesleuth/symbols');

test("a value from one of Node's modules lacks the symbols, and has its type", () => {
  const names = readdirSync('.');
  expect([[][Symbol.type], names[Symbol.type]]).toEqual(['array', undefined]);
  expect([typeOf(names), Object[Symbol.type](names), Object[Symbol.is](names, Array)]).toEqual([
    'array',
    'array',
    true,
  ]);
});
