import type { Audit, AuditSite, WeakPoint } from "@biconnect/graph";
import { copyGraph } from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";
import { makeScene } from "../compose.js";
import type { Layers } from "../draw/layers.js";
import { COLOURS } from "../draw/styles.js";
import type { ReportOptions } from "../options.js";
import { locate } from "../place/spot.js";
import { type Box, boundingBox, boxSize, linkLines, type Mark, type Scene, widen } from "../scene.js";
import { numbering, type SheetPicture } from "./picture.js";

/** A weak point or a near miss that the picture marks. */
export interface MarkedPlace extends Pick<WeakPoint, "at" | "edges" | "node"> {
  readonly text: string;
  readonly isNearMiss?: boolean;
}

/** On a map, a close-up shows at least this many metres around a weak point, and around a near miss. */
const SURROUNDINGS = { weakPoint: 60, nearMiss: 12 };

/** Draws what an audit found. The scene numbers the graph's nodes and edges first, and then the streets under them. */
export function pictureAudit(
  graph: AbstractGraph,
  audit: Audit,
  places: MarkedPlace[],
  { coordinates }: ReportOptions,
): SheetPicture {
  const scene = makeScene(withBackdrop(graph), { coordinates, cost: () => 0 });
  const links = [...scene.source.keys()];
  const [own, streets] = [links.slice(0, graph.size), links.slice(graph.size)];
  const [nodesOf, linksOf] = [numbering(graph.nodes()), numbering(graph.edges())];
  const weak = new Set(linksOf(audit.weakPoints.flatMap(({ edges = [] }) => edges)));
  const gaps = new Set(linksOf(audit.nearMisses.map(({ edge }) => edge)));
  const drops = new Set(scene.map?.drops);
  const sites = (passes: (site: AuditSite) => boolean): number[] =>
    nodesOf(audit.sites.filter(passes).map(({ id }) => id));
  const named = new Set([...sites(() => true), ...nodesOf(audit.hubs)]);

  const closeUps = new Map<string, Box>();
  const marks = places.map(({ text, at, edges = [], node, isNearMiss }): Mark => {
    const marked = linksOf(edges);
    const ends = node === undefined ? endsOf(scene, marked[marked.length >> 1]) : nodesOf([node]);
    const mean = (axis: number[]): number => ends.reduce((sum, end) => sum + axis[end], 0) / ends.length;
    const spot = at && locate(scene, at, SURROUNDINGS[isNearMiss ? "nearMiss" : "weakPoint"]);
    const { x, y } = spot || { x: mean(scene.x), y: mean(scene.y) };
    const box = boundingBox([[x, y], ...marked.flatMap((link) => linkLines(scene, link))]);
    if (scene.map && spot) closeUps.set(text, widen(box, Math.max(spot.radius, boxSize(box) / 8)));
    return { x, y, text, colour: isNearMiss ? COLOURS.second : COLOURS.fault };
  });
  const layers: Layers = {
    links: {
      street: streets,
      line: own.filter((link) => !weak.has(link) && !gaps.has(link) && !drops.has(link)),
      drop: [...drops].filter((link) => !weak.has(link)),
      weak: [...weak].filter((link) => !gaps.has(link)),
    },
    nodes: {
      junction: scene.map ? [] : [...scene.keys.keys()].filter((node) => !named.has(node)),
      safe: sites((site) => site.protected),
      exposed: sites((site) => site.connected && !site.protected),
      unreached: sites((site) => !site.connected),
      hub: nodesOf(audit.hubs),
    },
    marks,
  };
  const points = [...named].map((node) => [scene.x[node], scene.y[node]]);
  const area = boundingBox([...points, ...own.flatMap((link) => linkLines(scene, link))]);
  return { scene, layers, area: scene.map ? area : scene.bounds, closeUps };
}

/** The graph with an edge for each line of its attribute `backdrop`. */
function withBackdrop(graph: AbstractGraph): AbstractGraph {
  const lines: number[][][] | undefined = graph.getAttribute("backdrop");
  if (!lines) return graph;
  const whole = copyGraph(graph);
  lines.forEach((shape, line) => {
    const [from, to] = [shape[0], shape[shape.length - 1]].map(([x, y], end) =>
      whole.addNode(`backdrop ${line} ${end}`, { x, y }),
    );
    whole.addEdge(from, to, { shape });
  });
  return whole;
}

function endsOf({ source, target }: Scene, link: number): number[] {
  return [source[link], target[link]];
}
