import { expect, test } from "vitest";
import { readMap } from "../src/index.js";
import { readDbf } from "../src/read/dbf.js";
import { at, collection, file, line, SQUARE } from "./support.js";

/** A dBASE file with one field. Its cells are given byte by byte, each after the mark that tells if it is deleted. */
function dbf(type, rows, { codePage = 0, padding = 0 } = {}) {
  const header = Buffer.alloc(65 + padding);
  header.writeUInt32LE(rows.length, 4);
  header.writeUInt16LE(header.length, 8);
  header.writeUInt16LE(9, 10);
  header[29] = codePage;
  header.write(`name\0\0\0\0\0\0\0${type}\0\0\0\0\x08`, 32);
  header[64] = 0x0d;
  return Buffer.concat([header, ...rows.map((row) => Buffer.from(row.padEnd(9), "latin1"))]);
}

const cells = async (bytes, cpg) => (await readDbf(bytes, cpg, { notes: [] })).map((row) => row?.name);

test.each([
  ["D", [" 20190501", " 00000000", " ", " 18991230", " \0\0\0\0\0\0\0\0"], ["2019-05-01"]],
  ["N", ["     10.5", " ********", " "], [10.5]],
  ["L", [" T", " n", " ?", " "], [true, false]],
  ["C", [" a\0junk", "*deleted"], ["a"]],
])("empty cells of the type %s have no value", async (type, rows, values) => {
  for (const padding of [0, 1, 263]) {
    expect(await cells(dbf(type, rows, { padding }))).toEqual(rows.map((_, row) => values[row]));
  }
});

test.each([
  ["Ume\xe5", undefined, 87, "Umeå"],
  ["\x8aibenik", undefined, 0, "Šibenik"],
  ["\xa3\xf3d\x9f", undefined, 200, "Łódź"],
  ["\xa3\xf3d\x9f", "ANSI 1250", 87, "Łódź"],
  ["\xa3\xf3d\xbc", "88592", 0, "Łódź"],
  ["\x93\x8c\x8b\x9e", "SJIS", 0, "東京"],
  ["Ume\xc3\xa5", undefined, 3, "Umeå"],
  ["Ume\xe5", "UTF-8", 0, "Ume\uFFFD"],
  ["Ume\xe5", "OEM", 3, "Umeå"],
  ["\xc3\xa5aaaaa\xc3", undefined, 3, "åaaaaa\uFFFD"],
])("%j with the .cpg %j and the code page %i is %s", async (text, cpg, codePage, name) => {
  expect(await cells(dbf("C", [` ${text}`], { codePage }), cpg)).toEqual([name]);
});

test("a MultiPointZ of one point, with no measures, is a site", async () => {
  const shp = Buffer.alloc(100 + 8 + 80);
  shp.writeInt32BE(9994);
  shp.writeInt32BE(shp.length / 2, 24);
  shp.writeInt32BE(1, 100);
  shp.writeInt32BE(40, 104);
  for (const [value, offset] of [
    [18, 32],
    [18, 108],
    [1, 144],
  ])
    shp.writeInt32LE(value, offset);
  for (const [axis, degrees] of at([50, -10]).entries()) shp.writeDoubleLE(degrees, 148 + 8 * axis);
  const files = [
    collection("a", [line(SQUARE)]),
    { name: "b.shp", bytes: shp },
    { name: "b.dbf", bytes: dbf("C", [" Elm"]) },
    file("b.prj", "EPSG:4326"),
  ];
  const { sites } = await readMap(files, { streets: "a", sites: "b.shp" });
  expect(sites).toMatchObject([{ label: "Elm", dropMetres: expect.closeTo(10, 2) }]);
});
