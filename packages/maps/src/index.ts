export { showMetres } from "./geometry/earth.js";
export { placeName } from "./network/place-name.js";
export { mapFileRole } from "./read/role.js";
export { buildMap, type MapSource, readMap, readMapSource } from "./read-map.js";
export type {
  HubOptions,
  MapFacts,
  MapOptions,
  MapSite,
  NamedBytes,
  Place,
  SourceOptions,
  StreetMap,
} from "./types.js";
export { PLAN_FORMATS, type PlanFormat, writePlan } from "./write/write-plan.js";
