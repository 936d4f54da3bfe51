export { MAX_FILE_BYTES } from "./limits.js";
export { type NodeListOptions, readNodeList, resolveNode } from "./node-names.js";
export { type AnswerFile, type AnswerOptions, readAnswer } from "./read-answer.js";
export { readNetwork } from "./read-network.js";
export {
  type CoordinateKind,
  NETWORK_FORMATS,
  type NetworkFile,
  type NetworkFormat,
  type ReadOptions,
  type TextOptions,
  type WantedLinks,
} from "./types.js";
export { ANSWER_FORMATS, type AnswerFormat, checkAnswerFormat, writeAnswer, writeFrontier } from "./write.js";
