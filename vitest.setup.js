import fc from "fast-check";

// BICONNECT_RUNS multiplies the number of cases of every property; BICONNECT_SEED picks other cases.
fc.configureGlobal({
  seed: Number(process.env.BICONNECT_SEED ?? 2008),
  numRuns: 100 * Number(process.env.BICONNECT_RUNS ?? 1),
});
