import { flagOf, OPTIONS } from "./options.js";
import type { Changes, Project } from "./project.js";
import { formatOption } from "./values.js";

/** The flags of the `biconnect` command that give these options. */
export function toFlags(options: Changes): string[] {
  return OPTIONS.flatMap((option) => {
    const value = options[option.name];
    if (value === undefined || value === false) return value === false && option.off ? [option.off.flag] : [];
    return value === true
      ? [flagOf(option)]
      : [value].flat().flatMap((item) => [flagOf(option), formatOption(option, item)]);
  });
}

/** The arguments that make a command such as `biconnect solve` open this project. */
export function toArguments(project: Project): string[] {
  const { network } = project;
  return /^-./.test(network) ? [...toFlags(project), "--", network] : [network, ...toFlags(project)];
}

/** A line for a POSIX shell that runs `biconnect` with `args`. Names from files are quoted, and so stay text. */
export function commandLine(args: readonly string[]): string {
  const quote = (word: string): string =>
    /^[\w.,:=/@+-]+$/.test(word) && word[0] !== "=" ? word : `'${word.replaceAll("'", "'\\''")}'`;
  return ["biconnect", ...args].map(quote).join(" ");
}
