/**
 * The moves for a problem with a root in which every site may have a spur of any length. That is the Steiner tree
 * problem, with a quota, a budget or prizes. A move cuts the tree into pieces, may add a few sites or one other node as
 * pieces of their own, and joins the pieces again by shortest paths under perturbed costs. That covers the key-path
 * exchange, key-vertex elimination and vertex insertion of Uchoa and Werneck, "Fast local search for Steiner trees in
 * graphs". A piece that is not worth joining is dropped.
 */
import { total } from "@biconnect/graph/kernel";
import type { Candidate } from "../driver/scoring.js";
import type { Steps, WorkCounter } from "../driver/work-counter.js";
import { CheapestRoutes } from "../moves/cheapest-route.js";
import { Connector } from "../moves/connector.js";
import { WorkingNetwork } from "../state/working-network.js";
import type { Coverage } from "./coverage.js";
import type { Design } from "./design.js";
import { EdgeMoves } from "./edge-moves.js";
import { type Piece, Pieces } from "./pieces.js";
import { removeSegment, ruin } from "./ruin.js";
import { TreeBuilder } from "./tree-builder.js";

/** The chances that a move adds sites, while some are left, and that it adds a node which is no site. */
const NEW_SITES_CHANCE = 0.4;
const NEW_NODE_CHANCE = 0.3;
const MOST_NEW_SITES = 12;
const TREE_NOISE = 0.4;

/** Whether the best networks of a design are trees. */
export function isTreeProblem({ instance, rules, sites }: Design): boolean {
  return instance.root >= 0 && sites.every((site) => rules.maxSpur?.[site] === Infinity);
}

/** Builds and changes one tree. */
export class TreeMoves extends EdgeMoves {
  readonly network: WorkingNetwork;
  readonly shortestAnnealing = 20;
  readonly temperatures = { first: 0.25, last: 0.01 };
  readonly #design: Design;
  readonly #counter: WorkCounter;
  readonly #builder: TreeBuilder;
  readonly #routes: CheapestRoutes;
  readonly #connector: Connector;
  readonly #pieces: Pieces;

  constructor(design: Design, coverage: Coverage, counter: WorkCounter) {
    super(coverage);
    this.network = new WorkingNetwork(design.searchGraph);
    this.#design = design;
    this.#counter = counter;
    this.#builder = new TreeBuilder(this.network);
    this.#routes = new CheapestRoutes(this.network);
    this.#connector = new Connector(this.network, this.#routes.noise, Infinity);
    this.#pieces = new Pieces(this.network);
  }

  get weight(): number {
    return this.network.weight;
  }

  protected serves(site: number): boolean {
    return this.network.degree[site] > 0;
  }

  *complete(start: Candidate | undefined, wanted: number, disorder: number): Steps {
    const { network } = this;
    const { graph, pinned, weight, fullWeight } = network.searchGraph;
    const { objective } = this.#design.instance;
    const { random } = this.#counter;
    const price = graph.cost.map((cost) => cost * (1 + 0.3 * disorder * random()));
    for (const edge of start?.edges ?? []) price[edge] = 0;
    const first = random() < 2 * disorder ? this.#counter.pick(this.coverage.sites) : -1;
    const isSure = (node: number, distance: number): boolean =>
      pinned[node] === 1 || (weight[node] > 0 && distance === 0);
    const isEnough = (): boolean =>
      network.weight >= wanted * (1 - 1e-9) && total(fullWeight, network.nodes.subarray(0, network.size)) >= wanted;
    network.load([]);
    this.#builder.work += 2 * graph.edgeCount;
    for (const _ of this.#builder.grow(price, isSure)) yield;
    for (const isWanted of [(node: number) => node === first, (node: number) => weight[node] > 0]) {
      network.commit();
      if (isEnough()) break;
      for (const _ of this.#builder.grow(price, isWanted)) {
        const isTooDear = objective.kind === "budget" && network.cost > objective.budget;
        if (isTooDear) network.rollBack();
        network.commit();
        if (isTooDear || isEnough()) break;
        yield;
      }
    }
  }

  load({ edges }: Pick<Candidate, "edges">): void {
    this.network.load(edges);
  }

  move(allowance: number): boolean {
    const { network } = this;
    const { graph, pinned, weight, root } = network.searchGraph;
    const { journal, degree } = network;
    const counter = this.#counter;
    const { random } = counter;
    const threshold = this.pricing.energy(network) + allowance;
    const centre = network.size > 0 ? network.nodes[counter.below(network.size)] : root;
    const addsSites = network.weight < this.coverage.weight && random() < NEW_SITES_CHANCE;
    this.#routes.noise.redraw(TREE_NOISE * random() ** 2, random);
    const starts = addsSites ? this.#findNewSites(centre) : [];
    if (network.size > 0 && (!addsSites || random() < 0.5)) ruin(network, this.#routes, centre, counter);
    if (journal.size > 0 && random() < NEW_NODE_CHANCE) starts.push(...this.#findNewNode());
    for (const edge of journal.items.subarray(0, journal.size)) {
      for (const node of [graph.source[edge], graph.target[edge]]) {
        if (degree[node] > 0 || pinned[node] || weight[node] > 0) starts.push(node);
      }
    }
    this.#pieces.find([...starts, root]);
    const isKept = this.#joinPieces(threshold) && this.pricing.energy(network) < threshold;
    this.#pieces.work += 100 + 10 * journal.size;
    if (isKept) network.commit();
    else network.rollBack();
    return isKept;
  }

  takeWork(): number {
    const work = this.#builder.work + this.#routes.work + 2 * this.#connector.work + this.#pieces.work;
    this.#builder.work = this.#routes.work = this.#connector.work = this.#pieces.work = 0;
    return work;
  }

  /** A few sites that are not served and lie close together, near `centre` or anywhere. */
  #findNewSites(centre: number): number[] {
    const { degree } = this.network;
    const { servable, sites: all } = this.coverage;
    const { random } = this.#counter;
    const count = Math.floor(MOST_NEW_SITES ** (random() ** 2));
    const sites: number[] = [];
    const isLast = (node: number): boolean =>
      servable[node] === 1 && degree[node] === 0 && random() < 0.7 && sites.push(node) === count;
    this.#routes.nearest(random() < 0.5 ? centre : this.#counter.pick(all), isLast, { lengthPrice: 0, builtShare: 1 });
    return sites;
  }

  /** A node that is not in the tree, a short random walk away from a removed edge, if the walk ends at one. */
  #findNewNode(): number[] {
    const { journal, degree, searchGraph } = this.network;
    const { firstArc, arcHead, source } = searchGraph.graph;
    const counter = this.#counter;
    let node = source[journal.items[counter.below(journal.size)]];
    for (let steps = Math.ceil(journal.size * counter.random() ** 2); steps > 0; steps--) {
      node = arcHead[firstArc[node] + counter.below(Math.min(firstArc[node + 1] - firstArc[node], 8))];
    }
    return degree[node] === 0 ? [node] : [];
  }

  /** Joins or drops pieces until one is left. False if that cannot be done under the threshold. */
  #joinPieces(threshold: number): boolean {
    const { network } = this;
    const { graph, pinned, weight } = network.searchGraph;
    const pricing = this.pricing;
    const pieces = this.#pieces;
    const { list } = pieces;
    const counter = this.#counter;
    const { journal, degree } = network;
    const fewest = (a: Piece, b: Piece): Piece => (a.nodes.length <= b.nodes.length ? a : b);
    while (list.length > 1) {
      const index = counter.below(list.length);
      const piece = fewest(list[index], list[(index + 1 + counter.below(list.length - 1)) % list.length]);
      const promised = list.reduce((sum, { weight }) => sum + weight, network.searchGraph.baseWeight);
      const room = threshold - pricing.energy({ cost: network.cost, weight: promised });
      const sources = piece.nodes.slice(0, Math.ceil(4 * piece.nodes.length ** counter.random()));
      const start = journal.size;
      const isOptional = !piece.isPinned && piece.weight > 0;
      const worth = isOptional ? pricing.worth(promised) - pricing.worth(promised - piece.weight) : Infinity;
      // A path is priced with noise, and may serve other pieces too, so one that seems somewhat too dear may yet fit.
      const limit = Math.min(1.2 * room, worth / (1 - counter.random() ** 3));
      const end = this.#connector.nearest(sources, limit, -1, (node) => (pieces.of(node) ?? piece) !== piece);
      const heir = end < 0 ? undefined : (pieces.of(end) as Piece);
      if (heir) {
        this.#connector.build(end);
        for (const edge of journal.items.subarray(start, journal.size)) {
          for (const node of [graph.source[edge], graph.target[edge]]) if (!pieces.of(node)) pieces.add(heir, node);
        }
        pieces.remove(piece, heir);
        continue;
      }
      const dropped = [piece, ...list].find(({ isPinned }) => !isPinned);
      if (!dropped || (piece.isPinned && list.some((other) => other !== piece && other.isPinned))) return false;
      for (const node of dropped.nodes) while (degree[node] > 0) network.toggle(network.linkEdge[graph.firstArc[node]]);
      pieces.remove(dropped);
    }
    for (const edge of journal.items.slice(0, journal.size)) {
      for (const node of [graph.source[edge], graph.target[edge]]) {
        if (degree[node] === 1 && !pinned[node] && weight[node] === 0) removeSegment(network, graph.firstArc[node]);
      }
    }
    return true;
  }
}
