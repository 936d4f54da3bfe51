import { describe, expect, test } from "vitest";
import { BOW_TIE, biconnect, file, folder, json, network } from "./harness.js";

const NET = network(`${BOW_TIE} ad10`, { c: "Celle" });
const BOTH_LOOPS = ["0", "1", "2", "3", "4", "5"];
const solved = await json("solve", NET, "-k", 5, "--connectivity", "edge");

describe("verify", () => {
  test("takes the question from the answer when no flag asks one", async () => {
    const { status, stdout } = await biconnect("verify", NET, file(solved));
    expect([status, stdout.split("\n")[0]]).toEqual([0, "Valid: cost 6, weight 5, 6 links."]);
  });

  test("gives the answer no say once a flag asks a question, and names the fault by label", async () => {
    const { status, stdout } = await biconnect("verify", NET, file(solved), "-k", 5);
    expect(status).toBe(1);
    expect(stdout).toContain('Node "Celle" is a cut vertex');
  });

  test.each([
    [{ cost: 5 }, "The answer states the cost 5, but its edges give 6."],
    [{ weight: 6 }, "The answer states the weight 6, but its edges give 5."],
    [{ value: 1 }, "The answer states the value 1, but its edges give 6."],
    [{ bound: 7 }, "The answer states the bound 7, which its own network beats."],
    [{ bound: 5 }, "The answer says that it is optimal, but its bound is only 5."],
    [{ nodes: [..."abcdez"] }, 'The answer lists the node "z", which none of its edges touches.'],
    [{ nodes: [..."abde"] }, 'The answer\'s edges touch the node "Celle", which it does not list.'],
    [{ k: 6 }, "The network has weight 5, less than k = 6."],
    [{ edges: [...BOTH_LOOPS, "99"] }, 'The graph has no edge with the key "99".'],
    [{ edges: [...BOTH_LOOPS, ["b", "e"]] }, 'The graph has no edge between "b" and "e".'],
    [{ edges: [...BOTH_LOOPS, "1"] }, 'Edge "1" (b – Celle) is listed twice.'],
    [{ edges: [], status: "infeasible" }, 'The answer holds no network: its status is "infeasible".'],
  ])("says no to an answer changed by %j", async (change, fault) => {
    const verdict = await json("verify", NET, file({ ...solved, ...change }));
    expect(verdict).toMatchObject({ valid: false, faults: [fault], exit: 1 });
  });

  test("reads another program's list of pairs, from standard input", async () => {
    const input = '[["a", "b"], ["Celle", "b"], ["a", "c"]]';
    expect(await json("verify", NET, "-", "-k", 3, { input })).toMatchObject({ valid: true, cost: 3 });
    expect(await json("verify", NET, "-", { input })).toMatchObject({ faults: [expect.stringContaining("k = 5")] });
  });

  test("recalls the costs, terminals and existing links of an answer, also when it was saved as UTF-16", async () => {
    const path = file("source,target,cost,km,built\na,b,1,5,yes\nb,c,1,6,no\nc,a,1,7,no\n");
    const answer = await json("solve", path, "--cost", "km", "--existing", "built", "--terminals", "a,b");
    const saved = file(Buffer.from(`\ufeff${JSON.stringify(answer)}`, "utf16le"));
    expect(await json("verify", path, saved)).toMatchObject({ valid: true, cost: 13, weight: 2 });
    expect(await json("verify", path, saved, "-k", 2)).toMatchObject({ valid: false, cost: 3 });
  });

  test("asks for the budget of an answer that does not state it", async () => {
    const answer = file({ objective: "budget", edges: ["0", "1", "2"] });
    expect(await biconnect("verify", NET, answer)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/--budget/),
    });
    expect((await json("verify", NET, answer, "--budget", 3)).valid).toBe(true);
    expect((await json("verify", NET, answer, "--budget", 2.99)).valid).toBe(false);
  });
});

describe("routes", () => {
  test("lead to the root, inside the answer", async () => {
    const answer = file(await json("solve", NET, "--root", "a"));
    const { paths } = await json("routes", NET, answer, "Celle");
    expect(paths.map(({ nodes, cost }) => [nodes.join(""), cost])).toEqual([
      ["cba", 2],
      ["ceda", 12],
    ]);
  });

  test("join two sites when there is no root, and say which nodes they share", async () => {
    const { stdout } = await biconnect("routes", NET, file(solved), "a", "e");
    expect(stdout).toMatch(/^Two routes from a to e\. They share no link, but both pass Celle\./);
  });

  test.each([
    [solved, ["a"], /has no root, so name a second site/],
    [{ edges: ["0", "1", "2"] }, ["a", "e"], /"e" is not served/],
    [{ edges: ["0", "1"] }, ["a", "b"], /is no valid answer for this network.*bridge/],
  ])("are refused where there are none (%#)", async (answer, sites, message) => {
    const result = await biconnect("routes", NET, file(answer), ...sites);
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  });
});

describe("report", () => {
  test.each([[["-k", 3]], [["--budget", 7]], [["--prizes"]], [["--root", "a", "--terminals", "d"]], [["-k", 9]]])(
    "gives the answer and the picture that solve %j gave",
    async (flags) => {
      const out = folder();
      const first = await json("solve", NET, ...flags, "-o", out.path("a.json"), "-o", out.path("a.svg"));
      const second = await json("report", NET, out.path("a.json"), "-o", out.path("b.svg"));
      expect(second).toEqual({ ...first, exit: 0 });
      expect(out.read("b.svg")).toBe(out.read("a.svg"));
    },
  );

  test("makes a whole answer of a list of edges, and does not call it optimal", async () => {
    const answer = await json("report", NET, file({ edges: ["0", "1", "2"], status: "optimal", history: [7] }));
    expect(answer).toMatchObject({ status: "feasible", k: 3, cost: 3, bound: 0, history: [] });
  });

  test("draws no answer whose totals are false", async () => {
    const out = folder();
    const { status } = await biconnect("report", NET, file({ ...solved, cost: 1 }), "-o", out.path("a.svg"));
    expect([status, out.list()]).toEqual([2, []]);
  });
});
