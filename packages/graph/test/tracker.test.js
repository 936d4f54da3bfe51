import { expect, test } from "vitest";
import { compileProblem, Tracker } from "../src/kernel.js";
import { graphFrom } from "./graphs.js";

test("a run stops once only the seconds that are kept back are left of its time limit", async () => {
  const run = new Tracker(compileProblem(graphFrom("ab1 bc1 ca1")).instance, { timeLimit: 1000 });
  await run.pause();
  expect(run.stopped).toBe(false);
  run.secondsKeptBack = 1000;
  await run.pause();
  expect(run.stopped).toBe(true);
});
