// The rings of an answer on a map: as lines for a GIS, and as the schedule that a contractor splices by.

import type { Answer, AnswerRing } from "@biconnect/graph";
import { type Point, total } from "@biconnect/graph/kernel";
import type { AbstractGraph, Attributes } from "graphology-types";
import { placeName } from "../network/place-name.js";

/** The fields of a ring, in order. */
export const RING_FIELDS = {
  id: "TEXT",
  name: "TEXT",
  siteCount: "INTEGER",
  weight: "REAL",
  metres: "REAL",
  start: "TEXT",
  end: "TEXT",
  sites: "TEXT",
} as const;

/** The columns of a schedule, in order. */
export const SCHEDULE_COLUMNS = [
  "ring",
  "step",
  "kind",
  "name",
  "id",
  "metres",
  "runningMetres",
  "cables",
  "spurMetres",
];

/** A ring on the ground. */
export interface TracedRing {
  /** It has each of `RING_FIELDS`. */
  readonly values: Attributes;
  readonly points: Point[];
  /** Its start, its streets and sites in the order of the cable, and its end. */
  readonly schedule: Attributes[];
}

/** Follows each ring of an answer from hub to hub. */
export function traceRings(graph: AbstractGraph, answer: Answer): TracedRing[] {
  const ends = new Set([...(answer.hubs ?? []), ...(answer.leadIns ?? []).map(({ end }) => end)]);
  const cables = new Map(answer.edges.map((edge) => [edge.key, edge.cables]));
  const spurs = new Map(answer.sites?.map(({ id, spur }) => [id, spur]));
  const metresOf = (edges: readonly string[]): number =>
    total(edges.map((edge) => graph.getEdgeAttribute(edge, "metres")));
  const nameOf = (node: string): string => placeName(graph, node);

  return (answer.rings ?? []).map((ring) => {
    const nodes = walkRing(graph, ring, ends);
    const jointOf = (site: string): string =>
      (spurs.get(site) ?? []).reduce((node, edge) => graph.opposite(node, edge), site);
    const waiting = ring.sites.map((site) => ({ site, joint: jointOf(site) }));
    const rows: Attributes[] = [{ kind: "start", name: nameOf(nodes[0]), id: nodes[0], runningMetres: 0 }];
    let runningMetres = 0;
    nodes.forEach((node, at) => {
      while (waiting[0]?.joint === node) {
        const [{ site }] = waiting.splice(0, 1);
        rows.push({
          kind: "site",
          name: nameOf(site),
          id: site,
          runningMetres,
          spurMetres: metresOf(spurs.get(site) ?? []),
        });
      }
      const edge = ring.edges[at];
      if (edge === undefined) return;
      const { name = null, drop, metres } = graph.getEdgeAttributes(edge);
      const row = { kind: drop ? "drop" : "street", name, cables: cables.get(edge) };
      const last = rows[rows.length - 1];
      runningMetres += metres;
      if (last.kind !== row.kind || last.name !== name || last.cables !== row.cables)
        rows.push({ ...row, metres, runningMetres });
      else Object.assign(last, { metres: last.metres + metres, runningMetres });
    });
    const end = nodes[ring.edges.length];
    rows.push({ kind: "end", name: nameOf(end), id: end, runningMetres });
    return {
      values: {
        id: ring.id,
        name: ring.id,
        siteCount: ring.sites.length,
        weight: ring.weight,
        metres: metresOf(ring.edges),
        start: rows[0].name,
        end: nameOf(end),
        sites: ring.sites.map(nameOf).join("; "),
      },
      points: ring.edges.flatMap((edge, at) => {
        const shape: Point[] = graph.getEdgeAttribute(edge, "shape");
        return (graph.source(edge) === nodes[at] ? shape : shape.toReversed()).slice(at > 0 ? 1 : 0);
      }),
      schedule: rows.map((row, index) => ({ ring: ring.id, step: index + 1, ...row })),
    };
  });
}

/** The nodes of a ring in turn. One of two parallel edges can be walked from either end, and starts at one of `ends`. */
function walkRing(graph: AbstractGraph, { edges }: AnswerRing, ends: ReadonlySet<string>): string[] {
  const walkFrom = (start: string): string[] => {
    const nodes = [start];
    for (const edge of edges) {
      if (!graph.hasExtremity(edge, nodes[nodes.length - 1])) return [];
      nodes.push(graph.opposite(nodes[nodes.length - 1], edge));
    }
    return nodes;
  };
  const walks = graph
    .extremities(edges[0])
    .map(walkFrom)
    .filter(({ length }) => length > 0);
  return walks.find(([start]) => ends.has(start)) ?? walks[0];
}
