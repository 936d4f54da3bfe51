import { allEdges, checkNetwork, findService, hasNetwork, Tracker, withoutSeparation } from "@biconnect/graph/kernel";
import { isValidNetwork, problemsOnMaps, runs, servedNodes } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { buildFromRoutes } from "../src/apart/from-routes.js";
import { Repair } from "../src/apart/repair.js";
import { WorkCounter } from "../src/driver/work-counter.js";

const repairOf = (instance) =>
  new Repair(instance, withoutSeparation(instance), new WorkCounter(new Tracker(instance)));

function finish(steps) {
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

test("the routes of the sites make a valid network whenever a quota can be met", () => {
  const property = fc.property(problemsOnMaps({ objectives: ["quota"] }), ({ instance }) => {
    fc.pre(instance.rules?.separation !== undefined && hasNetwork(instance));
    const edges = finish(buildFromRoutes(instance, new WorkCounter(new Tracker(instance))));
    expect(isValidNetwork(instance, edges)).toBe(true);
    expect(checkNetwork(instance, edges).faults).toEqual([]);
  });
  fc.assert(property, { numRuns: runs(150) });
});

test("with a hub, a repair wins back each lost site that can be served, and pruning loses none", () => {
  const property = fc.property(problemsOnMaps(), fc.infiniteStream(fc.nat(3)), ({ instance }, picks) => {
    fc.pre(instance.rules?.separation !== undefined && instance.root >= 0);
    const edges = allEdges(instance).filter(() => picks.next().value > 0);
    const repair = repairOf(instance);
    const failure = repair.findFailure(edges);
    if (!failure) return;
    const { isServed } = findService(instance);
    const mended = finish(repair.mend(edges, failure));
    const pruned = finish(repair.prune(mended, new Set(mended)));
    expect(servedNodes(instance, pruned)).toEqual(
      expect.arrayContaining(failure.lost.filter((site) => isServed[site])),
    );
  });
  fc.assert(property, { numRuns: runs(300) });
});
