// What loading the package costs a new Node process, beside zod.
import { inProcess, printTable, printTarget } from '../harness.mjs';

const ROUNDS = 25;
const LOADS = {
  'import typesleuth': "await import('typesleuth')",
  'require typesleuth': "require('typesleuth')",
  'import zod': "await import('zod')",
  'require zod': "require('zod')",
};

const timeOf = (load) =>
  inProcess(
    '--input-type=module',
    '-e',
    `import { createRequire } from 'node:module';
    const require = createRequire(process.cwd() + '/');
    const start = performance.now();
    ${load};
    console.log(performance.now() - start);`,
  );

export function report() {
  const rounds = Array.from({ length: ROUNDS }, () => Object.values(LOADS).map(timeOf));
  const best = Object.keys(LOADS).map((_, index) => Math.min(...rounds.map((times) => times[index])));
  printTable('A cold load, in milliseconds', Object.keys(LOADS), [best]);
  printTarget('Time of a cold import over zod', best[0] / best[2], { atMost: 0.75 });
}
