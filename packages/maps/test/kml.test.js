import { zip } from "@biconnect/formats/kernel";
import { expect, test } from "vitest";
import { readMap } from "../src/index.js";
import { at, collection, file, line, SQUARE } from "./support.js";

const BLOCK = SQUARE.split(", ").map((point) => at(point.split(" ").map(Number)));
const list = (comma = ",", divider = " ", height = [0]) =>
  BLOCK.map((point) => [...point, ...height].join(comma)).join(divider);
const street = (coordinates = list(), more = "") =>
  `<Placemark>${more}<LineString><coordinates>${coordinates}</coordinates></LineString></Placemark>`;
const pin = (name, east = 50, more = "") =>
  `<Placemark><name>${name}</name>${more}<Point><coordinates>${at([east, -10])}</coordinates></Point></Placemark>`;
const group = (kind, name, ...content) => `<${kind}><name>${name}</name>${content.join("")}</${kind}>`;
const kml = (...content) =>
  `<kml xmlns="http://www.opengis.net/kml/2.2">${group("Document", "Plan", ...content)}</kml>`;
const link = (href) => `<NetworkLink><name>More</name><Link><href>${href}</href></Link></NetworkLink>`;

const readStreets = (text, options) =>
  readMap([file("a.kml", text)], { streets: "a.kml", requireSites: false, ...options });
const readSites = (sites, options) =>
  readMap([collection("streets", [line(SQUARE)]), sites], { streets: "streets", sites: sites.name, ...options });
const labels = async (...request) =>
  (await readSites(...request)).sites
    .map(({ label }) => label)
    .sort()
    .join("");
const archive = async (name, members) => ({
  name,
  bytes: await zip(Object.entries(members).map(([path, text]) => [path, file(path, text).bytes])),
});

test.each([
  ["a blank after each comma", kml(street(list(", ")))],
  ["blanks around each comma", kml(street(list(" , ", "\n\t")))],
  ["a comma after each point", kml(street(list(",", ", ", [])))],
  [
    "a prefix on each element",
    kml(street())
      .replace(/<(\/?)/g, "<$1k:")
      .replace("xmlns", "xmlns:k"),
  ],
  ["a prefix that is not declared", kml(street()).replace("<Document", '<Document xsi:schemaLocation="x"')],
  ["no kml element", group("Folder", "Plan", street())],
  ["a bare ampersand", kml(street(list(), "<name>R&D &amp; <![CDATA[&]]></name>"))],
  ["a ring", kml(street().replaceAll("LineString", "LinearRing"))],
  [
    "nested MultiGeometry",
    kml(
      street().replace(
        /<LineString>.*<\/LineString>/,
        "<MultiGeometry><MultiGeometry>$&</MultiGeometry></MultiGeometry>",
      ),
    ),
  ],
  [
    "a track",
    kml(
      `<Placemark><gx:Track>${BLOCK.map(([x, y]) => `<gx:coord>${x} ${y} 9</gx:coord>`).join("")}</gx:Track></Placemark>`,
    ),
  ],
  [
    "a placemark of its own schema",
    kml('<Schema name="S_a" parent="Placemark"/>', street().replaceAll("Placemark", "S_a")),
  ],
  [
    "a picture on the ground",
    kml(street(), `<GroundOverlay><gx:LatLonQuad><coordinates>${list()}</coordinates></gx:LatLonQuad></GroundOverlay>`),
  ],
])("KML with %s is the same block", async (_, text) => {
  const { facts } = await readStreets(text);
  expect([facts.lineCount, Math.round(facts.mainBlockMetres)]).toEqual([1, 400]);
});

test("a polygon is a site at the centroid of what its hole leaves", async () => {
  const ring = (side, path) =>
    `<${side}BoundaryIs><LinearRing><coordinates>${path.map(at).join(" ")}</coordinates></LinearRing></${side}BoundaryIs>`;
  const square = (side) => [
    [0, 0],
    [side, 0],
    [side, side],
    [0, side],
  ];
  const text = kml(
    `<Placemark><Polygon>${ring("inner", square(30))}${ring("outer", square(60))}</Polygon></Placemark>`,
  );
  expect((await readSites(file("b", text))).sites[0].dropMetres).toBeCloseTo(35, 1);
});

test("a Folder or a Document is chosen with all that lies in it", async () => {
  const north = group("Folder", "North", pin("B", 20), group("Document", "Hill", pin("C", 30)));
  const sites = file(
    "b",
    kml(group("Folder", "Schools", pin("A", 10), north), group("Document", "Poles", pin("P", 40))),
  );
  const chosen = await Promise.all(
    [undefined, "Plan", "Schools", "North", "Hill", "Poles"].map((sitesLayer) => labels(sites, { sitesLayer })),
  );
  expect(chosen).toEqual(["ABCP", "ABCP", "ABC", "BC", "C", "P"]);
});

test("the rates price a Folder or a Document with all that lies in it", async () => {
  const files = [
    file("a.kml", kml(group("Document", "Ducts", group("Folder", "Old", street())))),
    file("r", "attribute,value,rate\nlayer,Ducts,4\n*,*,60"),
  ];
  const { graph } = await readMap(files, { streets: "a.kml", rates: "r", requireSites: false });
  expect(graph.reduceEdges((sum, _, { cost }) => sum + cost, 0)).toBeCloseTo(1600, 0);
});

test("a field has the type that its own schema gives it", async () => {
  const schema = (id, type) => `<Schema id="${id}"><SimpleField name="size" type="${type}"/></Schema>`;
  const data = (id, value) =>
    `<ExtendedData><SchemaData schemaUrl="#${id}"><SimpleData name="size">${value}</SimpleData></SchemaData></ExtendedData>`;
  const text = kml(
    schema("s", "string"),
    schema("p", "double"),
    street(list(), data("s", "007")),
    pin("A", 50, data("p", "1.200")),
  );
  const { graph, sites } = await readStreets(text, { sites: "a.kml", weight: "size" });
  expect(graph.getNodeAttribute(sites[0].id, "weight")).toBe(1.2);
  expect(graph.mapEdges((_, { size }) => size)).toContain("007");
});

test.each([
  '<ExtendedData><Data name="pupils"><displayName>Pupils</displayName><value>120</value></Data></ExtendedData>',
  '<description><![CDATA[<table><tr><td>A</td></tr><tr bgcolor="#D4E4F3">\n<td>pupils</td>\n<td>120</td>\n</tr></table>]]></description>',
])("%s is an attribute", async (more) => {
  const { graph, sites } = await readSites(file("b", kml(pin("A", 50, more))), { weight: "pupils" });
  expect(graph.getNodeAttribute(sites[0].id, "weight")).toBe(120);
});

test("a NetworkLink is followed within a KMZ, and refused where it leads out", async () => {
  const main = kml(pin("P", 10), group("Folder", "Schools", pin("A", 20), link("./files/north%20side.kml")));
  const kmz = await archive("b.kmz", { "files/north side.kml": kml(pin("B", 30)), "doc.kml": main });
  expect([await labels(kmz), await labels(kmz, { sitesLayer: "Schools" })]).toEqual(["ABP", "AB"]);
  for (const sites of [file("b.kml", main), await archive("b.kmz", { "doc.kml": main })]) {
    await expect(readSites(sites)).rejects.toThrow(/line 1: A NetworkLink links to ".\/files\/north%20side.kml"/);
  }
});

test("layers of one name in an archive are told apart by their paths", async () => {
  const sites = await archive("b.zip", {
    "2019/schools.kml": kml(pin("A")),
    "2024/schools.kml": kml(pin("B")),
    "2024/._schools.kml": "junk",
    "about.csv": "a,b",
  });
  await expect(readSites(sites)).rejects.toThrow('2 layers of points or areas: "2019/schools", "2024/schools"');
  expect(await labels(sites, { sitesLayer: "2024/schools" })).toBe("B");
  expect(await labels(await archive("b.zip", { "b.csv": "name,lat,lon\nC,50,10" }))).toBe("C");
});

test.each([
  [kml(`\n${street("10,5,50,2 10,6,50,3")}`), /line 2: Expected coordinates such as/],
  [kml(street()).slice(0, -9), /XML is malformed/],
  [kml("<Folder>".repeat(200_000)), /nesting is deeper than the limit/],
  [`<!DOCTYPE kml [<!ENTITY a "b">]>${kml(street())}`, /declares entities/],
])("a faulty KML (%#) is refused", (text, message) => expect(readStreets(text)).rejects.toThrow(message));
