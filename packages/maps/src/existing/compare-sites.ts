import { groupBy, metresBetween, type Point } from "@biconnect/graph/kernel";
import type { PlanOnGraph } from "./match-plan.js";

/** A site of one of two plans. */
export interface ChangedSite {
  id: string;
  name: string;
}

/** How the service of sites differs between two plans. */
export interface SiteChanges {
  /** Served by the later plan alone. */
  gained: ChangedSite[];
  /** Served by the earlier plan alone. These have their ids in that plan. */
  lost: ChangedSite[];
  /** Served by both, and protected by the later plan alone. */
  protectionGained: ChangedSite[];
  protectionLost: ChangedSite[];
}

interface ServedSite extends ChangedSite {
  readonly isProtected: boolean;
  /** On a map, its position. */
  readonly point?: Point;
}

/** Two surveys of one site lie within this many metres. */
const SAME_SITE = 1;

/** Compares the sites that two plans serve. On a map an id may be a row's number, so a site is known by its place. */
export function compareSites(before: PlanOnGraph, after: PlanOnGraph): SiteChanges {
  const [earlier, later] = [new Set(listServed(before)), listServed(after)];
  const pairs = new Map<ServedSite, ServedSite>();
  const isThere = ({ point: a }: ServedSite, { point: b }: ServedSite): boolean =>
    a !== undefined && b !== undefined && metresBetween(a, b) <= SAME_SITE;
  const pairUp = (groupOf: (site: ServedSite) => string, fits: typeof isThere): void => {
    const groups = groupBy(earlier, groupOf);
    for (const site of later) {
      const other = pairs.has(site)
        ? undefined
        : groups.get(groupOf(site))?.find((old) => earlier.has(old) && fits(old, site));
      if (other && earlier.delete(other)) pairs.set(site, other);
    }
  };
  pairUp(
    ({ id }) => id,
    (a, b) => !a.point || isThere(a, b),
  );
  pairUp(({ point }) => point?.map((angle) => angle.toFixed(6)).join() ?? "", isThere);
  pairUp(({ name }) => name, isThere);
  const named = (sites: ServedSite[]): ChangedSite[] => sites.map(({ id, name }) => ({ id, name }));
  return {
    gained: named(later.filter((site) => !pairs.has(site))),
    lost: named([...earlier]),
    protectionGained: named(later.filter((site) => site.isProtected && pairs.get(site)?.isProtected === false)),
    protectionLost: named(later.filter((site) => !site.isProtected && pairs.get(site)?.isProtected)),
  };
}

/** With no design rules an answer lists no sites, and protects each node that it touches. */
function listServed({ graph, answer, isSite }: PlanOnGraph): ServedSite[] {
  const touched = answer.nodes.filter((id) => id !== answer.root && isSite?.(id) !== false);
  return (answer.sites ?? touched.map((id) => ({ id, protected: true }))).map(({ id, protected: isProtected }) => {
    const { label = id, site, x, y } = graph.getNodeAttributes(id);
    return {
      id,
      name: String(label),
      isProtected,
      point: site === true && Number.isFinite(x + y) ? [x, y] : undefined,
    };
  });
}
