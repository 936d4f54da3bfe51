import { describe, expect, test } from "vitest";
import { readMap } from "../src/index.js";
import { collection, file, line, place, SQUARE } from "./support.js";

// A block of two streets, with a school as a node, one as a way, and one as a relation of two ways.
const CORNERS = [
  "0 0",
  "100 0",
  "100 100",
  "0 100",
  "40 -30",
  "60 -30",
  "60 -10",
  "40 -10",
  "110 40",
  "130 40",
  "130 60",
  "110 60",
];
const placeOf = (node) => place(CORNERS[node - 1].split(" ").map(Number));
const SCHOOL = { amenity: "school" };
const NODE = { type: "node", id: 20, ...place([-10, 50]), tags: SCHOOL };
const way = (id, nodes, tags) => ({ type: "way", id, nodes, tags });
const STREETS = [way(1, [1, 2, 3], { highway: "road" }), way(2, [3, 4, 1], { highway: "road" })];
const GROUNDS = way(3, [5, 6, 7, 8, 5], SCHOOL);
const HALVES = [way(4, [9, 10, 11]), way(5, [9, 12, 11])];
const CAMPUS = {
  type: "relation",
  id: 1,
  members: HALVES.map(({ id }) => ({ type: "way", ref: id, role: "outer" })),
  tags: SCHOOL,
};
const NODES = CORNERS.map((_, at) => ({ type: "node", id: at + 1, ...placeOf(at + 1) }));

const geom = (element) => ({ ...element, geometry: element.nodes.map(placeOf) });
const tagsGeom = (element) => ({ ...geom(element), nodes: undefined });
const skel = (element) => ({ ...element, tags: undefined });
const tagsOnly = ({ type, id, tags }) => ({ type, id, tags });
const CAMPUS_GEOM = {
  ...CAMPUS,
  members: CAMPUS.members.map((member, at) => ({ ...member, geometry: geom(HALVES[at]).geometry })),
};
const CENTRES = [place([50, -20]), place([120, 50])];
const centred = (shape) => [GROUNDS, CAMPUS].map((element, at) => ({ ...element, ...shape(CENTRES[at]) }));
const box = ({ lat, lon }) => ({
  bounds: { minlat: lat - 1e-4, maxlat: lat + 1e-4, minlon: lon - 1e-4, maxlon: lon + 1e-4 },
});
const BODY = [NODE, ...STREETS, GROUNDS, CAMPUS, ...HALVES, ...NODES];

const tag = (name, attributes, children = []) => {
  const pairs = Object.entries(attributes ?? {}).filter(([, value]) => value !== undefined);
  return `<${name}${pairs.map(([key, value]) => ` ${key}="${value}"`).join("")}>${children.flat().join("")}</${name}>`;
};

function toXml({ type, nodes, geometry, members = [], tags = {}, center, bounds, ...attributes }) {
  return tag(type, attributes, [
    center ? tag("center", center) : [],
    bounds ? tag("bounds", bounds) : [],
    (nodes ?? geometry ?? []).map((_, at) => tag("nd", { ref: nodes?.[at], ...geometry?.[at] })),
    members.map(({ geometry: shape = [], ...member }) =>
      tag(
        "member",
        member,
        shape.map((point) => tag("nd", point)),
      ),
    ),
    Object.entries(tags).map(([k, v]) => tag("tag", { k, v })),
  ]);
}

describe.each([
  ["JSON", (elements, remark) => ({ version: 0.6, elements, remark })],
  ["XML", (elements, remark) => tag("osm", {}, [elements.map(toXml), remark ? tag("remark", {}, [remark]) : []])],
])("Overpass in %s", (_, write) => {
  const read = (...content) => readMap([file("a", write(...content))], { streets: "a", sites: "amenity=school" });
  const drops = ({ sites }) => Object.fromEntries(sites.map(({ id, dropMetres }) => [id, Math.round(dropMetres)]));
  const DROPS = { "node/20": 10, "way/3": 20, "relation/1": 20 };

  test.each([
    ["out body; >; out skel", BODY],
    ["out geom", [NODE, ...STREETS.map(geom), geom(GROUNDS), CAMPUS_GEOM]],
    ["out tags geom", [NODE, ...STREETS.map(tagsGeom), tagsGeom(GROUNDS), CAMPUS_GEOM]],
    ["out center", [NODE, ...STREETS.map(geom), ...centred((center) => ({ center }))]],
    ["out bb", [NODE, ...STREETS.map(geom), ...centred(box)]],
    ["out geom, and again with its parts", [CAMPUS_GEOM, ...STREETS.map(geom), ...BODY]],
    ["two extracts that overlap", [...BODY, ...BODY, ...BODY.map(skel)]],
    ["out count", [...BODY, { type: "count", id: 0, tags: { total: "3" } }, { type: "area", id: 36, tags: SCHOOL }]],
  ])("%s gives the same map", async (_, elements) => {
    const map = await read(elements);
    expect(drops(map)).toEqual(DROPS);
    expect([map.facts.lineCount, Math.round(map.facts.mainBlockMetres), map.notes]).toEqual([2, 400, []]);
  });

  test("out center serves as a file of sites", async () => {
    const files = [collection("a", [line(SQUARE)]), file("b", write([NODE, ...centred((center) => ({ center }))]))];
    expect(drops(await readMap(files, { streets: "a", sites: "b" }))).toEqual(DROPS);
  });

  test("a geometry that is clipped to a box keeps its stretches inside", async () => {
    const clipped = { ...STREETS[1], nodes: [3, 4, 99], geometry: [placeOf(3), placeOf(4), null] };
    expect((await read([NODE, geom(STREETS[0]), clipped])).facts.streetMetres).toBeCloseTo(300, 1);
  });

  test.each([
    ["timed out", [BODY, "runtime error: Query timed out in print"], /cut short by Overpass.*timed out/],
    ["ran out of memory", [[], "runtime error: Query run out of memory"], /cut short by Overpass/],
    ["has streets with no nodes", [[NODE, ...STREETS]], /streets, but not their nodes.*out geom/],
    ["has an area with no nodes", [[NODE, ...STREETS.map(geom), GROUNDS]], /no position for 1 site, such as way\/3/],
    ["has a node with no place", [[tagsOnly(NODE), ...STREETS.map(geom)]], /no position for 1 site, such as node\/20/],
    ["has two versions of a way", [[...BODY, { ...STREETS[0], nodes: [1, 3] }]], /way\/1 twice.*osmium/],
    ["has two versions of a node", [[...BODY, { ...NODES[0], lat: 50.1 }]], /node\/1 twice/],
  ])("a file that %s is refused", (_, content, message) => expect(read(...content)).rejects.toThrow(message));
});

test.each([
  ["<osm><error>Timeout</error></osm>", /download failed.*"Timeout"/],
  ['{"elements":[{"error":"Timeout"}]}', /download failed.*"Timeout"/],
  ['<osm><action type="delete"/></osm>', /list of changes/],
  ['{"elements":[{"type":"way","id":1,"nodes":3}]}', /Expected a node, a way or a relation .* as element 1/],
  ["<!DOCTYPE html><html><p><strong>Error</strong>: rate_limited</p></html>", /download failed.*rate_limited/],
  ["<ows:ExceptionReport><ows:ExceptionText>No layer</ows:ExceptionText>", /download failed.*"No layer"/],
  ['<wfs:FeatureCollection xmlns:wfs="http://www.opengis.net/wfs/2.0"/>', /GML.*outputFormat/],
  ['{"type":"FeatureCollection","features":[],"numberMatched":9}', /cut short at 0 features of 9/],
  ['{"features":[{"attributes":{},"geometry":{"paths":[]}}]}', /Esri JSON/],
])("the download %s is refused", (text, message) =>
  expect(readMap([file("a", text)], { streets: "a", sites: "amenity=school" })).rejects.toThrow(message),
);
