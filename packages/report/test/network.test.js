import { compileProblem, describeAnswer } from "@biconnect/graph/kernel";
import { bruteForceOptimum, multigraphs, problems, problemsOnMaps, problemsWithRules } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compose } from "../src/compose.js";
import { aimDig } from "../src/explore/dig.js";
import { ExploredNetwork } from "../src/explore/network.js";
import { findRoutes } from "../src/explore/routes.js";
import { locate } from "../src/place/spot.js";
import { NO_PLAN } from "../src/plan.js";
import { cityBlock, makeGraph } from "./fixtures.js";

function answerOf(graph, options, edges) {
  return describeAnswer(compileProblem(graph, options), { edges, bound: -Infinity, algorithm: "given", seconds: 0 });
}

test("in any valid network, every node has two disjoint routes, and no covered failure cuts off a site", () => {
  fc.assert(
    fc.property(problems({ maxEdges: 10 }), ({ graph, options, instance }) => {
      const links = [...(bruteForceOptimum(instance)?.edges ?? [])];
      fc.pre(links.length > 0);
      const { root, connectivity } = instance;
      const { scene, plans } = compose(graph, [answerOf(graph, options, links)], options);
      const network = new ExploredNetwork(scene, plans[0]);
      const ends = (link) => [scene.source[link], scene.target[link]].sort();
      const nodes = [...new Set(links.flatMap(ends))];
      const to = root < 0 ? nodes[0] : root;
      for (const from of nodes.filter((node) => node !== to)) {
        const [first, second] = findRoutes(network, from, root < 0 ? to : undefined).routes;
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

test("under any rules, a site's spur and ring are as long as the answer says, and only a spur site is ever cut off", () => {
  const seen = { spurs: 0, dualHomed: 0, groups: 0 };
  fc.assert(
    fc.property(problemsWithRules({ maxEdges: 9 }), ({ graph, options, instance }) => {
      const answer = answerOf(graph, options, bruteForceOptimum(instance)?.edges);
      fc.pre(answer.edges.length > 0 && answer.rules !== undefined);
      const { scene, plans } = compose(graph, [answer], options);
      const { hubs, links, rules } = plans[0];
      const network = new ExploredNetwork(scene, plans[0]);
      for (const { id, spurLength, ringLength } of answer.sites) {
        const site = scene.keys.indexOf(id);
        const { spur, routes } = findRoutes(network, site);
        expect(spur.length).toBeCloseTo(spurLength, 6);
        seen.spurs += Math.sign(spur.links.length);
        if (hubs.length === 0 || hubs.includes(spur.nodes.at(-1))) continue;
        const [first, second] = routes;
        const ends = [first.nodes.at(-1), second.nodes.at(-1)];
        expect(hubs).toEqual(expect.arrayContaining(ends));
        expect(first.links.filter((link) => second.links.includes(link))).toEqual([]);
        expect(first.length + second.length).toBeLessThanOrEqual((options.maxRing ?? Infinity) + 1e-6);
        if (ringLength !== null) expect(first.length + second.length).toBeCloseTo(ringLength, 6);
        if (options.dualHoming) expect(ends[0]).not.toBe(ends[1]);
        seen.dualHomed += Number(rules.dualHoming);
      }
      if (hubs.length === 0 || rules.drops.length > 0) return;
      for (const failed of [...links.map((link) => ({ link })), ...rules.groups.map(({ name }) => ({ group: name }))]) {
        const { lost } = network.survivors(failed);
        expect(rules.spurSites).toEqual(expect.arrayContaining(lost));
        if (failed.group === undefined) expect(lost.length > 0).toBe(rules.spurs.includes(failed.link));
        else seen.groups++;
      }
    }),
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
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
      const network = new ExploredNetwork(scene, { ...NO_PLAN, hubs: [0] });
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

test("with no plan, routes have the lengths that the rules measure, and keep off forbidden links", () => {
  const { graph } = cityBlock();
  const options = { hubs: ["a"], length: "metres", drop: "drop", maxSpur: "needed", maxRing: 1 };
  const routesOfOak = (forbidden) => {
    const { scene, plans } = compose(graph, [answerOf(graph, options)], { forbidden });
    const { routes } = findRoutes(new ExploredNetwork(scene, plans[0]), scene.keys.indexOf("Oak"));
    return routes.map(({ links, length }) => [links.join(), length]).sort();
  };
  expect(routesOfOak([])).toEqual([
    ["1,0", 222],
    ["2,3", 222],
  ]);
  expect(routesOfOak(["0"])).toEqual([["2,3", 222]]);
});

test("at any latitude, a dig cuts two streets side by side just if they are nearer than the separation", () => {
  const metres = fc.double({ min: 5, max: 200, noNaN: true });
  fc.assert(
    fc.property(fc.integer({ min: -70, max: 70 }), metres, metres, (latitude, gap, separation) => {
      fc.pre(Math.abs(gap - separation) > 0.5 + separation / 100);
      const east = gap / (111_320 * Math.cos((latitude * Math.PI) / 180));
      const places = [
        [0, -1e-3],
        [0, 1e-3],
        [east, -1e-3],
        [east, 1e-3],
      ];
      const graph = makeGraph(
        places.map(([x, y], key) => [key, { x, y: latitude + y }]),
        [
          [0, 1],
          [2, 3],
        ],
      );
      const { scene } = compose(graph, [], { coordinates: "geographic" });
      const { x, y } = locate(scene, [east / 2, latitude]);
      const network = new ExploredNetwork(scene, { ...NO_PLAN, rules: { separation } });
      expect(network.linksDown({ dig: [x, y] })).toEqual(gap < separation ? [0, 1] : []);
    }),
  );
});

test("a click that is on a street of a small map digs there, and on a large map digs where it is", () => {
  const { graph, answer } = cityBlock();
  const { scene, plans } = compose(graph, [answer], { coordinates: "geographic" });
  const { x, y } = locate(scene, [0.0005, 0.0002]);
  const cutAt = (scale) =>
    new ExploredNetwork(scene, plans[0]).linksDown({ dig: aimDig(scene, plans[0], [x, y], scale) });
  expect([cutAt(0.01), cutAt(1)]).toEqual([[0], []]);
});

test("under a separation, a dig cuts off a protected site only at its drop or near an end of its routes", () => {
  const seen = { harmless: 0, harmful: 0 };
  fc.assert(
    fc.property(problemsOnMaps({ maxEdges: 9 }), ({ graph, options, instance }) => {
      const answer = answerOf(graph, options, bruteForceOptimum(instance)?.edges);
      fc.pre(answer.edges.length > 0 && answer.hubs.length > 0 && !answer.leadIns);
      const { scene, plans } = compose(graph, [answer], options);
      const network = new ExploredNetwork(scene, plans[0]);
      const { separation, approach = 2.5 * separation } = options;
      const safe = answer.sites.filter((site) => site.protected);
      const isNear = ([x, y], node) =>
        Math.hypot(x - graph.getNodeAttribute(node, "x"), y - graph.getNodeAttribute(node, "y")) <=
        approach + separation / 2;
      const shapes = answer.edges.map(({ key }) => graph.getEdgeAttribute(key, "shape"));
      // The middle between two points of the plan is where one dig is likeliest to reach both.
      const points = shapes.flat();
      for (const place of points.flatMap(([x0, y0], at) =>
        points.slice(at).map(([x1, y1]) => [(x0 + x1) / 2, (y0 + y1) / 2]),
      )) {
        const { x, y } = locate(scene, place);
        const { lost } = network.survivors({ dig: [x, y] });
        for (const { id, spur = [] } of safe) {
          const ends = [id, ...spur.flatMap((key) => graph.extremities(key)), ...answer.hubs];
          const isLost = lost.includes(scene.keys.indexOf(id));
          if (isLost) expect(ends.some((node) => isNear(place, node))).toBe(true);
          seen[isLost ? "harmful" : "harmless"]++;
        }
      }
    }),
    { numRuns: 40 * Number(process.env.BICONNECT_RUNS ?? 1) },
  );
  expect(Math.min(seen.harmless, seen.harmful)).toBeGreaterThan(0);
});
