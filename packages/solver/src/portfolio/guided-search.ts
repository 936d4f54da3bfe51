import { createBound } from "@biconnect/bounds/kernel";
import {
  allEdges,
  createRandom,
  holdsUnder,
  type Instance,
  type Run,
  Tracker,
  total,
  viableRegions,
} from "@biconnect/graph/kernel";
import { findWithin, searchInIsolation, searchWithin } from "./isolated-search.js";
import { type JobRun, runBuiltIn } from "./scheduler.js";

/** After a pass, building networks and improving the best each get this much work for each unit that the pass took. */
const SEARCH_PER_BOUND = 0.7;
/** This share of the sites that a pass chose, those that it chose most often, counts as sure. */
const SUREST_SHARE = 2 / 3;
/** The edges that the bound favours are searched alone if they can protect this share of the sure sites. */
const LEAST_SHARE_HELD = 3 / 4;
/**
 * The first rings of a network decide its outline, and no local move changes that. So several are built, each with at
 * least this work for each site. All but the first must serve only a sample of the sure sites, which varies the outline.
 */
const WORK_PER_SITE = 1e5;
const MOST_TRIES = 12;
const SAMPLE_SHARE = 0.2;
/** The search after a directed ascent gets this much, since an ascent is far shorter than a pass. */
const SEARCH_PER_ASCENT = 3;

/**
 * The combinatorial bound, with a search after each of its passes that starts from the sites that the bound chose.
 *
 * Local moves rarely trade a whole distant branch for sites elsewhere, so on a large graph search keeps to the area in
 * which it began. The bound weighs all sites against each other at once. In the same way, moves rarely take a tree
 * around the other side of an obstacle, so the edges that a directed ascent favours are searched by themselves.
 */
export async function boundAndSearch(instance: Instance, run: JobRun): Promise<void> {
  let workBefore = run.work;
  const guide = async (search: (work: number) => Promise<void>): Promise<void> => {
    await search(run.work - workBefore);
    workBefore = run.work;
  };
  const bound = createBound({
    onSites: (sites, edges) => guide((work) => searchFromSites(instance, sites, edges, run, SEARCH_PER_BOUND * work)),
    onEdges: (edges) => guide((work) => searchWithin(instance, edges, run, SEARCH_PER_ASCENT * work)),
  });
  await runBuiltIn(bound, instance, run);
}

/** Whether an answer may leave some site out. */
export function hasChoiceOfSites({ objective, weight, required }: Instance): boolean {
  const surplus = objective.kind === "quota" ? total(weight) - objective.quota : Infinity;
  return weight.some((amount, node) => amount > 0 && amount <= surplus && !required[node]);
}

/**
 * Builds networks that must serve the surest of `sites` and may choose the rest, and improves the best with a free
 * choice. Where they can, they keep to the edges that the bound favours.
 */
async function searchFromSites(
  instance: Instance,
  sites: number[],
  favoured: number[],
  run: Run,
  work: number,
): Promise<void> {
  if (!hasChoiceOfSites(instance)) return;
  const likeliest = sites.slice(0, SUREST_SHARE * sites.length).filter((site) => site !== instance.root);
  const narrowed = narrow(instance, [...favoured, ...(run.best?.edges ?? [])], likeliest);
  const { edges, surest } = narrowed ?? { edges: allEdges(instance), surest: likeliest };
  const tries = Math.min(Math.ceil(work / (WORK_PER_SITE * (sites.length + 1))), MOST_TRIES);
  const random = createRandom(run.seed + sites.length + edges.length);
  const built = new Tracker(instance);
  for (let attempt = 0; attempt < tries && !run.stopped; attempt++) {
    const required = instance.required.slice();
    for (const site of surest) if (attempt === 0 || random() < SAMPLE_SHARE) required[site] = 1;
    const found = await findWithin({ ...instance, required }, edges, run, work / tries);
    if (found && built.offer(found)) run.offer(found);
  }
  const improved = built.best && (await searchInIsolation(instance, built.best.edges, run, work));
  if (improved) run.offer(improved.edges);
}

/**
 * The heaviest region of `edges`, and those of the sites `likeliest` that lie in it. Undefined if it is no place to
 * search: it lacks many of them or holds no answer, or a rule that the bound ignores may need other edges.
 */
function narrow(
  instance: Instance,
  edges: number[],
  likeliest: number[],
): { edges: number[]; surest: number[] } | undefined {
  if (!holdsUnder(instance, "answers-are-survivable", "survivable-is-served")) return undefined;
  const active = new Uint8Array(instance.graph.edgeCount);
  for (const edge of edges) active[edge] = 1;
  const [region] = viableRegions(instance, active);
  if (!region) return undefined;
  const nodes = new Set(region.nodes);
  const surest = likeliest.filter((site) => nodes.has(site));
  return surest.length >= LEAST_SHARE_HELD * likeliest.length ? { edges: [...region.edges], surest } : undefined;
}
