import {
  checkNetwork,
  findChains,
  type Instance,
  isBetter,
  isSite,
  type Network,
  type Problem,
  provesOptimal,
  restrict,
  total,
  withoutSeparation,
} from "@biconnect/graph/kernel";

/** Chains times edges. Above this only free chains are tried, since algorithms have had reason to drop the others. */
const MOST_WORK = 200_000;

/**
 * Removes chains of edges from a valid network under design rules, dearest first, for as long as the verifier accepts
 * what is left and it gets no worse. This keeps existing links to where they are needed. Once `isLate`, it returns
 * what it has. `bound` is a bound on the score.
 */
export function trimDesign(
  { instance, graph }: Problem,
  valid: Network,
  bound: number,
  isLate: () => boolean,
): Network {
  const loops = valid.edges.filter((edge) => instance.graph.source[edge] === instance.graph.target[edge]);
  const part = restrict(
    instance,
    valid.edges.filter((edge) => !loops.includes(edge)),
  );
  // The edges that join the hubs to an added root always stay, so each is a chain of its own.
  const ends = new Set(
    [...part.edges].flatMap((edge) => (edge < graph.edgeCount ? [] : [instance.graph.target[edge]])),
  );
  const isEnd = (node: number): boolean =>
    node === part.instance.root || isSite(part.instance, node) || ends.has(part.nodes[node]);
  const chains = [
    ...findChains(part.instance.graph, isEnd).map(({ edges }) => edges.map((edge) => part.edges[edge])),
    [...loops],
  ]
    .filter(([first]) => first < graph.edgeCount)
    .map((edges) => ({ edges, cost: total(instance.graph.cost, edges) }))
    .sort((a, b) => b.cost - a.cost);
  // A network that is proved to be the cheapest can spare only what is free.
  const isCheapest = instance.objective.kind === "quota" && provesOptimal(instance, valid.score, bound);
  const triesAll = !isCheapest && chains.length * valid.edges.length <= MOST_WORK;

  let best = valid;
  const relaxed = withoutSeparation(instance);
  const improve = (under: Instance, rest: Int32Array): Network | undefined => {
    const { network, faults } = checkNetwork(under, rest);
    return faults.length === 0 && isBetter(network, best) ? network : undefined;
  };
  // Fewer edges never serve more, so a chain that is needed now stays needed, and one pass is enough.
  for (const { edges } of chains.filter(({ cost }) => triesAll || cost === 0)) {
    if (isLate()) break;
    const gone = new Set(edges);
    const rest = best.edges.filter((edge) => !gone.has(edge));
    best = (relaxed === instance || improve(relaxed, rest) ? improve(instance, rest) : undefined) ?? best;
  }
  return best;
}
