import type { Run } from "@biconnect/graph/kernel";

/** What a proof needs of its run: to count work, to pause, and to know when to stop. */
export type ProofRun = Pick<Run, "stopped" | "spend" | "pause">;
