import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { commandArguments, commandLine } from "../src/model/command-line.js";
import { addFiles } from "../src/model/file-roles.js";
import { createInput } from "../src/model/input.js";

const CONTENT = {
  "links.csv": "source,target,cost\n",
  "other.gml": "graph [ ]",
  "towns.csv": "id,lat,lon\n",
  "survey.csv": "name,lat,lon,source\n",
  "net.sites.csv": "id,weight\n",
  "prices.csv": "attribute,value,rate\n",
  "roads.geojson":
    '{ "type": "FeatureCollection", "features": [{ "type": "Feature", "geometry": { "type": "LineString" } }] }',
  "ducts.csv": 'wkt\n"LINESTRING (0 0, 1 1)"\n',
  "clinics.kml": "<kml><Placemark><Point>",
  "roads.shp": `${"\0".repeat(32)}\x03`,
  "schools.shp": `${"\0".repeat(32)}\x01`,
};

async function rolesAfter(...drops) {
  let input;
  for (const names of drops)
    input = await addFiles(
      input,
      names.split(" ").map((name) => new File([CONTENT[name] ?? ""], name)),
    );
  return input.files.map(({ name, role }) => `${name}:${role}`).join(" ");
}

test.each([
  [["towns.csv links.csv"], "towns.csv:nodes links.csv:network"],
  [["net.sites.csv links.csv"], "net.sites.csv:nodes links.csv:network"],
  [
    ["ducts.csv roads.geojson towns.csv prices.csv"],
    "ducts.csv:lines roads.geojson:network towns.csv:sites prices.csv:rates",
  ],
  [["schools.shp roads.dbf roads.shp"], "schools.shp:sites roads.dbf:part roads.shp:network"],
  [["town.osm.pbf", "towns.csv", "clinics.kml"], "town.osm.pbf:network clinics.kml:sites"],
  [["town.osm.pbf", "clinics.xlsx", "prices.csv"], "town.osm.pbf:network clinics.xlsx:sites prices.csv:rates"],
  [["town.osm.pbf", "schools.shp.zip", "towns.csv"], "town.osm.pbf:network towns.csv:sites"],
  [["town.osm.pbf towns.csv", "roads.zip"], "roads.zip:network"],
  [["town.osm.pbf", "survey.csv"], "town.osm.pbf:network survey.csv:sites"],
  [["towns.csv", "links.csv"], "towns.csv:nodes links.csv:network"],
  [["links.csv towns.csv", "other.gml"], "other.gml:network"],
  [["roads.shp", "roads.dbf roads.prj"], "roads.shp:network roads.dbf:part roads.prj:part"],
])("dropping %j gives %s", async (drops, roles) => expect(await rolesAfter(...drops)).toBe(roles));

test("the command line overrides a file's own root and budget only where the question does", () => {
  const input = createInput([{ name: "-a.stp", role: "network" }], { header: false });
  const line = (question) => commandArguments(input, question, { root: "1", budget: 9 }).join(" ");
  expect(line({})).toBe("solve ./-a.stp --no-header --budget 9 --hub 1");
  expect(line({ objective: "quota", hubs: [] })).toBe("solve ./-a.stp --no-header -k all --no-root");
});

test.skipIf(process.platform === "win32")(
  "a shell reads any names in the command line as the text that they are",
  () => {
    const word = fc.string({ unit: fc.constantFrom(..."a '\"$`\\;&|<>(){}*?!#~=\né-") });
    fc.assert(
      fc.property(fc.array(word, { minLength: 20, maxLength: 20 }), (args) => {
        const printed = execFileSync("sh", ["-c", `biconnect() { printf '%s\\0' "$@"; }; ${commandLine(args)}`], {
          encoding: "utf8",
        });
        expect(printed.split("\0").slice(0, -1)).toEqual(args);
      }),
      { numRuns: 10 * Number(process.env.BICONNECT_RUNS ?? 1) },
    );
  },
);
