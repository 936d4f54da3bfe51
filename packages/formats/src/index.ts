export { MAX_FILE_BYTES } from "./limits.js";
export { readNetwork } from "./read-network.js";
export {
  type CoordinateKind,
  NETWORK_FORMATS,
  type NetworkFile,
  type NetworkFormat,
  type ReadOptions,
  type TextOptions,
} from "./types.js";
