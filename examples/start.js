// Designs a European network to an operator's rules, and compares its cost with that of a network with no protection.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";

const question = "solve examples/europe-links.csv --nodes examples/europe-sites.csv --hub Frankfurt,Vienna";
const rules = "--dual-homing --length unit --max-ring 10 --max-spur needed";

/** Runs one command, prints the first `lines` of its summary, and returns the cost of its answer. */
function biconnect(flags, answerFile, lines) {
  const line = `${question} ${flags} -o ${answerFile}`;
  console.log(`\n$ biconnect ${line}`);
  const command = ["packages/cli/bin/biconnect.js", ...line.split(" ")];
  const summary = execFileSync(process.execPath, command, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
  console.log(summary.split("\n").slice(0, lines).join("\n"));
  return JSON.parse(readFileSync(answerFile, "utf8")).cost;
}

mkdirSync("out", { recursive: true });
const design = biconnect(`${rules} -o out/europe.html`, "out/europe.json", Infinity);
const tree = biconnect("--max-spur any", "out/tree.json", 1);
console.log(`\nThe protected design costs ${Math.round((100 * (design - tree)) / tree)}% more than the plain tree.`);
console.log("Open out/europe.html to see it.");
