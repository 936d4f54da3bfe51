import fc from "fast-check";
import { expect, test } from "vitest";
import { chainLines, clipSegment, traceArea, traceLines } from "../src/draw/trace.js";

const VIEW = { width: 100, height: 100, scale: 1, dx: 0, dy: 0 };

test("a clipped segment holds exactly those of its points that lie in the box", () => {
  const box = { left: -10.01, top: -5.01, right: 10.01, bottom: 5.01 };
  const between = (value, a, b) => Math.min(a, b) - 1e-9 <= value && value <= Math.max(a, b) + 1e-9;
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -30, max: 30 }), { minLength: 4, maxLength: 4 }), (line) => {
      const seen = clipSegment(box, line, 0, 2);
      for (let step = 0; step <= 20; step++) {
        const [x, y] = [0, 1].map((axis) => line[axis] + ((line[axis + 2] - line[axis]) * step) / 20);
        const kept = seen !== undefined && between(x, seen[0], seen[2]) && between(y, seen[1], seen[3]);
        expect(kept).toBe(between(x, box.left, box.right) && between(y, box.top, box.bottom));
      }
    }),
  );
});

test("a line that leaves the view and returns is drawn in two pieces", () => {
  expect(traceLines([[50, 50, 50, 1e6, 60, 1e6, 60, 50]], VIEW)).toBe("M50 50L50 110M60 110L60 50");
});

test("an area around the whole view is drawn, and one beside it is not", () => {
  const square = (low, high) => [low, low, high, low, high, high, low, high, low, low];
  expect(traceArea(square(-500, 500), VIEW)).toBe(`M${square(-500, 500).join(" ")}Z`);
  expect(traceArea(square(300, 500), VIEW)).toBe("");
});

test("joining lines keeps every segment, and makes one line of a path in any order", () => {
  const segments = (lines) =>
    lines
      .flatMap((line) => line.flatMap((x, i) => (i % 2 === 0 && i > 0 ? String([x, line[i - 2]].sort()) : [])))
      .sort();
  fc.assert(
    fc.property(fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 }), fc.nat(63), (order, turned) => {
      const lines = order.map((i) => ((turned >> i) & 1 ? [i + 1, 7, i, 7] : [i, 7, i + 1, 7]));
      expect(chainLines(lines)).toHaveLength(1);
      expect(segments(chainLines(lines))).toEqual(segments(lines));
    }),
  );
});
