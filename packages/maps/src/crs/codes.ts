import { PARTS, SYSTEMS } from "../generated/systems.js";

/** The definition, in Esri's WKT, of the system with an EPSG or Esri code. scripts/generate.js packs the table. */
export function definitionOf(code: number): string | undefined {
  const row = new RegExp(`=${code}=\\S* (.*)`).exec(SYSTEMS)?.[1];
  if (row === undefined) return undefined;
  const [base, pattern, ...numbers] = row.split(" ");
  const parts = PARTS.split("\n");
  const projection = parts[Number(pattern)].replaceAll("#", () => numbers.shift() as string);
  return projection === "" ? parts[Number(base)] : `PROJCS["${code}",${parts[Number(base)]}${projection}`;
}
