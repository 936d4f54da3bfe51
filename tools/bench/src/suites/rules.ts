import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { generateBackbone } from "../backbone.js";
import { compare, comparisonMethod } from "../comparison.js";
import { isResultTable, type KnownCost, type Question, readColumns, readResults } from "../data.js";
import { inScratchFolder } from "../scratch.js";
import { type Settings, usage } from "../settings.js";

/** Backbones under hubs, ring limits, spurs and risk groups. */
export async function rules(settings: Settings): Promise<void> {
  const path = settings.reference;
  if (!isResultTable(path)) {
    const cases = readColumns(path, ["network", "flags", "best", "proved"]).map((row) => ({
      name: `${row.network} ${row.flags}`,
      best: Number(row.best),
      proved: row.proved === "yes",
    }));
    return compareIn(join(dirname(path), "rules"), settings, settings.select(cases));
  }
  const cases = settings.select(readResults(path));
  await inScratchFolder(async (folder) => {
    for (const network of new Set(cases.map(({ name }) => name.split(" ")[0]))) {
      const { links, sites } = generateBackbone(settings.path(`topohub/sndlib/${network}.json`));
      writeFileSync(join(folder, `${network}.links.csv`), links);
      writeFileSync(join(folder, `${network}.sites.csv`), sites);
    }
    await compareIn(folder, settings, cases);
  });
}

/** The name of a case is that of a network in `folder`, and then the flags of its question. */
function compareIn(folder: string, settings: Settings, cases: KnownCost[]): Promise<void> {
  const methods = (settings.algorithms ?? ["auto", "search"]).map((name) => comparisonMethod(settings, name, 10));
  const withFiles = cases.map((item) => {
    const [network, ...flags] = item.name.split(/\s+/);
    const [path, nodes] = [join(folder, `${network}.links.csv`), join(folder, `${network}.sites.csv`)];
    return { ...item, path, nodes, question: readFlags(flags) };
  });
  return compare(settings, withFiles, methods);
}

function readFlags(args: string[]): Question {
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
  const { values } = usage(() => parseArgs({ args, options }));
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
