import { configureHighs, solve } from "@biconnect/solver";
import { MultiGraph } from "graphology";

globalThis.solveInPage = ({ graph, options, wasmUrl }) => {
  if (wasmUrl) configureHighs({ wasmUrl });
  return solve(MultiGraph.from(graph), options);
};
