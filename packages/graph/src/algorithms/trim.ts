import type { Instance } from "../problem/instance.js";
import { restrict } from "../problem/restrict.js";
import { checkNetwork, isBetter, type Network } from "../verify/check.js";
import { BlockForest, type EdgeList } from "./block-forest.js";
import { type Chain, degree, findChains } from "./chains.js";
import { tidy, total } from "./total.js";

/** A chain that the network may be able to do without. `u` and `v` are its ends in the edge list at hand. */
interface Candidate {
  readonly chain: Chain;
  readonly cost: number;
  readonly weight: number;
  readonly u: number;
  readonly v: number;
}

/** What stays the same throughout one round. */
interface Round {
  readonly connectivity: Instance["connectivity"];
  /** Removes a candidate if its weight can be spared, and says whether it did. */
  readonly drop: (candidate: Candidate) => boolean;
  readonly isLate: () => boolean;
}

/**
 * Removes edges, and whole chains of them, for as long as the network stays valid and gets no worse. No solver has a
 * reason to leave out an edge of cost 0, so this is what keeps existing links to where they are needed.
 * Once `isLate`, it returns what it has.
 */
export function trim(instance: Instance, valid: Network, isLate = (): boolean => false): Network {
  let best = valid;
  while (!isLate()) {
    const part = restrict(instance, best.edges);
    const spare = findSpareEdges(part.instance, best.weight, isLate);
    if (!spare.includes(1)) return best;
    const rest = part.edges.filter((_, edge) => !spare[edge]);
    const { network, faults } = checkNetwork(instance, rest);
    // Weights of very different sizes can round so that a chain seemed spare.
    if (faults.length > 0 || !isBetter(network, best)) return best;
    best = network;
  }
  return best;
}

/** One round, dearest chain first. Chains that merge as their neighbours go are the next round's. */
function findSpareEdges(instance: Instance, weight: number, isLate: () => boolean): Uint8Array {
  const { graph, objective, required, root } = instance;
  let served = weight;
  const isAffordable = (candidate: Candidate): boolean => {
    if (candidate.weight === 0) return true;
    if (objective.kind === "quota") return tidy(served - candidate.weight) >= objective.quota;
    return objective.kind === "prize" && candidate.weight <= candidate.cost;
  };
  const spare = new Uint8Array(graph.edgeCount);
  const drop = (candidate: Candidate): boolean => {
    if (!isAffordable(candidate)) return false;
    served = tidy(served - candidate.weight);
    for (const edge of candidate.chain.edges) spare[edge] = 1;
    return true;
  };

  const fixed: EdgeList = { nodeCount: graph.nodeCount, sources: [], targets: [], root };
  const candidates: Candidate[] = [];
  const ringsDropped = new Int32Array(graph.nodeCount);
  for (const chain of findChains(graph, (node) => node === root)) {
    const { from: u, to: v, edges, inner } = chain;
    const candidate = { chain, u, v, cost: total(graph.cost, edges), weight: total(instance.weight, inner) };
    const optional = total(required, inner) === 0 && isAffordable(candidate);
    if (u === v) {
      if (optional && degree(graph, u) - 2 * ringsDropped[u] > 2 && drop(candidate)) ringsDropped[u]++;
    } else if (optional) candidates.push(candidate);
    else keep(fixed, candidate);
  }
  candidates.sort((a, b) => b.cost - a.cost || a.weight - b.weight);
  dropSpareChains(fixed, candidates, { connectivity: instance.connectivity, drop, isLate });
  return spare;
}

function keep(edgeList: EdgeList, { u, v }: Candidate): void {
  edgeList.sources.push(u);
  edgeList.targets.push(v);
}

/**
 * Offers `drop` each candidate whose ends are protected without it, and returns the chains that stay. Each half is
 * settled on an edge list shrunk to its own size, so c candidates take time c log c, at a depth of log c.
 */
function dropSpareChains(fixed: EdgeList, candidates: Candidate[], round: Round): Chain[] {
  const { connectivity, drop, isLate } = round;
  if (candidates.length === 0 || isLate()) return candidates.map(({ chain }) => chain);
  const forest = new BlockForest(fixed, connectivity);
  const open = candidates.filter((candidate) => !(forest.protects(candidate.u, candidate.v) && drop(candidate)));
  if (open.length === 0 || candidates.length === 1) return open.map(({ chain }) => chain);

  const { edgeList, numbers } = forest.shrink(open.flatMap(({ u, v }) => [u, v]));
  const moved = open.map((candidate, i) => ({ ...candidate, u: numbers[2 * i], v: numbers[2 * i + 1] }));
  const settle = (half: Candidate[], others: Candidate[]): Candidate[] => {
    const rest = { ...edgeList, sources: [...edgeList.sources], targets: [...edgeList.targets] };
    for (const other of others) keep(rest, other);
    const staying = new Set(dropSpareChains(rest, half, round));
    return half.filter(({ chain }) => staying.has(chain));
  };
  const later = moved.splice(moved.length >> 1);
  const earlier = settle(moved, later);
  return [...earlier, ...settle(later, earlier)].map(({ chain }) => chain);
}
