import { allEdges, hasNetwork, restrict, Tracker, viableRegions } from "@biconnect/graph/kernel";
import { bruteForceOptimum, isValidNetwork, problems, problemsWithRules, runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createExact } from "../src/algorithm.js";
import { createNarrowedTree } from "../src/branch-and-price/narrowed.js";
import { proveByRoutes } from "../src/branch-and-price/station-tree.js";
import { findStations, needsTwoStations } from "../src/branch-and-price/stations.js";
import { Thresholds } from "../src/model/thresholds.js";
import { Borrower } from "../src/sharing/borrower.js";
import { Lender } from "../src/sharing/lender.js";
import { SharedNodes } from "../src/sharing/shared-nodes.js";
import { crossings, towns } from "./streets.js";

/** How each helper behaves: how much it does for a loan, at which loan it is lost, and whether its networks arrive. */
const crews = fc.array(
  fc.record({
    patience: fc.integer({ min: 1, max: 4 }),
    lostAt: fc.oneof(fc.constant(Infinity), fc.integer({ min: 1, max: 4 })),
    isHeard: fc.constantFrom(true, true, true, false),
  }),
  { minLength: 1, maxLength: 3 },
);

/** A tree in which each subproblem has a true bound, and each leaf a score. */
const { tree: trees } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 6, depthSize: "max" },
    fc.nat(50).map((score) => ({ least: score, bound: score, children: [] })),
    ...Array(3).fill(
      fc.tuple(tie("tree"), tie("tree"), fc.nat(50), fc.boolean()).map(([left, right, slack, isDeferred]) => {
        const least = Math.min(left.least, right.least);
        return { least, bound: least - slack, isDeferred, children: [left, right] };
      }),
    ),
  ),
}));

/** A thread that searches such a tree, and records each bound that it could state. */
function searcher(scheduler, lender) {
  const thresholds = { score: Infinity, cutoff: Infinity };
  const run = { stopped: false, pause: () => scheduler.schedule(Promise.resolve()) };
  const open = new SharedNodes({ run, thresholds }, lender && { lender, setup: () => ({}) });
  const thread = { open, thresholds, steps: 0, highestBound: -Infinity };
  thread.offer = (score) => score < thresholds.score && Object.assign(thresholds, { score, cutoff: score - 1 });
  thread.search = async () => {
    for (let node = await open.next(); node; ) {
      thread.steps++;
      await run.pause();
      thread.highestBound = Math.max(thread.highestBound, Math.min(node.bound, open.leastBound, thresholds.score));
      const [dive, other] = node.children;
      if (other) open.push(other);
      else thread.offer(node.least);
      node = await open.next(dive);
    }
  };
  return thread;
}

test("no subproblem is dropped and no bound is false, however helpers are delayed or lost", async () => {
  const property = fc.asyncProperty(trees, crews, fc.scheduler(), async (top, crew, scheduler) => {
    const lender = new Lender();
    const main = searcher(scheduler, lender);
    for (const { patience, lostAt, isHeard } of crew) {
      const helper = searcher(scheduler);
      let loans = 0;
      lender.add(async ({ parcel }) => {
        helper.steps = 0;
        const left = await helper.open.borrow(parcel, helper.search, () => helper.steps >= patience);
        await scheduler.schedule(Promise.resolve());
        if (loans++ === lostAt) return undefined;
        if (isHeard) main.offer(helper.thresholds.score);
        return { parcel: left, score: helper.thresholds.score };
      });
    }
    main.open.push(top);
    await scheduler.waitFor(main.search());
    expect(main.thresholds.score).toBe(top.least);
    expect(main.highestBound).toBeLessThanOrEqual(top.least);
  });
  await fc.assert(property, { numRuns: runs(150) });
});

/** A lender whose helpers run on this thread, each with its own run, and get copies of all messages. */
function withStandIns(instance, main, crew, lentKinds) {
  const lender = new Lender();
  const loans = [];
  for (const { patience, lostAt, isHeard } of crew) {
    const run = new Tracker(instance);
    const borrower = new Borrower(run, undefined, 20 ** patience);
    const kinds = new Map();
    let count = 0;
    const help = async (loan) => {
      if (loan.setup) kinds.set(loan.tree, loan.setup.kind);
      else lentKinds.add(kinds.get(loan.tree));
      if (main.best) run.offer(main.best.edges);
      const repayment = structuredClone(await borrower.repay(structuredClone(loan)));
      if (count++ === lostAt) return undefined;
      if (isHeard && run.best) main.offer(run.best.edges);
      return repayment;
    };
    lender.add((loan) => loans[loans.push(help(loan)) - 1]);
  }
  // The main thread is slowed down, or it would finish these small trees before a helper had set up.
  main.pause = () => new Promise(setImmediate);
  return { lender, settled: () => Promise.all(loans) };
}

/** Solves with stand-ins from a poor first network, and expects a proof of `score`. */
async function expectSharedProof(instance, crew, lentKinds, prove, score) {
  const run = new Tracker(instance);
  if (!run.best) run.offer(instance.rules ? allEdges(instance) : viableRegions(instance)[0].edges);
  const { lender, settled } = withStandIns(instance, run, crew, lentKinds);
  await prove(run, lender);
  await settled();
  if (score === undefined) return expect(run).toMatchObject({ best: undefined, bound: Infinity });
  expect(isValidNetwork(instance, run.best.edges)).toBe(true);
  for (const found of [run.best.score, run.bound]) {
    expect(Math.abs(found - score)).toBeLessThanOrEqual(2e-11 * Math.abs(score));
  }
}

/** Solves as a leaf of the tree over stations does, on a part that has all edges in another order. */
function proveNarrowed(instance, run, lender) {
  const setup = { kind: "narrowed", instance, part: restrict(instance, allEdges(instance).toReversed()), inCore: [] };
  const thresholds = new Thresholds(instance, run);
  return createNarrowedTree(setup, { run, thresholds, lender }, (bound) => run.proveBound(bound)).solve();
}

test.each([
  [
    "edges",
    fc.oneof(problems(), problemsWithRules()),
    (instance, run, lender) => createExact({ lender }).solve(instance, run),
  ],
  ["narrowed", problems().filter(({ instance }) => instance.objective.kind === "quota"), proveNarrowed],
])("a shared branch and cut proves the optimum that brute force finds: %s", async (kind, cases, solve) => {
  const lentKinds = new Set();
  const property = fc.asyncProperty(cases, crews, async ({ instance }, crew) => {
    fc.pre(hasNetwork(instance));
    const prove = (run, lender) => solve(instance, run, lender);
    await expectSharedProof(instance, crew, lentKinds, prove, bruteForceOptimum(instance)?.score);
  });
  await fc.assert(property, { numRuns: runs(100) });
  expect(lentKinds).toContain(kind);
});

test("a shared tree over stations proves the optimum that one thread does", async () => {
  const lentKinds = new Set();
  const property = fc.asyncProperty(fc.oneof(towns, crossings), crews, async ({ instance }, crew) => {
    const stations = hasNetwork(instance) && findStations(instance);
    fc.pre(stations);
    const alone = new Tracker(instance);
    await createExact().solve(instance, alone);
    const prove = (run, lender) => {
      fc.pre(run.best && needsTwoStations(stations, new Thresholds(instance, run).quota));
      return proveByRoutes(instance, stations, run, { lender });
    };
    await expectSharedProof(instance, crew, lentKinds, prove, alone.best?.score);
  });
  await fc.assert(property, { numRuns: runs(20) });
  expect(lentKinds).toContain("routes");
});
