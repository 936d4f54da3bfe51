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
  readFlag,
  setReserved,
  without,
} from "./attributes.js";
export { codeOfCrs, isWgs84, kindOfCrs, statedCrs } from "./geometry/crs.js";
export { isPoint } from "./geometry/points.js";
export { readGeometry } from "./geometry/shapes.js";
export type { Geometry } from "./geometry/well-known.js";
export { readWkb } from "./geometry/wkb.js";
export { isWkt } from "./geometry/wkt.js";
export { checkInput, checkTableSize } from "./limits.js";
export { checkRoom } from "./memory.js";
export { badFile, expected, inFile, show, showList, withChoices } from "./messages.js";
export { pickReadOptions } from "./options.js";
export { checkDownload, checkRemark, failedDownload, refuseEsriJson } from "./readers/downloads.js";
export { namesOfStreet } from "./street-names.js";
export { suggest } from "./suggest.js";
export { findDegrees, findEnds, findPlanar, ID_NAMES, LABEL_NAMES, WEIGHT_NAMES } from "./tables/column-names.js";
export { type Records, readTables } from "./tables/records.js";
export { decodeBytes, decodeText, isMostlyUtf8 } from "./text/decode.js";
export { readDegrees } from "./text/degrees.js";
export { parseJson } from "./text/json.js";
export { readNumbers } from "./text/numbers.js";
export { type Element, typed, walkXml } from "./text/xml.js";
export { countUnpacked, gunzip, isZip, unlessDamaged, unzip, zip } from "./unpack.js";
export { writeCsv } from "./writers/csv.js";
export { escapeXml } from "./writers/graphml.js";
