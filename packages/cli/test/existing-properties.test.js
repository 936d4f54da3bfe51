import { InputError } from "@biconnect/graph";
import {
  auditProject,
  compareProjects,
  openProject,
  planOf,
  readSaved,
  recordedPlan,
  reviseProject,
  solveProject,
  writeOutput,
} from "@biconnect/project";
import { runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { geojson, towns } from "./towns.js";

/** Solves a town. A case whose hubs are refused, or that has no network, is passed over. */
async function planFor({ project, files }) {
  const opened = await openProject(project, files).catch((error) => {
    fc.pre(!(error instanceof InputError));
    throw error;
  });
  const answer = await solveProject(opened);
  fc.pre(answer.cost !== null);
  const write = async (format) => {
    const content = await writeOutput(opened, answer, format);
    return { name: `plan.${format}`, bytes: typeof content === "string" ? new TextEncoder().encode(content) : content };
  };
  return { opened, answer, write };
}

const idsOf = (sites, passes = () => true) =>
  sites
    .filter(passes)
    .map(({ id }) => id)
    .sort();
const isProtected = (site) => site.protected;

test("a plan that is read back from any map format gets the verdict that solve gave", async () => {
  const formats = fc.constantFrom("geojson", "kml", "gpkg");
  await fc.assert(
    fc.asyncProperty(towns, formats, fc.boolean(), async (town, format, withOwnPoints) => {
      const { answer, write } = await planFor(town);
      const file = await write(format);
      const { rates, ...question } = town.project;
      const project = { ...question, network: file.name, ...(withOwnPoints && { sites: undefined, hubAt: undefined }) };
      const { sites } = await auditProject(await openProject(project, [file, ...town.files], { asDrawn: true }));
      expect(idsOf(sites, ({ connected }) => connected)).toEqual(idsOf(answer.sites));
      expect(idsOf(sites, isProtected)).toEqual(idsOf(answer.sites, isProtected));
    }),
    { numRuns: runs(15) },
  );
});

test("building on a whole plan costs nothing, and protects what it protected", async () => {
  await fc.assert(
    fc.asyncProperty(towns, fc.constantFrom("geojson", "kml", "gpkg", "json"), async (town, format) => {
      const { answer, write } = await planFor(town);
      const file = await write(format);
      const again = await solveProject(
        await openProject({ ...town.project, built: [file.name] }, [file, ...town.files]),
      );
      expect([again.cost, again.status]).toEqual([0, "optimal"]);
      if (town.project.k || town.project.maxSpur) return;
      expect(idsOf(again.sites, isProtected)).toEqual(idsOf(answer.sites, isProtected));
    }),
    { numRuns: runs(8) },
  );
});

test("a revision for one more site adds no more than a fresh plan, and its parts sum to both plans", async () => {
  await fc.assert(
    fc.asyncProperty(towns, fc.tuple(fc.nat(450), fc.nat(450)), async (town, point) => {
      const { answer, write } = await planFor(town);
      const before = recordedPlan(await readSaved(await write("json")));
      const more = geojson("more.geojson", [[point, { id: "new" }]]);
      const project = { ...town.project, sites: [more.name, ...town.project.sites] };
      const fresh = await planFor({ project, files: [more, ...town.files] });
      const { answer: revised, changes } = await reviseProject(fresh.opened, before);
      const { kept, added, removed } = changes;
      expect(kept.cost + added.cost).toBeCloseTo(revised.cost, 3);
      expect(kept.cost + removed.cost).toBeCloseTo(answer.cost, 3);
      expect(added.cost).toBeCloseTo(revised.revision.addedCost, 0);
      expect(revised.bound).toBeLessThanOrEqual(fresh.answer.cost + 1e-6);
      const afresh = await compareProjects(before, planOf(fresh.opened, fresh.answer));
      expect(revised.revision.addedBound).toBeLessThanOrEqual(afresh.added.cost + 0.5);
    }),
    { numRuns: runs(5) },
  );
});
