import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import library from "../../rolldown.config.js";
import bundle from "./bin/bundle.js";

const FOLDER = "dist/command";

/** The modules that find a file by their own address, and the specifiers that lead to each where it is installed. */
const ADDRESSES = [
  [/cli.src.program\.ts$/, ["../dist/index.js"]],
  [/web.dist.index\.js$/, ["@biconnect/web"]],
  [/solver.dist.threads.node\.js$/, ["@biconnect/solver", "#threads"]],
  [/highs\.mjs$/, ["@biconnect/solver", "@biconnect/lp", "highs"]],
  [/zip-core-base\.js$/, ["@biconnect/formats", "@zip.js/zip.js"]],
];

/** Makes modules work as the scripts that bin/bundle.js loads. */
const scripts = {
  name: "scripts",
  transform(code, id) {
    if (/cli.src.method\.ts$/.test(id)) return code.replace("await import(", "await unbundled.import(");
    if (!code.includes("import.meta.url")) return null;
    const [, specifiers] = ADDRESSES.find(([path]) => path.test(id)) ?? this.error(`Add ${id} to ADDRESSES.`);
    return code.replaceAll("import.meta.url", `unbundled.url(${JSON.stringify(specifiers)})`);
  },
  writeBundle(_, files) {
    for (const name of Object.keys(files)) if (name.endsWith(".cjs")) bundle.saveBytecode(join(FOLDER, name));
  },
};

/** Gathers the licences of the libraries in the bundle. */
const licences = {
  name: "licences",
  generateBundle() {
    const folders = [...this.getModuleIds()].flatMap(
      (id) => id.match(/^.*node_modules.(@[^/\\]+.)?[^/\\]+/)?.[0] ?? [],
    );
    const notices = [...new Set(folders)].sort().map((folder) => {
      const read = (file) => readFileSync(join(folder, file), "utf8");
      const { name, license } = JSON.parse(read("package.json"));
      const texts = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
      return [`${name} (${license})`, ...texts.map(read)].join("\n\n");
    });
    this.emitFile({ type: "asset", fileName: "LICENSES.txt", source: notices.join("\n\n") });
  },
};

// Node takes longer to find and parse the command's modules than to solve a small network. So the command is also built
// with all that it imports, into scripts whose bytecode can be saved.
const command = {
  input: "src/main.ts",
  platform: "node",
  // A library's `main` may be a UMD file, whose own imports a bundler cannot see.
  resolve: { mainFields: ["module", "main"] },
  plugins: [scripts, licences],
  output: {
    dir: FOLDER,
    format: "cjs",
    entryFileNames: "[name].cjs",
    chunkFileNames: "[name]-[hash].cjs",
    dynamicImportInCjs: false,
    comments: false,
  },
  logLevel: "warn",
  onLog: (level, log, handle) => handle(log.code === "UNRESOLVED_IMPORT" ? "error" : level, log),
};

export default [library, command];
