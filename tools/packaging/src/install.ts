// Installs the packages into empty folders in each way that a user can, and uses them there.
import assert from "node:assert/strict";
import {
  copyFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { lintTarball } from "./lint-tarball.js";
import { run } from "./run.js";
import { packPackages } from "./tarballs.js";
import { listPackages, ROOT, readManifest } from "./workspace.js";

const scratch = mkdtempSync(join(tmpdir(), "biconnect-install-"));
const graphology = `graphology@${readManifest(ROOT).dependencies?.graphology}`;

async function step(claim: string, check: () => void | Promise<void>): Promise<void> {
  const start = performance.now();
  await check();
  console.log(`ok  ${claim} (${((performance.now() - start) / 1000).toFixed(0)} s)`);
}

/** A new project that has installed `specs`. */
function project(name: string, specs: string[]): string {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name, private: true, type: "module" }));
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...specs);
  return folder;
}

/** A new project that has installed one package in the way that its README gives. */
function alone(id: string): string {
  run(ROOT, process.execPath, "tools/packaging/dist/pack.js", id);
  const folder = join(ROOT, "out", id);
  return project(id, [...readdirSync(folder).map((name) => join(folder, name)), graphology]);
}

/** A new git repository whose one commit is the working tree, so that work not yet committed is checked too. */
function commitWorkingTree(): string {
  const repository = join(scratch, "biconnect.git");
  const git = (...args: string[]): string => run(ROOT, "git", "--git-dir", repository, "--work-tree", ROOT, ...args);
  run(scratch, "git", "init", "--bare", repository);
  git("add", "--all");
  git(
    "-c",
    "user.name=check",
    "-c",
    "user.email=check@example.invalid",
    "commit",
    "--no-gpg-sign",
    "--message",
    "Check",
  );
  return repository;
}

/** Runs one of the programs in consumers/ inside a project. Each asserts its own results. */
function consume(folder: string, program: string, ...args: string[]): void {
  cpSync(join(ROOT, "tools/packaging/consumers"), folder, { recursive: true });
  run(folder, process.execPath, program, ...args);
}

/** Solves a table and a map, with and without a worker thread, and serves the page. */
function useCommand(folder: string): void {
  copyFileSync(join(ROOT, "examples/europe-links.csv"), join(folder, "links.csv"));
  const solve = (...flags: string[]): { status: string; notes: string[] } =>
    JSON.parse(run(folder, "npx", "--no", "biconnect", "solve", "links.csv", "-k", "20", "--json", ...flags));
  assert.equal(solve("-o", "report.html").status, "optimal");
  assert.match(readFileSync(join(folder, "report.html"), "utf8"), /<html/i);
  const threaded = solve("--algorithm", "search", "--threads", "2", "--time-limit", "2");
  assert.doesNotMatch(threaded.notes.join(" "), /worker/);

  // A GeoPackage is written by WebAssembly, which the installed packages must be able to find.
  const map = [join(ROOT, "examples/town.osm"), "--sites", "amenity=school"];
  run(folder, "npx", "--no", "biconnect", "solve", ...map, "--time-limit", "10", "-o", "plan.gpkg");
  assert.match(readFileSync(join(folder, "plan.gpkg"), "latin1"), /^SQLite format 3/);
  consume(folder, "page.js");
}

try {
  const tarballs = packPackages(listPackages(), scratch);

  await step("publint and attw pass on every tarball", async () => {
    const faults: string[] = [];
    for (const path of tarballs) {
      for (const fault of await lintTarball(path)) faults.push(`${basename(path)}: ${fault}`);
    }
    assert.deepEqual(faults, []);
  });
  await step("@biconnect/cli, packed as its README says, solves by command and serves the page", () => {
    useCommand(alone("cli"));
  });
  await step("@biconnect/solver, packed as its README says, solves by import", () => {
    consume(alone("solver"), "solve.js", "@biconnect/solver");
  });
  await step("@biconnect/cycles works alone, and brings neither HiGHS nor the solver", () => {
    const folder = alone("cycles");
    consume(folder, "cycle.js");
    const installed = Object.keys(JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8")).packages);
    const related = installed.flatMap((path) => path.match(/(@biconnect\/\w+|highs)$/)?.[0] ?? []);
    assert.deepEqual(related.sort(), ["@biconnect/cycles", "@biconnect/flow", "@biconnect/graph"]);
  });
  await step("the repository, from a git URL, has the command and every library", () => {
    // npm builds its clone. Where the sources are the same, that build is taken from this one's cache.
    process.env.TURBO_CACHE_DIR ??= join(ROOT, ".turbo/cache");
    const folder = project("git", [`git+${pathToFileURL(commitWorkingTree())}`, graphology, "fast-check"]);
    useCommand(folder);
    consume(folder, "solve.js", "biconnect");
    consume(folder, "entries.js");
  });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
