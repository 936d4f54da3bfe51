import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { appendFileSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { unzip, zip } from "@biconnect/formats/kernel";
import { checkProject, isList, OPTIONS, toArguments } from "@biconnect/project";
import { runs } from "@biconnect/testing";
import { Command } from "commander";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FLAGS } from "../src/flags.js";
import { readChanges } from "../src/project-flags.js";
import { BIN, biconnect, file, folder, inRepository, json } from "./harness.js";

const LINKS = "source;target;km\nh;a;1\na;b;1\nb;c;1\nc;h;1\nh;b;3\n";
const TOWN = readFileSync(inRepository("packages/cli/test/fixtures/release-0.1/town.osm"));
const SITES = "name,lat,lon\nAsh,50.0042,10.0015\nBirch,49.9998,10.005\nElm,50.001,9.9998\n";

test("project → flags → project changes nothing", () => {
  const text = fc.oneof(fc.string({ unit: "grapheme" }), fc.constantFrom("-k", "--json", "a,b", "@x", "7", " "));
  const amount = fc.double({ min: 0, noNaN: true, noDefaultInfinity: true });
  const length = fc.oneof(amount, fc.constantFrom("5km", "0.5 mi"));
  const degrees = fc.double({ min: -90, max: 90, noNaN: true }).map((value) => value + 0);
  const values = {
    switch: fc.boolean(),
    choice: fc.constant(undefined),
    number: amount,
    metres: amount,
    fraction: fc.double({ min: 0, max: 1, noNaN: true }),
    integer: fc.maxSafeInteger(),
    count: fc.integer({ min: 1 }),
    length,
    "node-length": fc.oneof(length, fc.constant("reach")),
    places: fc.record({ lat: degrees, lon: degrees }, { noNullPrototype: true }),
  };
  const arbitrary = (option) => {
    const item = values[option.kind] ?? text;
    const words = [...(option.words ?? []), ...(option.off ? [false] : [])].map((word) => fc.constant(word));
    return isList(option) ? fc.array(item, { maxLength: 3 }) : fc.oneof(item, ...words);
  };
  const members = Object.fromEntries(OPTIONS.map((option) => [option.name, arbitrary(option)]));
  const projects = fc.record({ ...members, network: text }, { requiredKeys: ["network"] });
  fc.assert(
    fc.property(projects, fc.constantFrom("k", "budget", "prizes"), ({ k, budget, prizes, ...rest }, goal) => {
      const project = checkProject({ ...rest, [goal]: { k, budget, prizes }[goal] });
      const command = new Command().argument("<file>").exitOverride();
      for (const set of ["goal", "setting", "method", "reading"])
        for (const flag of FLAGS[set]()) command.addOption(flag);
      command.parse(toArguments(project), { from: "user" });
      expect({ ...readChanges(command.opts()), network: command.args[0] }).toEqual(project);
    }),
    { numRuns: runs(100) },
  );
});

/** Solves a table with its sites in a subfolder, and then moves the whole folder. */
async function movedPlan() {
  const before = folder({ "links.csv": LINKS, "must.txt": "Cove\n" });
  mkdirSync(before.path("data"));
  writeFileSync(before.path("data/sites.csv"), "id,label\nh,Hub\na,Ash\nb,Bay\nc,Cove\n");
  const asked = [
    "--nodes",
    before.path("data/sites.csv"),
    "--cost",
    "km",
    "--hub",
    "Hub",
    "--require",
    `@${before.path("must.txt")}`,
  ];
  const outputs = ["plan.json", "plan.zip"].flatMap((name) => ["-o", before.path(name)]);
  await biconnect(
    "solve",
    before.path("links.csv"),
    ...asked,
    "-k",
    2,
    "--length",
    "unit",
    "--max-ring",
    3,
    ...outputs,
  );
  rmSync(before.path("must.txt"));
  const after = folder();
  renameSync(before.root, after.root);
  return after;
}

describe("an answer is the project file", () => {
  test("it names its files by relative paths and checksums, and its nodes by id", async () => {
    const { project } = JSON.parse((await movedPlan()).read("plan.json"));
    expect(project).toEqual({
      ...{ network: "links.csv", nodes: "data/sites.csv", cost: "km", hubs: ["h"], required: ["c"] },
      ...{ k: 2, length: "unit", maxRing: 3 },
      files: [
        { path: "links.csv", sha256: createHash("sha256").update(LINKS).digest("hex") },
        { path: "data/sites.csv", sha256: expect.stringMatching(/^[\da-f]{64}$/) },
      ],
    });
  });

  test.each(["plan.json", "plan.zip"])("every command opens %s after its folder has moved", async (name) => {
    const plan = (await movedPlan()).path(name);
    expect(await json("solve", plan)).toMatchObject({ status: "optimal", cost: 5 });
    expect(await json("verify", plan)).toMatchObject({ valid: true, cost: 5 });
    expect(await json("report", plan)).toMatchObject({ status: "optimal", cost: 5 });
    expect((await json("routes", plan, "Cove")).paths.map(({ nodes }) => nodes.join(""))).toEqual(["ch", "cbh"]);
    expect((await json("frontier", plan)).points.map(({ cost }) => cost)).toEqual([5, 5, 7]);
    expect(await json("inspect", plan)).toMatchObject({ largestK: 3 });
    expect(await json("paths", plan, "Ash", "Cove")).toMatchObject({ cost: 4 });
  });

  test("flags change the question, and leave the rest of it", async () => {
    const plan = (await movedPlan()).path("plan.json");
    expect(await json("solve", plan, "-k", 3)).toMatchObject({ cost: 7, rules: { maxRing: 3 } });
    expect(await json("solve", plan, "--unset", "max-ring")).toMatchObject({ cost: 4, k: 2 });
    expect(await json("solve", plan, "--budget", 7)).toMatchObject({ objective: "budget", weight: 3 });
    expect(await json("solve", plan, "--root", "Bay")).toMatchObject({ hubs: ["b"] });
    expect((await json("verify", plan, "-k", 3)).faults).toContain("The network has weight 2, less than k = 3.");
  });

  test("a changed file gets a note and voids the proof, and a missing one is an error", async () => {
    const at = await movedPlan();
    appendFileSync(at.path("links.csv"), "h;c;0.1\n");
    const note = "links.csv has changed since plan.json was made.";
    expect(await json("verify", at.path("plan.json"))).toMatchObject({
      valid: true,
      notes: expect.arrayContaining([note]),
    });
    expect(await json("report", at.path("plan.json"))).toMatchObject({ status: "feasible", bound: 0 });
    expect((await biconnect("solve", at.path("plan.json"))).stderr).toContain(note);
    rmSync(at.path("data/sites.csv"));
    expect(await biconnect("verify", at.path("plan.json"))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(
        /Cannot read .*data.sites.csv: there is no such file.*plan.json needs it.* give --nodes/,
      ),
    });
  });

  test("a plan with its rings outlasts a new row that renumbers the links", async () => {
    const at = await movedPlan();
    writeFileSync(at.path("links.csv"), LINKS.replace("\n", "\na;c;9\n"));
    expect(await json("verify", at.path("plan.json"))).toMatchObject({ valid: true, cost: 5 });
    expect((await json("report", at.path("plan.json"))).rings[0].edges.sort()).toEqual(["3", "4", "5"]);
  });

  test("a rule that is lifted voids the proof too", async () => {
    const plan = (await movedPlan()).path("plan.json");
    expect(await json("report", plan, "--max-ring", 4)).toMatchObject({ status: "feasible" });
    expect(await json("report", plan, "--unset", "require")).toMatchObject({ status: "feasible" });
    expect(await json("report", plan, "--max-ring", 3, "--hub", "Hub")).toMatchObject({ status: "optimal" });
  });

  test("a plan that is made from a zip finds its files in that zip", async () => {
    const at = await movedPlan();
    await biconnect("solve", at.path("plan.zip"), "-k", 3, "-o", at.path("next.json"));
    for (const name of ["links.csv", "data"]) rmSync(at.path(name), { recursive: true });
    expect(JSON.parse(at.read("next.json")).project.network).toBe("plan.zip/links.csv");
    expect(await json("verify", at.path("next.json"))).toMatchObject({ valid: true, cost: 7 });
  });

  test("a zip that was unpacked and packed again with its folder opens, but not one that lacks a file", async () => {
    const members = [...(await unzip(readFileSync((await movedPlan()).path("plan.zip")), /./))];
    const again = await zip(members.map(([name, bytes]) => [`plan/${name}`, bytes]));
    expect(await json("verify", file(again, "again.zip"))).toMatchObject({ valid: true });
    const { stderr } = await biconnect("verify", file(await zip(members.slice(0, 2)), "short.zip"));
    expect(stderr).toContain("needs the file sites.csv, which is not in the zip");
  });

  test("it never names a module to run", async () => {
    const module = file('export default { name: "mine", solve() {} };', "mine.mjs");
    const at = folder({ "links.csv": LINKS });
    const other = await json("solve", file("a b 1\nb c 1\nc a 1\n"), "--algorithm", module);
    expect(JSON.stringify(other.project)).not.toContain("mine");
    writeFileSync(
      at.path("plan.json"),
      JSON.stringify({ schemaVersion: 1, project: { network: "links.csv", algorithm: module } }),
    );
    expect((await biconnect("solve", at.path("plan.json"))).stderr).toMatch(
      /plan.json: --algorithm must be one of auto/,
    );
  });

  test.each([
    [{ maxring: 3 }, /no option "maxring". Did you mean "maxRing"/],
    [{ maxRing: "three" }, /--max-ring must be a length/],
    [{ hubs: "h" }, /--hub must be a list/],
    [{ budget: 3 }, /-k and --budget ask different questions/],
    [{ files: [{}] }, /must have a "path"/],
  ])("a project with %j is refused", async (change, message) => {
    const project = { network: "links.csv", k: 2, ...change };
    const { status, stderr } = await biconnect("solve", file({ schemaVersion: 1, project }, "plan.json"));
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });

  test("its paths lead from the folder that it really lies in", async () => {
    const [data, real] = [folder({ "links.csv": LINKS }), folder()];
    symlinkSync(real.root, data.path("out"));
    await biconnect("solve", data.path("links.csv"), "--cost", "km", "-o", data.path("out/plan.json"));
    for (const plan of [data.path("out/plan.json"), real.path("plan.json")]) {
      expect(await json("verify", plan)).toMatchObject({ valid: true });
    }
  });

  test.skipIf(process.platform !== "linux")(
    "printed JSON has paths from the file that it is redirected to",
    async () => {
      const at = folder({ "links.csv": LINKS });
      mkdirSync(at.path("out"));
      execFileSync(
        "sh",
        ["-c", '"$0" "$1" solve links.csv --cost km --json -q > out/plan.json', process.execPath, BIN],
        { cwd: at.root },
      );
      expect(JSON.parse(at.read("out/plan.json")).project.network).toBe("../links.csv");
    },
  );
});

describe("on a map", () => {
  const town = (files) => {
    const at = folder({
      "town.osm": TOWN,
      "sites.csv": SITES,
      "rates.csv": "attribute,value,rate\nx,y,1\n*,*,60\n",
      ...files,
    });
    return { ...at, asked: [at.path("town.osm"), "--sites", at.path("sites.csv"), "--rates", at.path("rates.csv")] };
  };

  test("no output holds an absolute path", async () => {
    const [{ asked, root }, out] = [town(), folder()];
    const endings = ["json", "csv", "graphml", "gml", "geojson", "gpkg", "kml", "xlsx", "zip", "svg", "html"];
    await biconnect(
      "solve",
      ...asked,
      "--hub",
      "Elm",
      ...endings.flatMap((ending) => ["-o", out.path(`plan.${ending}`)]),
    );
    for (const ending of endings) {
      const bytes = readFileSync(out.path(`plan.${ending}`));
      const parts = ["xlsx", "zip"].includes(ending) ? [...(await unzip(bytes, /./)).values()] : [bytes];
      expect(Buffer.concat(parts).includes(root), ending).toBe(false);
    }
  });

  test("--forbid takes a file of streets, and the plan keeps their names", async () => {
    const at = town({
      "closed.txt": '\ufeffstreet\r\n# works in May\r\n"Middle Road"\r\nway/8\r\n',
      "typo.txt": "Middle Road\nBlind Lame\n",
    });
    const answer = await json("solve", ...at.asked, "--forbid", `@${at.path("closed.txt")}`);
    expect(answer.project.forbidden).toEqual(["Middle Road", "way/8"]);
    expect(answer.edges).toEqual((await json("solve", ...at.asked, "--forbid", "Middle Road,Blind Lane")).edges);
    expect(answer.edges.some(({ key }) => key.startsWith("way/2@"))).toBe(false);
    const { stderr } = await biconnect("solve", ...at.asked, "--forbid", `@${at.path("typo.txt")}`);
    expect(stderr).toMatch(/typo.txt, line 2: no street .* Did you mean "Blind Lane"/);
  });

  test("a plan is held to a stricter rule on the streets as it joined them", async () => {
    const at = town();
    await biconnect("solve", ...at.asked, "--separation", 0, "-o", at.path("plan.json"));
    const { edges } = JSON.parse(at.read("plan.json"));
    expect(edges.some(({ key }) => key.startsWith("way/3@"))).toBe(true);
    const { faults } = await json("verify", at.path("plan.json"), "--forbid", "North Road");
    expect(faults).toContainEqual(expect.stringMatching(/"way\/3@.* is forbidden/));
    expect(faults.join()).not.toContain("has no edge");
  });

  test("a GeoPackage of ours has both streets and sites, and --sites-layer names the sites", async () => {
    const at = town();
    await biconnect("solve", ...at.asked, "-o", at.path("both.gpkg"));
    const { map } = await json("inspect", at.path("both.gpkg"), "--sites-layer", "sites");
    expect(map.sites).toHaveLength(3);
  });

  test("a GeoPackage is replaced only if it holds nothing but a plan, and nobody has it open", async () => {
    const at = town();
    const write = () => biconnect("solve", ...at.asked, "-q", "-o", at.path("plan.gpkg"));
    expect([(await write()).status, (await write()).status]).toEqual([0, 0]);
    writeFileSync(at.path("plan.gpkg-wal"), "");
    expect(await write()).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("has it open") });
    rmSync(at.path("plan.gpkg-wal"));
    // GDAL adds a layer with the name of one of ours.
    const flags = [
      "-update",
      "-overwrite",
      "-nln",
      "sites",
      "-oo",
      "X_POSSIBLE_NAMES=lon",
      "-oo",
      "Y_POSSIBLE_NAMES=lat",
    ];
    if (spawnSync("ogr2ogr", [at.path("plan.gpkg"), at.path("sites.csv"), ...flags]).error) return;
    const before = readFileSync(at.path("plan.gpkg"));
    expect(await write()).toMatchObject({ status: 2, stderr: expect.stringContaining('other layers ("sites")') });
    expect(readFileSync(at.path("plan.gpkg")).equals(before)).toBe(true);
  });

  test("a zip is replaced only if it holds nothing but a project", async () => {
    const at = town({ "photos.zip": await zip([["a.jpg", new Uint8Array(3)]]) });
    const write = (name) => biconnect("solve", ...at.asked, "-q", "-o", at.path(name));
    expect([(await write("plan.zip")).status, (await write("plan.zip")).status]).toEqual([0, 0]);
    expect(await write("photos.zip")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('other files ("a.jpg")'),
    });
  });
});

test.each(["SIGTERM", "SIGHUP"])("%s during a write ends the process, and leaves no temporary file", (signal) => {
  const hook = `const fs = require("node:fs"), rename = fs.renameSync;
    fs.renameSync = (...paths) => { process.kill(process.pid, "${signal}"); rename(...paths); };`;
  const at = folder({ "links.csv": LINKS, "hook.cjs": hook });
  const args = ["--require", "./hook.cjs", BIN, "solve", "links.csv", "--cost", "km", "-o", "a.json", "-o", "b.json"];
  expect(spawnSync(process.execPath, args, { cwd: at.root }).signal).toBe(signal);
  expect(at.list()).toEqual(["a.json", "hook.cjs", "links.csv"]);
});
