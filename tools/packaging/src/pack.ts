// `npm run pack -- NAME…` packs the named packages and the siblings that they need, and says how to install them.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { packPackages } from "./tarballs.js";
import { listPackages, ROOT, withSiblings } from "./workspace.js";

const ids = process.argv.slice(2).map((name) => name.replace(/^@biconnect\//, ""));
const known = listPackages().map(({ id }) => id);
const unknown = ids.find((id) => !known.includes(id));
if (ids.length === 0 || unknown !== undefined) {
  const cause = unknown === undefined ? "No package is named." : `There is no package "${unknown}".`;
  console.error(`${cause} Run "npm run pack -- NAME" with one or more of: ${known.join(", ")}.`);
  process.exit(2);
}

const folder = join(ROOT, "out", ids.join("-"));
// Tarballs of older versions would be installed along with the new ones.
rmSync(folder, { recursive: true, force: true });
const tarballs = packPackages(withSiblings(ids), folder);
console.log(`In your project, run:\n\nnpm install ${tarballs.map((path) => `"${path}"`).join(" ")}`);
