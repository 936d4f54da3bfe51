// Writes the tables of coordinate systems and datum shifts as modules, which run in a browser too.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { ESRI_SYSTEMS } from "./esri-systems.js";

const NUMBER = /(?<=,)-?[\d.]+(?=\])/g;

const read = (name) =>
  readFileSync(new URL(`../data/${name}`, import.meta.url), "utf8")
    .replace(/^#.*\n/gm, "")
    .trim();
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
const more = read("more-systems.txt")
  .split("\n")
  .map((row) => row.split(/ (.*)/));
const defined = more.filter(([, wkt]) => Number.isNaN(Number(wkt))).map(([code, wkt]) => ({ wkid: Number(code), wkt }));
const codesWithHeights = (codes) => more.filter(([, flat]) => codes.includes(Number(flat))).map(([code]) => code);
const systems = [...ESRI_SYSTEMS, ...defined].map(({ wkid, latestWkid = wkid, wkt }) => {
  const [, base, projection = ""] = /(GEOGCS.*?)(,PROJECTION.*)?$/.exec(wkt);
  const numbers = (projection.match(NUMBER) ?? []).map(Number);
  const pattern = projection.replace(NUMBER, "#");
  return `\n${[...new Set([wkid, latestWkid, ...codesWithHeights([wkid, latestWkid])])].map((code) => `=${code}=`).join("")} ${[numberOf(base), numberOf(pattern), ...numbers].join(" ")}`;
});

mkdirSync(folder, { recursive: true });
write("systems.ts", "From @esri/proj-codes, copyright Esri, under the Apache License 2.0. EPSG codes are IOGP's.", {
  PARTS: [...parts.keys()].join("\n"),
  SYSTEMS: systems.join(""),
});
write("datum-shifts.ts", "Derived from the EPSG Dataset (IOGP, epsg.org).", {
  DATUM_SHIFTS: read("datum-shifts.txt"),
});
