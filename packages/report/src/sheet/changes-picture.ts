import { admitInheritedNames, copyGraph } from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";
import { makeScene } from "../compose.js";
import type { ReportOptions } from "../options.js";
import { boundingBox, boxSize, linkLines, widen } from "../scene.js";
import { numbering, type SheetPicture } from "./picture.js";

type Change = "kept" | "added" | "removed";

/** What differs between two plans. A removed link and a lost site have their keys in the earlier graph. */
export interface PlanChanges {
  readonly links: readonly { change: Change; key: string; shape?: readonly (readonly number[])[] }[];
  readonly served: readonly string[];
  readonly gained: readonly string[];
  readonly lost: readonly string[];
  readonly hubs: readonly string[];
}

/** Draws what is kept, added and removed over the later graph. */
export function pictureChanges(
  earlier: AbstractGraph,
  later: AbstractGraph,
  changes: PlanChanges,
  { coordinates }: ReportOptions,
): SheetPicture {
  const graph = copyGraph(later);
  const isMap = changes.links.some(({ shape }) => shape);
  // On a map a node of the earlier graph is another, whatever its key, since ids may be the numbers of rows.
  const borrow = (node: string): string => {
    const key = isMap ? `earlier ${node}` : node;
    return graph.hasNode(key) ? key : graph.addNode(key, { label: node, ...earlier.getNodeAttributes(node) });
  };
  const lost = changes.lost.map(borrow);
  const links = changes.links.map((link) => ({
    ...link,
    ends: link.change === "removed" ? earlier.extremities(link.key).map(borrow) : later.extremities(link.key),
  }));
  admitInheritedNames(graph);
  const drawn: Record<Change, string[]> = { kept: [], added: [], removed: [] };
  for (const { change, key, shape, ends } of links) {
    const isThere = !shape && later.hasEdge(key) && later.extremities(key).every((end) => ends.includes(end));
    const canReuse =
      isThere && (change !== "removed" || !changes.links.some((link) => link.key === key && link.change !== change));
    drawn[change].push(canReuse ? key : graph.addUndirectedEdge(ends[0], ends[1], { shape }));
  }
  const scene = makeScene(graph, { coordinates, cost: () => 0 });
  const [nodesOf, linksOf] = [numbering(graph.nodes()), numbering(graph.edges())];
  const [kept, added, removed] = [drawn.kept, drawn.added, drawn.removed].map(linksOf);
  const drops = new Set(scene.map?.drops);
  const background = linksOf(later.edges()).filter((link) => !drops.has(link));
  const gained = new Set(changes.gained);
  const box = boundingBox([...kept, ...added, ...removed].flatMap((link) => linkLines(scene, link)));
  return {
    scene,
    layers: {
      links: { [isMap ? "street" : "candidate"]: background, kept, removed, added },
      nodes: {
        served: nodesOf(changes.served.filter((site) => !gained.has(site))),
        gained: nodesOf(gained),
        dropped: nodesOf(lost),
        hub: nodesOf(changes.hubs),
      },
    },
    area: boxSize(box) > 0 ? widen(box, boxSize(box) / 25) : scene.bounds,
  };
}
