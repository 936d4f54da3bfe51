import { existsSync } from "node:fs";
import { dirname, relative } from "node:path";
import type { Answer, Frontier } from "@biconnect/graph";
import { type OpenProject, type PathFinder, recordAnswer, type Saved, writeOutput } from "@biconnect/project";
import { type Output, writeOutputs } from "./files/outputs.js";
import { pathsFrom } from "./files/paths.js";
import type { Session } from "./session.js";

/** Prints an answer or a frontier, and writes it to each output. True if all were written. */
export async function deliver(
  session: Session,
  outputs: readonly Output[],
  { opened, result, saved }: { opened: OpenProject; result: Answer | Frontier; saved: Saved | undefined },
  describe: () => string[],
): Promise<boolean> {
  const { json, csv } = session.flags;
  if (csv) session.host.out((await writeOutput(opened, result, "csv")) as string);
  else
    session.print(
      json ? recordAnswer(opened, result, printedPaths(session, outputs, opened, saved)) : result,
      describe,
    );
  return writeOutputs(session, outputs, ({ format, pathOf }) => writeOutput(opened, result, format, pathOf));
}

/** Printed JSON names its files from the folder that it is redirected to, or else from the one that it likely belongs in. */
function printedPaths(
  { host }: Session,
  outputs: readonly Output[],
  { project }: OpenProject,
  saved?: Saved,
): PathFinder {
  const redirected = host.outFolder?.();
  const written = outputs.find(({ format }) => format === "json");
  if (redirected === undefined && written) return written.pathOf;
  const outside = relative(".", project.network).startsWith("..") ? project.network : undefined;
  const neighbour = [saved?.file.name, outside].find((path) => path !== undefined && existsSync(path));
  return pathsFrom(redirected ?? dirname(neighbour ?? "."));
}
