import type { Answer, Frontier } from "@biconnect/graph";
import type { Plan, Scene } from "@biconnect/report/kernel";
import type { Input } from "../model/input.js";
import type { FileDefaults, Question } from "../model/question.js";

/** Every job names its files and its question, so that a new worker can take over from one that has died. */
export interface Job {
  readonly input: Input;
  readonly question: Question;
}

/** What the page needs to know of a network that has been read. */
export interface Overview {
  /** Changes with the input, and on a map with the hubs, since they join the streets. */
  readonly version: string;
  readonly inputId: number;
  readonly scene: Scene;
  readonly nodeKeys: string[];
  readonly edgeKeys: string[];
  /** The keys of the hubs of a map, in the order of the question's `hubs` and then its `hubAt`. */
  readonly mapHubs: string[];
  readonly defaults: FileDefaults;
  /** The attributes of nodes that hold numbers, and so can be weights or spur limits. */
  readonly numberAttributes: string[];
  readonly edgeAttributes: string[];
  readonly notes: string[];
  /** The formats in which an answer can be downloaded. */
  readonly formats: string[];
}

/** An answer, ready to be shown. */
export interface Result {
  readonly answer: Answer;
  readonly plan: Plan;
  /** The command's first line. */
  readonly headline: string;
  readonly proof: string | undefined;
  readonly figures: [string, string][];
  /** The solver's notes, and what stands in the way if there is no network. */
  readonly notes: string[];
  readonly obstacles: string[];
}

/** An error, and whether the files or the question caused it. */
export interface Fault {
  readonly cause: "files" | "question" | "solver";
  readonly message: string;
  /** The values among which a reading flag must choose. */
  readonly choices?: { readonly option: string; readonly values: string[] };
}

/** For each kind of job: what it takes, what it tells on the way, and what it gives at the end. */
export interface Jobs {
  solve: {
    takes: Job & { hint?: string[]; knownVersion?: string };
    tells: { overview: Overview } | { result: Result };
    gives: Result;
  };
  frontier: { takes: Job & { sweep?: "maxRing" }; tells: Frontier; gives: Frontier };
  write: { takes: Job & { answer: Answer; format: string }; tells: never; gives: Blob };
}

/** How a job reports to the page, and hears that it should stop. */
export interface Channel<Kind extends keyof Jobs> {
  readonly signal: AbortSignal;
  tell(update: Jobs[Kind]["tells"]): void;
}

/** A message to the worker starts a job, or with no kind stops it. */
export interface Request {
  readonly id: number;
  readonly kind?: keyof Jobs;
  readonly takes?: unknown;
}

/** A message from the worker. It holds the lock that it names for as long as it lives. */
export type Reply = { lock: string } | ({ id: number } & ({ tells: unknown } | { gives: unknown } | { fault: Fault }));

/** An error that carries a fault. */
export class FaultError extends Error {
  readonly fault: Fault;

  constructor(fault: Fault) {
    super(fault.message);
    this.fault = fault;
  }
}

/** Anything that was thrown, as a fault. An `InputError` is blamed on `cause`, and any other error is a bug. */
export function toFault(error: unknown, cause: Fault["cause"] = "question"): Fault {
  if (error instanceof FaultError) return error.fault;
  const { name, message, choices } = Object(error);
  return name === "InputError" ? { cause, message, choices } : { cause: "solver", message: String(error) };
}
