import { decompose, subgraph } from "@biconnect/graph/kernel";
import {
  biconnectedGraphs,
  graphCase,
  isSurvivable,
  leastDensityCycle,
  multigraphs,
  runs,
  simpleCycles,
} from "@biconnect/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cycleAlong, placesOn } from "../src/cycle.js";
import { earringsOf } from "../src/earrings.js";
import { cappedFinder, findCycle, findCycleByEarrings, findCycleByEars, quickChoices } from "../src/find-cycle.js";
import { closeEar } from "../src/lemma-3-1.js";
import { contractCycle } from "../src/lemma-3-2.js";
import { deleteSafeSegments } from "../src/theorem-1-3.js";
import { improveByEars, plainChoices } from "../src/theorem-3-3.js";
import { safeSegments } from "../src/theorem-3-5.js";
import {
  densityOfGraph,
  expectSimpleCycle,
  expectTheorem,
  grid,
  inOrder,
  ladder,
  lockets,
  necklace,
  ROUNDING,
  ring,
  terminalCount,
} from "./support.js";

const anySize = fc.oneof(biconnectedGraphs(), biconnectedGraphs({ minNodes: 10, maxNodes: 40, maxEdges: 60 }));
const edgesOf = (graph) => [...graph.cost.keys()];

describe.each([
  ["the default finder", findCycle],
  ["ear improvement", findCycleByEars],
  ["the method of earrings", findCycleByEarrings],
  ["a finder that falls back at once", cappedFinder(plainChoices, 0)],
])("%s", (_name, find) => {
  test("gives a simple cycle with two terminals that is no denser than a 2-connected graph", () => {
    fc.assert(
      fc.property(anySize, ({ compact, weight }) => expectTheorem(compact, weight, find(compact, weight))),
      { numRuns: runs(300) },
    );
  });

  test("finds a cycle in any graph that has one, no denser than any block with two terminals", () => {
    fc.assert(
      fc.property(multigraphs({ maxEdges: 10 }), ({ compact, weight }) => {
        const [cycle, best] = [find(compact, weight), leastDensityCycle(compact, weight, 2)];
        expect(cycle === undefined).toBe(best === undefined);
        if (!cycle) return;
        expectSimpleCycle(compact, weight, cycle);
        expect(terminalCount(cycle.nodes, weight)).toBeGreaterThanOrEqual(2);
        for (const block of decompose(compact).blocks.map((edges) => subgraph(compact, edges))) {
          if (block.edges.length < 2 || terminalCount(block.nodes, weight) < 2) continue;
          const own = Array.from(block.nodes, (node) => weight[node]);
          expect(cycle.density).toBeLessThanOrEqual(densityOfGraph(block.graph, own) * ROUNDING);
        }
      }),
    );
  });

  test("finds nothing in blocks that have one terminal each", () => {
    const { compact, weight } = graphCase("ra1 ax1 xr1 rb1 by1 yr1 a=1 b=1");
    expect(find(compact, weight)).toBeUndefined();
  });
});

describe("ear improvement", () => {
  /** Starts the outermost level from the cycle along `edges`, and records the cycles of that level. */
  function improveFrom({ compact, weight }, edges, earringsPerStep = 1) {
    const trace = { cycles: [], levels: 0 };
    const choices = {
      earringsPerStep,
      start(graph, own) {
        trace.levels++;
        return graph === compact ? cycleAlong(graph, own, edges) : plainChoices.start(graph, own);
      },
      refine(graph, _own, cycle) {
        if (graph === compact) trace.cycles.push(cycle);
        return cycle;
      },
    };
    const result = improveByEars(compact, weight, choices, Infinity);
    return { ...trace, result };
  }

  test.each([1, Infinity])(
    "lowers the density at every step from every first cycle, with %d earrings a step",
    (count) => {
      const reached = { steps: 0, nested: 0 };
      const graphs = biconnectedGraphs({
        minNodes: 5,
        maxNodes: 9,
        maxEdges: 12,
        costs: ["ties", "zeros", "integers", "fractions"],
      });
      fc.assert(
        fc.property(graphs, ({ compact, weight }) => {
          for (const edges of simpleCycles(compact).map((cycle) => inOrder(compact, cycle))) {
            if (terminalCount(cycleAlong(compact, weight, edges).nodes, weight) < 2) continue;
            const { cycles, levels, result } = improveFrom({ compact, weight }, edges, count);
            expectTheorem(compact, weight, result);
            for (let i = 1; i < cycles.length; i++) expect(cycles[i].density).toBeLessThan(cycles[i - 1].density);
            reached.steps += cycles.length - 1;
            reached.nested += levels - 1;
          }
        }),
        { numRuns: runs(150) },
      );
      expect(reached.steps).toBeGreaterThan(50);
      expect(reached.nested).toBeGreaterThan(15);
    },
  );

  test("takes a cycle that meets the old one at a single node as it is, for it is no ear", () => {
    const { cycles } = improveFrom(graphCase("ab9 bc9 ca9 ad1 de1 ea1 eb5"), [0, 1, 2]);
    expect(cycles.map((cycle) => cycle.edges.toSorted())).toEqual([
      [0, 1, 2],
      [3, 4, 5],
    ]);
  });

  test("never splices such a cycle into the old one, where other ears would make that look best", () => {
    const drawn = graphCase("ab30 bc1 cd30 de1 ef1 fa1 ax1 xb1 cy1 yd1 ep2 pq2 qe2 qf10");
    const { cycles } = improveFrom(drawn, [0, 1, 2, 3, 4, 5], Infinity);
    expectSimpleCycle(drawn.compact, drawn.weight, cycles[1]);
    expect(cycles[1].density).toBe(1);
  });

  test("takes its ear from the least dense earring", () => {
    const { cycles } = improveFrom(graphCase("ab9 bc9 ca9 ae4 ec4 ad1 db1"), [0, 1, 2]);
    expect(cycles[1].edges.toSorted()).toEqual([0, 5, 6]);
  });

  test("finds each earring 2-connected once the cycle is contracted (Lemma 3.2), thanks to parallel edges", () => {
    let twoNodeRings = 0;
    fc.assert(
      fc.property(biconnectedGraphs({ minNodes: 5, maxEdges: 10 }), ({ compact, weight }) => {
        for (const edges of simpleCycles(compact)) {
          const place = placesOn(compact, cycleAlong(compact, weight, inOrder(compact, edges)));
          for (const earring of earringsOf(compact, weight, place)) {
            const { graph, weight: own } = contractCycle(compact, weight, place, earring);
            // A chord would have become a self-loop, which this check refuses.
            expect(isSurvivable(graph, edgesOf(graph))).toBe(true);
            expect(terminalCount([...own.keys()], own)).toBe(earring.terminals.length);
            if (graph.edgeCount === 2) twoNodeRings++;
          }
        }
      }),
    );
    expect(twoNodeRings).toBeGreaterThan(20);
  });

  test("measures both cycles of an ear, since the less dense arc may close the worse one", () => {
    // With their ends, the arcs a–b and a–c–b have densities 1 / 2 and 50 / 102. They close cycles of 1 / 12 and
    // 50 / 112.
    const { compact, weight } = graphCase("ab1 bc25 ca25 ad0 db0 a=1 b=1 c=100 d=10");
    const cycle = cycleAlong(compact, weight, [0, 1, 2]);
    expect(closeEar(compact, weight, cycle, { from: 0, to: 1, edges: [3, 4] }).edges.toSorted()).toEqual([0, 3, 4]);
  });

  test("gives up when its budget is spent", () => {
    const { compact, weight } = necklace(40);
    expect(improveByEars(compact, weight, plainChoices, 3 * compact.edgeCount)).toBeUndefined();
    expectTheorem(compact, weight, cappedFinder(plainChoices, 3)(compact, weight));
  });

  test("needs few steps where thousands of earrings each hide a terminal from the sweeps", () => {
    const { compact, weight } = lockets(3000);
    expect(improveByEars(compact, weight, quickChoices, 0)).toBeUndefined();
    expectTheorem(compact, weight, improveByEars(compact, weight, quickChoices, 4 * compact.edgeCount));
  });

  test.each([
    ["a necklace", () => necklace(10_000)],
    ["a ladder", () => ladder(5000)],
    ["a grid with few terminals", () => grid(120, 0.01)],
    ["a ring of 200,000 nodes", () => ring(200_000)],
  ])("with sweeps needs no contraction on %s", (_name, make) => {
    const { compact, weight } = make();
    expectTheorem(compact, weight, improveByEars(compact, weight, quickChoices, 0));
  });
});

describe("safe segments", () => {
  test("leave the graph 2-connected and keep the origin, for every cycle and origin", () => {
    const reached = { segments: 0, chords: 0 };
    fc.assert(
      fc.property(biconnectedGraphs({ minNodes: 5, maxNodes: 9, maxEdges: 12 }), ({ compact, weight }) => {
        for (const edges of simpleCycles(compact)) {
          const cycle = cycleAlong(compact, weight, inOrder(compact, edges));
          for (const origin of cycle.nodes) {
            const segments = safeSegments(compact, weight, cycle, origin);
            expect(segments.length > 0).toBe(cycle.nodes.length < compact.nodeCount);
            for (const segment of segments) {
              const kept = edgesOf(compact).filter((edge) => !segment.includes(edge));
              const lost = (node) => !subgraph(compact, kept).nodes.includes(node);
              expect(isSurvivable(compact, kept)).toBe(true);
              expect([...weight.keys()].filter(lost).every((n) => n !== origin && cycle.nodes.includes(n))).toBe(true);
              reached.segments++;
              if (segment.some((edge) => !edges.includes(edge))) reached.chords++;
            }
          }
        }
      }),
    );
    expect(reached.segments).toBeGreaterThan(500);
    expect(reached.chords).toBeGreaterThan(20);
  });

  test("take with them the chords at their inner nodes, which are no anchors", () => {
    // Without its chord b–d, deleting a–b–c would leave b hanging.
    const { compact, weight } = graphCase("ab1 bc1 cd1 da1 bd1 ae1 ec1");
    const segments = safeSegments(compact, weight, cycleAlong(compact, weight, [0, 1, 2, 3]), 0);
    expect(segments.map((segment) => segment.toSorted())).toEqual([[0, 1, 4]]);
  });

  test("are deleted until the least dense cycle has two terminals, and no terminal is lost", () => {
    let deletions = 0;
    const graphs = biconnectedGraphs({ minNodes: 6, maxNodes: 14, maxEdges: 26, weights: ["terminals", "costs"] });
    fc.assert(
      fc.property(graphs, ({ compact, weight }) => {
        let kept = edgesOf(compact);
        const cycle = deleteSafeSegments(compact, weight, (segment) => {
          deletions++;
          kept = kept.filter((edge) => !segment.includes(edge));
          expect(isSurvivable(compact, kept)).toBe(true);
          expect(terminalCount(subgraph(compact, kept).nodes, weight)).toBe(terminalCount([...weight.keys()], weight));
        });
        expectTheorem(compact, weight, cycle);
        expect(kept).toEqual(expect.arrayContaining(cycle.edges));
      }),
      { numRuns: runs(400) },
    );
    expect(deletions).toBeGreaterThan(30);
  });
});
