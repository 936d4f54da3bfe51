import { readFileSync } from "node:fs";
import { unzip } from "@biconnect/formats/kernel";
import { describe, expect, test } from "vitest";
import {
  advise,
  answerFormats,
  changeProject,
  describeObstacle,
  frontierProject,
  openProject,
  openSaved,
  readSaved,
  reopen,
  saveProject,
  solveProject,
  verifySaved,
  writeOutput,
} from "../src/index.js";

const named = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });
const SQUARE = [named("links.csv", "source,target,cost\nh,a,1\na,b,1\nb,c,1\nc,h,1\nh,b,3\nc,d,1\n")];
const TOWN = [
  { name: "town.osm", bytes: readFileSync(new URL("../../cli/test/fixtures/release-0.1/town.osm", import.meta.url)) },
];
const ON_MAP = { network: "town.osm", sites: ["amenity=school"], hubs: ["Ash"], threads: 1 };

describe("openProject", () => {
  test("reads again only what a change affects", async () => {
    const previous = await openProject(ON_MAP, TOWN);
    const again = (changes, files = TOWN) => openProject({ ...ON_MAP, ...changes }, files, { previous });
    expect((await again({ k: 2, maxRing: "2km" })).graph).toBe(previous.graph);
    expect((await again({ hubs: ["Birch"] })).question.hubs).toEqual(["node/22"]);
    const renamed = named("town.osm", new TextDecoder().decode(TOWN[0].bytes).replace("Birch", "Beech"));
    expect((await again({}, [renamed])).names.of("node/22")).toBe("Beech");
  });

  test("gives a map's lengths in metres, and refuses a unit where lengths are something else", async () => {
    expect((await openProject({ ...ON_MAP, maxRing: "2km", maxSpur: "100 ft" }, TOWN)).question).toMatchObject({
      maxRing: 2000,
      maxSpur: 30.48,
    });
    await expect(openProject({ ...ON_MAP, length: "unit", maxRing: "2km" }, TOWN)).rejects.toThrow(/has a unit/);
    await expect(openProject({ network: "links.csv", maxRing: "2km" }, SQUARE)).rejects.toThrow(/has a unit/);
  });

  test("offers only the formats that can be written", async () => {
    const opened = await openProject({ network: "links.csv", k: 3 }, SQUARE);
    const answer = await solveProject(opened);
    expect(answerFormats(opened)).toEqual(["json", "csv", "graphml", "gml", "zip", "svg", "html"]);
    for (const format of answerFormats(opened))
      expect((await writeOutput(opened, answer, format)).length).toBeGreaterThan(0);
    await expect(writeOutput(opened, answer, "constructor")).rejects.toThrow(/ending must be/);
  });
});

test.each([
  [{ network: "links.csv", hubs: ["h"] }, SQUARE, /^Ask for 3 sites$/],
  [{ network: "links.csv", hubs: ["h"], k: 3, maxRing: 3 }, SQUARE, / to 4$/],
  [{ ...ON_MAP, hubs: ["Birch"], maxRing: 100 }, TOWN, / to [\d.]+ m$/],
  [{ network: "links.csv", k: 3, workLimit: 0 }, SQUARE, /work limit/],
])("each piece of advice on %j gives a plan once it is applied", async (project, files, text) => {
  const opened = await openProject(project, files);
  const advice = advise(opened, await solveProject(opened));
  expect(advice[0].text).toMatch(text);
  for (const { change } of advice) {
    expect((await solveProject(await openProject(changeProject(project, change), files))).status).toBe("optimal");
  }
});

test("an obstacle and the advice on a map give lengths in metres", async () => {
  const opened = await openProject({ ...ON_MAP, hubs: ["Birch"], maxRing: 100 }, TOWN);
  const { obstacles, notes } = await solveProject(opened);
  expect(notes).toContainEqual(expect.stringMatching(/`maxRing` that would do is [\d.]+ m\./));
  const obstacle = obstacles.find(({ cause }) => cause === "max-ring");
  expect(describeObstacle(obstacle, opened.names)).toMatch(/needs a ring of length [\d.]+ m,/);
});

test.each([{ k: 8 }, { budget: 100 }])("solving %j again keeps what an earlier run found and proved", async (goal) => {
  const files = [
    { name: "links.csv", bytes: readFileSync(new URL("../../../examples/europe-links.csv", import.meta.url)) },
  ];
  const opened = await openProject({ network: "links.csv", hubs: ["Frankfurt"], threads: 1, ...goal }, files);
  const earlier = await solveProject(opened);
  expect((await solveProject(opened, { workLimit: 1e4 })).status).not.toBe("optimal");
  expect(await solveProject(opened, { workLimit: 1e4, earlier })).toMatchObject({
    status: "optimal",
    value: earlier.value,
    gap: 0,
  });
});

test("a curve of ring limits refuses a budget, which it would not keep to", async () => {
  const opened = await openProject({ network: "links.csv", hubs: ["h"], budget: 4 }, SQUARE);
  await expect(frontierProject(opened, { sweep: "maxRing" })).rejects.toThrow(/not for a budget/);
});

describe("the zip", () => {
  test("keeps apart two files of one name, and leaves out those that the project does not read", async () => {
    const files = [
      ...TOWN,
      named("a/sites.csv", "name,lat,lon\nA,50.0042,10.0015\n"),
      named("b/sites.csv", "name,lat,lon\nB,49.9998,10.005\n"),
      named("notes.txt", ""),
    ];
    const opened = await openProject({ network: "town.osm", sites: ["a/sites.csv", "b/sites.csv"] }, files);
    const bytes = await saveProject(opened, await solveProject(opened));
    expect([...(await unzip(bytes, /./)).keys()]).toEqual(["plan.json", "1/town.osm", "2/sites.csv", "3/sites.csv"]);
    const saved = await readSaved({ name: "plan.zip", bytes });
    expect(await verifySaved(await openSaved(saved, saved.files))).toMatchObject({ valid: true, weight: 2 });
  });

  test("holds a question that has no answer yet", async () => {
    const project = { network: "links.csv", k: 3 };
    expect(reopen(await readSaved({ name: "plan.zip", bytes: await saveProject({ project, files: SQUARE }) }))).toEqual(
      project,
    );
  });
});
