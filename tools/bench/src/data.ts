import { readFileSync } from "node:fs";
import { type NetworkFile, readNetwork } from "@biconnect/formats";
import { InputError, type ProblemOptions } from "@biconnect/graph";
import type { Settings } from "./settings.js";

/** The options of a problem that a command line can give. */
export type Question = Pick<
  ProblemOptions,
  "k" | "budget" | "prizes" | "root" | "connectivity" | "dualHoming" | "maxRing"
> & {
  readonly hubs?: readonly string[];
  readonly maxSpur?: number | string;
  readonly risk?: string;
  readonly length?: string;
};

/** A question about a network file. */
export interface Case {
  /** What the table shows, and `--only` matches. */
  readonly name: string;
  readonly path: string;
  /** The path of a table of nodes. */
  readonly nodes?: string;
  readonly question: Question;
}

/** A case with the least cost that is known. */
export interface ReferenceCase extends Case {
  readonly best: number;
  /** Whether `best` is the optimum. */
  readonly proved: boolean;
}

/** The result of a call on the file system, whose failure is the user's to mend. */
export function access<T>(path: string, read: (path: string) => T): T {
  try {
    return read(path);
  } catch (error) {
    const reason = (error as NodeJS.ErrnoException).code;
    throw new InputError("bad-file", `Cannot read ${path} (${reason}). tools/bench/README.md describes the data.`);
  }
}

/** Reads a network as the command line does. */
export function openNetwork(path: string, { nodes, question }: Partial<Case> = {}): Promise<NetworkFile> {
  const { length, risk, maxSpur } = question ?? {};
  const table = nodes === undefined ? {} : { nodes: access<Buffer>(nodes, readFileSync), nodesName: nodes };
  return readNetwork(access<Buffer>(path, readFileSync), { name: path, ...table, length, risk, maxSpur });
}

/** The lines of a text file that are not blank. */
export function readLines(path: string): string[] {
  const lines = String(access(path, readFileSync)).split(/\r?\n/);
  return lines.filter((line) => line.trim() !== "");
}

/** The named columns of a table that has commas between its cells and none within them. */
export function readColumns<Name extends string>(path: string, names: Name[]): Record<Name, string>[] {
  const [header = [], ...rows] = readLines(path).map((line) => line.split(",").map((cell) => cell.trim()));
  const missing = names.find((name) => !header.includes(name));
  if (missing) throw new InputError("bad-file", `${path} has no column "${missing}".`);
  return rows.map((cells, row) => {
    const entries = names.map((name) => [name, cells[header.indexOf(name)]]);
    const blank = entries.find(([, cell]) => !cell);
    if (blank) throw new InputError("bad-file", `Row ${row + 1} of ${path} has no ${blank[0]}.`);
    return Object.fromEntries(entries);
  });
}

/** Every row of the table given by `--reference`. */
export function readReference(settings: Settings): ReferenceCase[] {
  const rows = readColumns(settings.reference, ["file", "k", "root", "connectivity", "best", "proved"]);
  return rows.map(({ file, k, root, connectivity, best, proved }) => ({
    name: `${file} k=${k} ${root === "-" ? "unrooted" : `root=${root}`} ${connectivity}`,
    path: settings.path(file),
    question: { k: Number(k), root: root === "-" ? undefined : root, connectivity: connectivity as "vertex" | "edge" },
    best: Number(best),
    proved: proved === "yes",
  }));
}
