// Holds one contender on one workload. It warms up, then answers each message with the median nanoseconds per call of
// one short turn.
import { Bench } from 'tinybench';

const [suiteUrl, workload, contender] = process.argv.slice(2);
const { run, count } = await (await import(suiteUrl)).prepare(workload, contender);

let consumed = 0;
function consume() {
  consumed += run();
}

function measure(time) {
  const [task] = new Bench({ time, iterations: 3, warmup: false, throws: true }).add(contender, consume).runSync();
  if (Number.isNaN(consumed)) throw new Error(`${contender} returned no number on ${workload}`);
  process.send((task.result.latency.p50 * 1e6) / count);
}

process.on('message', () => measure(12));
measure(200);
