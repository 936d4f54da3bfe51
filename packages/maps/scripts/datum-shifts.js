// Rewrites data/datum-shifts.txt from PROJ's copy of the EPSG Dataset:
//   node scripts/datum-shifts.js /usr/share/proj/proj.db
import { readFileSync, writeFileSync } from "node:fs";
import loadSqlite from "sql.js";

const database = new (await loadSqlite()).Database(readFileSync(process.argv[2]));
const select = (query, ...values) => {
  const [{ columns, values: rows } = { values: [] }] = database.exec(query, values);
  return rows.map((row) => Object.fromEntries(columns.map((column, at) => [column, row[at]])));
};
const factor = (unit) => `(SELECT conv_factor FROM unit_of_measure WHERE auth_name = 'EPSG' AND code = h.${unit})`;

// ETRS89 (4258) is within a metre of WGS 84 (4326). The best shift comes first, and of equals the most local and newest.
const SHIFTS = `
  SELECT h.*, west_lon, south_lat, east_lon, north_lat, ${factor("translation_uom_code")} AS metre,
    ${factor("rotation_uom_code")} AS radian, ${factor("scale_difference_uom_code")} AS unity
  FROM helmert_transformation h
  JOIN geodetic_crs c ON c.auth_name = h.source_crs_auth_name AND c.code = h.source_crs_code
  JOIN usage u ON object_table_name = 'helmert_transformation' AND object_auth_name = 'EPSG' AND object_code = h.code
  JOIN extent e ON e.auth_name = extent_auth_name AND e.code = extent_code
  WHERE h.auth_name = 'EPSG' AND NOT h.deprecated AND c.datum_code = ? AND target_crs_code IN (4326, 4258)
    AND method_code IN (9603, 9606, 9607, 9636) AND accuracy IS NOT NULL
  ORDER BY target_crs_code = 4258, e.name LIKE '%- offshore%', accuracy,
    (east_lon - west_lon + 360 * (east_lon < west_lon)) * (north_lat - south_lat), h.code + 0 DESC`;

/** A shift in the position vector convention, in metres, arc seconds and parts per million, as PROJ's towgs84 has it. */
function toPositionVector(shift) {
  const sign = Number(shift.method_code) === 9606 ? 1 : -1;
  const [rx, ry, rz] = [shift.rx, shift.ry, shift.rz].map((angle) => sign * angle * shift.radian);
  const scale = shift.scale_difference * shift.unity;
  // A Molodensky-Badekas shift turns about a point other than the Earth's centre, which only changes the translation.
  const [x, y, z] = [shift.px, shift.py, shift.pz].map(Number);
  const moved = [scale * x - rz * y + ry * z, rz * x + scale * y - rx * z, -ry * x + rx * y + scale * z];
  const translation = [shift.tx, shift.ty, shift.tz].map((metres, axis) => metres * shift.metre - moved[axis]);
  const rest = [...[rx, ry, rz].map((angle) => (angle * 648000) / Math.PI), scale * 1e6];
  return [...translation, ...(rest.some(Boolean) ? rest : [])].map((value) => Number(value.toFixed(4)));
}

const rows = select("SELECT code, name FROM geodetic_datum WHERE auth_name = 'EPSG' ORDER BY code + 0").flatMap(
  ({ code, name }) => {
    const aliases = select(
      "SELECT alt_name FROM alias_name WHERE table_name = 'geodetic_datum' AND code = ? AND source <> 'EPSG'",
      code,
    );
    const shifts = select(SHIFTS, code).map((shift) => {
      const box = [shift.west_lon, shift.south_lat, shift.east_lon, shift.north_lat];
      return [...box, shift.accuracy, ...toPositionVector(shift)].join(" ");
    });
    return shifts.length === 0
      ? []
      : [[name, ...aliases.map(({ alt_name }) => alt_name)].join(";"), ...shifts].join("|");
  },
);
const [{ value: version }] = select("SELECT value FROM metadata WHERE key = 'EPSG.VERSION'");
const header = `# Written by scripts/datum-shifts.js. Derived from the EPSG Dataset ${version} (IOGP, epsg.org), through PROJ.
# A row has a datum's names, then its shifts to WGS 84, the best first. A shift has the west, south, east and north of
# the area where it holds, its accuracy in metres, and the 3 or 7 numbers of PROJ's towgs84.`;
writeFileSync(new URL("../data/datum-shifts.txt", import.meta.url), `${header}\n${rows.join("\n")}\n`);
