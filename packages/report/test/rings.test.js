import { compileProblem, describeAnswer } from "@biconnect/graph/kernel";
import { graphFrom } from "@biconnect/testing";
import { expect, test } from "vitest";
import { compose } from "../src/compose.js";
import { renderSvg } from "../src/index.js";
import { Explorer, listRings, toggleRing } from "../src/kernel.js";

/** Three rings in one square trench. */
const graph = graphFrom("ha1 ab1 bc1 ch1");
for (const [index, node] of [..."habc"].entries())
  graph.mergeNodeAttributes(node, { x: (index % 3 > 0) * 9, y: (index > 1) * 9 });
const problem = compileProblem(graph, { hubs: ["h"], ringCapacity: 1 });
const answer = describeAnswer(problem, { edges: [0, 1, 2, 3], bound: 4, algorithm: "given", seconds: 0 });

test("rings that share a trench each have their own colour, dashes, course and name", () => {
  const svg = renderSvg(graph, answer);
  const lines = svg.match(/<path class="cable R\d"[^>]*>/g);
  const distinct = (name) => new Set(lines.map((line) => line.match(` ${name}="([^"]*)"`)?.[1])).size;
  expect([distinct("stroke"), distinct("stroke-dasharray"), distinct("d")]).toEqual([3, 3, 3]);
  // Each name stands on the map and in the legend.
  for (const { id } of answer.rings) expect(svg.split(`>${id}</text>`).length - 1).toBeGreaterThan(1);
});

test("a picked ring is marked, and told by its sites and its neighbours", () => {
  const { scene, plans } = compose(graph, [answer], {});
  expect(listRings(plans[0])[1]).toMatchObject({ name: "R2", facts: "1 site, 4" });
  const explorer = new Explorer(scene, plans[0]);
  const { findings, layers } = explorer.explore(toggleRing({}, 1));
  expect(findings).toMatchObject([{ heading: "Ring R2", legs: [{ stops: answer.rings[1].sites[0] }] }]);
  expect(findings[0].remarks[0]).toMatch(/shares links with R1.* R3/);
  expect(layers.links.pickedRing.toSorted()).toEqual([0, 1, 2, 3]);
  expect(explorer.explore({ ring: 7 }).findings).toEqual([]);
});
