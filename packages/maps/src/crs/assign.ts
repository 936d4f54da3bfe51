import { isWgs84, kindOfCrs } from "@biconnect/formats/kernel";
import { InputError } from "@biconnect/graph";
import type { SourceOptions } from "../types.js";
import { type ChosenLayer, lacksSystem, unknownSystem } from "./to-wgs84.js";

/** The features of a map, by what they are for. The first of `lines` is of the main file. */
export interface Selections {
  readonly lines: ChosenLayer[];
  readonly sites: ChosenLayer[];
}

/** Refuses a system that is not known, even if no layer turns out to need it. */
export async function checkSystems({ crs, sitesCrs }: SourceOptions): Promise<void> {
  for (const [option, system] of Object.entries({ crs, sitesCrs })) {
    if (system === undefined || isWgs84(system)) continue;
    if ((await import("./projection.js")).findConversion(system, [0, 0], new Map())) continue;
    throw new InputError("bad-option", unknownSystem(system, option));
  }
}

/**
 * Settles the system of each layer. `crs` goes to the layers that lack one. If none does, it corrects the first layer
 * that can be in any system, and those that state the same. A table of x and y with no system takes that of the streets.
 */
export function assignSystems(read: Selections, { crs, sitesCrs }: SourceOptions, notes: string[]): Selections {
  const given = new Map<ChosenLayer, string>(
    sitesCrs === undefined ? [] : read.sites.map((layer) => [layer, sitesCrs]),
  );
  const open = [...read.lines, ...read.sites].filter((layer) => !given.has(layer) && layer.system.kind !== "fixed");
  const lacking = open.filter(lacksSystem);
  const streets = read.lines[0].system;
  if (crs !== undefined) {
    const isLikeFirst = ({ system }: ChosenLayer): boolean => JSON.stringify(system) === JSON.stringify(open[0].system);
    for (const layer of lacking.length > 0 ? lacking : open.filter(isLikeFirst)) given.set(layer, crs);
    if (open.length === 0) notes.push("`crs` changes nothing, since all positions are latitudes and longitudes.");
  } else if (streets.kind === "stated" && !lacking.includes(read.lines[0]) && kindOfCrs(streets.text) === "planar") {
    for (const layer of lacking.filter(({ system }) => system.kind === "customary")) {
      given.set(layer, streets.text);
      notes.push(`${layer.file} states no coordinate system, so that of ${read.lines[0].file} was assumed.`);
    }
  }
  const assign = (layer: ChosenLayer): ChosenLayer => {
    const text = given.get(layer);
    return text === undefined ? layer : { ...layer, system: { kind: "stated", text } };
  };
  return { lines: read.lines.map(assign), sites: read.sites.map(assign) };
}
