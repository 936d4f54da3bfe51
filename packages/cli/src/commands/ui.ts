import { once } from "node:events";
import { InputError } from "@biconnect/graph";
import { isTag } from "@biconnect/project";
import { type FileRole, type Opening, PAGE_FOLDER } from "@biconnect/web";
import { ExitStatus } from "../errors.js";
import { loadProject } from "../load.js";
import type { Session } from "../session.js";
import { openBrowser } from "../ui/open-browser.js";
import { readFolder, serve } from "../ui/server.js";

/** `biconnect ui [FILE]`: serves the page until it is interrupted. */
export async function uiCommand(session: Session, path?: string): Promise<number> {
  const { port, open } = session.flags;
  if (path === undefined && Object.keys(session.changes).length > 0) {
    throw new InputError(
      "conflicting-options",
      "Flags that say how to read a file need a file. Name one, or leave them out.",
    );
  }
  const { project, files = [] } = path === undefined ? {} : await loadProject(session, { path });
  const { network, sites = [], nodes, lines, rates, ...flags } = project ?? {};
  const named = Object.entries({ network, sites, nodes, rates, lines });
  const opening: Opening = {
    files: files.flatMap(({ name }, index) => {
      const roles = named.filter(([, names]) => [names].flat().includes(name)).map(([role]) => role as FileRole);
      return (roles.length > 0 ? roles : ["part" as const]).map((role) => ({ name, role, url: `files/${index}` }));
    }),
    flags: { ...flags, sites: sites.find(isTag) },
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
