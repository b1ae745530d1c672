// Usage: [ROUNDS=9] npm run bench [-- <words that a workload's name must hold>]
// Each contender runs in a process of its own. The rounds interleave, and each contender's best counts,
// since other work on the machine only ever adds time.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const USUAL_ROUNDS = 3;
const filter = process.argv.slice(2).join(' ');
const worker = fileURLToPath(new URL('worker.js', import.meta.url));

const figure = (value) =>
  Number(value.toPrecision(value < 1000 ? 3 : 6)).toLocaleString('en-US', {
    maximumFractionDigits: value < 1000 ? 3 : 0,
  });

function measure(suite, workload) {
  const names = Object.keys(workload.contenders);
  const runs = new Map(names.map((name) => [name, []]));
  for (let round = 0; round < Number(process.env.ROUNDS ?? workload.rounds ?? USUAL_ROUNDS); round++) {
    for (const name of names) {
      const args = ['--expose-gc', ...(workload.nodeFlags ?? []), worker, suite, workload.name, name];
      runs.get(name).push(JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })));
    }
  }
  const digests = new Set([...runs.values()].flat().map((run) => run.digest));
  if (digests.size > 1)
    throw new Error(`"${workload.name}": the results differ: ${JSON.stringify([...runs])}`);
  return Object.fromEntries(names.map((name) => [name, Math.min(...runs.get(name).map((run) => run.value))]));
}

console.log(`Node ${process.versions.node}, ${cpus()[0].model}, ${cpus().length} cores`);
let misses = 0;
for (const suite of readdirSync(new URL('suites', import.meta.url))) {
  const { default: workloads } = await import(`./suites/${suite}`);
  for (const workload of workloads.filter(({ name }) => `${suite} ${name}`.includes(filter))) {
    const values = measure(suite, workload);
    const [ours] = Object.values(values);
    console.log(`\n${workload.name} (${workload.unit})`);
    for (const [name, value] of Object.entries(values)) {
      const ratio = value === ours ? '' : `${(value / ours).toFixed(2)}× ours`;
      console.log(`  ${name.padEnd(34)}${figure(value).padStart(10)}  ${ratio}`);
    }
    for (const target of workload.targets ?? []) {
      const isMet = target.isMet(ours, values);
      if (!isMet) misses++;
      console.log(`  ${isMet ? 'met ' : 'MISS'} ${target.label}`);
    }
  }
}
console.log(`\n${misses} targets missed`);
