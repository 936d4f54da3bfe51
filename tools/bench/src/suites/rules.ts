import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { compare, comparisonMethod } from "../comparison.js";
import { type Question, readColumns } from "../data.js";
import { type Settings, usage } from "../settings.js";

/** Backbones under hubs, ring limits, spurs and risk groups. */
export async function rules(settings: Settings): Promise<void> {
  const folder = join(dirname(settings.reference), "rules");
  const cases = readColumns(settings.reference, ["network", "flags", "best", "proved"]).map((row) => ({
    name: `${row.network} ${row.flags}`,
    path: join(folder, `${row.network}.links.csv`),
    nodes: join(folder, `${row.network}.sites.csv`),
    question: readFlags(row.flags),
    best: Number(row.best),
    proved: row.proved === "yes",
  }));
  const methods = (settings.algorithms ?? ["auto", "search"]).map((name) => comparisonMethod(settings, name, 10));
  await compare(settings, settings.select(cases), methods);
}

function readFlags(flags: string): Question {
  const text = { type: "string" } as const;
  const options = {
    k: { ...text, short: "k" },
    hub: { ...text, multiple: true },
    "dual-homing": { type: "boolean" },
    "max-ring": text,
    "max-spur": text,
    risk: text,
    length: text,
    connectivity: text,
  } as const;
  const { values } = usage(() => parseArgs({ args: flags.split(/\s+/), options }));
  const numberOf = (value?: string): number | undefined => (Number.isNaN(Number(value)) ? undefined : Number(value));
  return {
    k: numberOf(values.k),
    hubs: values.hub,
    dualHoming: values["dual-homing"],
    maxRing: numberOf(values["max-ring"]),
    maxSpur: numberOf(values["max-spur"]) ?? values["max-spur"],
    risk: values.risk,
    length: values.length,
    connectivity: values.connectivity as Question["connectivity"],
  };
}
