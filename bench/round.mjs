// One round of a race. Each contender has a process of its own, and they take short turns, so that a slow spell of the
// machine falls on all alike. Prints each one's best turn.
import { fork } from 'node:child_process';

const TURNS = 20;
const [suiteUrl, workload, ...contenders] = process.argv.slice(2);

const answerOf = (worker) => new Promise((resolve) => worker.once('message', resolve));

const workers = [];
for (const contender of contenders) {
  const worker = fork(new URL('worker.mjs', import.meta.url), [suiteUrl, workload, contender]);
  worker.on('exit', (code) => {
    if (code !== 0) throw new Error(`${contender} failed on ${workload}`);
  });
  await answerOf(worker);
  workers.push(worker);
}

const best = workers.map(() => Infinity);
for (let turn = 0; turn < TURNS; turn++) {
  for (const [index, worker] of workers.entries()) {
    worker.send('turn');
    best[index] = Math.min(best[index], await answerOf(worker));
  }
}
for (const worker of workers) worker.disconnect();
console.log(JSON.stringify(best));
