// Runs each release beside the working tree, and fails on any difference that accepted.js does not list.
// Usage: node test/releases/check.js [<words that a scenario's name must hold>]
import { readdirSync } from 'node:fs';
import accepted from './accepted.js';
import { differencesOf } from './compare.js';
import { textOf } from './outcome.js';
import { build, load, RELEASES } from './releases.js';

const SHOWN = 3;
const filter = process.argv.slice(2).join(' ');
const used = new Set();
let passed = 0;
let failed = 0;

async function loadScenarios() {
  const folder = new URL('calls/', import.meta.url);
  const modules = await Promise.all(readdirSync(folder).map((file) => import(new URL(file, folder))));
  return modules.flatMap((module) => module.default).filter(({ name }) => name.includes(filter));
}

/** Counts a check, which passes if it has no faults. */
function report(name, faults) {
  if (faults.length === 0) {
    passed++;
    return;
  }
  failed++;
  console.log(`FAILED ${name}: ${faults.length}`);
  for (const fault of faults.slice(0, SHOWN)) console.log(`${fault}\n`);
}

function isAccepted(difference, version) {
  const entry = accepted.find(
    ({ releases, scenarios, when }) =>
      releases.includes(version) && scenarios.includes(difference.scenario) && when(difference),
  );
  if (entry) used.add(entry);
  return entry !== undefined;
}

const describe = ({ input, before, after }) =>
  `  input   ${textOf(input)}\n  release ${before.text}\n  now     ${after.text}`;

const scenarios = await loadScenarios();
const workingTree = await load('.');

for (const release of RELEASES) {
  const { version } = release;
  const library = await load(build(release));
  const known = RELEASES.slice(0, RELEASES.indexOf(release) + 1).map((earlier) => earlier.version);
  let total = 0;
  for (const scenario of scenarios.filter(({ since = '0.1' }) => known.includes(since))) {
    const { calls, differences } = await differencesOf(scenario, library, workingTree);
    total += calls;
    const breaks = differences.filter((difference) => !isAccepted(difference, version));
    breaks.sort((a, b) => textOf(a.input).length - textOf(b.input).length);
    report(`${version}, ${scenario.name}`, breaks.map(describe));
  }
  console.log(`${version}: ${total} generated inputs`);
}

if (!filter) {
  const unused = accepted.filter((entry) => !used.has(entry));
  report(
    'accepted differences that never occur',
    unused.map(({ reason }) => `  ${reason}`),
  );
}

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
