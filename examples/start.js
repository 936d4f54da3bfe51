// Designs a European network to an operator's rules, and compares its cost with that of a network with no protection.
import { mkdirSync, readFileSync } from "node:fs";
import { run } from "../packages/cli/dist/index.js";

const question = "solve examples/europe-links.csv --nodes examples/europe-sites.csv --hub Frankfurt,Vienna";
const rules = "--dual-homing --length unit --max-ring 10 --max-spur needed";

async function biconnect(line, out) {
  console.log(`\n$ biconnect ${line}`);
  const status = await run(line.split(" "), { out, err: (text) => process.stderr.write(text) });
  if (status !== 0) process.exit(status);
}

mkdirSync("out", { recursive: true });
await biconnect(`${question} ${rules} -o out/europe.html -o out/europe.json`, (text) => process.stdout.write(text));
await biconnect(`${question} --max-spur any -o out/tree.json`, (text) => console.log(text.split("\n")[0]));
const [design, tree] = ["europe", "tree"].map((name) => JSON.parse(readFileSync(`out/${name}.json`, "utf8")).cost);
console.log(`\nProtection costs ${design - tree}, or ${Math.round((100 * (design - tree)) / tree)}% more than the plain tree.`);
console.log("Open out/europe.html to see the design.");
