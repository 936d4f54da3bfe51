import { type Answer, InputError, type ProblemOptions } from "@biconnect/graph";
import { describeAnswer, edgeIds, keyList, type Problem, quote, readStructure, total } from "@biconnect/graph/kernel";

/** The keys of an earlier plan's edges, or for each edge the share of it, from 0 to 1, that the plan covered. */
export type EarlierPlan = Iterable<string> | ReadonlyMap<string, number>;

/** Prices a problem so that what an earlier plan lacks is dearer, and takes answers back to the true costs. */
export class Surcharge {
  readonly #problem: Problem;
  readonly #numbers: Map<string, number>;
  /** The cost of each edge, split into what the earlier plan covered and what it did not. */
  readonly #kept: Float64Array;
  readonly #added: Float64Array;
  /** The keys of the edges that the earlier plan covered. */
  readonly earlier: string[];

  constructor(problem: Problem, earlier: EarlierPlan) {
    const shares = readShares(problem, earlier);
    this.#problem = problem;
    this.#numbers = new Map(problem.edgeKeys.map((key, edge) => [key, edge]));
    this.#kept = problem.graph.cost.map((cost, edge) => cost * shares[edge]);
    this.#added = problem.graph.cost.map((cost, edge) => cost - this.#kept[edge]);
    this.earlier = problem.edgeKeys.filter((_, edge) => shares[edge] > 0);
  }

  /** The options under which what is added costs `factor` times as much. Lengths that are costs stay as they were. */
  options(factor: number, { length }: ProblemOptions): Pick<ProblemOptions, "cost" | "length"> {
    const lengths = this.#problem.lengths ?? this.#problem.instance.rules?.length;
    return {
      cost: (key) => factor * this.#added[this.#numberOf(key)] + this.#kept[this.#numberOf(key)],
      length: length ?? (lengths && ((key) => lengths[this.#numberOf(key)])),
    };
  }

  /** The cost that a network adds to the earlier plan. */
  addedCost(answer: Answer): number {
    return total(this.#added, this.#edgesOf(answer));
  }

  /** The true cost of a network's edges and cable. */
  trueCost(answer: Answer): number {
    return total([total(this.#problem.graph.cost, this.#edgesOf(answer)), answer.cableCost ?? 0]);
  }

  /** The least that any network adds, given a bound on the costs under `factor`. */
  leastAdded(bound: number | null, factor: number): number {
    const { rules, weight, required } = this.#problem.instance;
    // No network has more rings than sites.
    const mostCable = weight.filter((own, node) => own > 0 || required[node]).length * total(rules?.cable ?? []);
    return Math.max(0, ((bound ?? 0) - total(this.#kept) - mostCable) / factor);
  }

  /** An answer with its rings as they are, at the true costs. `bound` is a bound on the true score. */
  restate(answer: Answer, bound: number): Answer {
    const { algorithm, notes, seconds } = answer;
    const nodeOf = (key: string): number => this.#problem.nodeIds.get(key) as number;
    const structure = answer.rings && readStructure(answer, nodeOf, this.#numberOf);
    return describeAnswer(this.#problem, { edges: this.#edgesOf(answer), structure, bound, algorithm, notes, seconds });
  }

  readonly #numberOf = (key: string): number => this.#numbers.get(this.#problem.twins.get(key) ?? key) as number;

  #edgesOf({ edges }: Answer): number[] {
    return edges.map(({ key }) => this.#numberOf(key));
  }
}

function readShares(problem: Problem, earlier: EarlierPlan): Float64Array {
  const given: [string, number][] =
    earlier instanceof Map
      ? [...earlier]
      : keyList(earlier as Iterable<string>, "The earlier plan", "edge").map((key) => [key, 1]);
  const shares = new Float64Array(problem.edgeKeys.length);
  const edges = edgeIds(
    problem,
    given.map(([key]) => key),
  );
  given.forEach(([key, share], index) => {
    if (!(share >= 0 && share <= 1)) {
      throw new InputError("bad-option", `The share of ${quote(key)} must be from 0 to 1, not ${quote(share)}.`);
    }
    shares[edges[index]] = share;
  });
  return shares;
}
