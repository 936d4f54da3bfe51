import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { workbook } from "../../formats/test/support.js";
import { collection, line, polygon, SQUARE, site, TOWN } from "../../maps/test/support.js";
import { addFiles, changeUse, listColumns, listUses, openProject } from "../src/index.js";

const text = (content) => new TextEncoder().encode(content);
const RATES = [
  ["attribute", "value", "rate"],
  ["*", "*", 60],
];
const SITES = [
  ["Name", "Latitude", "Longitude"],
  ["Ash", 50, 10],
];
const CONTENT = {
  "town.osm": readFileSync(TOWN),
  "roads.geojson": collection("roads", [line(SQUARE, { name: "Ring Road" })]).bytes,
  "ducts.csv": text('wkt\n"LINESTRING (10 50, 10.1 50.1)"\n'),
  "parks.geojson": collection("parks", [polygon([SQUARE], { name: "Park" })]).bytes,
  "clinics.geojson": collection("clinics", [site([50, -10])]).bytes,
  "titled.csv": text("Schools of the district\n\nname,lat,lon,source\nAsh,50,10,survey\nOak,50.1,10,survey\n"),
  "schools.xlsx": workbook({ Schools: SITES }),
  "unit-costs.xlsx": workbook({ Notes: [["Made in May"]], Costs: RATES }),
  "links.csv": text("source,target,cost,km,duct,built\na,b,1,2,north,yes\nb,c,1,,north,\nc,a,1,3,,no\n"),
  "nodes.csv": text("id,lat,lon,pupils,depth,kind\na,50,10,5,-1,school\nb,51,10,,2,clinic\nc,50,11,7,3,school\n"),
  "weights.csv": text("id,weight\na,2\nb,3\n"),
  "bare.txt": text("p q 1\nq r 1\nr p 1\n"),
  "other.gml": text("graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]"),
  "empty.csv": text(""),
  "lone.dbf": text(""),
};

/** The roles after each drop of files in turn, or what the last one asks. */
async function rolesAfter(...drops) {
  let result;
  for (const names of drops)
    result = await addFiles(
      result,
      names.split(" ").map((name) => ({ name, bytes: CONTENT[name] })),
    );
  if (result.unclear) return `${result.unclear.name}? ${result.unclear.roles.join(" ")}`.trim();
  return listUses(result.project)
    .map(({ name, role }) => `${name}:${role}`)
    .join(" ");
}

test.each([
  [["nodes.csv links.csv"], "links.csv:network nodes.csv:nodes"],
  [["links.csv", "weights.csv"], "links.csv:network weights.csv:nodes"],
  [["links.csv nodes.csv", "other.gml"], "other.gml:network"],
  [["bare.txt"], "bare.txt:network"],
  [["unit-costs.xlsx titled.csv roads.geojson"], "roads.geojson:network titled.csv:sites unit-costs.xlsx:rates"],
  [["town.osm schools.xlsx", "titled.csv"], "town.osm:network schools.xlsx:sites titled.csv:sites"],
  [["town.osm schools.xlsx", "schools.xlsx", "town.osm"], "town.osm:network schools.xlsx:sites"],
  [["town.osm clinics.geojson", "unit-costs.xlsx"], "town.osm:network clinics.geojson:sites unit-costs.xlsx:rates"],
  [["roads.geojson titled.csv", "town.osm titled.csv"], "town.osm:network titled.csv:sites"],
  [["town.osm", "ducts.csv"], "ducts.csv? network lines built"],
  [["town.osm", "parks.geojson"], "parks.geojson? sites areas"],
  [["town.osm", "weights.csv"], "weights.csv? network"],
  [["links.csv", "titled.csv"], "titled.csv? network"],
  [["links.csv", "unit-costs.xlsx"], "unit-costs.xlsx?"],
])("opening %j gives %s", async (drops, roles) => expect(await rolesAfter(...drops)).toBe(roles));

test.each(["empty.csv", "lone.dbf"])("%s is refused by name", (name) =>
  expect(rolesAfter("town.osm", name)).rejects.toThrow(name),
);

test.skipIf(spawnSync("ogr2ogr", ["--version"]).error)("a GeoPackage with streets and sites gives both", async () => {
  const folder = mkdtempSync(join(tmpdir(), "biconnect-roles-"));
  for (const name of ["roads.geojson", "clinics.geojson"]) {
    writeFileSync(join(folder, name), CONTENT[name]);
    spawnSync("ogr2ogr", ["-append", "both.gpkg", name], { cwd: folder });
  }
  const bytes = readFileSync(join(folder, "both.gpkg"));
  rmSync(folder, { recursive: true });
  const { project, files } = await addFiles(undefined, [{ name: "both.gpkg", bytes }]);
  expect((await openProject(project, files)).map.sites).toHaveLength(1);
});

test("a role that is set and set back changes nothing, and a project never loses its network", () => {
  const project = { network: "a", lines: ["b"], rates: "c", sites: ["amenity=school"], k: 3 };
  for (const use of listUses(project).slice(1)) {
    for (const role of ["network", "sites", "built", "areas"]) {
      expect(changeUse(changeUse(project, use, role), { ...use, role }, use.role)).toEqual(project);
    }
  }
  expect(() => changeUse(project, { name: "a", role: "network" }, "sites")).toThrow("holds the network");
});

test("a column is offered for an option only if it could be used", async () => {
  const files = ["links.csv", "nodes.csv"].map((name) => ({ name, bytes: CONTENT[name] }));
  const columns = listColumns(await openProject({ network: "links.csv", nodes: "nodes.csv" }, files));
  expect(columns).toMatchObject({
    weight: ["pupils"],
    length: ["unit"],
    existing: ["built"],
    risk: ["km", "duct", "built"],
  });
});
