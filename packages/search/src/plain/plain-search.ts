/**
 * The search for the plain problem: a survivable network that serves every node that it touches. Every such network
 * lies in one region, a largest part of the graph that is survivable as a whole, so each region is searched by itself.
 * The instance may have hubs or dual homing. It may also have a ring limit and risk groups, if every site can meet them.
 */
import { type Instance, type Region, type Run, viableRegions } from "@biconnect/graph/kernel";
import { RegionScheduler, type Regions } from "../driver/region-scheduler.js";
import { type Candidate, Scoring } from "../driver/scoring.js";
import { type Steps, WorkCounter } from "../driver/work-counter.js";
import { RegionSearch } from "./region-search.js";
import { Schedule } from "./schedule.js";

/** In a network of up to this many edges, even the quick removal of spare chains finds them all. */
const ALWAYS_STRIPPED = 500;

/** Searches until much work has brought no gain. */
export function* searchPlain(instance: Instance, run: Pick<Run, "seed" | "best" | "offer" | "spend">): Steps {
  const counter = new WorkCounter(run);
  const scoring = new Scoring(instance.objective);
  const parts = viableRegions(instance);
  const regionOf = new Int32Array(instance.graph.edgeCount);
  parts.forEach(({ edges }, index) => {
    for (const edge of edges) regionOf[edge] = index;
  });
  let offered: Candidate | undefined;
  const regions: Regions<Schedule> = {
    count: parts.length,
    idleLimit: idleWorkLimit(parts),
    create: (index) => new Schedule(new RegionSearch(instance, parts[index], counter), counter),
    isPromising(index, isRevisit) {
      const { edges, nodes, weight } = parts[index];
      // A region that is one cycle has one network.
      if (isRevisit && edges.length === nodes.length) return false;
      return !run.best || scoring.compare({ cost: 0, weight }, run.best) <= 0;
    },
    locate: ({ edges }) => regionOf[survivablePart(instance, edges)[0]],
    takeIn(schedule, network, index) {
      const { edges } = parts[index];
      let local = 0;
      // Both lists are in ascending order.
      const own = survivablePart(instance, network.edges).map((edge) => {
        local = edges.indexOf(edge, local);
        return local;
      });
      schedule.adopt(own);
    },
    offer({ search }, index, isLast) {
      const best = search.best as Candidate;
      if (best === offered && best.edges.length <= ALWAYS_STRIPPED) return false;
      offered = best;
      return run.offer(search.strip(best.edges, isLast).map((edge) => parts[index].edges[edge]));
    },
  };
  yield* new RegionScheduler(regions, run, scoring, counter).search();
}

/** The edges of a valid network that serve its sites. Under design rules a network may have others besides. */
function survivablePart(instance: Instance, edges: Int32Array): Int32Array {
  if (!instance.rules) return edges;
  const active = new Uint8Array(instance.graph.edgeCount);
  for (const edge of edges) active[edge] = 1;
  return viableRegions(instance, active)[0]?.edges ?? new Int32Array();
}

/** The work without gain after which the search gives up. It soon exceeds any limit as independent cycles are added. */
function idleWorkLimit(regions: Region[]): number {
  let edgeCount = 0;
  let cycleCount = 0;
  for (const { edges, nodes } of regions) {
    edgeCount += edges.length;
    cycleCount += edges.length - nodes.length + 1;
  }
  return cycleCount === 1 ? 1 : (1e6 + 300 * edgeCount) * 1.6 ** (cycleCount - 2);
}
