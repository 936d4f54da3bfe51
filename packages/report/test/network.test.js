import { bruteForceOptimum, multigraphs, problems } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compose } from "../src/compose.js";
import { Network } from "../src/viewer/network.js";

test("in any valid network, every node has two disjoint routes, and no covered failure cuts off a site", () => {
  fc.assert(
    fc.property(problems({ maxEdges: 10 }), ({ graph, options, instance }) => {
      const links = [...(bruteForceOptimum(instance)?.edges ?? [])];
      fc.pre(links.length > 0);
      const { root, connectivity } = instance;
      const { scene } = compose(graph, [], options);
      const network = new Network(scene, { links, root, connectivity });
      const ends = (link) => [scene.source[link], scene.target[link]].sort();
      const nodes = [...new Set(links.flatMap(ends))];
      const to = root < 0 ? nodes[0] : root;
      for (const from of nodes.filter((node) => node !== to)) {
        const [first, second] = network.routes(from, to);
        for (const route of [first, second]) {
          expect([route.nodes[0], route.nodes.at(-1)]).toEqual([from, to]);
          expect(route.links.map(ends)).toEqual(route.links.map((_, i) => route.nodes.slice(i, i + 2).sort()));
          expect(links).toEqual(expect.arrayContaining(route.links));
        }
        expect(first.links.filter((link) => second.links.includes(link))).toEqual([]);
        if (connectivity === "edge") continue;
        expect(first.nodes.filter((node) => second.nodes.includes(node))).toEqual([from, to]);
        expect(network.survivors({ node: from }).lost).toEqual([]);
      }
      for (const link of links) expect(network.survivors({ link }).lost).toEqual([]);
    }),
  );
});

function reachable(graph, start) {
  const seen = new Set([start]);
  for (const node of seen) for (const other of graph.neighbors(node)) seen.add(other);
  return seen;
}

test("in any graph, the sites cut off by a failure are those that a search from the root no longer finds", () => {
  let cuts = 0;
  fc.assert(
    fc.property(multigraphs(), ({ graph }) => {
      const { scene } = compose(graph, [], { weight: () => 1 });
      const network = new Network(scene, { links: [], root: 0, connectivity: "vertex" });
      const failures = [
        ...scene.source.map((_, link) => ({ link })),
        ...scene.keys.map((_, node) => ({ node })).slice(1),
      ];
      for (const { node, link } of failures) {
        const broken = graph.copy();
        if (node === undefined) broken.dropEdge(String(link));
        else broken.dropNode(scene.keys[node]);
        const after = reachable(broken, scene.keys[0]);
        const expected = [...reachable(graph, scene.keys[0])].filter((key) => broken.hasNode(key) && !after.has(key));
        const { lost } = network.survivors({ node, link });
        expect(lost.map((site) => scene.keys[site]).sort()).toEqual(expected.sort());
        cuts += Math.sign(lost.length);
      }
    }),
  );
  expect(cuts).toBeGreaterThan(10);
});
