// The baseline as a process of its own. Takes FILE K ROOT, and prints the optimum.
import { compileProblem } from "@biconnect/graph/kernel";
import { openNetwork } from "./data.js";
import { solveFlowMip } from "./flow-mip.js";

const [path, k, root] = process.argv.slice(2);
const { instance } = compileProblem((await openNetwork(path)).graph, { k: Number(k), root });
console.log(await solveFlowMip(instance, Number(k)));
