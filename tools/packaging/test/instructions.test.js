import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { relativeLinks } from "../../docs/src/markdown.ts";
import { withoutOutwardLinks } from "../src/installed-copy.ts";
import { listPackages, ROOT, withSiblings } from "../src/workspace.ts";

const jsBlocks = (markdown) => [...markdown.matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) => code);
const node = (args, input) => spawnSync(process.execPath, args, { cwd: ROOT, input, encoding: "utf8" });

test.each(listPackages())("the README of $id installs it and all that its examples import", ({ folder, manifest }) => {
  const readme = readFileSync(join(folder, "README.md"), "utf8");
  const ids = readme.match(/^npm run pack -- ([a-z ]+?) *#/m)[1].split(" ");
  const [, packed, others] = readme.match(
    /^npm install (?:--save-dev )?path\/to\/biconnect\/out\/(\S+)\/\*\.tgz(.*?)#/m,
  );
  expect(packed).toBe(ids.join("-"));
  const installed = [...withSiblings(ids).map((found) => found.manifest.name), ...others.split(" "), "vitest"];
  const imported = jsBlocks(readme).flatMap((code) =>
    [...code.matchAll(/ from "((?:@[\w-]+\/)?[\w-]+)["/]/g)].map(([, name]) => name),
  );
  expect(installed).toEqual(expect.arrayContaining([manifest.name, ...new Set(imported)]));
  expect(readme).not.toMatch(/npm install.* @biconnect\//);
});

test.each(listPackages())("the installed README of $id links to nothing outside itself", ({ id, folder }) => {
  const installed = withoutOutwardLinks(readFileSync(join(folder, "README.md"), "utf8"), id);
  expect(relativeLinks(installed).filter((link) => !link.startsWith("#"))).toEqual([]);
});

test("an installed README says where in the repository a linked page is", () => {
  expect(withoutOutwardLinks("[Rules](../../docs/rules.md#spurs), [HiGHS](https://highs.dev)", "solver")).toBe(
    "Rules (`docs/rules.md` in the repository), [HiGHS](https://highs.dev)",
  );
});

test("a package is packed with its siblings' siblings, and with nothing that only its tests need", () => {
  const ids = withSiblings(["prune"]).map(({ id }) => id);
  expect(ids.sort()).toEqual(["cycles", "flow", "graph", "prune"]);
});

test("packing an unknown package names the known ones", () => {
  const { status, stderr } = node(["tools/packaging/dist/pack.js", "cycle"]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^There is no package "cycle".* cycles, /)]);
});

// The docs' own test runs these blocks too, but in a folder where every package is installed.
test("the js blocks of CONTRIBUTING.md find what they import from the top of the repository", () => {
  const code = jsBlocks(readFileSync(join(ROOT, "CONTRIBUTING.md"), "utf8")).join("");
  const imports = [...code.matchAll(/ from ("[^"]+");/g)].map(([, specifier]) => `import ${specifier};`);
  expect(imports.length).toBeGreaterThan(0);
  expect(node(["--input-type=module"], imports.join("\n"))).toMatchObject({ status: 0, stderr: "" });
});
