// Reads FILE with the formats package of CHECKOUT, in a process of its own. Prints the time and the graph's counts.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { timed } from "./statistics.js";

const [file, checkout] = process.argv.slice(2);
const entry = checkout ? pathToFileURL(resolve(checkout, "packages/formats/dist/index.js")).href : "@biconnect/formats";
const { readNetwork }: typeof import("@biconnect/formats") = await import(entry);
const bytes = readFileSync(file);
const { result, seconds } = await timed(() => readNetwork(bytes));
console.log(JSON.stringify({ seconds, order: result.graph.order, size: result.graph.size }));
