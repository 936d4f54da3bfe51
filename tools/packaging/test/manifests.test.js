import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { listPackages, ROOT, readManifest, withSiblings } from "../src/workspace.ts";

/** Which siblings each package may import. docs/architecture.md has the same table. */
const MAY_IMPORT = {
  graph: [],
  flow: ["graph"],
  cycles: ["graph", "flow"],
  prune: ["graph", "flow", "cycles"],
  bounds: ["graph", "flow"],
  lp: ["graph", "flow"],
  search: ["graph", "flow"],
  exact: ["graph", "flow", "bounds", "lp"],
  rings: ["graph", "flow", "lp", "search"],
  approx: ["graph", "flow", "cycles", "prune", "bounds", "lp"],
  solver: ["graph", "flow", "cycles", "prune", "bounds", "lp", "approx", "search", "exact", "rings"],
  formats: ["graph"],
  maps: ["graph", "formats"],
  report: ["graph"],
  project: ["graph", "solver", "formats", "maps", "report"],
  web: ["graph", "solver", "formats", "maps", "report", "project"],
  testing: ["graph"],
  cli: ["graph", "flow", "cycles", "solver", "formats", "project", "web"],
};

/** Every import in the code under one folder of a package, type-only and dynamic ones too. */
function importsIn(folder, part) {
  if (!existsSync(join(folder, part))) return [];
  return readdirSync(join(folder, part), { recursive: true })
    .filter((file) => /\.[jt]sx?$/.test(file))
    .map((file) => join(part, file))
    .flatMap((file) =>
      ts
        .preProcessFile(readFileSync(join(folder, file), "utf8"))
        .importedFiles.map(({ fileName }) => ({ file: file.replaceAll("\\", "/"), specifier: fileName })),
    );
}

/** The files of one circle among these imports, with the first again at the end, or none. */
function findCircle(imports) {
  const nameOf = (path) => posix.normalize(path).replace(/\.\w+$/, "");
  const arcs = imports
    .filter(({ specifier }) => /^\..*\.jsx?$/.test(specifier))
    .map(({ file, specifier }) => [nameOf(file), nameOf(`${file}/../${specifier}`)]);
  const cleared = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) return [...trail.slice(trail.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    for (const [from, to] of arcs) {
      const circle = from === file && visit(to, [...trail, file]);
      if (circle) return circle;
    }
    cleared.add(file);
  };
  return arcs.map(([file]) => visit(file, [])).find(Boolean) ?? [];
}

test("a circle of imports is found", () => {
  const imports = [
    { file: "src/a.ts", specifier: "./in/b.js" },
    { file: "src/in/b.tsx", specifier: "../a.js" },
  ];
  expect([findCircle(imports), findCircle(imports.slice(1))]).toEqual([["src/a", "src/in/b", "src/a"], []]);
});

const packageOf = (specifier) => specifier.match(/^(?!node:)(@[^/]+\/[^/]+|[^.#/][^/]*)/)?.[0] ?? [];
const packages = listPackages();
/** These hold a copy of their siblings' code. They pin those siblings, so that they get a new version with each. */
const BUNDLES = ["cli", "web"];

describe.each(packages)("$id", ({ id, folder, manifest }) => {
  const written = [...importsIn(folder, "src"), ...importsIn(folder, "bin")];

  test("imports only the siblings below it, and only by their entry points", () => {
    const allowed = MAY_IMPORT[id].flatMap((other) =>
      ["", "/kernel", "/text", "/surface"].map((entry) => `@biconnect/${other}${entry}`),
    );
    const strays = written.filter(({ file, specifier }) =>
      specifier.startsWith(".")
        ? join(file, "..", specifier).startsWith("..")
        : specifier.startsWith("@biconnect/") && !allowed.includes(specifier),
    );
    expect(strays).toEqual([]);
  });

  test("has no circle of imports, not even of types", () => {
    expect(findCircle(written)).toEqual([]);
  });

  test("depends on exactly the packages that its built code and types import, or that it bundles", () => {
    const built = [...importsIn(folder, "dist"), ...importsIn(folder, "bin")];
    const used = new Set(built.flatMap(({ specifier }) => packageOf(specifier)));
    if (id === "web") {
      const imported = written.flatMap(({ specifier }) => /^@biconnect\/(\w+)/.exec(specifier)?.[1] ?? []);
      for (const bundled of withSiblings(imported)) used.add(bundled.manifest.name);
    }
    const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
    expect(declared.sort()).toEqual([...used].sort());
  });

  test("pins other libraries to one version, and takes the patches of siblings that it does not bundle", () => {
    const sibling = BUNDLES.includes(id) ? "workspace:*" : "workspace:^";
    const isRight = ([name, range]) =>
      name.startsWith("@biconnect/") ? range === sibling : /^\d+\.\d+\.\d+(-\w+)?$/.test(range);
    expect(Object.entries(manifest.dependencies).filter((entry) => !isRight(entry))).toEqual([]);
  });

  test("leaves HiGHS to lp, and Node's modules to the command and the solver's threads", () => {
    const strays = written.filter(({ file, specifier }) =>
      specifier.startsWith("node:")
        ? id !== "cli" && !(id === "solver" && file.startsWith("src/threads/"))
        : packageOf(specifier) === "highs" && id !== "lp",
    );
    expect(strays).toEqual([]);
  });

  test("has a README, the licence and a changelog that reaches its version", () => {
    const read = (name) => readFileSync(join(folder, name), "utf8");
    expect(read("README.md")).toContain(manifest.name);
    expect(read("LICENSE")).toBe(readFileSync(join(ROOT, "LICENSE"), "utf8"));
    expect(read("CHANGELOG.md")).toContain(`## ${manifest.version}`);
  });
});

test("the root, which a git URL installs, depends on what the packages in it do", () => {
  const entries = packages
    .flatMap(({ manifest }) => Object.entries(manifest.dependencies))
    .filter(([name]) => !name.startsWith("@biconnect/"));
  const spell = (list) => [...new Set(list.map((entry) => entry.join("@")))].sort();
  expect(spell(Object.entries(readManifest(ROOT).dependencies))).toEqual(spell(entries));
});

test("the root has the version of the command, and an entry for each library", () => {
  const { version, exports } = readManifest(ROOT);
  expect(version).toBe(packages.find(({ id }) => id === "cli").manifest.version);
  const libraries = packages.filter(({ id }) => ![...BUNDLES, "solver"].includes(id));
  expect(Object.keys(exports)).toEqual(expect.arrayContaining(libraries.map(({ id }) => `./${id}`)));
});

test("each changeset opens with the packages that it changes, as the release tool expects", () => {
  for (const file of readdirSync(join(ROOT, ".changeset")).filter((name) => name.endsWith(".md"))) {
    const text = readFileSync(join(ROOT, ".changeset", file), "utf8");
    expect(text, file).toMatch(/^---\n("@biconnect\/\w+": (major|minor|patch)\n)+---\n/);
  }
});
