export {
  attributeNames,
  findNames,
  fold,
  get,
  isExisting,
  isRecord,
  joinGroups,
  matchName,
  put,
  setReserved,
  without,
} from "./attributes.js";
export { codeOfCrs, kindOfCrs } from "./geometry/crs.js";
export type { Point } from "./geometry/points.js";
export { type Geometry, readGeometry } from "./geometry/shapes.js";
export { checkInput } from "./limits.js";
export { badFile, count, expected, inFile, show, showList, withChoices } from "./messages.js";
export { pickReadOptions } from "./options.js";
export { suggest } from "./suggest.js";
export { findDegrees, findPlanar, ID_NAMES, LABEL_NAMES, WEIGHT_NAMES } from "./tables/column-names.js";
export { type Records, readTables } from "./tables/records.js";
export { decodeBytes, decodeText } from "./text/decode.js";
export { parseJson } from "./text/json.js";
export { readDegrees, readNumbers } from "./text/numbers.js";
export { countUnpacked, gunzip, isZip, unlessDamaged, unzip, zip } from "./unpack.js";
export { escapeXml } from "./writers/graphml.js";
