import { readFileSync } from "node:fs";
import { compileProblem, Proximity } from "@biconnect/graph/kernel";
import { readMap, type StreetMap } from "@biconnect/maps";
import { access } from "../data.js";
import type { Settings } from "../settings.js";
import { fixed, summarise, Table } from "../table.js";

/** The copies lie side by side, this many degrees of longitude apart. */
const SHIFT = 0.25;
const REPEATS = 3;

/** The geometry of the separation on Baltimore's streets and on ten copies of them: the index, and all neighbours. */
export async function separationScaling(settings: Settings): Promise<void> {
  const bytes = access(settings.path("maps/osm/baltimore.osm.pbf"), (path) => readFileSync(path));
  const options = { streets: "baltimore.osm.pbf", sites: "amenity=school", hubAt: [{ lat: 39.29, lon: -76.59 }] };
  const map = await readMap([{ name: "baltimore.osm.pbf", bytes }], options);
  const table = new Table(["copies", "edges", "segments", "neighbours", "CPU s"]);
  const [small, large] = [1, Math.max(2, Math.round(10 * settings.scale))].map((copies) => {
    const graph = sideBySide(map.graph, copies);
    const runs = Array.from({ length: REPEATS }, () => {
      const start = process.cpuUsage();
      const { instance } = compileProblem(graph, map.defaults);
      const proximity = new Proximity(instance);
      const neighbours = instance.graph.cost.reduce((sum, _, edge) => sum + proximity.neighbours(edge).length, 0);
      const segments = proximity.separation.shapes.points.length / 3 - graph.size;
      return { neighbours, segments, seconds: process.cpuUsage(start).user / 1e6 };
    });
    const [{ neighbours, segments, seconds }] = runs.sort((a, b) => a.seconds - b.seconds);
    table.row([copies, graph.size, segments, neighbours, fixed(seconds)]);
    return { edges: graph.size, seconds };
  });
  summarise(
    `${fixed(large.edges / small.edges, 1)} times the edges take ${fixed(large.seconds / small.seconds, 1)} times as long`,
  );
}

/** The streets, with more copies of them to the east. Only the first has sites. */
function sideBySide(streets: StreetMap["graph"], copies: number): StreetMap["graph"] {
  const graph = streets.copy();
  for (let copy = 1; copy < copies; copy++) {
    streets.forEachNode((key, { x, y }) => graph.addNode(`${copy}/${key}`, { x: x + SHIFT * copy, y }));
    streets.forEachEdge((_, { cost, metres, shape }, source, target) => {
      const moved = shape.map(([x, y]: number[]) => [x + SHIFT * copy, y]);
      graph.addEdge(`${copy}/${source}`, `${copy}/${target}`, { cost, metres, shape: moved });
    });
  }
  return graph;
}
