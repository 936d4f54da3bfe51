import { expect, test } from "vitest";
import { readEdges, refusal } from "./support.js";

const FEATURE = {
  type: "Feature",
  properties: { source: "a", target: "b", cost: 3 },
  geometry: JSON.parse('{"type":"LineString","coordinates":[[0,0],[1,1]]}'),
};
const download = (members) => JSON.stringify({ type: "FeatureCollection", features: [FEATURE], ...members });
const NEXT = [{ rel: "next", href: "items?offset=1" }];

test.each([
  [{ exceededTransferLimit: true }, /exceededTransferLimit/],
  [{ properties: { exceededTransferLimit: true } }, /exceededTransferLimit/],
  [{ totalFeatures: 1200 }, /1 feature of 1,200 \("totalFeatures"\)/],
  [{ numberMatched: "5", numberReturned: 1 }, /1 feature of 5/],
  [{ numberMatched: "unknown", numberReturned: 2 }, /numberReturned/],
  [{ links: NEXT }, /"next" page/],
  [{ links: [{ rel: "prev" }] }, /"prev" page/],
  [{ next: "items?page=2" }, /"next" page/],
  [{ remark: "runtime error: Query run out of memory" }, /Overpass.*out of memory/],
])("a download with %j is cut short", async (members, cause) => {
  const message = await refusal(download(members));
  expect(message).toMatch(/incomplete, cut short/);
  expect(message).toMatch(cause);
});

test.each([
  { exceededTransferLimit: false },
  { totalFeatures: "unknown" },
  { numberMatched: 1, numberReturned: 1, links: NEXT },
  { links: [{ rel: "self" }], next: null },
  { remark: "runtime remark: Timeout is 180 and maxsize is 536870912." },
])("a download with %j is whole", async (members) => expect(await readEdges(download(members))).toEqual(["a-b:3"]));

test.each([
  { error: { code: 499, message: "Token Required" } },
  { exceptions: [{ code: "NoApplicableCode", text: "Token Required" }] },
  { code: "Forbidden", description: "Token Required" },
])("a server's answer %j is its error", async (answer) => {
  expect(await refusal(JSON.stringify(answer))).toMatch(/download failed.*"Token Required"/);
});

test("Esri JSON is refused by name", async () => {
  const features = [{ attributes: {}, geometry: { x: 1, y: 2 } }];
  expect(await refusal(JSON.stringify({ features }))).toMatch(/Esri JSON.*f=geojson/);
});

test.each(["", "\x1e"])("features in a row, each after %j, are a collection", async (mark) => {
  const text = `${mark}${JSON.stringify(FEATURE, null, 1)}\n\n`.repeat(2);
  expect(await readEdges(text)).toEqual(["a-b:3", "a-b:3"]);
});
