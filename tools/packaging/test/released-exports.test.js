import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { listExports } from "../src/list-exports.ts";
import { ROOT, readManifest } from "../src/workspace.ts";

/** Each line has a specifier, a name, and the words that `listExports` gave for it in version 0.1.0. */
const released = readFileSync(new URL("released-exports.txt", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split(" "));

let current;
beforeAll(() => {
  current = listExports(ROOT);
});

describe.each([...new Set(released.map(([specifier]) => specifier))])("%s", (specifier) => {
  const own = released.filter(([from]) => from === specifier);

  test("declares every value, type and member that it was released with", () => {
    const missing = own.flatMap(([, name, ...words]) =>
      words.filter((word) => !current.get(specifier)?.get(name)?.includes(word)).map((word) => `${name} ${word}`),
    );
    expect(missing).toEqual([]);
  });

  test("gives each of those values at run time", async () => {
    const [, id, subpath] = specifier.match(/^@biconnect\/([^/]+)(.*)/);
    const folder = join(ROOT, "packages", id);
    const module = await import(pathToFileURL(join(folder, readManifest(folder).exports[`.${subpath}`].default)));
    expect(own.filter(([, name, kind]) => kind === "value" && module[name] === undefined)).toEqual([]);
  });
});

test("the root, which a git URL installs, keeps the entry points that it was released with", () => {
  const entries = [".", "./kernel", "./graph", "./flow", "./cycles", "./formats", "./report"];
  expect(Object.keys(readManifest(ROOT).exports)).toEqual(expect.arrayContaining(entries));
});
