import { runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { PlaceMap } from "../src/geometry/place-map.js";

const coordinate = fc.oneof(fc.constantFrom(0, -0, 1, -1, 1 + 2 ** -52), fc.double({ noNaN: true }));
const points = fc.array(fc.array(coordinate, { minLength: 2, maxLength: 3 }), { size: "medium" });

test("a place keeps its first value, whatever its height or the sign of a zero", () => {
  fc.assert(
    fc.property(points, points, (added, others) => {
      const places = new PlaceMap();
      for (const [index, point] of added.entries()) places.add(point, index);
      const firstAt = ([x, y]) => added.findIndex((point) => point[0] === x && point[1] === y);
      for (const point of [...added, ...others]) expect(places.get(point) ?? -1).toBe(firstAt(point));
      expect(places.size).toBe(new Set(added.map(firstAt)).size);
    }),
    { numRuns: runs(100) },
  );
});

test("places stay apart when there are enough for their hashes to collide", () => {
  // Of 200,000 hashes of 30 bits, some eighteen pairs are equal.
  const many = Array.from({ length: 200_000 }, (_, index) => [Math.sqrt(index), Math.sin(index)]);
  const places = new PlaceMap();
  for (const [index, point] of many.entries()) places.add(point, index);
  expect(many.filter((point, index) => places.get(point) !== index)).toEqual([]);
});
