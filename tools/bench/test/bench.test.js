import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readNetwork } from "@biconnect/formats";
import { createApprox, createPaper, solve } from "@biconnect/solver";
import { bruteForceOptimum, graphFrom, problems, runs } from "@biconnect/testing";
import fc from "fast-check";
import loadHighs from "highs";
import { afterAll, expect, test } from "vitest";
import { checkAnswer } from "../src/check-answer.js";
import { readReference } from "../src/data.js";
import { writeFlowMip } from "../src/flow-mip.js";
import { runCases } from "../src/processes.js";
import { Settings } from "../src/settings.js";
import { generateStreets, WRITERS } from "../src/streets.js";

const folder = mkdtempSync(join(tmpdir(), "biconnect-bench-test-"));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, "bowtie.csv"), "source,target,cost\na,b,1\nb,c,1\nc,a,1\nc,d,1\nd,e,1\ne,c,1\na,d,10\n");

function run(...args) {
  const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
  return spawnSync(process.execPath, [main, "--data", folder, ...args], { encoding: "utf8" });
}

/** Runs a suite on one reference case: all of the bow tie from the root a, whose optimum is 14. */
function bench(best, ...args) {
  const table = join(folder, "reference.csv");
  writeFileSync(table, `file,k,root,connectivity,best,proved\nbowtie.csv,4,a,vertex,${best},yes\n`);
  return run("--reference", table, ...args);
}

/** The path of a module whose algorithm has this `solve` function. */
function variant(name, solve) {
  const path = join(folder, `${name}.mjs`);
  writeFileSync(path, `export default { name: "${name}", solve: ${solve} };`);
  return path;
}

test("the flow MIP finds the optimum that brute force finds", async () => {
  const cases = problems({
    objectives: ["quota"],
    connectivity: "vertex",
    rooted: true,
    required: false,
    costs: ["zeros", "integers"],
    weights: ["unit", "integers"],
  });
  const highs = await loadHighs();
  const property = fc.asyncProperty(cases, async ({ instance }) => {
    fc.pre(instance.weight.some((weight) => weight > 0) && instance.graph.edgeCount > 0);
    const { Status, ObjectiveValue } = highs.solve(writeFlowMip(instance, instance.objective.quota), {
      mip_rel_gap: 0,
    });
    expect(Status === "Optimal" ? Math.round(ObjectiveValue) + 0 : undefined).toBe(bruteForceOptimum(instance)?.cost);
  });
  await fc.assert(property, { numRuns: runs(25) });
});

test("the reference suite prints a row and a summary, and writes a CSV file from which it runs again", () => {
  const csv = join(folder, "table.csv");
  const { status, stdout } = bench(14, "reference", "--algorithm", "auto", "--threads", "1", "--csv", csv);
  expect(readFileSync(csv, "utf8")).toMatch(
    /^case,best known,auto: excess,.*\nbowtie\.csv k=4 root=a vertex,14,0\.00%,optimal,[\d.]+,\d+\n$/,
  );
  expect(stdout).toMatch(/^\| bowtie\.csv k=4 root=a vertex \| 14 \| 0\.00% \| optimal \| [\d.]+ \| \d+ \|$/m);
  expect(stdout).toMatch(/1 of 1 valid, 1 proved/);
  expect(status).toBe(0);
  const again = run("reference", "--reference", csv, "--csv", csv, "--algorithm", "auto", "--threads", "1");
  expect(again.stdout).toMatch(/k=4 root=a vertex \| 14 \| 0\.00% \| optimal/);
});

test("each published table is repeated by the suite of its name", () => {
  const suites = /^Suites: (.*)\.$/m.exec(run().stdout)[1].split(", ");
  const tables = readdirSync(new URL("../../../docs/benchmarks", import.meta.url));
  expect(tables.filter((table) => !suites.includes(table.replace(".csv", "")))).toEqual([]);
});

test.each(["reference", "reference-auto", "start-up", "proof", "towns"])("%s.csv states its cases", (suite) => {
  const cases = readReference(new Settings([suite, "--data", folder]));
  expect(cases.length).toBeGreaterThan(10);
  expect(cases.filter(({ question, best }) => !(question.k > 0 && best > 0))).toEqual([]);
});

test("a variant is scored on the network that it offers, as paper is", () => {
  const everything = variant("everything", "({ graph }, run) => void run.offer([...graph.cost.keys()])");
  // All seven links cost 16, and the solver would drop the two spare ones.
  expect(bench(14, "reference", "--algorithm", everything).stdout).toContain("| 14 | 14.29% |");
});

test("a variant that throws is a fault, even with a valid network, and its error is shown", () => {
  const thrower = variant(
    "thrower",
    '({ graph }, run) => { run.offer([...graph.cost.keys()]); throw new RangeError("off by one"); }',
  );
  const { status, stdout, stderr } = bench(14, "reference", "--algorithm", thrower);
  expect(stderr).toMatch(/FAULT.*RangeError: off by one[\s\S]*thrower\.mjs:1/);
  expect(stdout).toContain("0 of 1 valid");
  expect(status).toBe(1);
});

test.each([
  ["offered only invalid", { name: "mine", solve: (_, run) => void run.offer([0]) }],
  ["claimed bound is above", { name: "mine", solve: (_, run) => run.proveBound(99) }],
  ["step connected no terminal", createApprox({ denseSubgraph: () => [] })],
  ["step connected no terminal", createPaper({ denseSubgraph: () => [] })],
])("a variant that goes wrong is caught: %s", async (fault, algorithm) => {
  const graph = graphFrom("ab1 bc1 ca1 cd1 de1 ec1 ad10");
  const question = { k: 4, root: "a" };
  const answer = await solve(graph, { ...question, algorithm });
  expect(checkAnswer(graph, { question, best: 14, proved: true }, answer)).toContain(fault);
});

test("a cost below a proved optimum is a fault", () => {
  const { status, stdout, stderr } = bench(15, "reference", "--algorithm", "auto", "--threads", "1");
  expect(stderr).toContain("14 is below the proved 15");
  expect(stdout).toContain("0 of 1 valid");
  expect(status).toBe(1);
});

test("a cost that beats an unproved best becomes the best known", () => {
  const table = join(folder, "unproved.csv");
  writeFileSync(table, "file,k,root,connectivity,best,proved\nbowtie.csv,4,a,vertex,28,no\n");
  const { stdout } = bench(14, "reference", "--algorithm", "auto", "--threads", "1", "--reference", table);
  expect(stdout).toMatch(/\| 14 \| 0\.00% \|[\s\S]*mean excess 0\.00%/);
});

test("the rules suite passes the flags of a row to the command, and checks the answer under them", () => {
  mkdirSync(join(folder, "rules"));
  writeFileSync(join(folder, "rules/kite.links.csv"), "source,target,cost\nh,a,1\na,b,1\nb,c,1\nc,h,1\nh,b,3\n");
  writeFileSync(join(folder, "rules/kite.sites.csv"), "id,weight\nh,1\na,1\nb,1\nc,1\n");
  const table = join(folder, "rules.csv");
  writeFileSync(table, "network,flags,best,proved\nkite,--hub h --length unit --max-ring 3 -k 3,7,yes\n");
  const { status, stdout } = bench(14, "rules", "--reference", table, "--threads", "1", "--algorithm", "auto");
  expect([status, stdout]).toEqual([0, expect.stringContaining("| 7 | 0.00% | optimal |")]);
});

test("a filter that matches no case is refused", () => {
  const { status, stderr } = bench(14, "proof", "--only", "ring");
  expect([status, stderr]).toEqual([2, "error: None of the 1 cases of proof matches /ring/.\n"]);
});

test.each([
  [{ edges: [{ key: "0" }, { key: "1" }] }, "is a bridge"],
  [{ value: 2, bound: 2 }, "2 should be 3"],
  [{ bound: 4 }, "wrong side"],
  [{ bound: 2 }, "called optimal"],
])("a wrong answer is caught: %j", (change, fault) => {
  const check = (answer) => checkAnswer(graphFrom("ab1 bc1 ca1"), { question: { k: 3 } }, answer);
  const right = { status: "optimal", value: 3, bound: 3, edges: [{ key: "0" }, { key: "1" }, { key: "2" }] };
  expect(check(right)).toBeUndefined();
  expect(check({ ...right, ...change })).toContain(fault);
});

test("cases that finish out of order are shown in order", async () => {
  const shown = [];
  const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds, -milliseconds));
  await runCases([30, 1, 2], 2, wait, (item, result) => shown.push(`${item} ${result}`));
  expect(shown).toEqual(["30 -30", "1 -1", "2 -2"]);
});

test.each(Object.keys(WRITERS))("generated streets are read back from %s", async (format) => {
  const streets = generateStreets(60, 1);
  const file = await readNetwork(WRITERS[format](streets));
  const costs = (edges) => edges.map(({ cost }) => cost).sort();
  expect([file.format, file.graph.order]).toEqual([format, streets.nodes.length]);
  expect(costs(file.graph.mapEdges((_, attributes) => attributes))).toEqual(costs(streets.edges));
});
