import { readFileSync } from "node:fs";
import { InputError } from "@biconnect/graph";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readMap } from "../src/index.js";
import { at, collection, file, line, mapOf, SQUARE, site, TOWN, toolTest, workshop } from "./support.js";

const STREETS = collection("streets", [line(SQUARE)]);
const town = (options) =>
  readMap([{ name: "town.osm", bytes: readFileSync(TOWN) }], { streets: "town.osm", ...options });

test.each([
  ["lat,lon\n10.0001,50.0001\n", /Every site is far from the streets.*swapped: exchanged, they lie among the streets/],
  ["lat,lon\n51,11\n", /Every site is far.*near latitude 50.000, longitude 10.000.*swapped.*`crs`/],
  ["lat,lon\n-122.3,37.8\n", /^sites: -122.3 cannot be a latitude.*swapped/],
  [
    "name,lat,lon\nA,50,10\nB,,10\n",
    /^sites, line 3: Expected degrees such as .* in the column "lat", but found nothing/,
  ],
  ["name,address\nA,High Street\n", /^sites: Expected .* lat and lon.* "name", "address"/],
  ["name,WKT\nA,POINT (10 50)\nB,POINT (10\n", /^sites, line 3: Expected a geometry in WKT/],
  ["name,WKT\nA,SRID=4326;POINT (10 50)\nB,SRID=3857;POINT (1 5)\n", /^sites, line 3: This row is in EPSG:3857/],
  ["", /^sites: The file is empty/],
  ['{"type": "Point", "coordinates": [10]}', /^sites: Feature 1 has a malformed geometry/],
  ['{"nodes": []}', /^sites: Expected GeoJSON/],
  ["<kml><Placemark></kml>", /^sites.*The XML is malformed/],
  ["<graphml/>", /^sites: Expected OpenStreetMap or KML/],
  ['<osm>\n<node id="1" lat="x" lon="1"/></osm>', /^sites, line 2: Expected a number as "lat"/],
  [JSON.stringify(line(SQUARE)), /^sites has no points or areas/],
])("the sites %j are refused", (content, message) =>
  expect(readMap([STREETS, file("sites", content)], { streets: "streets", sites: "sites" })).rejects.toThrow(message),
);

test.each([
  [{ hubAt: [{ lat: 10, lon: 50 }] }, "Latitude and longitude seem to be swapped: give 50,10."],
  [{ hubAt: [{ lat: 95, lon: 10 }] }, "is not on Earth"],
  [{ hubAt: [{ lat: 51, lon: 10 }] }, "is 111 km from the nearest street"],
  [{ hubs: ["Clinik"] }, /"Clinik" is not .* of a site.*`hubAt`.*Did you mean "Clinic"/],
  [{ weight: "bed" }, 'No site has the attribute "bed", which `weight` names. Did you mean "beds"?'],
  [{ weight: "beds" }, 'has "many" as "beds"'],
  [{ weight: "staff" }, /^"staff" of the site "1": The number "1,450" is ambiguous/],
  [{ cost: "price" }, 'No line has the attribute "price"'],
  [{ snap: -1 }, "snap must be metres"],
  [{ sites: "absent.csv" }, 'There is no file "absent.csv"'],
])("%j is refused", (options, message) =>
  expect(mapOf([SQUARE], [site([0, 0], { name: "Clinic", beds: "many", staff: "1,450" })], options)).rejects.toThrow(
    message,
  ),
);

test.each([
  ["amenity=schol", "Near it: amenity=school (10)."],
  ["amenity=School", "Near it: amenity=school (10)."],
  ["healthcare=clinic", "Near it: amenity=clinic (4)."],
  ["amenty=pub", 'Did you mean "amenity"?'],
  [undefined, "town.osm is a map. Say which sites to serve"],
])("the tag %s matches nothing, and the error lists what would", async (sites, hint) => {
  const error = await town({ sites }).catch((thrown) => thrown);
  expect(error.message).toContain(hint);
  expect(error.choices).toEqual({
    option: "sites",
    values: expect.arrayContaining(["amenity=school", "amenity=clinic"]),
  });
});

test("a file beyond the size limit is refused before it is read", () =>
  expect(readMap([{ name: "big.pbf", bytes: new Uint8Array(2 ** 28 + 1) }], { streets: "big.pbf" })).rejects.toThrow(
    "larger than the limit of 256 MiB",
  ));

test("an unknown option is refused", async () => {
  await expect(mapOf([SQUARE], undefined, { joinCrosings: true })).rejects.toThrow('Did you mean "joinCrossings"?');
});

toolTest("a damaged file opens or gets an InputError, and never another error", async () => {
  const { run, list } = workshop([collection("a.geojson", [line(SQUARE, { name: "A" })])]);
  for (const name of ["b.shp", "c.gpkg", "d.kml"])
    run(`ogr2ogr -t_srs EPSG:${name === "d.kml" ? 4326 : 25832} ${name} a.geojson`);
  run("osmium getid -r town.osm w1 -o e.pbf -f pbf,pbf_compression=none");
  const files = list().filter(({ name }) => !/town|shx/.test(name));
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...files),
      fc.nat(),
      fc.option(fc.nat(255), { freq: 4 }),
      async (victim, where, byte) => {
        const position = where % victim.bytes.length;
        const bytes =
          byte === null ? victim.bytes.subarray(0, position) : Uint8Array.from(victim.bytes).with(position, byte);
        const damaged = files.map((other) => (other === victim ? { ...victim, bytes } : other));
        const streets = victim.name.replace(/dbf|prj/, "shp");
        await readMap(damaged, { streets, requireSites: false }).catch((error) => {
          if (!(error instanceof InputError)) throw error;
        });
      },
    ),
  );
});

test("one value of a list that matches nothing gets a note with the near ones", async () => {
  const { sites, notes } = await town({ sites: "amenity=school,clinik" });
  expect(sites).toHaveLength(10);
  expect(notes.join(" ")).toMatch(/has amenity=clinik. Near it: amenity=clinic \(4\)/);
  expect((await town({ sites: "amenity=school,clinic" })).notes).toEqual([]);
});

test("a line among the sites gets a note, and each point of a feature is a site", async () => {
  const both = { ...site([0, 0]), geometry: { type: "MultiPoint", coordinates: [at([0, -10]), at([100, 120])] } };
  const { sites, notes } = await mapOf([SQUARE], [both, line("5 5, 9 5, 9 9, 5 5")]);
  expect(sites.map(({ dropMetres }) => Math.round(dropMetres))).toEqual([10, 20]);
  expect(notes.join(" ")).toMatch(/Left out 1 line.*Split 1 feature/);
});

test.each(["School name,GPS Latitude,GPS Longitude", "Clinic,lat,lon"])(
  "the header %s is understood",
  async (header) => {
    const files = [STREETS, file("sites", `${header}\nElm,50,10\n`)];
    expect((await readMap(files, { streets: "streets", sites: "sites" })).sites).toMatchObject([
      { label: "Elm", lat: 50 },
    ]);
  },
);
