// Runs each release beside the working tree, and fails on any difference that accepted.js does not list.
// Usage: node test/releases/check.js [<words that a scenario's name must hold>]
import { readdirSync } from 'node:fs';
import accepted from './accepted.js';
import { differencesOf } from './compare.js';
import { faultsOfEntries } from './entries.js';
import { offeredBy } from './offered.js';
import { textOf } from './outcome.js';
import { faultsOfProgram } from './programs.js';
import { build, load, RELEASES } from './releases.js';
import { describeDifference } from './report.js';
import untried from './untried.js';
import { watchUsage } from './usage.js';

const SHOWN = 3;
const filter = process.argv.slice(2).join(' ');
const used = new Set();
const neverUsed = new Set();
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

/** Fails on what a release offered, and neither a scenario uses nor untried.js explains. */
function reportCoverage(version, offered, usedNames) {
  const unused = offered.filter((name) => !usedNames.has(name));
  for (const name of unused) neverUsed.add(name);
  const unexplained = unused.filter((name) => !untried[name]);
  console.log(`${version}: ${offered.length - unused.length} of ${offered.length} exports and options used`);
  report(
    `${version}, exports and options that no scenario uses`,
    unexplained.length > 0 ? [`  ${unexplained.join(', ')}`] : [],
  );
}

const scenarios = await loadScenarios();
const workingTree = await load('.');

for (const release of RELEASES) {
  const { version } = release;
  const folder = build(release);
  const library = await load(folder);
  const usage = watchUsage(library);
  const known = RELEASES.slice(0, RELEASES.indexOf(release) + 1).map((earlier) => earlier.version);
  let total = 0;
  for (const scenario of scenarios.filter(({ since = '0.1' }) => known.includes(since))) {
    const { calls, differences } = await differencesOf(scenario, {
      release: library,
      watched: usage.watched,
      workingTree,
    });
    total += calls;
    const breaks = differences.filter((difference) => !isAccepted(difference, version));
    breaks.sort((a, b) => textOf(a.input).length - textOf(b.input).length);
    report(`${version}, ${scenario.name}`, breaks.map(describeDifference));
  }
  console.log(`${version}: ${total} generated inputs`);
  if (!filter) reportCoverage(version, offeredBy(folder), usage.used);
  const program = `${version}, the typed program`;
  if (program.includes(filter)) report(program, await faultsOfProgram(release, folder));
}

if (!filter) {
  report('entries of accepted.js', faultsOfEntries(accepted));
  report(
    'entries of untried.js that a scenario uses',
    Object.keys(untried).filter((name) => !neverUsed.has(name)),
  );
  const unused = accepted.filter((entry) => !used.has(entry));
  report(
    'accepted differences that never occur',
    unused.map(({ reason }) => `  ${reason}`),
  );
}

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
