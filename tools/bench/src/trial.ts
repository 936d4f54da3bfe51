import { type Answer, InputError } from "@biconnect/graph";
import { checkAnswer } from "./check-answer.js";
import { type Case, openNetwork } from "./data.js";
import { runNode } from "./processes.js";
import type { Settings } from "./settings.js";
import { reportFault } from "./table.js";
import { withAlgorithm } from "./variant.js";

/** How a case is solved. */
export interface Method {
  readonly algorithm: string;
  readonly timeLimit: number;
  /** Undefined for all cores. */
  readonly threads: number | undefined;
  readonly seed: number;
}

/** One run of `biconnect solve`, checked. */
export interface Trial {
  /** Undefined when the command failed, or its answer did not pass the checks. */
  readonly answer: Answer | undefined;
  /** Whether there is a network. */
  readonly valid: boolean;
  readonly proved: boolean;
  /** Infinity with no network, as is `firstSeconds`. */
  readonly value: number;
  /** NaN with no network. */
  readonly gap: number;
  /** From the start of the process to the first network. */
  readonly firstSeconds: number;
  readonly seconds: number;
  readonly megabytes: number;
}

/** The `biconnect` command. */
export const COMMAND = new URL("./bin/biconnect.js", import.meta.resolve("@biconnect/cli/package.json"));
const SECONDS_OF_GRACE = 30;
const MOST_ERROR_CHARACTERS = 1500;
const BAD_INPUT = 2;
const STATUSES_WITH_JSON = [0, 3, 4];

/** The method that a suite uses, with whatever the command line overrides. */
export function chooseMethod(settings: Settings, algorithm: string, timeLimit: number, threads?: number): Method {
  const method = {
    algorithm,
    timeLimit: settings.timeLimit ?? timeLimit,
    threads: settings.threads ?? threads,
    seed: settings.seed,
  };
  if (settings.jobs > 1 && method.threads !== 1) {
    throw new InputError(
      "conflicting-options",
      `--jobs needs --threads 1 here, or ${algorithm} would share its cores.`,
    );
  }
  return method;
}

/** A method as a summary names it. */
export function describeMethod({ algorithm, timeLimit, threads }: Method): string {
  const cores = threads === 1 ? "one thread" : `${threads ?? "all"} threads`;
  return `\`${algorithm}\`, ${cores}, ${timeLimit} s`;
}

/** Solves a case in a process of its own, and checks the answer against the file. A failure is reported as a fault. */
export async function runTrial(item: Case, method: Method): Promise<Trial> {
  const { graph } = await openNetwork(item.path, item);
  const run = await withAlgorithm(method.algorithm, (algorithm) =>
    runNode(COMMAND, commandLine(item, { ...method, algorithm }), method.timeLimit + SECONDS_OF_GRACE),
  );
  const name = `${item.name} (${method.algorithm})`;
  if (run.status === BAD_INPUT) throw new InputError("bad-option", run.errors.trim().replace(/^error/, name));
  const printed = STATUSES_WITH_JSON.includes(run.status ?? -1) ? (JSON.parse(run.output) as Answer) : undefined;
  const ending = run.status === null ? "was killed" : `ended with status ${run.status}`;
  const fault = printed ? checkAnswer(graph, item, printed) : `the command ${ending}.`;
  if (fault) reportFault(name, `${fault}\n${run.errors.slice(0, MOST_ERROR_CHARACTERS)}`.trim());
  const answer = fault ? undefined : printed;
  return {
    answer,
    valid: typeof answer?.value === "number",
    proved: answer?.status === "optimal",
    value: answer?.value ?? Infinity,
    gap: answer?.gap ?? Number.NaN,
    firstSeconds: answer?.history?.find(({ value }) => value !== null)?.seconds ?? Infinity,
    seconds: run.seconds,
    megabytes: run.megabytes,
  };
}

/** How far `value` is over the best cost known, as a fraction of it. */
export function excess(value: number, best: number): number {
  return value === best ? 0 : value / best - 1;
}

/** Options as flags: `timeLimit: 3` becomes `--time-limit=3`, and `prizes: true` becomes `--prizes`. */
function toFlags(values: object): string[] {
  return Object.entries(values).flatMap(([name, value]) => {
    const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    return value === undefined || value === false ? [] : value === true ? flag : `${flag}=${value}`;
  });
}

/** A method as the command line takes it. */
export function methodFlags(method: Method): string[] {
  return toFlags(method);
}

/** The arguments of the command that solves a case. */
export function commandLine({ path, nodes, question }: Case, method: Method): string[] {
  const { k, hubs, ...named } = question;
  return [
    ...["solve", path, "--json", "--quiet", ...toFlags({ nodes, ...named, ...method })],
    ...(k === undefined ? [] : ["-k", String(k)]),
    ...(hubs?.map((hub) => `--hub=${hub}`) ?? (question.root === undefined ? ["--no-root"] : [])),
  ];
}
