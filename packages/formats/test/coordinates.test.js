import { runs } from "@biconnect/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readNetwork } from "../src/index.js";
import { readGeometry } from "../src/kernel.js";
import { readEdges, readNotes, refusal } from "./support.js";

const quoted = (cells) => cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(",");

/** The longitude and latitude of the one site in a table. */
async function place(header, ...cells) {
  const { graph, coordinates } = await readNetwork(`name,${header}\nA,${quoted(cells)}\nB,${quoted(cells)}\n`);
  expect(coordinates).toBe("geographic");
  return [graph.getNodeAttribute("A", "x"), graph.getNodeAttribute("A", "y")];
}

const near = (...numbers) => numbers.map((number) => expect.closeTo(number, 9));
/** 47°18′36″ W, 22°24′36″ S. */
const PLACE = near(-47.31, -22.41);

describe("a latitude and a longitude", () => {
  const SPELLINGS = [
    ["-22.41", "-47.31"],
    ["22.41S", "47.31W"],
    ["22.41° S", "47.31° W"],
    ["S 22.41", "W 47.31"],
    ["22 24 36 S", "47 18 36 W"],
    ["-22 24 36", "-47 18 36"],
    [`22°24'36"S`, `47°18'36"W`],
    [`-22° 24' 36.0"`, `-47° 18' 36.0"`],
    ["22°24′36″ South", "47°18′36″ West"],
    ["22º24’36”s", "47º18’36”w"],
    ["22°24'36''S", "47°18'36''W"],
    ["22:24:36S", "47:18:36W"],
    ["22-24-36.0S", "047-18-36.0W"],
    ["22d24m36sS", "47d18m36sW"],
    [`22 deg 24' 36.00" S`, `47 deg 18' 36.00" W`],
    ["S22°24.600'", "W047°18.600'"],
    ["S 22 24.6", "W 47 18.6"],
    ["−22.41", "−47.31"],
  ];

  test.each([...SPELLINGS, ["-22,41", "-47,31"], ["22 24 36,0 S", "47 18 36,0 W"]])("%s and %s", async (lat, lon) => {
    expect(await place("lat,lon", lat, lon)).toEqual(PLACE);
  });

  test.each(SPELLINGS)("%s and %s in one cell", async (lat, lon) => {
    for (const divider of [", ", ",", " ", "; ", "/"]) {
      expect(await place("Coordinates", lat + divider + lon)).toEqual(PLACE);
    }
  });

  test.each([
    ["GPS", "(-22.41, -47.31)"],
    ["geo_point_2d", "-22,41; -47,31"],
    ["Location", "-22,41 -47,31"],
    ["Position", "-22,41, -47,31"],
    ["geolocation", "geo:-22.41,-47.31"],
    ["gps", "-22.41 -47.31 610.5 4.0"],
    ["Lat/Long", "-22.41,-47.31"],
    ["lon_lat", "-47.31,-22.41"],
    ["coordinates", "[-47.31, -22.41]"],
    ["Location", "1 High Street\nTown\n(-22.41, -47.31)"],
    ["Coordinates", "Lat: -22.41, Long: -47.31"],
    ["gps", "https://maps.example/?api=1&query=-22.41,-47.31&z=9"],
    ["coordinates", "47.31W 22.41S"],
    ["coordinates", "22.41S47.31W"],
  ])("the column %s holds %s", async (header, cell) => expect(await place(header, cell)).toEqual(PLACE));

  test.each([
    "location.latitude,location.longitude",
    "_gps_latitude,_gps_longitude",
    "geometry/location/lat,geometry/location/lng",
    "School Lat,School Long",
    "Y_LAT,X_LON",
    "@lat,@lon",
    "Breite,Länge",
  ])("the header %s", async (header) => expect(await place(header, "-22.41", "-47.31")).toEqual(PLACE));

  test("degrees, minutes, seconds and hemispheres may have columns of their own", async () => {
    const header = "lat_deg,lat_min,lat_sec,lat_hem,lon_deg,lon_min,lon_sec,lon_hem";
    expect(await place(header, ..."22 24 36 S 47 18 36 W".split(" "))).toEqual(PLACE);
    expect(await place("lat,lat_ref,lon,lon_ref", "22.41", "S", "47.31", "W")).toEqual(PLACE);
  });

  test("a number beyond 90 is the longitude, and otherwise a note tells the order", async () => {
    expect(await place("coordinates", "47,2 8,6")).toEqual([8.6, 47.2]);
    expect(await place("coordinates", "151.2, -33.9")).toEqual([151.2, -33.9]);
    expect(await readNotes('name,gps\nA,"47.2, 8.6"\nB,"47.3, 8.6"')).toMatch(/latitude 47.2 and longitude 8.6/);
    expect(await readEdges("name,x y\nA,0 0\nB,3 4")).toEqual(["A-B:5"]);
  });

  test.each(["22 61 0 S", "22.5 24 S", "22 24 36 W", "-22.41 N", "N 22 S", "22.41 O"])(
    "the latitude %s is refused",
    async (lat) => expect(await refusal(`name,lat,lon\nA,1,1\nB,${lat},1`)).toMatch(/^Line 3: .*"lat"/),
  );

  test.each(["47,2", "47,2 8", "47 12 8 36", "47.2N 8.6N", "High Street", ""])(
    "the cell %j is refused",
    async (cell) => {
      expect(await refusal(`name,gps\nA,"1.5, 1.5"\nB,"${cell}"`)).toMatch(/^Line 3: Expected two coordinates/);
    },
  );

  test("any place survives being written in degrees, minutes and seconds", () => {
    const write = (tenths, letters) => {
      const size = Math.abs(tenths);
      return `${Math.floor(size / 36000)} ${Math.floor(size / 600) % 60} ${(size % 600) / 10} ${letters[Number(tenths < 0)]}`;
    };
    const angle = (most) => fc.integer({ min: -36000 * most, max: 36000 * most });
    const property = fc.asyncProperty(angle(90), angle(180), async (lat, lon) => {
      expect(await place("gps", `${write(lat, "NS")} ${write(lon, "EW")}`)).toEqual(near(lon / 36000, lat / 36000));
    });
    return fc.assert(property, { numRuns: runs(50) });
  });
});

describe("well-known text and binary", () => {
  const length = async (shape) => {
    const { graph } = await readNetwork(`id,geom\n1,"${shape}"`);
    return graph.reduceEdges((sum, _, { cost }) => sum + cost, 0);
  };

  test.each([
    ["LINESTRING ZM (0 0 1 NaN, 300 400 1 NaN)", 500],
    ["MULTICURVE (COMPOUNDCURVE ((0 0, 300 400)), (0 0, 0 100), EMPTY)", 600],
    ["CIRCULARSTRING (-100 0, 0 100, 100 0)", 100 * Math.PI],
    ["CircularString Z (-100 0 5, 100 0 5, -100 0 5)", 200 * Math.PI],
    ["CIRCULARSTRING (0 0, 100 0, 200 0)", 200],
    ["COMPOUNDCURVE (CIRCULARSTRING (100 0, 0 -100, 0 100), (0 100, 0 300))", 150 * Math.PI + 200],
    ["GEOMETRYCOLLECTION (POINT (1 1), LINESTRING (0 0, 3e2 4e2))", 500],
    // LINESTRING (0 0, 300 400): little-endian, big-endian, and as PostGIS has it with heights and EPSG:25832.
    [`010200000002000000${"0".repeat(32)}0000000000C072400000000000007940`, 500],
    [`000000000200000002${"0".repeat(32)}4072C000000000004079000000000000`, 500],
    [`01020000A0E864000002000000${"0".repeat(48)}0000000000C072400000000000007940${"0".repeat(16)}`, 500],
  ])("%s is %d long", async (shape, expected) => expect((await length(shape)) / expected).toBeCloseTo(1, 3));

  test.each([
    ["MULTIPOINT (1 2, (3 4))", "MultiPoint", "[[1,2],[3,4]]"],
    ["MULTISURFACE (CURVEPOLYGON ((0 0, 1 0, 0 1, 0 0)))", "MultiPolygon", "[[[[0,0],[1,0],[0,1],[0,0]]]]"],
    ["POINT EMPTY", "Point", "[]"],
  ])("%s is a %s", (text, type, coordinates) => {
    expect(readGeometry(text)).toEqual({ type, coordinates: JSON.parse(coordinates) });
  });

  test.each(["LINESTRING (0 0, 1 1", "LINESTRING (0 0, 1)", "CIRCULARSTRING (0 0, 1 1)", "POINT (1 2) x"])(
    "%s is no geometry",
    (text) => expect(readGeometry(text)).toBeUndefined(),
  );
});
