import { readFileSync } from "node:fs";
import { printable } from "@biconnect/project";
import { Command } from "commander";
import { FLAGS, type Flags } from "./flags.js";
import type { Host } from "./host.js";
import { Session } from "./session.js";

interface CommandSpec {
  readonly usage: string;
  readonly summary: string;
  readonly example: string;
  readonly flags: readonly (keyof typeof FLAGS)[];
  /** Its operands are stored plans, so it takes no flags on how to read a network. */
  readonly readsPlansOnly?: true;
  /** Each command is loaded when it is run, so that none waits for the packages of another. */
  load(): Promise<(session: Session, ...operands: string[]) => Promise<number>>;
}

const COMMANDS: readonly CommandSpec[] = [
  {
    usage: "solve [file]",
    summary: "find the best network that survives any single failure",
    example: "solve links.csv -k 30 --root Frankfurt -o plan.json -o plan.html",
    flags: ["goal", "setting", "method", "start", "printing", "files"],
    load: async () => (await import("./commands/solve.js")).solveCommand,
  },
  {
    usage: "ui [file] [answer]",
    summary: "plan on a page in the browser, with a map and sliders",
    example: "ui town.osm.pbf --sites amenity=school",
    flags: ["page", "goal", "setting", "method"],
    load: async () => (await import("./commands/ui.js")).uiCommand,
  },
  {
    usage: "frontier <file>",
    summary: "cost against k, or against the ring limit",
    example: "frontier links.csv --root Frankfurt --step 5 -o curve.html",
    flags: ["range", "setting", "method", "printing", "csv", "files"],
    load: async () => (await import("./commands/frontier.js")).frontierCommand,
  },
  {
    usage: "inspect <file>",
    summary: "what was read; cut vertices, bridges and the largest k",
    example: "inspect links.csv --root Frankfurt",
    flags: ["setting", "printing"],
    load: async () => (await import("./commands/inspect.js")).inspectCommand,
  },
  {
    usage: "audit <file>",
    summary: "which sites a network that exists protects, and its single points of failure",
    example: "audit theirs.kml --sites sites.csv --hub-at 48.4089,15.6019 -o weak.html -o weak.gpkg",
    flags: ["setting", "passedOver", "printing", "files"],
    load: async () => (await import("./commands/audit.js")).auditCommand,
  },
  {
    usage: "compare <before> <after>",
    summary: "what one plan keeps, adds and removes of another",
    example: "compare plan.json new.json -o changes.html",
    flags: ["printing", "files"],
    readsPlansOnly: true,
    load: async () => (await import("./commands/compare.js")).compareCommand,
  },
  {
    usage: "verify <file> [answer]",
    summary: "check an answer from anywhere",
    example: "verify plan.json",
    flags: ["goal", "setting", "printing"],
    load: async () => (await import("./commands/verify.js")).verifyCommand,
  },
  {
    usage: "routes <file> [answer] [site] [other]",
    summary: "a site's two routes in an answer",
    example: "routes plan.json Vienna",
    flags: ["setting", "printing"],
    load: async () => (await import("./commands/routes.js")).routesCommand,
  },
  {
    usage: "report <file> [answer]",
    summary: "draw or convert a stored answer",
    example: "report plan.json -o plan.html",
    flags: ["setting", "printing", "files"],
    load: async () => (await import("./commands/report.js")).reportCommand,
  },
  {
    usage: "paths <file> <from> <to>",
    summary: "the cheapest disjoint paths",
    example: "paths links.csv Lisbon Vienna",
    flags: ["paths", "printing"],
    load: async () => (await import("./commands/paths.js")).pathsCommand,
  },
  {
    usage: "cycle <file>",
    summary: "a low-density cycle through two terminals or more",
    example: "cycle links.csv --terminals Paris,Vienna,Milan",
    flags: ["cycle", "printing"],
    load: async () => (await import("./commands/cycle.js")).cycleCommand,
  },
];

const FOOTER = `
A <file> is a network, a map, or a plan.json or plan.zip that solve wrote. A plan names its own
files and question, so it needs no [answer] after it, and flags change that question.
A <file> of "-" is standard input. A node is named by its id or its label.
Exit status: 0 an answer; 1 verify says no, or a bug; 2 bad input or usage;
3 proved infeasible; 4 stopped with no answer.`;

/** Parses a command line and runs its command. Throws a `CommanderError` after help or a mistake in usage. */
export async function dispatch(args: readonly string[], host: Host): Promise<number> {
  const startedAt = host.startedAt ?? performance.now();
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  const program = new Command("biconnect")
    .description("The cheapest network that serves at least k sites and survives any single failure.")
    .version(version)
    .addHelpText("afterAll", FOOTER)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => host.out(text),
      writeErr: (text) => host.err(text),
      outputError: (text, write) => write(text.split("\n").map(printable).join("\n")),
    });
  let status = 0;
  for (const { usage, summary, example, flags, readsPlansOnly, load } of COMMANDS) {
    const command = program.command(usage).description(summary);
    command.addHelpText("after", `\nExample:\n  biconnect ${example}`);
    command.showHelpAfterError(`See "biconnect ${command.name()} --help".`);
    if (!args.includes(command.name())) continue;
    for (const set of readsPlansOnly ? flags : ([...flags, "reading"] as const))
      for (const option of FLAGS[set]()) command.addOption(option);
    command.action(async () => {
      status = await (await load())(new Session(host, command.opts<Flags>(), startedAt), ...command.args);
    });
  }
  await program.parseAsync(args, { from: "user" });
  return status;
}
