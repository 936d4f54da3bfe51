import { configureHighs, configureWorkers, solve } from "@biconnect/solver";
import Graph from "graphology";

globalThis.solveInPage = ({ graph, options, wasmUrl }) => {
  if (wasmUrl) configureHighs({ wasmUrl });
  return solve(Graph.from(graph), options);
};

/** Solves on two threads until the worker has done a part of the proof, or has been lost. */
globalThis.solveWithWorker = async ({ graph, options, isMissing }) => {
  const controller = new AbortController();
  let hasHelped = false;
  const create = () => {
    const worker = isMissing
      ? new Worker("/missing.js")
      : new Worker(new URL("./thread.js", import.meta.url), { type: "module" });
    worker.addEventListener("error", () => controller.abort());
    worker.addEventListener("message", ({ data }) => {
      hasHelped ||= data.repayment?.parcel.nodes.length > 0;
      if (hasHelped) controller.abort();
    });
    return worker;
  };
  configureWorkers({ create });
  const answer = await solve(Graph.from(graph), { ...options, threads: 2, signal: controller.signal });
  return { ...answer, hasHelped };
};
