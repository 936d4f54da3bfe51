import { InputError } from "@biconnect/graph";
import { printable, withFlags } from "@biconnect/project";

/** What the exit status says. */
export const ExitStatus = { answered: 0, failed: 1, badInput: 2, infeasible: 3, stopped: 4 } as const;

/** The library's name for one of the command's own options, at the start of a message about it. */
const OWN_OPTION = /^(count|from|to|step)(?= (?:must|is|\())/;

/** What to tell the user about anything that was thrown. There is a stack trace only if BICONNECT_DEBUG is set. */
export function describeError(error: unknown): string {
  if (process.env.BICONNECT_DEBUG && error instanceof Error) return String(error.stack);
  if (error instanceof InputError) return `error: ${printable(withFlags(error.message).replace(OWN_OPTION, "--$1"))}`;
  const cause = `error: ${printable(String(error))}`;
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ERR_MODULE_NOT_FOUND") {
    return `${cause}\nPart of biconnect is missing. In a checkout, run "npm run setup" and then "npm run build".`;
  }
  return `${cause}\nThis is a bug. Run the command again with BICONNECT_DEBUG=1 for the details to report.`;
}
