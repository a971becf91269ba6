/** Settings for a property test: the same cases every time, and more of them when FUZZ_RUNS asks. */
export const seeded = (runs: number): { seed: number; numRuns: number } => ({
  seed: 20,
  numRuns: Number(process.env.FUZZ_RUNS ?? runs),
});
