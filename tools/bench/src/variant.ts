import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Algorithm } from "@biconnect/solver";
import { inScratchFolder } from "./scratch.js";

/**
 * A variant as the benchmark runs it. Like `paper` it gets no help from the solver, unless it asks for help, as a
 * variant of `approx` does. An error is printed with its stack, which the answer's note leaves out.
 */
export function asMeasured(variant: Algorithm): Algorithm {
  return {
    name: variant.name,
    rules: variant.rules,
    assisted: variant.assisted ?? false,
    refuses: (instance) => variant.refuses?.(instance),
    async solve(instance, run): Promise<void> {
      try {
        await variant.solve(instance, run);
      } catch (error) {
        console.error(error);
        throw error;
      }
    },
  };
}

/** Calls `work` with the value for `--algorithm`: a built-in name as it is, or a module that wraps the variant. */
export function withAlgorithm<T>(algorithm: string, work: (algorithm: string) => Promise<T>): Promise<T> {
  if (!/[./\\]/.test(algorithm)) return work(algorithm);
  return inScratchFolder((folder) => {
    const module = join(folder, "variant.mjs");
    const lines = [
      `import { asMeasured } from ${JSON.stringify(import.meta.url)};`,
      `import variant from ${JSON.stringify(pathToFileURL(algorithm).href)};`,
      "export default asMeasured(variant);",
    ];
    writeFileSync(module, lines.join("\n"));
    return work(module);
  });
}
