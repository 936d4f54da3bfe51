import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { MAX_FILE_BYTES, readNetwork } from "../src/index.js";
import { refusal, workbook } from "./support.js";

test.each([
  "SECTION Graph\nNodes 2000000000\nEND",
  "SECTION Graph\nNodes 900000\nEND",
  "p sp 2000000000 0",
  "DIMENSION: 2000000000\nEDGE_WEIGHT_TYPE: EXPLICIT",
])("%j declares too many nodes", async (text) => {
  expect(await refusal(text)).toMatch(/nodes are declared. The limit/);
});

test.each([
  ["JSON", "[".repeat(100_000)],
  ["GML", `graph [ ${"a [ ".repeat(100_000)}`],
  ["XML", `<graphml>${"<a>".repeat(100_000)}`],
])("deep nesting in %s is refused", async (_, text) => {
  expect(await refusal(text)).toMatch(/nesting is deeper/);
});

test("XML entities are never expanded", async () => {
  const text =
    '<!DOCTYPE graphml [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><graphml><graph><node id="&b;"/></graph></graphml>';
  expect(await refusal(text)).toMatch(/declares entities/);
});

test("a file beyond the size limit is refused", async () => {
  expect(await refusal(new Uint8Array(MAX_FILE_BYTES + 1))).toMatch(/larger than the limit of 256 MiB/);
});

test("a packed file that expands without measure is refused", async () => {
  const blanks = " ".repeat(24 * 2 ** 20);
  expect(await refusal(gzipSync(blanks))).toMatch(/unpacks to more than/);
  expect(await refusal(workbook({ Bomb: blanks }))).toMatch(/unpacks to more than/);
});

test("a sheet's declared size allocates nothing, and a cell beyond the last column is refused", async () => {
  const sheet = (last) =>
    `<dimension ref="A1:XFD1048576"/><sheetData><row r="1">${["A1", "B1", last].map((place, i) => `<c r="${place}"><v>${i}</v></c>`).join("")}</row></sheetData>`;
  expect((await readNetwork(workbook({ Plan: sheet("C1") }))).graph.size).toBe(1);
  expect(await refusal(workbook({ Plan: sheet("ZZZZZZZ1") }))).toMatch(/columns or more. The limit/);
});

test.each([
  [{ format: "kml" }, /`format` must be one of/],
  [{ decimal: "," }, /`decimal` must be/],
  [{ delimiter: '"' }, /`delimiter` must be/],
  [{ encoding: "klingon" }, /`encoding` "klingon"/],
  [{ sourceColumn: "a" }, /`targetColumn`/],
])("the option %j is refused", async (options, message) => {
  expect(await refusal(Buffer.from("a,b,1"), options)).toMatch(message);
});

test("a misspelt option is refused", async () => {
  await expect(readNetwork("a,b,1", { delimeter: ";" })).rejects.toThrow('"delimeter". Did you mean "delimiter"');
});

test("a table of too many sites is refused before its end is reached", async () => {
  const rows = `name,lat,lon\n${"a,1,1\n".repeat(301_000)}b,"never closed`;
  expect(await refusal(rows)).toMatch(/sites or more. The limit is 300,000/);
});

test("a file that would not fit in the heap is refused, and the process lives", () => {
  const script = `
    import { readNetwork } from "@biconnect/formats";
    const links = Array.from({ length: 400_000 }, (_, at) => at + "," + (at + 1) + ",1");
    const points = '{"type":"LineString","coordinates":[' + "[1,1],".repeat(1_500_000) + "[2,2]]}";
    for (const text of [links.splice(0).join("\\n"), points]) await readNetwork(text).catch((error) => console.log(error.message));`;
  const cwd = new URL("..", import.meta.url);
  const output = execFileSync(process.execPath, ["--max-old-space-size=128", "--input-type=module", "-e", script], {
    cwd,
  });
  expect(String(output)).toMatch(/rows or more.*over the limit.*\n.*points, lists and objects or more.*over the limit/);
});

test("a member of an archive that understates its size is refused", async () => {
  const bytes = workbook({ Plan: [["a", "b", 1]], Bomb: " ".repeat(2 ** 20) });
  const sizes = Buffer.from(bytes.buffer).lastIndexOf("PK\x01\x02") + 24;
  new DataView(bytes.buffer).setUint32(sizes, 100, true);
  expect(await refusal(bytes)).toMatch(/damaged/);
});

test("collections nested without end in a cell are no geometry", async () => {
  const shapes = ["GEOMETRYCOLLECTION(".repeat(20_000), `${'{""geometries"":['.repeat(20_000)}${"]}".repeat(20_000)}`];
  for (const shape of [shapes[0], shapes[1].replace("{", '{""type"":""GeometryCollection"",')]) {
    expect(await refusal(`id,WKT\n1,"LINESTRING (0 0, 1 1)"\n2,"${shape}"`)).toMatch(/^Line 3: Expected a LINESTRING/);
  }
});
