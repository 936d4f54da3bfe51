// Loads the command's bundle, which ../rolldown.config.js builds. Each file of it has its bytecode beside it, so nothing
// is parsed at the start. Another version of Node rejects that bytecode, and then compiles the source as usual.
const { readFileSync, writeFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { dirname, join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { setFlagsFromString } = require("node:v8");
const { Script } = require("node:vm");

// These flags are set here, since bytecode is accepted only under the flags that it was made with.
// V8 optimises WebAssembly after a few milliseconds of use, and an exit waits for that: up to half a second.
setFlagsFromString("--wasm-tiering-budget=300000000");
// Headers are matched against dozens of patterns, a few times each, which is quicker than compiling them.
setFlagsFromString("--regexp-tier-up-ticks=100");
optimise("late");

/** By this time a run is no short one. */
const MILLISECONDS_OF_SHORT_RUN = 200;

/** A short run loses more by optimising JavaScript early than it gains, and a long one gains. That is measured for Node 20 only. */
function optimise(when) {
  if (process.versions.node.startsWith("20."))
    setFlagsFromString(`--interrupt-budget=${when === "late" ? 1000000 : 135168}`);
}

/** What bundled code uses in place of the two things that only a module can do. */
const unbundled = {
  import: (url) => import(url),
  /** The address of the file that is reached by resolving each specifier from the one before. */
  url: (specifiers) =>
    pathToFileURL(specifiers.reduce((from, specifier) => createRequire(from).resolve(specifier), __filename)).href,
};

/** Commander asks at once for this module, which is slow to load and which only `ui` uses. */
const DEFERRED = { "node:child_process": { spawn: (...args) => require("node:child_process").spawn(...args) } };

const modules = new Map();

/** The exports of one file of the bundle. */
function load(file) {
  if (!modules.has(file)) {
    const module = { exports: {} };
    modules.set(file, module);
    const requireBeside = (name) =>
      name.startsWith(".") ? load(join(dirname(file), name)) : (DEFERRED[name] ?? require(name));
    optimise("late");
    const run = compile(file, readFileSync(`${file}.bytecode`)).runInThisContext();
    if (process.uptime() * 1000 > MILLISECONDS_OF_SHORT_RUN) optimise("early");
    run(module.exports, requireBeside, module, file, dirname(file), unbundled);
  }
  return modules.get(file).exports;
}

/** Compiles every function in one file of the bundle, and writes the bytecode beside it. */
function saveBytecode(file) {
  setFlagsFromString("--no-lazy");
  const script = compile(file);
  setFlagsFromString("--lazy");
  writeFileSync(`${file}.bytecode`, script.createCachedData());
}

function compile(filename, cachedData) {
  const parameters = "exports, require, module, __filename, __dirname, unbundled";
  return new Script(`(function (${parameters}) {${readFileSync(filename, "utf8")}\n})`, { filename, cachedData });
}

module.exports = { load, saveBytecode };
