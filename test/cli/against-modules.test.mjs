// Which export --against takes, and what it says of a module that has none.
import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { assertFailure, output, run, scratchFiles } from './command.mjs';
import { SAVED } from './saved.mjs';

const file = scratchFiles();
const IMPORT = "import { isNumber, isString } from 'typesleuth';";
const REQUIRE = `const { isNumber, isString } = require(${JSON.stringify(join(import.meta.dirname, '../..'))});`;

for (const [what, name, source, ...args] of [
  ['the only check', 'a #1%.mjs', `${IMPORT} export const N = isNumber, label = 'string', help = () => false;`],
  ['the default', 'a.mjs', `${IMPORT} export const S = isString; export default ['number', 'null'];`],
  ['Root', 'a.mjs', `${IMPORT} export const A = isString, Root = isNumber, Z = isString;`],
  ['the named one', 'a.mjs', `${IMPORT} export const N = isNumber; export default isString;`, '--name', 'N'],
  ['a named predicate', 'a.mjs', 'export const isOne = (value) => value === 1;', '--name=isOne'],
  ['a member of CommonJS', 'a.cjs', `${REQUIRE} module.exports = Object.assign({}, { N: isNumber });`],
  ['all of CommonJS', 'a.cjs', `${REQUIRE} module.exports = isNumber;`],
  ['CommonJS as compilers write it', 'a.cjs', `${REQUIRE} exports.__esModule = true; exports.default = isNumber;`],
  [
    'a registered name',
    'a.mjs',
    "import * as t from 'typesleuth'; t.extendObjType({ one: (v) => v === 1 }); export default 'one';",
  ],
  [
    'the check of a module that leaves a timer',
    'a.mjs',
    `${IMPORT} setInterval(() => {}, 99); export default isNumber;`,
  ],
]) {
  test(`it takes ${what}`, () => {
    const { stdout, stderr } = run(['--against', file(name, source), ...args], { input: '1 1 "a"' });
    assert.equal(stderr, '');
    assert.match(stdout, /\n3 checked, 2 passed, 1 failed\n$/);
  });
}

for (const [name, source, complaint, ...args] of [
  ['throws.mjs', 'throw new RangeError("no\\nmore")', /throws\.mjs: cannot be loaded: RangeError: no$/],
  ['syntax.mjs', 'export const = 1', /syntax\.mjs: cannot be loaded: SyntaxError/],
  ['imports.mjs', "import './gone.mjs'", /imports\.mjs: cannot be loaded: .*gone\.mjs/],
  ['waits.mjs', 'await new Promise(() => {})', /waits\.mjs: it waits for a promise that never settles$/],
  ['empty.mjs', '', /empty\.mjs: exports no check or schema, such as shape\(\) makes$/],
  ['plain.mjs', 'export const a = 1, f = () => true', /exports no check or schema.* --name: a, f$/],
  ['number.mjs', 'export default 42', /number\.mjs: exports no check or schema/],
  ['typo.mjs', "export default 'nubmer'", /typo\.mjs: the export 'default' is no spec: /],
  ['fields.mjs', "export default { id: 'number' }", /fields\.mjs: exports no check or schema/],
  ['two.mjs', `${IMPORT} export const A = isNumber, B = isString`, /several specs\. Choose with --name: A, B$/],
  ['other.mjs', 'export const a = 1', /other\.mjs: has no export 'toString'\. It has a$/, '--name', 'toString'],
  ['wide.mjs', SAVED["PowerShell's UTF-16"](IMPORT), /wide\.mjs: not UTF-8 text/],
  ['log.jsonl', '{}', /log\.jsonl: data, not a module/],
  ['common.cjs', IMPORT, /common\.cjs: Node takes it for CommonJS\. End its name in \.mjs$/],
]) {
  test(`${name} gives one line`, () => {
    assertFailure(run(['--against', file(name, source), ...args], { input: '1' }), 1, complaint);
  });
}

test('a missing module, and a folder', () => {
  assertFailure(run(['--against', 'gone.mjs']), 1, /: gone\.mjs: no such module$/);
  assertFailure(run(['--against', import.meta.dirname]), 1, /: a folder, not a module$/);
});

test('TypeScript runs where Node can run it', () => {
  const result = run(['--against', file('a.mts', "export default 'number' as const;")], { input: '1' });
  if (process.features.typescript) assert.equal(result.status, 0);
  else assertFailure(result, 1, /a\.mts: this Node cannot run TypeScript/);
});

test("a module's own copy of the package is the one that it gets", () => {
  const folder = join(dirname(file('marker', '')), 'project/node_modules/typesleuth');
  mkdirSync(folder, { recursive: true });
  file('project/node_modules/typesleuth/index.js', "exports.own = 'number';");
  const module = file('project/a.mjs', "export { own as default } from 'typesleuth';");
  assert.equal(output(['--against', module], { input: '1' }), '1 checked, 1 passed, 0 failed\n');
});
