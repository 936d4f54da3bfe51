import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { brokenLinks, listDocuments, ROOT } from "../src/documents.ts";
import { codeBlocks } from "../src/markdown.ts";
import { checkModule } from "../src/module.ts";
import { Scratch } from "../src/scratch.ts";
import { replay, steady } from "../src/transcript.ts";

const scratch = new Scratch();
afterAll(() => scratch.remove());

test("pages at every depth are found", () => {
  expect(listDocuments()).toEqual(expect.arrayContaining(["docs/questions.md", "packages/report/README.md"]));
});

test("blocks are found with their lines, also inside a list", () => {
  expect(codeBlocks("# A\n```js\na;\n```\n1. B\n   ```console\n   $ b\n   ```\n")).toEqual([
    { language: "js", line: 3, code: "a;\n" },
    { language: "console", line: 7, code: "$ b\n" },
  ]);
});

test("a module is faulted for a wrong claim, a claim that is never reached, and an error", async () => {
  const code = "console.log([1]); // => [ 1 ]\nconsole.log(12); // => 2\nif (false) {\n// => 3\n}";
  expect(await checkModule(code, scratch)).toEqual(['It says "2" but prints "12".', '"3" was never reached.']);
  expect(await checkModule('throw new Error("broken");', scratch)).toEqual([expect.stringContaining("broken")]);
});

test("a transcript is replayed with both streams and the exit status, and writes nothing in the repository", async () => {
  const block = "$ echo a >&2; \\\n  touch examples/written; false\nstale\n$ echo $?\n";
  expect(await replay(block, scratch)).toBe(`${block.replace("stale", "a")}1\n`);
  expect([scratch.folder, ROOT].map((top) => existsSync(join(top, "examples/written")))).toEqual([true, false]);
});

test("transcripts may differ in their times, and in no other number", () => {
  expect(steady('cost 5 in 0.2 s, "seconds": 0.21\n')).toBe(steady('cost 5 in 13 s, "seconds": 13\n'));
  expect(steady("5 sites\n")).not.toBe(steady("6 sites\n"));
});

test("a link to a missing file or heading is broken", () => {
  const path = join(scratch.folder, "page.md");
  writeFileSync(
    path,
    "# Why `not`?\n[a](#why-not) [b](#why) [c](examples) ![d](lost.png) [e](https://example.org) `[f](g)`",
  );
  expect(brokenLinks(path)).toEqual(["#why", "lost.png"]);
});
