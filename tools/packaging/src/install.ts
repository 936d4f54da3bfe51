// Installs the packages into empty folders in each way that a user can, and uses them there.
import assert from "node:assert/strict";
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { run } from "./run.js";
import { lintTarball, pack } from "./tarballs.js";
import { ROOT, readManifest } from "./workspace.js";

const scratch = mkdtempSync(join(tmpdir(), "biconnect-install-"));
const graphology = `graphology@${readManifest(ROOT).dependencies?.graphology}`;

async function step(claim: string, check: () => void | Promise<void>): Promise<void> {
  const start = performance.now();
  await check();
  console.log(`ok  ${claim} (${((performance.now() - start) / 1000).toFixed(0)} s)`);
}

/** A new project that has installed `specs`. `overrides` stands in for a registry that has the sibling packages. */
function project(name: string, specs: string[], overrides: Record<string, string> = {}): string {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name, private: true, type: "module", overrides }));
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...specs);
  return folder;
}

/** Runs one of the programs in consumers/ inside a project. Each asserts its own results. */
function consume(folder: string, program: string, ...args: string[]): void {
  cpSync(join(ROOT, "tools/packaging/consumers"), folder, { recursive: true });
  run(folder, process.execPath, program, ...args);
}

function solveByCommand(folder: string): void {
  copyFileSync(join(ROOT, "examples/europe-links.csv"), join(folder, "links.csv"));
  const solve = (...flags: string[]): { status: string; notes: string[] } =>
    JSON.parse(run(folder, "npx", "--no", "biconnect", "solve", "links.csv", "-k", "20", "--json", ...flags));
  assert.equal(solve("-o", "report.html").status, "optimal");
  assert.match(readFileSync(join(folder, "report.html"), "utf8"), /<html/i);
  const threaded = solve("--algorithm", "search", "--threads", "2", "--time-limit", "2");
  assert.doesNotMatch(threaded.notes.join(" "), /worker/);
}

try {
  const tarballs = pack(scratch);
  const alone = (id: string): string => {
    const { [`@biconnect/${id}`]: tarball, ...siblings } = tarballs;
    return project(id, [tarball, graphology], siblings);
  };

  await step("publint and attw pass on every tarball", async () => {
    const faults: string[] = [];
    for (const [name, path] of Object.entries(tarballs)) {
      for (const fault of await lintTarball(path)) faults.push(`${name}: ${fault}`);
    }
    assert.deepEqual(faults, []);
  });
  await step("all tarballs together solve by command and by import", () => {
    const folder = project("tarballs", [...Object.values(tarballs), graphology]);
    solveByCommand(folder);
    consume(folder, "solve.js", "@biconnect/solver");
  });
  await step("@biconnect/solver works as the only dependency", () => {
    consume(alone("solver"), "solve.js", "@biconnect/solver");
  });
  await step("@biconnect/cycles works alone, and brings neither HiGHS nor the solver", () => {
    const folder = alone("cycles");
    consume(folder, "cycle.js");
    const installed = Object.keys(JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8")).packages);
    const related = installed.flatMap((path) => path.match(/(@biconnect\/\w+|highs)$/)?.[0] ?? []);
    assert.deepEqual(related.sort(), ["@biconnect/cycles", "@biconnect/flow", "@biconnect/graph"]);
  });
  await step("the last commit, from a git URL, solves by command and by import", () => {
    const commit = run(ROOT, "git", "rev-parse", "HEAD").trim();
    const folder = project("git", [`git+${pathToFileURL(join(ROOT, ".git"))}#${commit}`, graphology]);
    solveByCommand(folder);
    consume(folder, "solve.js", "biconnect");
  });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
