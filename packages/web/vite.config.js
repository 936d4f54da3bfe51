import { fileURLToPath } from "node:url";

export default {
  // Relative addresses let any host serve the page from any folder.
  base: "./",
  logLevel: "error",
  resolve: { alias: { "#examples": fileURLToPath(new URL("../../examples", import.meta.url)) } },
  worker: { format: "es" },
  build: {
    outDir: "dist/page",
    assetsInlineLimit: 0,
    license: { fileName: "licenses.txt" },
    reportCompressedSize: false,
  },
};
