import { RULES } from "@biconnect/graph/kernel";
import { type Input, namesIn } from "./input.js";
import { type FileDefaults, objectiveOptions, type Question, withDefaults } from "./question.js";

/** The arguments of the `biconnect` command that asks the same question of the same files. */
export function commandArguments(input: Input, asked: Question, defaults: FileDefaults): string[] {
  const question = withDefaults(asked, defaults);
  const { k, budget, prizes } = objectiveOptions(question);
  const { hubs, hubAt, connectivity, timeLimit } = question;
  const flags: [string, unknown][] = [
    ...(["sites", "nodes", "lines", "rates"] as const).map((role): [string, unknown] => [
      `--${role}`,
      namesIn(input, role),
    ]),
    ...Object.entries(input.flags).map(([name, value]): [string, unknown] => [flagOf(name), value]),
    ["-k", question.objective === "quota" ? (k ?? (defaults.budget === undefined ? undefined : "all")) : undefined],
    ["--budget", budget],
    ["--prizes", prizes],
    ["--root", defaults.root !== undefined && hubs?.length === 0 ? false : undefined],
    ["--hub-at", hubAt?.map(({ lat, lon }) => `${lat},${lon}`)],
    ...RULES.flatMap(({ name, option }): [string, unknown][] =>
      option ? [[option.flag.split(" ")[0], Object(question)[name]]] : [],
    ),
    ["--connectivity", connectivity],
    ["--time-limit", timeLimit],
  ];
  const files = namesIn(input, "network").map((name) => (name.startsWith("-") ? `./${name}` : name));
  return ["solve", ...files, ...flags.flatMap(([flag, value]) => spell(flag, value))];
}

/** The command as a line for a POSIX shell. Names from files are quoted, and so stay text. */
export function commandLine(args: readonly string[]): string {
  const quote = (word: string): string =>
    /^[\w.,:=/@+-]+$/.test(word) && word[0] !== "=" ? word : `'${word.replaceAll("'", "'\\''")}'`;
  return ["biconnect", ...args].map(quote).join(" ");
}

function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

function spell(flag: string, value: unknown): string[] {
  if (value === undefined) return [];
  if (Array.isArray(value)) return value.flatMap((item) => spell(flag, item));
  if (typeof value === "boolean") return [value ? flag : flag.replace("--", "--no-")];
  return [flag, String(value)];
}
