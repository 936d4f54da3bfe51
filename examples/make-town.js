// Writes town.osm, a generated town that exists nowhere: node examples/make-town.js
import { writeFileSync } from "node:fs";

const [COLUMNS, ROWS, BLOCK] = [22, 15, 150];
/** The river runs between this row of streets and the next. */
const BANK = 6;
const BRIDGES = { 3: "Mill Bridge", 10: "Market Bridge", 18: "Iron Bridge" };
const ROW_NAMES =
  "Meadow Orchard Chapel Garden Station Market Quay Willow Harbour Church High Park Heath Ridge Forest".split(" ");
const COLUMN_NAMES =
  "Alder Ash Beech Mill Birch Cedar Elder Elm Fir Hazel Bridge Holly Larch Lime Maple Oak Pine Poplar Iron Rowan Spruce Yew".split(
    " ",
  );
const CLOSE_NAMES = "Lark Wren Finch Heron Swift Robin Plover Linnet Curlew Thrush Swallow Starling".split(" ");
/** The kind, the name, the block and the number of users. */
const SITES = [
  ["school", "Orchard Primary", 6, 1, 240],
  ["school", "Station Academy", 12, 3, 910],
  ["school", "Quayside School", 7, 5, 310],
  ["school", "Eastfield Primary", 17, 2, 180],
  ["school", "Westbank School", 1, 8, 420],
  ["school", "High School", 9, 10, 1150],
  ["school", "Park Primary", 14, 11, 260],
  ["school", "Harbour School", 19, 8, 350],
  ["school", "Heath Primary", 5, 12, 150],
  ["clinic", "Mill Surgery", 2, 4, 60],
  ["clinic", "Market Clinic", 10, 4, 140],
  ["clinic", "Eastfield Clinic", 19, 5, 50],
  ["clinic", "Church Clinic", 13, 8, 90],
  ["library", "Town Library", 10, 7, 120],
  ["townhall", "Town Hall", 11, 8, 200],
];

let seed = 7;
const random = () => {
  seed = (seed * 48271) % 2147483647;
  return seed / 2147483647;
};

/** Metres east and north of a place on the grid, which bends with the river. */
const place = (column, row) => [
  BLOCK * column + 70 * Math.sin(row / 2.6) + 25 * Math.sin(column * 1.3),
  BLOCK * row + 170 * Math.sin(column / 3.4) * Math.exp(-(((row - BANK) / 7) ** 2)) + 20 * Math.sin(row * 1.7),
];
const isInTown = (column, row) => Math.hypot(column / 10.5 - 1, row / 7 - 1) < 1.12;

const [nodes, ways] = [[], []];
const tagsOf = (tags) => Object.entries(tags).map(([key, value]) => `<tag k="${key}" v="${value}"/>`);
const ids = new Map();
function node(column, row, tags = {}) {
  const key = `${column.toFixed(2)} ${row.toFixed(2)}`;
  if (ids.has(key)) return ids.get(key);
  const [east, north] = place(column, row);
  const start = `  <node id="${ids.size + 1}" lat="${(50 + north / 111229).toFixed(6)}" lon="${(10 + east / 71696).toFixed(6)}"`;
  nodes.push(tagsOf(tags).length > 0 ? `${start}>${tagsOf(tags).join("")}</node>` : `${start}/>`);
  return ids.set(key, ids.size + 1).size;
}
function way(points, tags) {
  const refs = points.map(([column, row]) => `<nd ref="${node(column, row)}"/>`);
  ways.push(`  <way id="${ways.length + 1}">${[...refs, ...tagsOf(tags)].join("")}</way>`);
}

/** Draws a street along a line of the grid, as one way for each run of the blocks that `has` accepts. */
function street(length, pointAt, has, tags) {
  let run = [];
  for (let step = 0; step < length; step++) {
    if (step + 1 < length && isInTown(...pointAt(step)) && isInTown(...pointAt(step + 1)) && has(step)) {
      run.push(pointAt(step), pointAt(step + 0.5));
    } else if (run.length > 0) {
      way([...run, pointAt(step)], tags);
      run = [];
    }
  }
}

ROW_NAMES.forEach((name, row) => {
  const highway = row === 4 || row === 10 ? "secondary" : "residential";
  const has = () => highway === "secondary" || row === BANK || row === BANK + 1 || random() < 0.74;
  const surface = row === 0 || row >= ROWS - 2 ? "gravel" : "asphalt";
  street(COLUMNS, (column) => [column, row], has, { highway, name: `${name} Street`, surface });
});
COLUMN_NAMES.forEach((name, column) => {
  const highway = column in BRIDGES ? "tertiary" : "residential";
  const has = (row) => row !== BANK && (column in BRIDGES || random() < 0.7);
  street(ROWS, (row) => [column, row], has, { highway, name: `${name} ${column in BRIDGES ? "Road" : "Lane"}` });
  const span = [BANK, BANK + 1].map((row) => [column, row]);
  if (column in BRIDGES) way(span, { highway, name: BRIDGES[column], bridge: "yes" });
});
CLOSE_NAMES.forEach((name, index) => {
  const [column, row] = [1.5 + ((index * 5) % 19), index % 2 ? 4 : 10];
  const close = [0, 0.35, 0.6].map((depth) => [column + depth ** 2 / 2, row + depth]);
  way(close, { highway: "residential", name: `${name} Close` });
});
// One road out of town ends at a school, which no second route can reach.
const road = [14, 14.8, 15.5, 16].map((row) => [10 + (row - 14) ** 2 / 2, row]);
way(road, { highway: "unclassified", name: "Hilltop Road", surface: "gravel" });
node(12.2, 16.2, { amenity: "school", name: "Hilltop School", capacity: 70 });

const river = Array.from({ length: 2 * COLUMNS + 3 }, (_, step) => [step / 2 - 1, BANK + 0.45]);
way(river, { waterway: "river", name: "Long Water" });
for (const [amenity, name, column, row, capacity] of SITES) {
  const corners = [0, 1, 2, 3, 0].map((corner) => [
    column + (corner % 3 ? 0.4 : 0.15),
    row + (corner > 1 ? 0.45 : 0.2),
  ]);
  if (amenity === "school") way(corners, { amenity, name, capacity, building: "school" });
  else node(column + 0.25, row + 0.2, { amenity, name, capacity });
}

// A divided avenue leads east to two hospitals. Its carriageways are 9 m apart, and only the first has another way in.
const avenue = { highway: "primary", name: "Airfield Avenue", oneway: "yes" };
const carriageway = (row) => [21.5, 22.5, 23.5, 24.5, 26].map((column) => [column, row]);
way([[21, 9], ...carriageway(9.47)], avenue);
way([[21, 10], ...carriageway(9.53)].reverse(), avenue);
for (const column of [23.5, 26])
  way(
    [9.47, 9.53].map((row) => [column, row]),
    { ...avenue, oneway: "no" },
  );
way(
  [
    [23.5, 9.47],
    [23.6, 8],
    [23.2, 7],
    [21, 7],
  ],
  { highway: "unclassified", name: "Farm Lane", surface: "gravel" },
);
node(23.5, 9.8, { amenity: "hospital", name: "County Hospital", capacity: 400 });
node(26.2, 9.5, { amenity: "hospital", name: "Airfield Hospital", capacity: 90 });

const root = '<osm version="0.6" generator="make-town.js" copyright="A generated town">';
const lines = ['<?xml version="1.0" encoding="UTF-8"?>', root, ...nodes, ...ways, "</osm>\n"];
writeFileSync(new URL("town.osm", import.meta.url), lines.join("\n"));
