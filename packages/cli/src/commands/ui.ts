import { once } from "node:events";
import { InputError } from "@biconnect/graph";
import { isTag, listUses, ROLE_LABELS } from "@biconnect/project";
import { type Opening, PAGE_FOLDER } from "@biconnect/web";
import { ExitStatus } from "../errors.js";
import { type LoadedProject, loadProject } from "../load.js";
import type { Session } from "../session.js";
import { openBrowser } from "../ui/open-browser.js";
import { readFolder, serve } from "../ui/server.js";

type ServedFile = LoadedProject["files"][number] & { readonly roles: string[] };

/** `biconnect ui [FILE] [ANSWER]`: serves the page until it is interrupted. */
export async function uiCommand(session: Session, path?: string, answerPath?: string): Promise<number> {
  const { port, open } = session.flags;
  if (path === undefined && Object.keys(session.changes).length > 0) {
    throw new InputError(
      "conflicting-options",
      "Flags that say what to read or to ask need a file. Name one, or leave them out.",
    );
  }
  const named = path === undefined ? { files: [] } : listFiles(await loadProject(session, { path, answerPath }));
  const { files } = named;
  const opening: Opening = {
    ...named,
    files: files.flatMap(({ name, roles }, index) => roles.map((role) => ({ name, role, url: `files/${index}` }))),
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

/** A plan that no flag changes is opened as it is. Anything else is opened as a project, and solved. */
function listFiles({ project, files, saved, changes }: LoadedProject): { files: ServedFile[]; flags?: object } {
  const isAsSaved =
    saved && Object.entries(changes).every(([name, value]) => name === "network" || value === undefined);
  const uses = listUses(project);
  const rolesOf = (name: string): string[] => uses.flatMap((use) => (use.name === name ? use.role : []));
  const flags = Object.entries(project).filter(([name]) => !(name in ROLE_LABELS));
  const tags = project.sites?.filter(isTag) ?? [];
  const served = files.map((file) => ({
    ...file,
    roles: rolesOf(file.name).length > 0 ? rolesOf(file.name) : ["part"],
  }));
  return {
    files: isAsSaved ? [...served, { ...saved.file, roles: ["plan"] }] : served,
    flags: { ...Object.fromEntries(flags), sites: tags.length > 1 ? tags : tags[0] },
  };
}
