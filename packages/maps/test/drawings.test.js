import { audit } from "@biconnect/graph";
import { runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { GAP_MARK, readMap } from "../src/index.js";
import { at, collection, line, mapOf, place, site } from "./support.js";

const RING = "0 0, 400 0, 400 400, 0 400, 0 0";

/** Audits lines, with sites at points and a hub at a corner. Each site's verdict is a letter: Protected, One route or Not connected. */
async function judge(lines, points, { hubs = [[0, 0]], rules, ...options } = {}) {
  const sites = points.map((point, index) => site(point, { id: `s${index}` }));
  const map = await mapOf(lines, sites, { asDrawn: true, hubAt: hubs.map(place), ...options });
  const found = audit(map.graph, { ...map.defaults, gap: GAP_MARK, ...rules });
  const verdicts = found.sites.map((one) => (one.protected ? "P" : one.connected ? "O" : "N")).join("");
  return { ...found, verdicts, drawing: map.facts.drawing };
}

const isNear =
  (point, metres = 3) =>
  (found) =>
    Math.hypot((found[0] - at(point)[0]) * 71696, (found[1] - at(point)[1]) * 111229) < metres;

test("a ring may be one closed line, wherever it starts", async () => {
  expect((await judge([RING], [[200, 430]])).verdicts).toBe("P");
  expect((await judge(["200 400, 0 400, 0 0, 400 0, 400 400, 200 400"], [[200, 430]])).verdicts).toBe("P");
});

test("a site joins its nearest line, though a ring is hardly farther", async () => {
  const found = await judge([RING, "400 200, 410 200, 410 390"], [[420, 300]]);
  expect(found.verdicts).toBe("O");
  expect(found.weakPoints).toMatchObject([{ kind: "link", sites: ["s0"], weight: 1, length: expect.closeTo(110, 0) }]);
  expect(found.weakPoints[0].at).toSatisfy(isNear([410, 245]));
});

test("a hub never moves to a ring, and one that no line reaches serves nobody", async () => {
  const tail = "0 0, -300 0";
  const found = await judge([RING, tail], [[200, 400]], { hubs: [[-300, 10]] });
  expect([found.verdicts, Math.round(found.weakPoints[0].length)]).toEqual(["O", 310]);
  expect((await judge([RING], [[200, 400]], { hubs: [[-300, 10]] })).verdicts).toBe("N");
  expect((await judge([RING, "0 0, -60 0"], [[200, 400]], { hubs: [[-60, 0]] })).verdicts).toBe("P");
});

test("rings that meet at a hub do not hang from it, if its place is a step off", async () => {
  const other = "0 0, -400 0, -400 -400, 0 -400, 0 0";
  expect(
    (
      await judge(
        [RING, other],
        [
          [400, 400],
          [-400, -400],
        ],
        { hubs: [[2, 1]] },
      )
    ).verdicts,
  ).toBe("PP");
});

test("a line that ends at a site is its drop, up to the drop limit", async () => {
  const drops = ["100 400, 100 440, 130 480", "300 520, 300 400", "400 100, 460 100"];
  const points = [
    [130, 482],
    [300, 520],
    [490, 100],
  ];
  expect((await judge([RING, ...drops], points)).verdicts).toBe("POO");
  expect((await judge([RING, ...drops], points, { maxDrop: 150 })).verdicts).toBe("PPO");
  expect((await judge([RING, ...drops], points, { maxDrop: 50 })).verdicts).toBe("OOO");
});

test("a drop may miss the ring or overshoot it, and serve two sites", async () => {
  const found = await judge(
    [RING, "100 403, 100 460", "300 396, 300 460"],
    [
      [100, 460],
      [300, 460],
      [306, 440],
    ],
  );
  expect(found.verdicts).toBe("PPP");
});

test("a site beyond the drop limit of every line is not connected, and nor is one on a line apart", async () => {
  const found = await judge(
    [RING, "700 0, 900 0"],
    [
      [200, 550],
      [800, 10],
      [200, 9000],
      [0, 200],
    ],
  );
  expect(found.verdicts).toBe("NNNP");
  expect(found.drawing.offLines).toContainEqual({ id: "s0", metres: expect.closeTo(150, 0), joined: false });
});

test.each([
  ["falls short", ["0 0, 400 0, 400 400", "0 0, 0 400, 397 400"]],
  ["overshoots", ["0 0, 400 0, 400 460", "0 0, 0 400, 403 400"]],
  ["misses its own start", ["400 400, 0 400, 0 0, 400 0, 400 397"]],
  ["overlaps beside the other", ["0 0, 400 0, 400 400", "0 0, 0 400, 398 400, 398 397"]],
])("a ring whose end %s is not protected on a guess, and the place is shown", async (_, lines) => {
  const found = await judge(lines, [[200, 410]]);
  expect(found.verdicts).toBe("O");
  expect(found.nearMisses[0]).toMatchObject({ joined: false, wouldProtect: ["s0"] });
  expect(found.nearMisses[0].at).toSatisfy(isNear([400, 400], 4));
  const snapped = await judge(lines, [[200, 410]], { snap: 4 });
  expect([snapped.verdicts, snapped.drawing.snapped.length]).toEqual(["P", 1]);
});

test("a near miss connects a spur, and says so; a wide gap does not", async () => {
  const found = await judge(
    [RING, "404 200, 700 200", "200 430, 200 700"],
    [
      [700, 210],
      [200, 710],
    ],
  );
  expect(found.verdicts).toBe("ON");
  expect(found.nearMisses).toMatchObject([{ joined: true, connects: ["s0"], wouldProtect: [] }]);
});

test("only the near misses of a site's own ring are said to decide its verdict", async () => {
  const found = await judge(
    [RING, "400 100, 700 100, 700 300, 403 300", "100 400, 100 700, 300 700, 300 404"],
    [[700, 200]],
  );
  expect(found.nearMisses.map(({ wouldProtect, length }) => [wouldProtect, Math.round(length)])).toEqual([
    [["s0"], 3],
    [[], 4],
  ]);
});

test.each([
  ["exactly", "400 200, 700 200"],
  ["backwards, with other vertices", "700 200, 555 200, 400 200"],
  ["by hand, between the same ends", "400 200, 500 202, 600 199, 700 200"],
  ["beside itself", "400 202, 700 202"],
])("a spur that is drawn twice, %s, is one route", async (_, copy) => {
  const found = await judge([RING, "400 200, 700 200", copy], [[700, 200]], { rules: { connectivity: "edge" } });
  expect([found.verdicts, found.weakPoints.length]).toEqual(["O", 1]);
  expect(found.nearMisses.flatMap(({ wouldProtect }) => wouldProtect)).toEqual([]);
});

test("a ring that is drawn twice is one ring, whichever copy is nearer", async () => {
  const found = await judge(
    [RING, "2 2, 402 2, 402 402, 2 402, 2 2"],
    [
      [420, 200],
      [200, -20],
    ],
  );
  expect(found.verdicts).toBe("PP");
  expect(found.drawing.metres).toBeCloseTo(1600, 0);
});

test("routes that are not apart are a weak point, at their place", async () => {
  const pinched = "0 0, 100 100, 400 100, 500 0, 600 104, 500 200, 400 108, 100 108, 0 200, 0 0";
  const found = await judge([pinched], [[600, 104]], { hubs: [[0, 100]], rules: { separation: 20 } });
  expect(found.verdicts).toBe("O");
  expect(found.weakPoints).toMatchObject([{ kind: "separation", sites: ["s0"], distance: expect.closeTo(8, 0) }]);
  expect(found.weakPoints[0].at).toSatisfy(isNear([250, 104], 160));
});

test("every line counts, whatever its tags", async () => {
  const lines = [
    line("0 0, 400 0, 400 400", { highway: "residential" }),
    line("0 0, 0 400, 400 400", { highway: "footway" }),
  ];
  expect((await judge(lines, [[400, 400]])).verdicts).toBe("P");
});

test("untidy drawing never protects a site that the tidy one leaves on one route", async () => {
  const SPANS = [
    "0 0, 400 0",
    "400 0, 400 400",
    "400 400, 0 400",
    "0 400, 0 0",
    "400 0, 800 0",
    "800 0, 800 400",
    "800 400, 400 400",
  ];
  const shift = fc.constantFrom(0, 0, 0, 0.2, -1.5, 2);
  const spans = fc.array(fc.record({ span: fc.constantFrom(...SPANS), shifts: fc.tuple(shift, shift, shift, shift) }), {
    minLength: 4,
    maxLength: 10,
  });
  const points = [
    [400, 200],
    [600, 0],
    [800, 200],
    [200, 400],
  ];
  await fc.assert(
    fc.asyncProperty(spans, async (drawn) => {
      const moved = drawn.map(({ span, shifts }) => {
        const [a, b, c, d] = span.split(/,? /).map((value, index) => Number(value) + shifts[index]);
        return line([
          [a, b],
          [c, d],
        ]);
      });
      const [tidy, untidy] = [
        await judge(
          drawn.map(({ span }) => span),
          points,
        ),
        await judge(moved, points),
      ];
      untidy.sites.forEach(({ id, connected, protected: isProtected }, index) => {
        expect(connected).toBe(tidy.sites[index].connected);
        const isShown = untidy.nearMisses.some(({ wouldProtect }) => wouldProtect.includes(id));
        if (isProtected) expect(tidy.sites[index].protected).toBe(true);
        else if (tidy.sites[index].protected) expect(isShown).toBe(true);
      });
    }),
    { numRuns: runs(100) },
  );
});

test("a file with no lines, and sites far from it, are refused", async () => {
  const points = collection("points.geojson", [site([0, 0])]);
  await expect(readMap([points], { streets: points.name, asDrawn: true })).rejects.toThrow("has no lines");
  await expect(
    judge(
      [RING],
      [
        [9000, 0],
        [0, 9000],
      ],
    ),
  ).rejects.toThrow(/Every site is far from the lines .* by 8.6 km/);
  await expect(judge([RING], [[0, 10]], { hubs: [[9000, 0]] })).rejects.toThrow(/The hub at .* is 8.6 km/);
});
