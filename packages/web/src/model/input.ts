import type { ReadOptions } from "@biconnect/formats";
import type { SourceOptions } from "@biconnect/maps";
import type { FileRole } from "../index.js";

/** A file that the planner has opened. */
export interface InputFile {
  readonly name: string;
  readonly content: Blob;
  readonly role: FileRole;
}

/** The command's reading flags but those that name files. `sites` is a tag here, such as `amenity=school`. */
export type ReadingFlags = Omit<ReadOptions, "name" | "nodes" | "nodesName" | "requireCosts"> &
  Omit<SourceOptions, "streets" | "sites" | "lines" | "rates"> & {
    readonly sites?: string;
    readonly undirected?: boolean;
  };

/** Files, and how to read them. */
export interface Input {
  /** Differs between any two inputs, so that a worker can tell whether it has read this one. */
  readonly id: number;
  readonly files: readonly InputFile[];
  readonly flags: ReadingFlags;
}

let lastId = 0;

/** An input with a new id. */
export function createInput(files: readonly InputFile[], flags: ReadingFlags = {}): Input {
  return { id: ++lastId, files, flags };
}

/** The names of the files in one role. */
export function namesIn({ files }: Input, role: FileRole): string[] {
  return files.filter((file) => file.role === role).map(({ name }) => name);
}

/** The network file's name without its folder. */
export function titleOf(input: Input): string {
  return (namesIn(input, "network")[0] ?? "").replace(/^.*[/\\]/, "");
}

/** The content of the file that holds the network. While it stays the same, so do the question and the pinned plan. */
export function networkOf(input: Input | undefined): Blob | undefined {
  return input?.files.find(({ role }) => role === "network")?.content;
}

/** Whether two inputs give the same network and sites, so that a key means the same in both. */
export function haveSameSites(one: Input, other: Input): boolean {
  const [first, second] = [one, other].map((input) => {
    const { sites, sitesLayer, layer, idColumn } = input.flags;
    return [
      networkOf(input),
      input.files.find(({ role }) => role === "sites")?.content,
      sites,
      sitesLayer,
      layer,
      idColumn,
    ];
  });
  return first.every((value, index) => value === second[index]);
}
