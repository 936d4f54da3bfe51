import { existsSync } from "node:fs";

const ENTRIES = ["index", "kernel", "text", "threads/node", "threads/browser", "threads/worker"];

// Each package's own files are joined into a few, because Node takes over a millisecond to load each module and
// that was half the time of a small solve. Dependencies stay outside, and tsc writes the declarations.
export default {
  input: Object.fromEntries(ENTRIES.map((name) => [name, `src/${name}.ts`]).filter(([, file]) => existsSync(file))),
  external: (specifier) => !specifier.startsWith(".") && !specifier.endsWith(".ts"),
  preserveEntrySignatures: "strict",
  output: { dir: "dist", cleanDir: true, minifyInternalExports: false },
  logLevel: "warn",
};
