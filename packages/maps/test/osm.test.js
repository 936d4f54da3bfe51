import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { readMap } from "../src/index.js";
import { at, file, TOWN, toolTest, workshop } from "./support.js";

const tagsOf = (tags = "") => tags.replace(/(\S+)=(\S+)/g, '<tag k="$1" v="$2"/>');
const node = (id, point, tags) => `<node id="${id}" lon="${at(point)[0]}" lat="${at(point)[1]}">${tagsOf(tags)}</node>`;
const way = (id, nodes, tags) =>
  `<way id="${id}">${nodes.map((ref) => `<nd ref="${ref}"/>`).join("")}${tagsOf(tags)}</way>`;
const square = (first, [x, y], side) =>
  [
    [x, y],
    [x + side, y],
    [x + side, y + side],
    [x, y + side],
  ].map((corner, index) => node(first + index, corner));
const osm = (...elements) => file("a.osm", `<osm version="0.6">${elements.flat().join("\n")}</osm>`);
const BLOCK = [...square(1, [0, 0], 100), way(1, [1, 2, 3, 4, 1], "highway=residential")];

const SCHOOLS = osm(
  BLOCK,
  square(11, [200, 0], 60),
  square(21, [200, 0], 30),
  square(31, [0, 200], 20),
  node(35, [10, 200], "barrier=gate"),
  node(2 ** 33, [50, 50], "amenity=school;library"),
  way(2, [11, 12, 13]),
  way(6, [1, 99], "highway=track"),
  way(3, [11, 14, 13]),
  way(4, [21, 22, 23, 24, 21]),
  way(5, [31, 35, 32, 33, 34, 31], "amenity=school"),
  `<relation id="1"><member type="way" ref="2" role="outer"/><member type="way" ref="3" role="outer"/>
   <member type="way" ref="4" role="inner"/>${tagsOf("type=multipolygon amenity=school")}</relation>`,
);
/** The multipolygon is a square of 60 m without its south-west quarter. */
const CENTRES = Object.entries({ "node/8589934592": [50, 50], "way/5": [10, 210], "relation/1": [235, 35] }).map(
  ([id, point]) => ({ id, lon: expect.closeTo(at(point)[0], 6), lat: expect.closeTo(at(point)[1], 6) }),
);

test("nodes, ways and multipolygons are sites, an area at its centroid", async () => {
  const { sites, graph } = await readMap([SCHOOLS], { streets: "a.osm", sites: "amenity=school" });
  expect(sites).toMatchObject(CENTRES);
  expect(graph.getAttribute("credit")).toBe("© OpenStreetMap contributors");
});

test.each([
  ["amenity=library,clinic", 1],
  ["amenity=*", 3],
  ["barrier = gate", 1],
])("%s picks %i", async (sites, count) => {
  expect((await readMap([SCHOOLS], { streets: "a.osm", sites })).sites).toHaveLength(count);
});

test("a clipped way keeps the stretches whose nodes are present", async () => {
  const files = [osm(square(1, [0, 0], 100), way(1, [90, 1, 2, 91, 3, 4, 92, 1], "highway=track"))];
  const { facts, notes } = await readMap(files, { streets: "a.osm", requireSites: false });
  expect(facts.streetMetres).toBeCloseTo(200, 1);
  expect(notes[0]).toMatch(/lacks nodes of 1 street/);
});

test("ways join at shared nodes only, even where two nodes are at one place", async () => {
  const files = [osm(BLOCK, node(5, [0, 0]), node(6, [100, 100]), way(2, [5, 6], "highway=service"))];
  const { facts, notes } = await readMap(files, { streets: "a.osm", requireSites: false, joinCrossings: true });
  expect([Math.round(facts.detachedMetres), facts.crossings.length]).toEqual([141, 2]);
  expect(notes.join()).toMatch(/join at shared nodes only/);
});

test("what an editor has deleted is not read", async () => {
  const files = [osm(BLOCK, way(2, [1, 3], "highway=service").replace("<way", '<way action="delete"'))];
  expect((await readMap(files, { streets: "a.osm", requireSites: false })).facts.lineCount).toBe(1);
});

test("the generated town is not credited to OpenStreetMap", async () => {
  const { graph } = await readMap([{ name: "town", bytes: readFileSync(TOWN) }], {
    streets: "town",
    sites: "amenity=school",
  });
  expect(graph.getAttribute("credit")).toBe("A generated town");
});

toolTest.each([
  ["b.osm.pbf", "pbf"],
  ["b.osm.pbf", "pbf,pbf_dense_nodes=false,pbf_compression=none"],
  ["b.osm.gz", "osm.gz"],
  ["b.osm.bz2", "osm.bz2"],
])("%s written as %s has the same streets and sites", async (streets, format) => {
  const { run, read } = workshop([SCHOOLS]);
  run(`osmium cat a.osm -o ${streets} -f ${format}`);
  const { sites, facts } = await read({ streets, sites: "amenity=school" });
  expect(sites).toMatchObject(CENTRES);
  expect(facts.streetMetres).toBeCloseTo(400, 1);
  const cut = (files) => files.map(({ name, bytes }) => ({ name, bytes: bytes.subarray(0, -20) }));
  await expect(read({ streets, sites: "amenity=school" }, cut)).rejects.toThrow(new RegExp(`^${streets}.*cut short`));
});

toolTest("bzip2 opens where there is no Buffer, as in a browser, and with several streams", async () => {
  const { run, list } = workshop([SCHOOLS]);
  run("osmium cat a.osm -o b.osm.bz2");
  const { bytes } = list().find(({ name }) => name === "b.osm.bz2");
  // After the document comes a second stream, which is empty.
  const empty = [0x42, 0x5a, 0x68, 0x39, 0x17, 0x72, 0x45, 0x38, 0x50, 0x90, 0, 0, 0, 0];
  const read = () =>
    readMap([{ name: "b", bytes: Uint8Array.of(...bytes, ...empty) }], { streets: "b", sites: "amenity=school" });
  await read();
  vi.stubGlobal("Buffer", undefined);
  expect((await read().finally(vi.unstubAllGlobals)).sites).toHaveLength(3);
});

toolTest("in a file of sites alone, the parts of a site are no sites", async () => {
  const { run, read } = workshop([SCHOOLS]);
  run("osmium tags-filter a.osm amenity -o sites.osm.pbf");
  expect((await read({ streets: "a.osm", sites: "sites.osm.pbf" })).sites).toMatchObject(CENTRES);
});

toolTest("a PBF file with a changed byte is refused", async () => {
  const { run, read } = workshop();
  run("osmium cat town.osm -o b.pbf");
  const damage = (files) => files.map(({ name, bytes }) => ({ name, bytes: bytes.with(1000, bytes[1000] ^ 1) }));
  await expect(read({ streets: "b.pbf", sites: "amenity=school" }, damage)).rejects.toThrow(
    /^b.pbf: The PBF file is damaged/,
  );
});

toolTest("a PBF file whose ways hold the positions of their nodes is read whole", async () => {
  const { run, read } = workshop([SCHOOLS]);
  run("osmium sort a.osm -o sorted.pbf");
  run("osmium add-locations-to-ways --ignore-missing-nodes sorted.pbf -o b.pbf");
  const { facts, sites } = await read({ streets: "b.pbf", sites: "amenity=school" });
  expect(facts.streetMetres).toBeCloseTo(400, 1);
  expect(sites).toMatchObject(CENTRES);
});
