import { expect, test } from "vitest";
import { CutProgress } from "../src/branch-and-price/cut-progress.js";

const CUTOFF = 1000;

function roundsUntilStop(progress, valueAt) {
  let rounds = 0;
  for (; !progress.hasStopped && rounds < 20; rounds++) {
    progress.record({ value: valueAt(rounds), estimatedGain: 0 }, CUTOFF - valueAt(rounds), false);
  }
  return rounds;
}

test("cutting goes on while it closes the gap, and stops after seven rounds that do not", () => {
  expect(roundsUntilStop(new CutProgress(), (round) => 800 + 5 * round)).toBe(20);
  expect(roundsUntilStop(new CutProgress(), () => 900)).toBe(8);
});

test("cutting resumes when pricing takes the value far down, but not for ever", () => {
  const progress = new CutProgress();
  const resumesAt = (value) => {
    progress.stop(900);
    progress.resumeIfFallen(value, CUTOFF);
    return !progress.hasStopped;
  };
  expect(resumesAt(890)).toBe(false);
  expect(Array.from({ length: 7 }, () => resumesAt(800)).filter(Boolean)).toHaveLength(5);
});
