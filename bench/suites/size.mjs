// What each import costs, beside the nearest import of a peer. test/project/size.test.mjs pins our figures.
import { bundlesOf, measureSizes } from '../../test/fixtures/sizes.mjs';
import { printTable, printTarget } from '../harness.mjs';

const SIGN_UP = `import * as v from 'valibot';
  const schema = v.object({ email: v.pipe(v.string(), v.email()), password: v.pipe(v.string(), v.minLength(8)) });
  export default (value) => v.safeParse(schema, value);`;

const PARSER = `import * as z from 'zod';
  export default z.object({ email: z.string().trim().pipe(z.email()), password: z.string().min(8) });`;

/** import: [target in bytes if any, peer, the peer's module] */
const TARGETS = {
  isString: [400, '@sindresorhus/is', "export { isString } from '@sindresorhus/is';"],
  isEmail: [1200, 'validator', "export { default } from 'validator/es/lib/isEmail.js';"],
  typeOf: [2000, 'kind-of', "export { default } from 'kind-of';"],
  'a sign-up shape': [11_000, 'valibot', SIGN_UP],
  'its parser': [18_000, 'zod', PARSER],
  'its schema': [],
  'the core script': [9000],
  everything: [undefined, 'validator', "export { default } from 'validator';"],
};

export async function report() {
  const sizes = Object.entries(await measureSizes());
  const peers = await bundlesOf(Object.fromEntries(Object.entries(TARGETS).map(([name, row]) => [name, row[2] ?? ''])));
  const rows = sizes.map(([name, bytes]) => [
    name,
    bytes,
    ...(TARGETS[name][1] ? [TARGETS[name][1], peers[name].bytes] : ['', '']),
  ]);
  printTable('Size, in bytes, minified and gzipped', ['Import', 'typesleuth', 'Peer', 'Its size'], rows);
  for (const [name, bytes] of sizes.filter(([name]) => TARGETS[name][0]))
    printTarget(`Kilobytes of ${name}`, bytes / 1000, { atMost: TARGETS[name][0] / 1000 });
}
