import { createApprox } from "@biconnect/solver";
import { densestRing } from "./densest-ring.js";

/** `approx`, with one ring in place of the dense subgraph that a linear program would find. */
export default createApprox({ name: "approx-without-lp", denseSubgraph: densestRing });
