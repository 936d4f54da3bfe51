import { once } from "node:events";
import { InputError } from "@biconnect/graph";
import { type FileRole, type Opening, PAGE_FOLDER } from "@biconnect/web";
import { ExitStatus } from "../errors.js";
import { inputName } from "../files/inputs.js";
import { isPath, readFiles } from "../map/files.js";
import type { Session } from "../session.js";
import { openBrowser } from "../ui/open-browser.js";
import { readFolder, serve } from "../ui/server.js";

/** `biconnect ui [FILE]`: serves the page until it is interrupted. */
export async function uiCommand(session: Session, path?: string): Promise<number> {
  const { port, open, sites, nodes, lines = [], rates, ...flags } = session.flags;
  const tag = sites !== undefined && !isPath(sites) ? sites : undefined;
  const named: [string | undefined, FileRole][] = [
    [path, "network"],
    [tag === undefined ? sites : undefined, "sites"],
    [nodes, "nodes"],
    [rates, "rates"],
    ...lines.map((name): [string, FileRole] => [name, "lines"]),
  ];
  if (path === undefined && Object.keys(session.flags).some((flag) => flag !== "port" && flag !== "open")) {
    throw new InputError(
      "conflicting-options",
      "Flags that say how to read a file need a file. Name one, or leave them out.",
    );
  }
  const files = await readFiles(session, [...new Set(named.flatMap(([name]) => name ?? []))]);
  const opening: Opening = {
    files: files.flatMap(({ name }, index) => {
      const roles = named.flatMap(([other, role]) => (other !== undefined && inputName(other) === name ? role : []));
      return (roles.length > 0 ? roles : ["part" as const]).map((role) => ({ name, role, url: `files/${index}` }));
    }),
    flags: { ...flags, sites: tag },
  };

  const content = readFolder(PAGE_FOLDER);
  content.set("/opening.json", Buffer.from(JSON.stringify(opening)));
  for (const [index, { bytes }] of files.entries()) content.set(`/files/${index}`, bytes);
  const { server, address } = await serve(content, port);
  const interrupt = session.host.interrupts?.();
  session.host.out(`${address}\n`);
  session.notice("The page is served to this machine alone. Ctrl-C stops it.");
  if (open) openBrowser(address, () => session.notice("No browser could be opened. Open that address in one."));
  await (interrupt ? once(interrupt, "abort") : once(server, "close"));
  server.close().closeAllConnections();
  return ExitStatus.answered;
}
