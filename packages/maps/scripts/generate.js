// Writes the tables of coordinate systems and datum shifts as modules, which run in a browser too.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const NUMBER = /(?<=,)-?[\d.]+(?=\])/g;

const require = createRequire(import.meta.url);
const folder = new URL("../src/generated/", import.meta.url);
const write = (name, credit, constants) => {
  const lines = Object.entries(constants).map(
    ([key, text]) => `export const ${key}: string = ${JSON.stringify(text)};`,
  );
  writeFileSync(new URL(name, folder), `/*! ${credit} */\n${lines.join("\n")}\n`);
};

// Thousands of definitions share a few hundred datums and patterns, so each is stored as those two and its numbers.
const parts = new Map();
const numberOf = (part) => parts.get(part) ?? parts.set(part, parts.size).get(part);
const systems = [
  ...require("@esri/proj-codes/pe_list_geogcs.json").GeographicCoordinateSystems,
  ...require("@esri/proj-codes/pe_list_projcs.json").ProjectedCoordinateSystems,
].map(({ wkid, latestWkid, wkt }) => {
  const [, base, projection = ""] = /(GEOGCS.*?)(,PROJECTION.*)?$/.exec(wkt);
  const numbers = (projection.match(NUMBER) ?? []).map(Number);
  const pattern = projection.replace(NUMBER, "#");
  return `\n${[...new Set([wkid, latestWkid])].map((code) => `=${code}=`).join("")} ${[numberOf(base), numberOf(pattern), ...numbers].join(" ")}`;
});

mkdirSync(folder, { recursive: true });
write("systems.ts", "From @esri/proj-codes, copyright Esri, under the Apache License 2.0. EPSG codes are IOGP's.", {
  PARTS: [...parts.keys()].join("\n"),
  SYSTEMS: systems.join(""),
});
write("datum-shifts.ts", "Derived from the EPSG Dataset (IOGP, epsg.org).", {
  DATUM_SHIFTS: readFileSync(new URL("../data/datum-shifts.txt", import.meta.url), "utf8")
    .replace(/^#.*\n/gm, "")
    .trim(),
});
