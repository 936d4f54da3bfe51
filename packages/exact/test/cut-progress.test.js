import fc from "fast-check";
import { expect, test } from "vitest";
import { CutProgress } from "../src/branch-and-price/cut-progress.js";

const CUTOFF = 1000;
const MANY = 100;

/** The number of rounds before cutting stops, if each closes this share of the gap that is left. */
function roundsUntilStop(share, canBranch) {
  const progress = new CutProgress();
  let rounds = 0;
  for (let gap = 100; !progress.hasStopped && rounds < MANY; gap *= 1 - share, rounds++) {
    progress.record({ value: CUTOFF - gap, estimatedGain: 0 }, gap, { rounds: canBranch ? 3 : 7, gain: 0.05 * gap });
  }
  return rounds;
}

test("cutting goes on while it closes the gap, and stops when it does not", () => {
  expect(roundsUntilStop(0.1, true)).toBe(MANY);
  expect(roundsUntilStop(0, false)).toBeLessThan(MANY);
});

test("cutting lasts no longer for gaining less, or where it could branch instead", () => {
  const shares = fc.double({ min: 0, max: 0.1, noNaN: true });
  const property = fc.property(shares, shares, (a, b) => {
    expect(roundsUntilStop(Math.min(a, b), false)).toBeLessThanOrEqual(roundsUntilStop(Math.max(a, b), false));
    expect(roundsUntilStop(a, true)).toBeLessThanOrEqual(roundsUntilStop(a, false));
  });
  fc.assert(property);
});

test("cutting resumes when pricing takes the value far down, but not for ever", () => {
  const progress = new CutProgress();
  const resumesAt = (value) => {
    progress.stop(900);
    progress.resumeIfFallen(value, CUTOFF);
    return !progress.hasStopped;
  };
  expect(resumesAt(900)).toBe(false);
  const resumptions = Array.from({ length: MANY }, () => resumesAt(0));
  expect([resumptions[0], resumptions.at(-1)]).toEqual([true, false]);
});
