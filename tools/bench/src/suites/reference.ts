import { compare, comparisonMethod } from "../comparison.js";
import { readReference } from "../data.js";
import type { Settings } from "../settings.js";

/** The suite that runs `algorithms` side by side on the reference cases, unless the command line names others. */
export function reference(...algorithms: string[]): (settings: Settings) => Promise<void> {
  return async (settings) => {
    const methods = (settings.algorithms ?? algorithms).map((name) => comparisonMethod(settings, name, 30));
    await compare(settings, settings.select(readReference(settings)), methods);
  };
}
