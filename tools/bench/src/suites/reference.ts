import { compare, comparisonMethod } from "../comparison.js";
import { readReference } from "../data.js";
import type { Settings } from "../settings.js";

/** Any algorithms side by side on the reference cases. */
export async function reference(settings: Settings): Promise<void> {
  const names = settings.algorithms ?? ["search", "paper", "approx", "auto"];
  const methods = names.map((name) => comparisonMethod(settings, name, 30));
  await compare(settings, settings.select(readReference(settings)), methods);
}
