/**
 * Proves small cases by branch and price over a list of all rings. The tree branches on sites, then on trenches, then on
 * whether two sites share a ring (Ryan and Foster), and last on the edges of a site's ring. Risk groups are left out, so
 * under those the bound is true and may not be reached.
 */
import { commonStep, type Objective, optimalityMargin, total } from "@biconnect/graph/kernel";
import { LinearProgram } from "@biconnect/lp/kernel";
import type { Reach } from "../bounds/reaches.js";
import type { RingLayout } from "../model/layout.js";
import type { ProofRun } from "../model/proof-run.js";
import type { RingTracker } from "../model/ring-tracker.js";
import { type Catalogue, type ListedRing, makeCatalogue } from "./catalogue.js";
import type { BranchQuestion, Choice } from "./choices.js";
import { RingProgram, type RingSolution } from "./ring-program.js";

/** What one tree minimises. */
interface Goal {
  readonly objective: Objective;
  /** The score of the best network, or Infinity. */
  best(): number;
  onBound(bound: number): void;
}

const FRACTIONAL = 1e-6;

/** Proves the best answer, if the rings can be listed. True if no better network is left to find. */
export async function proveByRings(
  tracker: RingTracker,
  useful: readonly number[],
  sites: readonly Reach[],
  run: ProofRun,
): Promise<boolean> {
  const { instance } = tracker.problem;
  const { objective } = instance;
  const best = (): number => tracker.best?.score ?? Infinity;
  const catalogue = makeCatalogue(
    instance,
    useful,
    sites,
    objective.kind === "budget" ? objective.budget : best(),
    (work) => run.spend(work),
  );
  if (!catalogue) return false;
  const isProved = await searchTree(
    tracker,
    catalogue,
    { objective, best, onBound: (bound) => tracker.proveBound(bound) },
    run,
  );
  if (!isProved || objective.kind !== "budget" || !tracker.best?.cost) return isProved;
  // Of the networks with the best weight, the cheapest is wanted.
  const byCost = {
    objective: { kind: "quota", quota: tracker.best.weight },
    best: () => tracker.best?.cost ?? 0,
    onBound() {},
  } as const;
  return searchTree(tracker, catalogue, byCost, run);
}

async function searchTree(tracker: RingTracker, catalogue: Catalogue, goal: Goal, run: ProofRun): Promise<boolean> {
  const { instance } = tracker.problem;
  const { streets, sites } = catalogue;
  const { kind } = goal.objective;
  const costs = [streets.trench, streets.cable];
  const step = commonStep({ quota: costs, budget: [instance.weight], prize: [...costs, instance.weight] }[kind]);
  const worst =
    total(instance.weight) + (kind === "budget" ? 0 : total(streets.trench) + sites.length * total(streets.cable));
  const margin = optimalityMargin({ ...instance, objective: goal.objective });
  const cutoff = (): number => {
    const score = goal.best();
    return score === Infinity ? 2 * worst + 1 : score - Math.max(step - 1e-11 * Math.abs(score), 0.9 * margin(score));
  };
  const open: { choices: Choice[]; rings: readonly ListedRing[]; bound: number }[] = [
    { choices: [], rings: catalogue.rings, bound: -Infinity },
  ];
  /** The least bound of a node that had nothing left to branch on, and was not closed. */
  let floor = Infinity;
  const size = kind === "budget" || goal.best() === Infinity ? worst : goal.best();
  const lp = await LinearProgram.create({ mayUsePrimal: true });
  try {
    const program = new RingProgram(instance, goal.objective, catalogue, size, lp);
    for (let node = open.pop(); node; node = open.pop()) {
      if (node.bound >= cutoff()) continue;
      const solution = await program.solve(node.choices, node.rings, cutoff(), run);
      if (run.stopped) return false;
      const bound = Math.max(node.bound, solution.bound);
      if (bound >= cutoff()) continue;
      const split = chooseQuestion(catalogue, solution);
      if (split) {
        const { choices } = node;
        for (const isSo of [split.value < 0.5, split.value >= 0.5]) {
          open.push({ choices: [...choices, { ...split.question, isSo }], rings: solution.rings, bound });
        }
      } else {
        tracker.offerRings(layoutOf(catalogue, solution));
        floor = Math.min(floor, bound);
      }
      goal.onBound(Math.min(goal.best(), floor, ...open.map((other) => other.bound)));
    }
  } finally {
    lp.dispose();
  }
  // A program that was scaled for a far worse score is too coarse to close the last nodes.
  if (floor < cutoff() && kind !== "budget" && goal.best() < size / 16)
    return searchTree(tracker, catalogue, goal, run);
  goal.onBound(floor < cutoff() ? floor : goal.best());
  return floor >= cutoff();
}

/** The question to branch on. Of the first kind that has a fractional answer, it is the one with most cost in doubt. */
function chooseQuestion(
  { streets, sites }: Catalogue,
  { served, dug, used }: RingSolution,
): { question: BranchQuestion; value: number } | undefined {
  const share = (holds: (column: RingSolution["used"][number]["column"]) => boolean): number =>
    total(used.map(({ column, value }) => (holds(column) ? value : 0)));
  const [siteIds, edges] = [[...sites.keys()], [...dug.keys()]];
  const trenches = (amounts: Float64Array) => (): Open[] =>
    edges.map((edge) => ({ question: { kind: "dug", edge }, value: dug[edge], stake: amounts[edge] }));
  const kinds: (() => Open[])[] = [
    () => siteIds.map((site) => ({ question: { kind: "served", site }, value: served[site], stake: 1 })),
    trenches(streets.trench),
    () =>
      siteIds
        .flatMap((site) => siteIds.slice(0, site).map((other) => (1 << site) | (1 << other)))
        .map((pair) => ({
          question: { kind: "together", sites: pair },
          value: share((column) => (column.sites & pair) === pair),
          stake: 1,
        })),
    () =>
      siteIds.flatMap((site) =>
        edges.map((edge) => {
          const value = share(({ ring, spurs }) => spurs.has(site) && ring.edges.includes(edge));
          return { question: { kind: "along", site, edge }, value, stake: streets.cable[edge] + Number.MIN_VALUE };
        }),
      ),
    trenches(streets.cable),
  ];
  const doubt = ({ value }: Open): number => Math.min(value, 1 - value);
  for (const list of kinds) {
    const candidates = list().filter((one) => doubt(one) > FRACTIONAL && one.stake > 0);
    if (candidates.length > 0) return candidates.reduce((a, b) => (doubt(b) * b.stake > doubt(a) * a.stake ? b : a));
  }
  return undefined;
}

/** A question, how far the solution says yes to it, and how much cost depends on it. */
interface Open {
  readonly question: BranchQuestion;
  readonly value: number;
  readonly stake: number;
}

/** The layout of a solution that leaves no question open. Its columns for one set of sites differ only in their spurs. */
function layoutOf({ streets, sites }: Catalogue, { used }: RingSolution): RingLayout {
  const byValue = used.filter(({ value }) => value > FRACTIONAL).sort((a, b) => a.value - b.value);
  const columns = [...new Map(byValue.map(({ column }) => [column.sites, column])).values()];
  const siteOf = (index: number): number => sites[index].site;
  return {
    rings: columns
      .filter(({ ring }) => ring.edges.length > 0)
      .map(({ ring, spurs }) => ({
        edges: streets.lift(streets.root, ring.edges),
        sites: [...spurs.keys()].map(siteOf),
      })),
    spurs: new Map(
      columns.flatMap(({ spurs }) =>
        Array.from(
          spurs,
          ([index, { edges }]) =>
            [siteOf(index), streets.lift(streets.nodeOf(siteOf(index)) as number, edges)] as const,
        ),
      ),
    ),
  };
}
