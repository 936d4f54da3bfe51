import { allEdges, findService, isSite, subgraph } from "@biconnect/graph/kernel";
import { problemsWithRules, runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { findCoverage, findProtectable } from "../src/design/coverage.js";
import { createDesign } from "../src/design/design.js";
import { ServedNetwork } from "../src/design/served-network.js";
import { WorkCounter } from "../src/driver/work-counter.js";

const counter = new WorkCounter({ seed: 0, spend: () => false });

test("judged by its segments, any set of edges serves the sites that the verifier says", () => {
  const problems = problemsWithRules({ maxNodes: 14, maxEdges: 24, objectives: ["prize"] });
  fc.assert(
    fc.property(problems, fc.infiniteStream(fc.noBias(fc.nat(4))), ({ instance }, draws) => {
      fc.pre(instance.rules !== undefined);
      const design = createDesign(instance);
      const coverage = findCoverage(design, findProtectable(design)[0] ?? [], counter);
      fc.pre(coverage !== undefined);
      const edges = allEdges(instance).filter(() => draws.next().value > 0);
      const served = new ServedNetwork(design, coverage);
      served.network.load(edges);
      served.update();
      const { isServed } = findService(instance, edges);
      const sites = [...subgraph(instance.graph, edges).nodes].filter((node) => isSite(instance, node));
      const bySegments = sites.filter((site) => served.isServed[site]);
      const byVerifier = sites.filter((site) => isServed[site] && site !== instance.root);
      if (instance.root >= 0) expect(bySegments).toEqual(byVerifier);
      // With no root the search keeps to one region, where the verifier takes the one that serves most.
      else expect(worth(instance, bySegments) <= worth(instance, byVerifier)).toBe(true);
    }),
    { numRuns: runs(300) },
  );
});

function worth({ required, weight }, sites) {
  return sites.reduce((sum, site) => sum + (required[site] ? 2 ** 40 : 0) + weight[site], 0);
}
