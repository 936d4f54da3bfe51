// An audit and a comparison as layers for a GIS.

import type { Audit } from "@biconnect/graph";
import { type Point, readCourse } from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";
import { type GisFormat, writeLayers } from "../write/layers.js";
import { FIELDS, feature, type PlanLayer } from "../write/plan.js";
import type { Comparison } from "./compare-plans.js";
import type { PlanOnGraph } from "./match-plan.js";

/** An audit whose weak points have been put in words. */
export interface DescribedAudit extends Audit {
  weakPoints: (Audit["weakPoints"][number] & { description?: string })[];
}

const WEAK_POINT = { rank: "INTEGER", name: "TEXT", type: "TEXT", weight: "REAL", siteCount: "INTEGER" } as const;

/** The weak points of an audit, the links in them, the near misses, the sites and the hubs. `graph` is in degrees. */
export function writeAudit(
  graph: AbstractGraph,
  audit: DescribedAudit,
  format: GisFormat,
): Promise<Uint8Array | string> {
  const nameOf = (id: string): string => String(graph.getNodeAttribute(id, "label") ?? id);
  const list = (ids: string[]): string => ids.map(nameOf).join("; ");
  const ranked = audit.weakPoints.map((point, index) => {
    const { description = null, kind: type, weight, sites } = point;
    return { point, values: { rank: index + 1, name: description, type, weight, siteCount: sites.length } };
  });
  const layers: PlanLayer[] = [
    {
      name: "weak_points",
      fields: { ...WEAK_POINT, metres: "REAL", sites: "TEXT" },
      features: ranked.flatMap(({ point: { at, length = null, sites }, values }) =>
        at ? feature({ ...values, metres: length, sites: list(sites) }, [at], "fault") : [],
      ),
    },
    {
      name: "weak_links",
      isLine: true,
      fields: WEAK_POINT,
      features: ranked.flatMap(({ point: { edges = [] }, values }) =>
        edges.flatMap((key) => placed(values, courseOf(graph, key), "weak")),
      ),
    },
    {
      name: "near_misses",
      kind: "near_miss",
      fields: { name: "TEXT", metres: "REAL", joined: "BOOLEAN", connects: "TEXT", wouldProtect: "TEXT" },
      features: audit.nearMisses.flatMap(({ at, length: metres = null, joined, connects, wouldProtect }) => {
        const values = {
          name: "near miss",
          metres,
          joined,
          connects: list(connects),
          wouldProtect: list(wouldProtect),
        };
        return at ? feature(values, [at], "unprotected") : [];
      }),
    },
    {
      name: "sites",
      fields: { id: "TEXT", name: "TEXT", weight: "REAL", connected: "BOOLEAN", protected: "BOOLEAN" },
      features: audit.sites.flatMap(({ id, weight, connected, protected: isProtected }) => {
        const style = isProtected ? "protected" : connected ? "unprotected" : "unserved";
        return placed({ id, name: nameOf(id), weight, connected, protected: isProtected }, [pointOf(graph, id)], style);
      }),
    },
    {
      name: "hubs",
      fields: FIELDS.hubs,
      features: audit.hubs.flatMap((id) => placed({ id, name: nameOf(id) }, [pointOf(graph, id)], "hub")),
    },
  ];
  // A network with no weak point still has that layer, so that a project in a GIS keeps working.
  const kept = layers.filter(({ features }, index) => index === 0 || features.length > 0);
  return writeLayers({ title: "audit", layers: kept, summary: { credit: graph.getAttribute("credit") } }, format);
}

/** What is kept, added and removed, as one layer of lines. Both graphs are in degrees. */
export function writeChanges(
  [before, after]: readonly PlanOnGraph[],
  { links }: Comparison,
  format: GisFormat,
): Promise<Uint8Array | string> {
  const features = links.flatMap(({ change, key, length, cost, shape }) => {
    const { graph } = change === "removed" ? before : after;
    const name = graph.getEdgeAttribute(key, "name") ?? null;
    return placed({ change, name, length, cost }, shape ?? courseOf(graph, key), change);
  });
  const fields = { change: "TEXT", name: "TEXT", length: "REAL", cost: "REAL" } as const;
  const layers = [{ name: "changes", isLine: true, fields, features }];
  return writeLayers({ title: "changes", layers, summary: { credit: after.graph.getAttribute("credit") } }, format);
}

/** A feature, unless some point of it has no coordinates. */
function placed(...parts: Parameters<typeof feature>): ReturnType<typeof feature>[] {
  return parts[1].every((point) => point.every(Number.isFinite)) ? [feature(...parts)] : [];
}

function pointOf(graph: AbstractGraph, node: string): Point {
  const { x, y } = graph.getNodeAttributes(node);
  return [x, y];
}

function courseOf(graph: AbstractGraph, key: string): Point[] {
  return readCourse(graph.getEdgeAttributes(key)) ?? graph.extremities(key).map((node) => pointOf(graph, node));
}
