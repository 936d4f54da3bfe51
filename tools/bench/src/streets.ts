import { createRandom } from "@biconnect/graph/kernel";

/** A generated network. Nodes are numbered from 1. */
export interface Streets {
  readonly nodes: { id: number; x: number; y: number }[];
  readonly edges: { source: number; target: number; cost: number }[];
}

/** A square grid of about `edgeCount` edges with random costs, like the streets of a town. It is 2-connected. */
export function generateStreets(edgeCount: number, seed: number): Streets {
  const random = createRandom(seed);
  const side = Math.max(2, Math.round(0.5 + Math.sqrt(edgeCount / 2)));
  const nodes = Array.from({ length: side * side }, (_, i) => ({ id: i + 1, x: i % side, y: Math.floor(i / side) }));
  const edges = nodes.flatMap(({ id, x, y }) => {
    const neighbours = [...(x + 1 < side ? [id + 1] : []), ...(y + 1 < side ? [id + side] : [])];
    return neighbours.map((target) => ({ source: id, target, cost: 20 + Math.floor(180 * random()) }));
  });
  return { nodes, edges };
}

function lines<T>(items: T[], write: (item: T) => string): string {
  return `${items.map(write).join("\n")}\n`;
}

/** The network as a SteinLib file. */
export function toStp({ nodes, edges }: Streets, terminals: Streets["nodes"] = nodes): string {
  return [
    `SECTION Graph\nNodes ${nodes.length}\nEdges ${edges.length}\n`,
    lines(edges, ({ source, target, cost }) => `E ${source} ${target} ${cost}`),
    `END\nSECTION Terminals\nTerminals ${terminals.length}\n`,
    lines(terminals, ({ id }) => `T ${id}`),
    "END\nEOF\n",
  ].join("");
}

/** The network as text in each format that can hold a large one. */
export const WRITERS: Record<string, (streets: Streets) => string> = {
  csv: ({ edges }) => `source,target,cost\n${lines(edges, (edge) => Object.values(edge).join(","))}`,
  edgelist: ({ edges }) => lines(edges, (edge) => Object.values(edge).join(" ")),
  stp: toStp,
  dimacs: ({ nodes, edges }) =>
    `p sp ${nodes.length} ${edges.length}\n${lines(edges, (edge) => `a ${Object.values(edge).join(" ")}`)}`,
  json: (streets) => JSON.stringify(streets),
  gml: ({ nodes, edges }) =>
    [
      "graph [\n",
      lines(nodes, ({ id }) => `node [ id ${id} ]`),
      lines(edges, ({ source, target, cost }) => `edge [ source ${source} target ${target} cost ${cost} ]`),
      "]\n",
    ].join(""),
  graphml: ({ nodes, edges }) =>
    [
      '<graphml><key id="c" for="edge" attr.name="cost" attr.type="double"/><graph edgedefault="undirected">\n',
      lines(nodes, ({ id }) => `<node id="${id}"/>`),
      lines(
        edges,
        (edge) => `<edge source="${edge.source}" target="${edge.target}"><data key="c">${edge.cost}</data></edge>`,
      ),
      "</graph></graphml>\n",
    ].join(""),
  gexf: ({ nodes, edges }) =>
    [
      '<gexf version="1.3"><graph defaultedgetype="undirected"><nodes>\n',
      lines(nodes, ({ id }) => `<node id="${id}"/>`),
      "</nodes><edges>\n",
      lines(edges, ({ source, target, cost }) => `<edge source="${source}" target="${target}" weight="${cost}"/>`),
      "</edges></graph></gexf>\n",
    ].join(""),
  geojson: ({ nodes, edges }) => {
    const position = (id: number): number[] => [nodes[id - 1].x / 1000, nodes[id - 1].y / 1000];
    const features = edges.map(({ source, target, cost }) => ({
      type: "Feature",
      properties: { cost },
      geometry: { type: "LineString", coordinates: [position(source), position(target)] },
    }));
    return JSON.stringify({ type: "FeatureCollection", features });
  },
};
