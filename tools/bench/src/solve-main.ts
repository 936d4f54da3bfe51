// Calls `solve` in a fresh process and prints the answer, whose `seconds` leave out Node's start and reading the file.
import { solve } from "@biconnect/solver";
import { openNetwork } from "./data.js";

const [path, options] = process.argv.slice(2);
console.log(JSON.stringify(await solve((await openNetwork(path)).graph, JSON.parse(options))));
