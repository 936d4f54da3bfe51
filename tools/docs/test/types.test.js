import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { listDocuments, ROOT } from "../src/documents.ts";
import { codeBlocks } from "../src/markdown.ts";
import { Scratch } from "../src/scratch.ts";
import { typeErrors } from "../src/type-check.ts";

const scratch = new Scratch();
afterAll(() => scratch.remove());

const read = (path) => readFileSync(join(ROOT, path), "utf8");

test("the js blocks compile in a strict TypeScript project, and callbacks get the graph's attribute types", () => {
  const examples = listDocuments().flatMap((path) =>
    codeBlocks(read(path)).flatMap((block) => (block.language === "js" ? { ...block, path } : [])),
  );
  const path = "tools/docs/test/attribute-types.ts";
  const wrong = { path: "wrong", line: 7, code: 'import Graph from "graphology";\nnew Graph();' };
  expect(typeErrors([wrong, ...examples, { path, line: 1, code: read(path) }], scratch)).toEqual([
    expect.stringMatching(/^wrong:8: This expression is not constructable/),
  ]);
});
