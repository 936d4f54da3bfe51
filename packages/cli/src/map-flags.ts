import type { MapOptions, Place } from "@biconnect/maps";
import { InvalidArgumentError, Option } from "commander";
import { parseMetres } from "./rule-flags.js";

/** The parsed flags that only a map takes. Files are paths. */
export type MapFlags = Pick<
  MapOptions,
  "sites" | "layer" | "sitesLayer" | "lines" | "hubAt" | "rates" | "snap" | "joinCrossings" | "crs" | "sitesCrs"
>;

const PLACE = /^\s*([+-]?\d+(?:\.\d+)?)\s*,\s*([+-]?\d+(?:\.\d+)?)\s*$/;

function places(text: string, earlier: Place[] = []): Place[] {
  const [, lat, lon] = PLACE.exec(text) ?? [];
  if (lat === undefined) throw new InvalidArgumentError("Expected a latitude and a longitude, such as 48.41,15.60.");
  return [...earlier, { lat: Number(lat), lon: Number(lon) }];
}

function metres(text: string): number {
  const value = parseMetres(text);
  if (value >= 0 && value < Infinity) return value;
  throw new InvalidArgumentError("Expected a length, at least 0, such as 2 or 2m.");
}

/** The flags that read the file as a map. Each call makes new options. */
export function mapOptions(): Option[] {
  return [
    new Option("--sites <file|key=value>", "reads the file as streets, to serve the sites in a file or with a tag"),
    new Option("--layer <name>", "the layer that holds the streets"),
    new Option("--sites-layer <name>", "the layer that holds the sites"),
    new Option("--lines <file>", "more lines, such as existing ducts; may be repeated").argParser(
      (path, earlier: string[] = []) => [...earlier, path],
    ),
    new Option("--hub-at <lat,lon>", "a hub at a place; may be repeated").argParser(places),
    new Option("--rates <file>", "a table of costs per metre (default: the cost is metres)"),
    new Option("--snap <metres>", "a dead end joins the lines this near (default: 0.5)").argParser(metres),
    new Option("--join-crossings", "lines join where they cross"),
    new Option("--crs <code>", "the coordinate system of a file that states none or a wrong one, such as EPSG:25833"),
    new Option("--sites-crs <code>", "the same for the file of sites alone"),
  ].map((option) => option.helpGroup("Maps:"));
}
