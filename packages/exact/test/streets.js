import { problemCase } from "@biconnect/testing";
import fc from "fast-check";
import { UndirectedGraph } from "graphology";

/** Street grids with some streets missing, and sites at corners or at the ends of drops. */
export const towns = fc
  .noBias(
    fc.record({
      side: fc.integer({ min: 4, max: 6 }),
      costs: fc.array(fc.integer({ min: 0, max: 12 }), { minLength: 72, maxLength: 72 }),
      sites: fc.uniqueArray(
        fc.record({ place: fc.nat(35), weight: fc.integer({ min: 1, max: 30 }), hasDrop: fc.boolean() }),
        { minLength: 4, maxLength: 9 },
      ),
      objective: fc.constantFrom("k", "k", "budget", "prizes"),
      share: fc.integer({ min: 3, max: 10 }),
      isRooted: fc.boolean(),
      connectivity: fc.constantFrom("vertex", "edge"),
    }),
  )
  .map(({ side, costs, sites, objective, share, isRooted, connectivity }) => {
    const graph = new UndirectedGraph();
    for (let node = 0; node < side * side; node++) graph.addNode(node, { weight: 0 });
    for (let node = 0; node < side * side; node++) {
      if ((node + 1) % side && costs[2 * node]) graph.addEdge(node, node + 1, { cost: costs[2 * node] });
      if (node + side < side * side && costs[2 * node + 1])
        graph.addEdge(node, node + side, { cost: costs[2 * node + 1] });
    }
    for (const [index, { place, weight, hasDrop }] of sites.entries()) {
      graph.mergeNode(hasDrop ? `site ${index}` : place % (side * side), { weight });
      if (hasDrop) graph.addEdge(`site ${index}`, place % (side * side), { cost: index });
    }
    const whole = graph.reduceNodes((sum, _, { weight }) => sum + weight, 0);
    const question = {
      k: { k: Math.ceil((whole * share) / 12) },
      budget: { budget: 12 * share },
      prizes: { prizes: true },
    }[objective];
    const root = isRooted ? String(side + 1) : undefined;
    return problemCase(graph, { ...question, weight: "weight", root, connectivity, maxSpur: "needed" });
  });

/** Grids in which the streets at a few crossings are far cheaper, so that both routes of a site want to pass there. */
export const crossings = fc
  .noBias(
    fc.record({
      costs: fc.array(fc.integer({ min: 5, max: 30 }), { minLength: 50, maxLength: 50 }),
      cheap: fc.subarray([6, 7, 8, 11, 12, 13, 16, 17, 18], { minLength: 1, maxLength: 3 }),
      sites: fc.uniqueArray(fc.nat(24), { minLength: 3, maxLength: 8 }),
      unserved: fc.nat(1),
      isRooted: fc.boolean(),
    }),
  )
  .map(({ costs, cheap, sites, unserved, isRooted }) => {
    const graph = new UndirectedGraph();
    for (let node = 0; node < 25; node++) graph.addNode(node, { weight: Number(sites.includes(node)) });
    const link = (from, to, cost) =>
      graph.addEdge(from, to, { cost: cheap.includes(from) || cheap.includes(to) ? 1 : cost });
    for (let node = 0; node < 25; node++) {
      if ((node + 1) % 5) link(node, node + 1, costs[2 * node]);
      if (node < 20) link(node, node + 5, costs[2 * node + 1]);
    }
    const root = isRooted ? String(sites[0]) : undefined;
    return problemCase(graph, { k: sites.length - unserved, weight: "weight", root });
  });

/** Grids with two hubs, and a ring limit that a single ring through all the sites seldom meets. */
export const townsWithRingLimit = fc
  .noBias(
    fc.record({
      costs: fc.array(fc.integer({ min: 3, max: 12 }), { minLength: 50, maxLength: 50 }),
      sites: fc.uniqueArray(fc.nat(24), { minLength: 5, maxLength: 8 }),
      maxRing: fc.integer({ min: 55, max: 85 }),
      question: fc.constantFrom({ k: 5 }, { k: 4 }, { budget: 110 }),
      dualHoming: fc.boolean(),
      connectivity: fc.constantFrom("vertex", "vertex", "edge"),
    }),
  )
  .map(({ costs, sites, question, ...rules }) => {
    const graph = new UndirectedGraph();
    for (let node = 0; node < 25; node++) graph.addNode(node, { weight: Number(sites.includes(node)) });
    for (let node = 0; node < 25; node++) {
      if ((node + 1) % 5) graph.addEdge(node, node + 1, { cost: costs[2 * node] });
      if (node < 20) graph.addEdge(node, node + 5, { cost: costs[2 * node + 1] });
    }
    return problemCase(graph, { ...question, ...rules, weight: "weight", hubs: ["11", "13"] });
  });
