// Writes src/generated: the viewer and the world's outlines as strings, so that rendering needs no file access.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";
import { packWorld } from "./world.js";

const inSource = (path) => fileURLToPath(new URL(`../src/${path}`, import.meta.url));

function writeModule(name, constants) {
  const lines = Object.entries(constants).map(
    ([key, text]) => `export const ${key}: string = ${JSON.stringify(text)};\n`,
  );
  writeFileSync(inSource(`generated/${name}.ts`), `// Written by scripts/generate.js.\n${lines.join("")}`);
}

/** The licences of the libraries in a bundle, each text once. They must go wherever their code does. */
function listLicences(moduleIds) {
  const folders = moduleIds.flatMap((id) => id.match(/^.*node_modules.[^/\\]+/)?.[0] ?? []);
  return [...new Set(folders.map((folder) => readFileSync(`${folder}/LICENSE`, "utf8")))].sort().join("\n");
}

const { output } = await build({
  input: inSource("viewer/main.ts"),
  write: false,
  output: { format: "iife", minify: true },
});
const [{ code, imports, moduleIds }] = output;
if (imports.length > 0) throw new Error(`Build ${imports.join(" and ")} first.`);
if (/<\/script|<!--/i.test(code)) throw new Error("The viewer holds text that would end its script element.");

mkdirSync(inSource("generated"), { recursive: true });
writeModule("viewer", {
  SCRIPT: `${code}/*\n${listLicences(moduleIds)}*/`,
  STYLE: readFileSync(inSource("viewer/style.css"), "utf8").replace(/\s+/g, " "),
});
writeModule("world", { WORLD: JSON.stringify(packWorld()) });
