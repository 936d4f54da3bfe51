export type { Host } from "./host.js";
export { run } from "./run.js";
