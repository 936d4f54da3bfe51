// The flags that give a project's options. They are all made from `OPTIONS`.
import { InputError } from "@biconnect/graph";
import {
  type Changes,
  flagOf,
  isList,
  OPTIONS,
  type OptionPart,
  optionsIn,
  type ProjectOption,
  parseOption,
  type ValueSpec,
} from "@biconnect/project";
import { InvalidArgumentError, Option } from "commander";

const HEADINGS: Record<OptionPart, string> = {
  files: "Files:",
  map: "Maps:",
  table: "Reading the file (told from its content unless given):",
  goal: "The question:",
  sites: "The question:",
  rules: "Design rules:",
  method: "Solving:",
};

/** Reads the value of a flag. Each use of a list's flag adds an item. */
export function parserOf(spec: ValueSpec): (text: string, earlier: unknown) => unknown {
  return (text, earlier = []) => {
    try {
      const value = parseOption(spec, text);
      return isList(spec) ? [...(earlier as unknown[]), value] : value;
    } catch (error) {
      throw new InvalidArgumentError((error as Error).message);
    }
  };
}

function describe(option: ProjectOption): string {
  const { help, kind, words = [], onMap } = option;
  if (kind === "nodes" || kind === "edges") return `${help}: A,B or @FILE`;
  if (kind === "choice") return `${help} (${words.join(", ")})`;
  if (onMap !== undefined) return `${help} (default on a map: ${onMap})`;
  return isList(option) ? `${help}; may be repeated` : help;
}

/** The flag of an option, and the one that switches it off if it has one. */
export function flagsOf(option: ProjectOption): Option[] {
  const { name, part, kind, off } = option;
  const on = new Option(option.flag, describe(option));
  if (kind !== "switch") on.argParser(parserOf(option));
  if (part === "goal")
    on.conflicts(
      optionsIn("goal")
        .map((goal) => goal.name)
        .filter((other) => other !== name),
    );
  const negation = off && new Option(off.flag, off.help);
  if (negation && !negation.negate) on.conflicts(negation.attributeName());
  return (negation ? [on, negation] : [on]).map((flag) => flag.helpGroup(HEADINGS[part]));
}

/** The changes that parsed flags make to a project. `unset` names the flags whose options are cleared. */
export function readChanges(parsed: Record<string, unknown>, unset: readonly string[] = []): Changes {
  const cleared = unset.map((word) => {
    const option = OPTIONS.find((other) => flagOf(other).replace(/^-+/, "") === word.replace(/^-+/, ""));
    if (!option)
      throw new InputError("bad-option", `--unset takes the name of a flag, such as max-ring, not "${word}".`);
    return [option.name, undefined];
  });
  const read = (flag: string): unknown => parsed[new Option(flag).attributeName()];
  const given = OPTIONS.flatMap(({ name, flag, off, words }): [string, unknown][] => {
    const value = read(flag) ?? (off && read(off.flag) ? false : undefined);
    // The path of a module is the command's own affair, and replaces whatever algorithm the project had.
    if (name === "algorithm" && value !== undefined && !words?.includes(value as string)) return [[name, undefined]];
    return value === undefined ? [] : [[name, value]];
  });
  return Object.fromEntries([...cleared, ...given]);
}
