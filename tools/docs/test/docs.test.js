import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { brokenLinks, listDocuments, ROOT } from "../src/documents.ts";
import { codeBlocks } from "../src/markdown.ts";
import { checkModule } from "../src/module.ts";
import { Scratch } from "../src/scratch.ts";
import { replay, steady } from "../src/transcript.ts";

describe.each(listDocuments())("%s", (path) => {
  // The blocks of one page share a folder, so that one can read what another wrote.
  let scratch;
  afterAll(() => scratch?.remove());

  test("its links lead somewhere", () => {
    expect(brokenLinks(join(ROOT, path))).toEqual([]);
  });

  for (const { language, line, code } of codeBlocks(readFileSync(join(ROOT, path), "utf8"))) {
    if (language !== "js" && language !== "console") continue;
    test(`the ${language} block at line ${line} prints what it says`, async () => {
      scratch ??= new Scratch();
      if (language === "js") expect(await checkModule(code, scratch)).toEqual([]);
      else expect(steady(await replay(code, scratch))).toBe(steady(code));
    });
  }
});
