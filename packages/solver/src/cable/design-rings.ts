/**
 * The portfolio where cable has a price. The search over rings runs throughout. Beside it run in turn the proof for small
 * cases, a bound on the cable, and the ordinary portfolio on the trenches, which gives a bound and good trenches to try.
 */
import { type Instance, type Network, type Problem, total } from "@biconnect/graph/kernel";
import { HighsFailure } from "@biconnect/lp/kernel";
import {
  boundCable,
  createRingSearch,
  findReaches,
  MOST_SITES_TO_PROVE,
  type ProofRun,
  proveByRings,
  type RingTracker,
  radialBound,
} from "@biconnect/rings/kernel";
import type { Method } from "../api/options.js";
import { headStart } from "../portfolio/portfolio.js";
import { untilStopped } from "../portfolio/until-stopped.js";
import { Company } from "./company.js";
import { solveTrenches, type TrenchRelaxation, withCableApart, withOneCable } from "./trenches.js";

/** The work of the search for each unit of work on a proof, where the cost is nearly all trench and nearly all cable. */
const SEARCH_SHARE = { trench: 0.35, cable: 4 };
/** While a small case is being proved, the search gets this much. */
const SEARCH_SHARE_IN_PROOF = 0.15;
/** The search has up to this many head starts to find a first network. */
const MOST_HEAD_STARTS = 10;
/** The proofs of a small case, and the bound on the cable, leave the rest to the others after this much work. */
const MOST_WORK = { oneCable: 3e7, proof: 1.5e9, cable: 3e8 };

/** Runs until the best answer is proved, nothing more can be tried, or `tracker` stops. */
export async function designRings(
  tracker: RingTracker,
  useful: number[],
  method: Method,
  start: ArrayLike<number> | undefined,
): Promise<void> {
  const { problem } = tracker;
  const { instance } = problem;
  const { kind } = instance.objective;
  const reaches = findReaches(instance);
  const search = createRingSearch(tracker, useful);
  const company = new Company(tracker, search.search());
  const attempt = async (work: number, step: (run: ProofRun) => Promise<void>): Promise<void> => {
    if (method.algorithm === "search" || tracker.stopped) return;
    try {
      await untilStopped(tracker, step(company.limitedTo(work)));
    } catch (error) {
      if (!(error instanceof HighsFailure)) throw error;
      tracker.note(`${error.message}. The best network and the bound were kept.`);
    }
  };

  const relax = (relaxation: TrenchRelaxation, run: ProofRun, threads: number): Promise<void> =>
    solveTrenches({ problem, useful, method: { ...method, threads } }, relaxation, {
      run,
      best: () => tracker.best,
      onNetwork: (network) => search.suggest(network),
      onBound: (bound) => tracker.proveBound(bound),
      onNote: (note) => tracker.note(note),
    });

  let ringCable = radialBound(instance, reaches);
  if (kind !== "budget") tracker.proveBound(ringCable);
  if (start) tracker.offer(start);
  for (let round = 0; round === 0 || (!tracker.best && round < MOST_HEAD_STARTS); round++)
    await company.searchFor(headStart(instance));

  company.share = SEARCH_SHARE_IN_PROOF;
  // Where no rings overlap, as in a tree, the ordinary solver has the quicker proof.
  if (reaches.length <= MOST_SITES_TO_PROVE) {
    await attempt(MOST_WORK.oneCable, (run) => relax(withOneCable(instance), run, 1));
    await company.searchFor(headStart(instance));
  }
  await attempt(MOST_WORK.proof, async (run) => {
    if (await proveByRings(tracker, useful, reaches, run)) tracker.halt();
  });

  const trenchPart = partOfTrenches(problem, tracker.best);
  company.share = SEARCH_SHARE.trench ** trenchPart * SEARCH_SHARE.cable ** (1 - trenchPart);
  await attempt(MOST_WORK.cable, (run) =>
    boundCable(instance, reaches, run, (bound) => {
      tracker.proveBound(bound);
      if (kind === "quota") ringCable = Math.max(ringCable, bound);
    }),
  );

  for (const relaxation of orderRelaxations(instance, ringCable, tracker.best)) {
    if (tracker.stopped) break;
    await relax(relaxation, company, method.threads);
  }
  await company.finish();
  // If the run stopped before the first network was built, the shortest rings of all sites are still an answer.
  if (!tracker.best) tracker.offer(useful);
}

/** The fraction of a network's cost that is trench. */
function partOfTrenches({ instance }: Problem, network: Network | undefined): number {
  return network?.cost ? total(instance.graph.cost, network.edges) / network.cost : 1;
}

/** The relaxations that are worth solving. The one that charges more for the best network goes first. */
function orderRelaxations(instance: Instance, ringCable: number, best: Network | undefined): TrenchRelaxation[] {
  const [oneCable, apart] = [withOneCable(instance), withCableApart(instance, ringCable)];
  if (total(apart.instance.graph.cost) === 0) return [oneCable];
  const charge = (relaxation: TrenchRelaxation): number => total(relaxation.instance.graph.cost, best?.edges ?? []);
  return charge(apart) + ringCable > charge(oneCable) ? [apart, oneCable] : [oneCable, apart];
}
