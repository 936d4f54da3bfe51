import { spawnSync } from "node:child_process";
import { chmodSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { delimiter } from "node:path";
import { expect, test } from "vitest";
import { FLAGS } from "../src/flags.js";
import { BIN, folder, inRepository } from "./harness.js";

const page = (name) => readFileSync(inRepository(`docs/${name}`), "utf8");
const hasParallel = spawnSync("parallel", ["--version"], { encoding: "utf8" }).stdout?.includes("GNU parallel");

test("the docs name every flag, and the reference no other", () => {
  const flags = Object.values(FLAGS).flatMap((set) =>
    set().flatMap(({ short, long }) => [short, long].filter(Boolean)),
  );
  const named = (name) => page(name).match(/(?<=[` ])--?[a-z][a-z-]*/g) ?? [];
  const pages = readdirSync(inRepository("docs")).filter((name) => name.endsWith(".md"));
  const documented = pages.flatMap(named);
  expect(flags.filter((flag) => !documented.includes(flag))).toEqual([]);
  expect(named("cli.md").filter((flag) => !flags.includes(flag))).toEqual([]);
});

test.skipIf(!hasParallel)("the batch recipe runs under GNU parallel, and resumes", () => {
  const at = folder({ biconnect: `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n` });
  chmodSync(at.path("biconnect"), 0o755);
  mkdirSync(at.path("networks"));
  writeFileSync(at.path("networks/a square.csv"), "source,target,cost\na,b,1\nb,c,2\nc,d,3\nd,a,4\n");
  writeFileSync(at.path("networks/triangle.txt"), "a b 1\nb c 1\nc a 1\n");
  const recipe = Array.from(page("batch.md").matchAll(/```sh\n(.*?)```/gs), ([, code]) => code).join("\n");
  const env = { ...process.env, HOME: at.root, PATH: at.root + delimiter + process.env.PATH };
  const runRecipe = () => spawnSync("bash", ["-c", recipe], { cwd: at.root, env });

  runRecipe();
  const rows = at.read("results.tsv").trim().split("\n");
  expect(rows.map((row) => row.split("\t").slice(0, 4).join())).toEqual([
    "file,seed,status,cost",
    ...[1, 2, 3].map((seed) => `a square.csv,${seed},optimal,10`),
    ...[1, 2, 3].map((seed) => `triangle.txt,${seed},infeasible,`),
  ]);
  expect(at.read("failures.txt")).toMatch(/^(3 biconnect solve networks\/triangle.txt .*\n){3}$/);

  const written = () => statSync(at.path("answers/a square.csv.1.json")).mtimeMs;
  const before = written();
  runRecipe();
  expect(written()).toBe(before);
});
