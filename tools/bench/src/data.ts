import { readFileSync } from "node:fs";
import { type NetworkFile, readNetwork } from "@biconnect/formats";
import { InputError, type ProblemOptions } from "@biconnect/graph";
import Papa from "papaparse";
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

/** The least cost that is known for the case of this name. */
export interface KnownCost {
  readonly name: string;
  readonly best: number;
  /** Whether `best` is the optimum. */
  readonly proved: boolean;
}

/** A case with the least cost that is known. */
export interface ReferenceCase extends Case, KnownCost {}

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

/** The rows of a CSV file, by the headings in its first line. */
function readRows(path: string): { headings: string[]; rows: Record<string, string>[] } {
  const trim = (cell: string): string => cell.trim();
  const { data, meta } = Papa.parse<Record<string, string>>(String(access(path, readFileSync)), {
    header: true,
    skipEmptyLines: "greedy",
    transform: trim,
    transformHeader: trim,
  });
  return { headings: meta.fields ?? [], rows: data };
}

/** The rows of a CSV file, each of which must have something in the named columns. */
export function readColumns<Name extends string>(path: string, names: Name[]): Record<Name, string>[] {
  const { headings, rows } = readRows(path);
  const missing = names.find((name) => !headings.includes(name));
  if (missing) throw new InputError("bad-file", `${path} has no column "${missing}".`);
  for (const [index, row] of rows.entries()) {
    const blank = names.find((name) => !row[name]);
    if (blank) throw new InputError("bad-file", `Row ${index + 1} of ${path} has no ${blank}.`);
  }
  return rows;
}

/** Whether a table is one that a suite wrote, as the published ones are. Its first column then states each case. */
export function isResultTable(path: string): boolean {
  return readRows(path).headings[0] === "case";
}

/** The cases of a table that a suite wrote. A cost counts as proved if some run in its row is optimal. */
export function readResults(path: string): KnownCost[] {
  return readColumns(path, ["case", "best known"]).map((row) => ({
    name: row.case,
    best: Number(row["best known"]),
    proved: Object.values(row).includes("optimal"),
  }));
}

/** The name of a reference case, which holds its file, its k, its root if it has one, and its connectivity. */
const CASE_NAME = /^(.+) k=(\S+) (?:unrooted|root=(.+)) (\S+)$/;

/** Every case of the table given by `--reference`, or of the suite's published one. */
export function readReference(settings: Settings, path = settings.reference): ReferenceCase[] {
  const cases = isResultTable(path)
    ? readResults(path)
    : readColumns(path, ["file", "k", "root", "connectivity", "best", "proved"]).map((row) => ({
        name: `${row.file} k=${row.k} ${row.root === "-" ? "unrooted" : `root=${row.root}`} ${row.connectivity}`,
        best: Number(row.best),
        proved: row.proved === "yes",
      }));
  return cases.map((item) => {
    const [, file, k, root, connectivity] = CASE_NAME.exec(item.name) ?? [];
    if (!file) throw new InputError("bad-file", `"${item.name}" in ${path} is no case of the suite ${settings.suite}.`);
    const question = { k: Number(k), root, connectivity: connectivity as Question["connectivity"] };
    return { ...item, path: settings.path(file), question };
  });
}
