#!/usr/bin/env node
// This folder is CommonJS, because Node starts that sooner than a module.
const { existsSync } = require("node:fs");
const { join } = require("node:path");

const entry = join(__dirname, "../dist/command/main.cjs");
if (existsSync(entry)) require("./bundle.js").load(entry).main();
else {
  console.error('biconnect is not built yet. In the checkout, run "npm run setup" and then "npm run build".');
  process.exitCode = 1;
}
