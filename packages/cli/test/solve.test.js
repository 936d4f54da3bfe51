import { bruteForceOptimum, isValidNetwork, problems, runs } from "@biconnect/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BOW_TIE, biconnect, EUROPE, file, inRepository, json, network } from "./harness.js";

const TRIANGLE = "source,target,km\na,b,1\nb,c,1\nc,a,1\n";
const CITIES = { a: "Aachen", b: "Bonn", c: "Celle", d: "Dessau", e: "Erfurt" };
const OPLIB = `NAME: square
TYPE: OP
DIMENSION: 4
COST_LIMIT: 12
EDGE_WEIGHT_TYPE: EUC_2D
NODE_COORD_SECTION
1 0 0
2 3 0
3 3 4
4 0 4
NODE_SCORE_SECTION
1 0
2 5
3 7
4 1
DEPOT_SECTION
1
-1
EOF
`;

/** The flags that ask what `options` does. */
function flagsFor({ k, required, prizes, ...rest }) {
  return [
    ...(k === undefined ? [] : ["-k", k]),
    ...(required ? ["--require", required.join()] : []),
    ...(prizes ? ["--prizes"] : []),
    ...Object.entries(rest).flatMap(([name, value]) => [`--${name}`, value]),
  ];
}

describe("the answer", () => {
  test("is the optimum of any question that the flags can ask, and verify accepts it with and without them", async () => {
    const cases = problems({ costs: ["ties", "zeros", "integers", "fractions"] }).filter(({ graph }) => graph.size > 0);
    const property = fc.asyncProperty(cases, async ({ graph, options, instance }) => {
      const path = network(graph);
      const answer = await json("solve", path, ...flagsFor(options), "--threads", 1);
      const optimum = bruteForceOptimum(instance);
      if (!optimum) return void expect(answer).toMatchObject({ status: "infeasible", exit: 3 });
      expect(answer).toMatchObject({ status: "optimal", exit: 0 });
      expect(answer.value).toBeCloseTo(Math.abs(optimum.score), 9);
      const edges = answer.edges.map(({ key }) => Number(key));
      expect(isValidNetwork(instance, edges)).toBe(true);
      for (const flags of [[], flagsFor(options)]) {
        expect(await json("verify", path, file(answer), ...flags)).toMatchObject({ faults: [], exit: 0 });
      }
    });
    await fc.assert(property, { numRuns: runs(40) });
  });

  test("has the fixed fields, and says where the costs came from", async () => {
    expect(await json("solve", "-", "--cost", "km", { input: TRIANGLE })).toMatchObject({
      schemaVersion: 1,
      status: "optimal",
      objective: "quota",
      cost: 3,
      weight: 3,
      value: 3,
      bound: 3,
      gap: 0,
      nodes: ["a", "b", "c"],
      edges: [{ key: "0", source: "a", target: "b", cost: 1 }, { key: "1" }, { key: "2" }],
      algorithm: "auto",
      seconds: expect.any(Number),
      notes: [expect.stringMatching(/^Costs are .*"km"/)],
    });
  });

  test("takes nodes by label, in lists, from files and over several flags", async () => {
    const path = network(`${BOW_TIE} ad10`, CITIES);
    const list = `@${file("Bonn\nCelle\n")}`;
    const answer = await json("solve", path, "--root", "Aachen", "--terminals", list, "--terminals", "d", "-k", 2);
    expect(answer).toMatchObject({ root: "a", cost: 3, options: { terminals: ["b", "c", "d"] } });
  });

  test("starts from an earlier one", async () => {
    const path = network(`${BOW_TIE} ad10`);
    const start = file({ edges: ["0", "1", "4", "5", "6"] });
    expect(await json("solve", path, "--start", start, "--time-limit", 0)).toMatchObject({ cost: 14, exit: 0 });
  });

  test("repeats under one seed and work limit", async () => {
    const flags = ["-k", 20, "--work-limit", 2e6, "--threads", 1, "--seed", 5, "--algorithm", "search"];
    const first = await json("solve", EUROPE, ...flags);
    expect(first.edges.length).toBeGreaterThanOrEqual(20);
    expect((await json("solve", EUROPE, ...flags)).edges).toEqual(first.edges);
  });
});

describe("a root and a budget in the file", () => {
  test.each([
    [[], { objective: "budget", budget: 12, root: "1", weight: 12 }],
    [["--budget", 14], { budget: 14, root: "1", weight: 13 }],
    [["-k", 6], { objective: "quota", k: 6, root: "1", cost: 12 }],
    [["-k", "all"], { objective: "quota", k: 13, cost: 14 }],
    [["--prizes"], { objective: "prize", value: 13 }],
    [["--root", 3], { budget: 12, root: "3", weight: 6 }],
    [["--no-root"], { budget: 12, root: null, weight: 13 }],
  ])("are defaults: %j gives %j", async (flags, expected) => {
    expect(await json("solve", file(OPLIB), ...flags)).toMatchObject(expected);
  });

  test("are pointed out on standard error, unless --quiet", async () => {
    expect((await biconnect("solve", file(OPLIB))).stderr).toMatch(/The root, 1, is the file's.*\n.*The budget, 12,/);
    expect((await biconnect("solve", file(OPLIB), "--quiet")).stderr).toBe("");
  });
});

describe("the summary", () => {
  test("names the sites, tells new links from existing ones, and lists a ring in order", async () => {
    const path = network("ab2 cd4.5 bc9* da3 ae7 a=1 b=1 c=1 e=1", CITIES);
    const { stdout } = await biconnect("solve", path, "-k", 2, "--root", "Aachen", "--existing", "existing");
    expect(stdout.replace(/[\d.]+ s$/m, "TIME")).toBe(`Optimal: cost 9.5 serves 2 of 3 sites.

Question      the least cost that serves at least 2 sites
Root          Aachen
Failures      any one link, or any one node but the root
Costs         the attribute "cost"
Proof         no network is better
Run           auto, TIME
Served        Bonn, Celle
Via           Dessau

3 new links:
  Aachen – Bonn    2.0
  Celle – Dessau   4.5
  Dessau – Aachen  3.0

1 existing link, at no cost:
  Bonn – Celle
`);
  });

  test("adds the id to a label that two nodes share, or that is another's id", async () => {
    const { stdout } = await biconnect("solve", network("ab1 bc1 ca1", { a: "Bonn", b: "Bonn", c: "a" }));
    expect(stdout).toContain("Bonn (a), Bonn (b), a (c)");
  });

  test("says when it is best to build nothing", async () => {
    const { stdout, status } = await biconnect("solve", network("ab5 ab5"), "--prizes");
    expect([status, stdout.split("\n")[0]]).toEqual([0, expect.stringMatching(/build nothing.*left out: 2\.$/)]);
  });

  test("cuts long lists short, unless --all", async () => {
    const ring = network(Array.from({ length: 60 }, (_, i) => `n${i}-n${(i + 1) % 60}:1`).join(" "));
    expect((await biconnect("solve", ring)).stdout).toContain("and 50 more (--all lists them)");
    expect((await biconnect("solve", ring, "--all")).stdout.match(/ – /g)).toHaveLength(60);
  });
});

describe("with no network", () => {
  test("an impossible k gets status 3, the largest k, and each failure with the sites that it cuts off", async () => {
    const path = network(`${BOW_TIE} af1 g`, CITIES);
    const { stdout, status } = await biconnect("solve", path, "--root", "Aachen");
    expect(status).toBe(3);
    expect(stdout).toContain("If Celle (a cut vertex) fails, it cuts off Dessau, Erfurt.");
    expect(stdout).toContain("If the link Aachen – f (a bridge) fails, it cuts off f.");
    expect(stdout).toContain("No route at all leads to g.");
    expect(stdout).toContain("Try -k 2.");
    expect(await json("solve", path)).toMatchObject({ status: "infeasible", largestK: 3, cost: null, exit: 3 });
  });

  test("the library's reason uses labels", async () => {
    const { stdout } = await biconnect("solve", network(BOW_TIE, CITIES), "--root", "a", "--require", "Erfurt");
    expect(stdout).toContain('leaves out "Erfurt"');
  });

  test("a run that stops first gets status 4, and still one JSON object", async () => {
    const idle = file('export default { name: "idle", solve() {} };', "idle.mjs");
    const args = [network(BOW_TIE), "-k", 3, "--algorithm", idle];
    expect(await json("solve", ...args)).toMatchObject({ status: "unknown", cost: null, edges: [], exit: 4 });
    expect((await biconnect("solve", ...args)).stdout).toMatch(/^Unknown: .*\nThe algorithm "idle" offered no network/);
  });
});

describe("a long run", () => {
  const stubborn = file(
    `export default {
      name: "stubborn",
      async solve({ graph }, run) {
        if (!run.spend(0)) run.offer([...graph.cost.keys()]);
        while (!run.stopped) await run.pause();
      },
    };`,
    "stubborn.mjs",
  );
  const args = [network("ab1 ac1 ad1 bc1 bd1 cd9"), "--root", "a", "-k", 2];

  test("counts its time limit from the start of the command", async () => {
    const late = { startedAt: performance.now() - 1_000_000 };
    const answer = await json("solve", ...args, "--algorithm", stubborn, "--time-limit", 999, late);
    expect(answer.status).toBe("unknown");
    expect(answer.seconds).toBeGreaterThanOrEqual(1000);
  });

  test("shows progress within a terminal's width, clears it, and gives its best answer when interrupted", async () => {
    const controller = new AbortController();
    const drawn = [];
    const err = (text) => {
      drawn.push(text);
      if (text.includes("best")) controller.abort();
    };
    const terminal = { columns: () => 36, interrupts: () => controller.signal, err };
    const answer = await json("solve", ...args, "--algorithm", stubborn, terminal);
    expect(answer.exit).toBe(0);
    expect(answer.notes).toContain("The run was interrupted.");
    const lines = drawn.filter((text) => text.startsWith("\r\x1b[K")).map((text) => text.slice(4));
    expect(lines.at(-1)).toBe("");
    expect(lines.at(-2)).toMatch(/^best 14 {2}bound \d+ {2}gap \d+% {2}\d/);
    expect(Math.max(...lines.map((line) => line.length))).toBe(35);
  });

  test("shows no progress where there is no terminal", async () => {
    const { stdout, stderr } = await biconnect("solve", ...args, "--algorithm", stubborn, "--time-limit", 1, "--json");
    expect(JSON.parse(stdout)).toMatchObject({ algorithm: "stubborn", status: "feasible" });
    expect(stderr).not.toContain("\r");
  });
});

describe("a contributed algorithm", () => {
  test.each(["greedy-rings", "approx-without-lp"])("%s from the examples gives a verified answer", async (name) => {
    const module = inRepository(`examples/variants/${name}.js`);
    const answer = await json("solve", EUROPE, "-k", 10, "--root", "Paris", "--algorithm", module);
    expect(answer).toMatchObject({ algorithm: name, exit: 0 });
    expect(await json("verify", EUROPE, file(answer))).toMatchObject({ valid: true });
  });

  test("cannot pass off a broken network, or its bound as a proof", async () => {
    const cheat = file(
      `export default {
        name: "cheat",
        solve({ graph }, run) {
          run.offer([0]);
          run.offer([...graph.cost.keys()]);
          run.proveBound(1);
        },
      };`,
      "cheat.mjs",
    );
    const { stdout } = await biconnect("solve", network("ab1 bc1 ca1 ab1"), "--algorithm", cheat);
    expect(stdout).toMatch(/cost 3 serves 3 of 3/);
    expect(stdout).toContain("Claimed bound 1, the algorithm's own word, unchecked");
  });
});
