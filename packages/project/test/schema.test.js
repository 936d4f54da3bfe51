import { spawnSync } from "node:child_process";
import { RULES } from "@biconnect/graph/kernel";
import { describe, expect, test } from "vitest";
import {
  changeProject,
  commandLine,
  differences,
  filesOf,
  flagOf,
  OPTIONS,
  optionNamed,
  optionsMentioned,
  parseOption,
  renameFiles,
  withFlags,
  withLabels,
} from "../src/index.js";

test("every rule that describes its option is in the table, and no two options share a name, a flag or a label", () => {
  for (const { name, option } of RULES.filter((rule) => rule.option)) expect(optionNamed(name)).toMatchObject(option);
  for (const key of [({ name }) => name, flagOf, ({ label }) => label])
    expect(new Set(OPTIONS.map(key)).size).toBe(OPTIONS.length);
});

describe("a length", () => {
  test.each([
    ["5km", 5000],
    ["5 KM", 5000],
    [" 1.1km ", 1100],
    ["20", 20],
    ["20m", 20],
    ["1mi", 1609.344],
    ["10 ft", 3.048],
  ])("%j is %d m", (text, metres) => {
    expect(parseOption(optionNamed("snap"), text)).toBe(metres);
  });

  test.each(["", "-5", "-5km", "1,5km", "1,500", "5 miles", "1e999", "1.2.3"])(
    "%j is refused by every option that takes one",
    (text) => {
      for (const name of ["snap", "maxRing", "maxSpur"])
        expect(() => parseOption(optionNamed(name), text), name).toThrow(/Expected a length/);
    },
  );

  test("of a spur may be a word or an attribute instead", () => {
    for (const text of ["needed", "any", "reach_2030", "2nd"])
      expect(parseOption(optionNamed("maxSpur"), text)).toBe(text);
  });
});

test("a goal replaces the other goals, and what is undefined, empty or off is left out", () => {
  const project = { network: "a.csv", k: 3, hubs: ["h"], dualHoming: true, maxRing: 5 };
  expect(
    changeProject(project, { budget: 0, hubs: [], dualHoming: false, maxRing: undefined, header: false }),
  ).toStrictEqual({
    network: "a.csv",
    budget: 0,
    header: false,
  });
  expect(changeProject(project, { prizes: false })).toEqual(project);
});

test("a tag is no file, and a file never comes to look like a tag", () => {
  const project = { network: "town.osm", sites: ["ref=A/B", "in/a=b.csv"], rates: "in/rates.csv" };
  expect(filesOf(project)).toEqual(["town.osm", "in/a=b.csv", "in/rates.csv"]);
  expect(renameFiles(project, (name) => name.replace("in/", "")).sites).toEqual(["ref=A/B", "./a=b.csv"]);
});

test("two projects differ in their values, but not in the order of a list", () => {
  const found = differences({ network: "a", hubs: ["x", "y"], maxRing: 5 }, { network: "a", hubs: ["y", "x"], k: 2 });
  expect(found.map(({ option, before, after }) => [option.name, before, after])).toEqual([
    ["k", undefined, 2],
    ["maxRing", 5, undefined],
  ]);
});

test("a sentence names flags or fields in place of options, and leaves the user's text alone", () => {
  const sentence =
    'maxRing must be more for "`k` --hub". Give `sitesLayer`, `header: false` or --undirected, not `other`.';
  expect(withFlags(sentence)).toBe(
    '--max-ring must be more for "`k` --hub". Give --sites-layer, --no-header or --undirected, not `other`.',
  );
  expect(withLabels("Give `header: false`.")).toBe(`Give “${optionNamed("header").label}” off.`);
  expect(optionsMentioned(sentence).map(({ name }) => name)).toEqual(["maxRing", "sitesLayer", "header", "directed"]);
});

test.skipIf(process.platform === "win32")("a shell reads a command line back as the same words", () => {
  const words = ["it's", "$(id)", "a b", "", "*", "=x", "Straße\n"];
  const { stdout } = spawnSync("sh", ["-c", `biconnect() { printf '%s\\0' "$@"; }; ${commandLine(words)}`], {
    encoding: "utf8",
  });
  expect(stdout.split("\0").slice(0, -1)).toEqual(words);
});
