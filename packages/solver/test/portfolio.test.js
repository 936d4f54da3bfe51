import { afterEach, expect, test, vi } from "vitest";
import { solve } from "../src/index.js";
import { grid } from "./support.js";

/** Each test puts its own stand-ins here. Where there is none, the real thing runs. */
const standIn = vi.hoisted(() => ({}));

vi.mock("@biconnect/exact/kernel", async (original) => {
  const real = await original();
  return {
    ...real,
    exactFits: (instance) => standIn.fits ?? real.exactFits(instance),
    createExact: (options) =>
      standIn.exact ? { ...real.createExact(), solve: standIn.exact } : real.createExact(options),
  };
});
vi.mock("@biconnect/bounds/kernel", async (original) => {
  const real = await original();
  return {
    ...real,
    quickBound: (instance) => (standIn.noBounds ? 0 : real.quickBound(instance)),
    createBound: (options) => (standIn.noBounds ? { name: "bound", solve() {} } : real.createBound(options)),
  };
});

afterEach(() => {
  for (const name of Object.keys(standIn)) delete standIn[name];
});

const question = { k: 12, root: "0", threads: 1 };

test("when the branch and cut throws, the answer has a network, a bound and a note", async () => {
  standIn.exact = () => {
    throw new WebAssembly.RuntimeError("Aborted()");
  };
  const answer = await solve(grid(6), { ...question, workLimit: 3e6 });
  expect(answer).toMatchObject({ status: "feasible", notes: [expect.stringMatching(/"exact" failed.*Aborted/)] });
  expect(answer.bound).toBeGreaterThan(0);
});

test("on a graph too large for it, the branch and cut is left out, and only exact says so", async () => {
  Object.assign(standIn, { fits: false, exact: vi.fn() });
  const ask = (algorithm) => solve(grid(6), { ...question, algorithm, workLimit: 3e6 });
  expect(await ask("auto")).toMatchObject({ status: "feasible", notes: [] });
  expect((await ask("exact")).notes).toEqual([expect.stringMatching(/too large/)]);
  expect(standIn.exact).not.toHaveBeenCalled();
});

test("auto turns to the paper's algorithm when no bound establishes the guarantee, and only then", async () => {
  // A proof that gets nowhere. It counts much work at once, so that the test need not do it.
  standIn.exact = async (_, run) => {
    run.spend(3e8);
    while (!run.spend(1e6)) await run.pause();
  };
  const ask = () => solve(grid(4), { ...question, workLimit: 3.2e8 });
  const bounded = await ask();
  expect(bounded.cost).toBeLessThanOrEqual(bounded.guarantee * bounded.bound);
  expect(bounded.notes).toEqual([]);
  standIn.noBounds = true;
  const unbounded = await ask();
  expect(unbounded.notes).toEqual([expect.stringMatching(/^approx/)]);
  expect(unbounded.guarantee).toBe(bounded.guarantee);
});

test("the branch and cut waits for the first network, which is slow under a ring limit", async () => {
  const known = [];
  standIn.exact = (_, run) => void known.push(run.best !== undefined);
  await solve(grid(12), { ...question, k: 100, length: "unit", maxRing: 44, workLimit: 5e6 });
  expect(known).toEqual([true]);
});
