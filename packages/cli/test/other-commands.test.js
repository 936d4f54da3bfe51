import { describe, expect, test } from "vitest";
import { BOW_TIE, biconnect, file, folder, json, network } from "./harness.js";

describe("inspect", () => {
  test("gives the weak points and the largest k", async () => {
    const path = network(`${BOW_TIE} ef1`, { c: "Celle" });
    expect(await json("inspect", path)).toMatchObject({
      format: "json",
      nodeCount: 6,
      edgeCount: 7,
      cutVertices: ["c", "e"],
      bridges: [{ source: "e", target: "f" }],
      largestK: 3,
      exit: 0,
    });
    const { stdout } = await biconnect("inspect", path, "--connectivity", "edge");
    expect(stdout).toMatch(/^6 nodes and 7 links, read as json\. The largest k that can be reached is 5\./);
    expect(stdout).toContain("Cut vertices  Celle, e\nBridges       e – f\n");
  });

  test("opens a file that has no costs, which solve refuses", async () => {
    const path = file("source,target\na,b\nb,c\nc,a\n");
    expect(await json("inspect", path)).toMatchObject({ costSource: null, largestK: 3 });
    expect((await biconnect("solve", path)).status).toBe(2);
  });

  test("passes on the flags that settle how a file is read", async () => {
    const arcs = file("p|q|cost\na|b|1,5\nb|a|1,5\n");
    const flags = [
      "--delimiter",
      "|",
      "--decimal",
      "comma",
      "--source-column",
      "p",
      "--target-column",
      "q",
      "--header",
    ];
    expect(await json("solve", arcs, ...flags, "--undirected")).toMatchObject({ cost: 3 });
    expect(await json("inspect", arcs, ...flags, "--directed")).toMatchObject({ edgeCount: 1 });
  });
});

describe("paths", () => {
  test("finds the pair that removing the shortest path first would miss", async () => {
    const found = await json("paths", network("sa1 ab1 bt1 sb3 at3"), "s", "t");
    expect(found).toMatchObject({ cost: 8, exit: 0 });
    expect(found.paths.map(({ nodes }) => nodes.join("")).sort()).toEqual(["sat", "sbt"]);
  });

  test("may share a node under edge connectivity", async () => {
    expect(await json("paths", network(BOW_TIE), "a", "e", "--connectivity", "edge")).toMatchObject({ cost: 6 });
  });

  test.each([
    [["a", "e"], 1, "Every route depends on c (a cut vertex)."],
    [["f", "e"], 1, "Every route depends on the link a – f (a bridge)."],
    [["e", "f", "--connectivity", "edge"], 1, "Every route depends on the link a – f (a bridge)."],
    [["a", "g"], 0, "No route at all joins them."],
    [["a", "b", "--count", 1e9], 2, "The most is 2."],
  ])("%j gets status 3 and the reason", async (args, largestCount, reason) => {
    const found = await json("paths", network(`${BOW_TIE} af1 g`), ...args);
    expect(found).toMatchObject({ status: "infeasible", largestCount, exit: 3 });
    expect(found.notes.at(-1)).toBe(reason);
  });
});

describe("cycle", () => {
  const path = network("ab1 bc1 ca1 cd9 da9");

  test.each(["auto", "ears", "earrings", "lp", "best", "exact"])(
    "by %s is no denser than the graph",
    async (method) => {
      const { nodes, edges, cost, weight, density } = await json("cycle", path, "--method", method);
      expect([edges.length, weight, cost / weight]).toEqual([nodes.length, nodes.length, density]);
      expect(density).toBeLessThanOrEqual(method === "exact" ? 1 : 21 / 4);
    },
  );

  test("passes through the terminals given", async () => {
    expect((await biconnect("cycle", path, "--terminals", "b,d")).stdout).toMatch(/cost 20, weight 2, density 10\./);
  });

  test("by best is the least dense through two terminals, and is called optimal only once that is proved", async () => {
    const args = ["cycle", network("ax1 xy1 ya1 ab4 bc4 ca4 cd2 da20"), "--terminals", "a,b,c,d", "--method", "best"];
    expect(await json(...args)).toMatchObject({ status: "optimal", method: "best", density: 4, bound: 4, exit: 0 });
    expect((await biconnect(...args)).stdout).toMatch(/Proof +no such cycle is less dense/);
    const hurried = await json(...args, "--time-limit", 1, { startedAt: performance.now() - 2000 });
    expect(hurried).toMatchObject({ status: "feasible", exit: 0 });
    expect(hurried.bound).toBeLessThan(4);
  });

  test("gets status 3 when no cycle has two terminals", async () => {
    expect(await json("cycle", network(BOW_TIE), "--terminals", "a,e")).toMatchObject({
      status: "infeasible",
      exit: 3,
    });
  });
});

describe("frontier", () => {
  const path = network(`${BOW_TIE} ad10`);

  test("is a table with the cost of one more site", async () => {
    const { stdout } = await biconnect("frontier", path, "--from", 3);
    expect(stdout.split("\n").slice(-5, -1)).toEqual([
      "k  cost  extra  weight  bound  gap  status",
      "3     3      -       3      3   0%  optimal",
      "4    13     10       4     13   0%  optimal",
      "5    14      1       5     14   0%  optimal",
    ]);
  });

  test("prints and writes the same CSV and JSON, and draws the curve", async () => {
    const out = folder();
    const files = ["f.csv", "f.json", "f.svg", "f.html"].flatMap((name) => ["-o", out.path(name)]);
    const { stdout, status } = await biconnect("frontier", path, "--step", 2, "--csv", ...files);
    expect([status, stdout]).toEqual([0, out.read("f.csv")]);
    expect(stdout.trim().split("\n")).toHaveLength(4);
    expect(JSON.parse(out.read("f.json")).points.map(({ k, cost }) => [k, cost])).toEqual([
      [2, 3],
      [4, 13],
      [5, 14],
    ]);
    expect(out.read("f.svg")).toContain("<svg");
    expect(out.read("f.html")).toMatch(/^<!doctype html>/i);
  });

  test("gets status 3 and the reason when no k can be reached", async () => {
    const { status, stdout } = await biconnect("frontier", network(BOW_TIE), "--from", 4);
    expect([status, stdout]).toEqual([3, expect.stringMatching(/The most is 3\.[\s\S]*If c \(a cut vertex\) fails/)]);
  });
});
