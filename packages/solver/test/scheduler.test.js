import { Tracker } from "@biconnect/graph/kernel";
import { problemCase } from "@biconnect/testing";
import { expect, test } from "vitest";
import { runJobs } from "../src/portfolio/scheduler.js";

const tracker = (workLimit) => new Tracker(problemCase("ab1 bc1 ca1").instance, { workLimit });

function job(name, log, share, { turns = Infinity, wait } = {}) {
  return {
    share,
    async perform(run) {
      for (let turn = 0; turn < turns && !run.stopped; turn++) {
        log.push(name);
        run.spend(1000);
        await wait?.();
        await run.pause();
      }
    },
  };
}

test("jobs get work in proportion to their shares, in an order that waiting does not change", async () => {
  const order = async (wait) => {
    const log = [];
    await runJobs(tracker(40_000), [job("a", log, () => 1, { wait }), job("b", log, () => 3)]);
    return log.join("");
  };
  const quick = await order();
  expect(quick.replaceAll("b", "")).toHaveLength(10);
  expect(await order(() => new Promise((resolve) => setTimeout(resolve, 10)))).toBe(quick);
});

test("a job with no share waits until the others have ended", async () => {
  const log = [];
  await runJobs(tracker(5000), [job("a", log, () => 0), job("b", log, () => 1, { turns: 3 })]);
  expect(log.join("")).toBe("bbbaa");
});

test("a job that has waited does not make up for it", async () => {
  const log = [];
  await runJobs(tracker(30_000), [job("a", log, () => 1), job("b", log, () => Number(log.length >= 20))]);
  expect(log.slice(20).join("")).not.toContain("bbb");
  expect(log).toContain("b");
});
