// Runs a scenario's generated inputs through a release and the working tree, and gives where they differ.
import fc from 'fast-check';
import { outcomeOf } from './outcome.js';

const SEED = Number(process.env.RELEASES_SEED ?? 20_261_224);
const RUNS = 300;

/**
 * A scenario has a `name`, an `input` (a fast-check arbitrary) and `run(library, input, release)`, which must not change its
 * input. `release` is the released library on both sides, to write the files that both read. `since` is the first version
 * that can run it, and `runs` how many inputs it takes, beginning with its `examples`.
 * `watched` is the release too, and records what is used of it.
 */
export async function differencesOf(scenario, { release, watched, workingTree }) {
  const differences = [];
  const inputs = fc.sample(scenario.input, {
    seed: SEED,
    examples: scenario.examples,
    numRuns: scenario.runs ?? RUNS,
  });
  let returned = 0;
  for (const input of inputs) {
    const before = await outcomeOf(() => scenario.run(watched, input, release));
    const after = await outcomeOf(() => scenario.run(workingTree, input, release));
    if ('value' in before) returned++;
    if (before.text !== after.text) differences.push({ scenario: scenario.name, input, before, after });
  }
  // Two builds agree on a scenario that is itself broken.
  if (returned === 0) throw new Error(`Every call of the scenario "${scenario.name}" throws in the release.`);
  return { calls: inputs.length, differences };
}
