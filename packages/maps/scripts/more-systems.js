// Rewrites data/more-systems.txt from PROJ's copy of the EPSG Dataset. PROJ's projinfo must be on the path.
//   node scripts/more-systems.js /usr/share/proj/proj.db
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import loadSqlite from "sql.js";
import { ESRI_SYSTEMS } from "./esri-systems.js";

const database = new (await loadSqlite()).Database(readFileSync(process.argv[2]));
const select = (query) => database.exec(query)[0].values;
const known = new Set(ESRI_SYSTEMS.flatMap(({ wkid, latestWkid }) => [wkid, latestWkid]));

// Nobody lays cable on the sheets of the Antarctic map.
const projected = select(`
  SELECT p.code + 0 FROM projected_crs p JOIN conversion_table c ON c.auth_name = 'EPSG' AND c.code = conversion_code
  WHERE p.auth_name = 'EPSG' AND NOT p.deprecated AND method_code IN (9801, 9802, 9807, 9808)
    AND p.name NOT LIKE '%SCAR%' ORDER BY 1`).filter(([code]) => !known.has(code));
const rows = projected.map(([code]) => {
  known.add(code);
  const wkt = execFileSync("projinfo", ["-q", "--single-line", "-o", "WKT1_ESRI", `EPSG:${code}`], {
    encoding: "utf8",
  });
  return `${code} ${wkt.trim()}`;
});

const withHeights = select(`
  SELECT code + 0, horiz_crs_code + 0 FROM compound_crs WHERE auth_name = 'EPSG'
  UNION SELECT high.code + 0, min(flat.code + 0) FROM geodetic_crs high JOIN geodetic_crs flat USING (auth_name, datum_code)
    WHERE auth_name = 'EPSG' AND high.type = 'geographic 3D' AND flat.type = 'geographic 2D' AND NOT flat.deprecated
    GROUP BY 1`).filter(([code, flat]) => !known.has(code) && known.has(flat));

const [[version]] = select("SELECT value FROM metadata WHERE key = 'EPSG.VERSION'");
const header = `# Written by scripts/more-systems.js. Derived from the EPSG Dataset ${version} (IOGP, epsg.org), through PROJ.
# The systems that Esri's lists lack. A code is followed by its WKT or, if it adds heights to another system, by that code.`;
const lines = [header, ...rows, ...withHeights.map((codes) => codes.join(" "))];
writeFileSync(new URL("../data/more-systems.txt", import.meta.url), `${lines.join("\n")}\n`);
