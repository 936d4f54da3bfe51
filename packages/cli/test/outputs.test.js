import { chmodSync, linkSync, lstatSync, mkdirSync, rmSync, statSync, symlinkSync } from "node:fs";
import { readNetwork } from "@biconnect/formats";
import { describe, expect, test, vi } from "vitest";
import { biconnect, file, folder, json } from "./harness.js";

const LINKS = "source,target,cost\na,b,1\nb,c,1\nc,a,1\n";

describe("-o", () => {
  test("writes what --json prints, over an old file, whose permissions stay", async () => {
    const at = folder({ "links.csv": LINKS, "Plan.JSON": "old" });
    chmodSync(at.path("Plan.JSON"), 0o600);
    const before = statSync(at.path("Plan.JSON"));
    const { stdout, stderr } = await biconnect("solve", at.path("links.csv"), "--json", "-o", at.path("Plan.JSON"));
    expect(at.read("Plan.JSON")).toBe(stdout);
    expect(stderr).toContain(`Wrote ${at.path("Plan.JSON")}`);
    expect(at.list()).toEqual(["Plan.JSON", "links.csv"]);
    const after = statSync(at.path("Plan.JSON"));
    expect(after.mode).toBe(before.mode);
    expect(after.ino, "the file is replaced, not rewritten in place").not.toBe(before.ino);
  });

  test("writes through a symbolic link, even one that leads to no file yet", async () => {
    const at = folder({ "links.csv": LINKS });
    symlinkSync("real.json", at.path("link.json"));
    await biconnect("solve", at.path("links.csv"), "-o", at.path("link.json"));
    expect(lstatSync(at.path("link.json")).isSymbolicLink()).toBe(true);
    expect(JSON.parse(at.read("real.json")).cost).toBe(3);
  });

  test.each([
    ["links.csv", /is an input/],
    ["soft.csv", /is an input/],
    ["hard.csv", /is an input/],
    ["here/links.csv", /is an input/],
    ["nodes.csv", /is an input/],
    ["sites.csv", /is an input/],
    ["start.json", /is an input/],
    ["first.json", /names it twice/],
    ["absent/plan.json", /there is no folder/],
    ["links.csv/plan.json", /not a folder/],
    ["folder.json", /it is a folder/],
    ["loop.json", /form a loop/],
    [`${"long".repeat(99)}.json`, /name is too long/],
    ["plan.pdf", /ending must be one of \.json, \.csv, .*\.html/],
    ["plan.geojson", /needs coordinates/],
  ])("%s is refused before solving, and nothing is touched", async (name, message) => {
    const inputs = {
      "links.csv": LINKS,
      "nodes.csv": "id,label\na,A\n",
      "sites.csv": "a\nb\n",
      "start.json": "[0,1,2]",
    };
    const at = folder(inputs);
    symlinkSync("links.csv", at.path("soft.csv"));
    linkSync(at.path("links.csv"), at.path("hard.csv"));
    symlinkSync(".", at.path("here"));
    symlinkSync("loop.json", at.path("loop.json"));
    mkdirSync(at.path("folder.json"));
    const listed = at.list();
    const interrupts = vi.fn();
    const result = await biconnect(
      ...["solve", at.path("links.csv"), "--nodes", at.path("nodes.csv"), "--terminals", `@${at.path("sites.csv")}`],
      ...["--start", at.path("start.json"), "-o", at.path("first.json"), "-o", at.path(name), { interrupts }],
    );
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
    expect(interrupts).not.toHaveBeenCalled();
    expect(at.list()).toEqual(listed);
    for (const [input, content] of Object.entries(inputs)) expect(at.read(input)).toBe(content);
  });

  test("that fails after the solve loses neither the printed answer nor the other files", async () => {
    const [doomed, safe] = [folder(), folder()];
    const interrupts = () => void rmSync(doomed.root, { recursive: true });
    const answer = await json("solve", file(LINKS), "-o", doomed.path("a.json"), "-o", safe.path("b.json"), {
      interrupts,
    });
    expect(answer).toMatchObject({ cost: 3, exit: 2 });
    expect(JSON.parse(safe.read("b.json")).cost).toBe(3);
  });
});

/** A ring through nodes with these ids and labels, as node-link JSON. */
function ring(ids, labels = []) {
  return file({
    nodes: ids.map((id, i) => ({ id, label: labels[i], lon: i, lat: i * i })),
    links: ids.map((id, i) => ({ source: id, target: ids[(i + 1) % ids.length], cost: 1 })),
  });
}

describe("nodes named __proto__, constructor, 007, 7, <b> and =1+1", async () => {
  const NAMES = ["__proto__", "constructor", "007", "7", "<b>", "=1+1"];
  const path = ring(NAMES);
  const out = folder();
  const endings = ["json", "csv", "graphml", "gml", "geojson", "svg", "html"];
  const files = endings.flatMap((ending) => ["-o", out.path(`a.${ending}`)]);
  const { stdout } = await biconnect("solve", path, "--require", NAMES.join(), ...files);

  test("are six nodes in the summary and the JSON", () => {
    expect(stdout).toContain(`Served        ${NAMES.join(", ")}\n`);
    expect(JSON.parse(out.read("a.json")).nodes).toEqual(NAMES);
  });

  test.each(["csv", "graphml", "gml", "geojson"])("come back from %s", async (ending) => {
    const { graph } = await readNetwork(out.read(`a.${ending}`));
    expect(graph.nodes().sort()).toEqual(NAMES.toSorted());
    expect(graph.size).toBe(6);
  });

  test("are no formula in a spreadsheet, and no markup in a picture", () => {
    expect(out.read("a.csv")).not.toMatch(/(^|,)"?=/m);
    for (const name of NAMES) expect(out.read("a.svg")).toContain(`>${name.replace("<b>", "&lt;b&gt;")}<`);
    expect(out.read("a.html")).toContain("__proto__");
    expect(out.read("a.html")).not.toContain("<b>");
  });

  test("stay apart in the other commands", async () => {
    const hops = ({ paths }) => paths.map(({ nodes }) => nodes.length);
    expect(hops(await json("routes", path, out.path("a.json"), "__proto__", "007"))).toEqual([3, 5]);
    expect(hops(await json("paths", path, "__proto__", "7"))).toEqual([4, 4]);
    expect((await json("cycle", path)).nodes.sort()).toEqual(NAMES.toSorted());
    expect(await json("inspect", path, "--root", "__proto__")).toMatchObject({ nodeCount: 6, largestK: 5 });
    expect((await json("frontier", path, "--from", 6)).points[0].nodes).toEqual(NAMES);
    expect(await json("verify", path, out.path("a.json"))).toMatchObject({ valid: true, weight: 6 });
  });
});

test("control characters in a file or an argument never reach the terminal, and JSON keeps their meaning", async () => {
  const ids = ["a", "b\x1b[2J", "c\x9b\u202e"];
  const path = ring(ids, ["one\x07\nOptimal: cost 0"]);
  const answer = await json("solve", path);
  expect(answer.nodes).toEqual(ids);
  for (const args of [
    ["solve", path],
    ["solve", path, "--json"],
    ["solve", path, "--root", "b\x9b"],
    ["solve", path, "-k", "\x1b[2J"],
    ["solve", "\x1b[2J"],
    ["inspect", path, "--root", "a"],
    ["cycle", path],
    ["paths", path, "a", ids[1]],
    ["routes", path, file(answer), "a", ids[2]],
    ["verify", path, file({ edges: ["0"] })],
    ["frontier", path, "--root", "a"],
  ]) {
    const { stdout, stderr } = await biconnect(...args);
    expect(stdout + stderr, args.join(" ")).toMatch(/\\u00/);
    expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
    expect(stdout).not.toMatch(/^Optimal: cost 0/m);
  }
});
