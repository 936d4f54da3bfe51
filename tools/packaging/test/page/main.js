import { configureHighs, solve } from "@biconnect/solver";
import { UndirectedGraph } from "graphology";

globalThis.solveInPage = ({ graph, options, wasmUrl }) => {
  if (wasmUrl) configureHighs({ wasmUrl });
  return solve(UndirectedGraph.from(graph), options);
};
