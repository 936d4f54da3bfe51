import { createApprox } from "@biconnect/solver";
import { densestRing } from "./densest-ring.js";

/** Chekuri and Korula's algorithm, with one ring in place of the dense subgraph that a linear program would find. */
export default { ...createApprox({ denseSubgraph: densestRing }), name: "approx-without-lp" };
