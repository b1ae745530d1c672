// Runs one contender in a page, as worker.js does in a process.
import { sweep } from './paths.js';

const WARM_UP_MS = 300;
const MEASURE_MS = 400;
/** A page's clock ticks only ten times in a millisecond, so one sample holds many runs. */
const SAMPLE_MS = 10;

function sample(run, milliseconds) {
  const times = [];
  for (const end = performance.now() + milliseconds; performance.now() < end; ) {
    const start = performance.now();
    let runs = 0;
    for (; performance.now() - start < SAMPLE_MS; runs++) run();
    times.push((performance.now() - start) / runs);
  }
  return times.toSorted((a, b) => a - b)[times.length >> 2];
}

/** Gives the nanoseconds for one step, and as JSON what the steps gave and what they left in the rows. */
export function measure({ rows, columns, step, values }) {
  const { run, count } = sweep(rows, columns, step, values);
  sample(run, WARM_UP_MS);
  const value = (sample(run, MEASURE_MS) * 1e6) / count;
  return { value, text: JSON.stringify([run(), rows]) };
}
