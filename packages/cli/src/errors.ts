import { printable } from "@biconnect/formats/text";
import { InputError } from "@biconnect/graph";

/** What the exit status says. */
export const ExitStatus = { answered: 0, failed: 1, badInput: 2, infeasible: 3, stopped: 4 } as const;

/** The library's name for an option, at the start of a message about it. */
const OPTION = /^(k|budget|timeLimit|workLimit|gap|seed|threads|count|from|to|step)(?= (?:must|is|\())/;

/** The flag for one of the library's options. */
export function flagFor(option: string): string {
  return option === "k" ? "-k" : `--${option.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** What to tell the user about anything that was thrown. There is a stack trace only if BICONNECT_DEBUG is set. */
export function describeError(error: unknown): string {
  if (process.env.BICONNECT_DEBUG && error instanceof Error) return String(error.stack);
  if (error instanceof InputError) return `error: ${printable(error.message.replace(OPTION, flagFor))}`;
  const cause = `error: ${printable(String(error))}`;
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ERR_MODULE_NOT_FOUND") {
    return `${cause}\nPart of biconnect is missing. In a checkout, run "npm run setup" and then "npm run build".`;
  }
  return `${cause}\nThis is a bug. Run the command again with BICONNECT_DEBUG=1 for the details to report.`;
}
