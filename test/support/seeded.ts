/** fast-check's options. `FUZZ_RUNS=100000 npm test` runs each property for longer, from a fresh seed. */
export const seeded = process.env.FUZZ_RUNS
  ? { numRuns: Number(process.env.FUZZ_RUNS) }
  : { seed: 20_261_221, numRuns: 400 };
