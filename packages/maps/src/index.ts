export { showMetres } from "@biconnect/graph/kernel";
export { type ChangedLink, type Comparison, comparePlans } from "./existing/compare-plans.js";
export type { ChangedSite, SiteChanges } from "./existing/compare-sites.js";
export { coveredShares, type PlanOnGraph } from "./existing/match-plan.js";
export { writeAudit, writeChanges } from "./existing/write-findings.js";

export { GAP_MARK } from "./network/graph.js";
export { placeName } from "./network/place-name.js";
export { mapFileRole } from "./read/role.js";
export { type FeatureKind, surveyMapFile } from "./read/survey.js";
export { buildMap, HUB_OPTIONS, type MapSource, readMap, readMapSource, SOURCE_OPTIONS } from "./read-map.js";
export { isRatesTable } from "./source/rates.js";
export type {
  DrawingFacts,
  HubOptions,
  MapFacts,
  MapOptions,
  MapSite,
  Mending,
  NamedBytes,
  Place,
  SourceOptions,
  StreetMap,
} from "./types.js";
export type { GisFormat } from "./write/layers.js";
export { listOtherTables } from "./write/other-tables.js";
export { PLAN_FORMATS, type PlanFormat, writePlan } from "./write/write-plan.js";
