// Runs one contender. Its set-up returns `{ value, digest? }` if it measured itself, or else `{ run, count, result? }`:
// `run` does `count` units of work, and what it (or `result`) gives must be the same for all contenders.
import { createHash } from 'node:crypto';

const WARM_UP_MS = 200;
const MEASURE_MS = 300;
const NANOSECONDS_IN = { ns: 1, µs: 1e3, ms: 1e6 };

const [suite, name, contender] = process.argv.slice(2);
const { default: workloads } = await import(`./suites/${suite}`);
const workload = workloads.find((candidate) => candidate.name === name);
const job = await workload.contenders[contender]();

async function sample(milliseconds, atLeast) {
  const times = [];
  for (const end = performance.now() + milliseconds; performance.now() < end || times.length < atLeast; ) {
    const start = performance.now();
    await job.run();
    times.push(performance.now() - start);
  }
  return times.toSorted((a, b) => a - b)[times.length >> 2];
}

if (job.run) {
  const output = await job.run();
  const text = JSON.stringify(job.result ? job.result(output) : output);
  await sample(WARM_UP_MS, 1);
  const value =
    ((await sample(MEASURE_MS, 3)) * 1e6) / NANOSECONDS_IN[workload.unit.split(' ')[0]] / (job.count ?? 1);
  console.log(JSON.stringify({ value, digest: createHash('sha1').update(text).digest('hex') }));
} else {
  console.log(JSON.stringify({ value: job.value, digest: job.digest }));
}
