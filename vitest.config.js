import { defineConfig } from "vitest/config";

/** Ends the run with one uncoloured line of totals, for logs. */
const totals = {
  onTestRunEnd(modules, errors) {
    const states = modules.flatMap((module) => [...module.children.allTests()].map((test) => test.result().state));
    const count = (state) => states.filter((other) => other === state).length;
    const broken = errors.length + modules.filter((module) => module.errors().length > 0).length;
    console.log(`${count("passed")} passed, ${count("failed") + broken} failed, ${count("skipped")} skipped`);
  },
};

const scale = Number(process.env.BICONNECT_RUNS ?? 1);

export default defineConfig({
  test: {
    include: ["{packages,tools}/*/test/**/*.test.{js,ts}", "examples/variants/*.test.js"],
    setupFiles: ["./vitest.setup.js"],
    reporters: ["default", totals],
    testTimeout: 120_000 * scale,
    hookTimeout: 120_000,
    maxWorkers: 2,
    // Built siblings run as Node runs them, which is also several times faster than transformed.
    server: { deps: { external: [/\/(packages|tools)\/[^/]+\/dist\//] } },
  },
});
