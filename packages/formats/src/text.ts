// The words for an answer, which the command and the page share. This entry loads no reader.
export { describeHeadline, describeProof, servedSites } from "./wording/headline.js";
export { field, sample, shorten, table, wrap } from "./wording/layout.js";
export { linkFinder } from "./wording/link-keys.js";
export { Names } from "./wording/names.js";
export { amount, column, count, describeGuarantee, percent } from "./wording/numbers.js";
export { describeFailure, describeObstacles } from "./wording/obstacles.js";
export { printable, toJson } from "./wording/printable.js";
export { findSites, type Sites } from "./wording/sites.js";
