#!/usr/bin/env node
import module from "node:module";

// From Node 22 on, later runs start sooner.
module.enableCompileCache?.();

const { main } = await import("../dist/main.js").catch((error) => {
  if (error.code !== "ERR_MODULE_NOT_FOUND") throw error;
  console.error('biconnect is not built yet. In the checkout, run "npm run setup" and then "npm run build".');
  process.exit(1);
});
await main();
