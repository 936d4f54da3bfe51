import {
  checkNetwork,
  degree,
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
const MOST_WORK = 50_000;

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
  const isLoneSite = (node: number): boolean =>
    degree(part.instance.graph, node) === 1 && part.instance.weight[node] > 0;
  const chains = [
    ...findChains(part.instance.graph, isEnd).map(({ from, to, edges }) => ({
      edges: edges.map((edge) => part.edges[edge]),
      leadsToSite: [from, to].some(isLoneSite),
    })),
    { edges: [...loops], leadsToSite: false },
  ]
    .filter(({ edges }) => edges[0] < graph.edgeCount)
    .map((chain) => ({ ...chain, cost: total(instance.graph.cost, chain.edges) }))
    .sort((a, b) => b.cost - a.cost);
  // A network that is proved to be the cheapest can spare only what is free.
  const { objective } = instance;
  const isCheapest = objective.kind === "quota" && provesOptimal(instance, valid.score, bound);
  const triesAll = !isCheapest && chains.length * valid.edges.length <= MOST_WORK;

  let best = valid;
  const relaxed = withoutSeparation(instance);
  const improve = (under: Instance, rest: Int32Array): Network | undefined => {
    const { network, faults } = checkNetwork(under, rest);
    return faults.length === 0 && isBetter(network, best) ? network : undefined;
  };
  // Where every site must be served, the only way to one is plainly needed.
  const servesAll = objective.kind === "quota" && objective.quota >= total(instance.weight);
  const tried = chains.filter(({ cost, leadsToSite }) => (triesAll || cost === 0) && !(servesAll && leadsToSite));
  // Fewer edges never serve more, so under a quota or a budget a chain that is needed now stays needed. With prizes, a
  // chain may cease to pay once another site has been given up.
  for (let waiting = tried; waiting.length > 0; ) {
    const kept = waiting.filter((chain) => {
      if (isLate()) return false;
      const gone = new Set(chain.edges);
      const rest = best.edges.filter((edge) => !gone.has(edge));
      const better = relaxed === instance || improve(relaxed, rest) ? improve(instance, rest) : undefined;
      best = better ?? best;
      return !better;
    });
    waiting = objective.kind === "prize" && kept.length < waiting.length ? kept : [];
  }
  return best;
}
