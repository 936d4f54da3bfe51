import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/** Esri's geographic and projected systems, each with its `wkid`, `latestWkid` and `wkt`. */
export const ESRI_SYSTEMS = [
  ...require("@esri/proj-codes/pe_list_geogcs.json").GeographicCoordinateSystems,
  ...require("@esri/proj-codes/pe_list_projcs.json").ProjectedCoordinateSystems,
];
