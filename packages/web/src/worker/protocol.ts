// What the page and its worker say to each other.
import type { Answer } from "@biconnect/graph";
import type { Advice, Changes, Project, UnclearFile } from "@biconnect/project";
import type { Box, Plan, Scene, SheetPicture } from "@biconnect/report/kernel";
import type { HeldFile, HeldProject } from "../work/work.js";

/** A network that has been read. It is large, and is sent only when it has changed. */
export interface Overview {
  readonly id: string;
  readonly scene: Scene;
  readonly nodeKeys: string[];
  readonly edgeKeys: string[];
  /** For each option that names an attribute, the words and the attributes of the network that it could use. */
  readonly columns: Record<string, string[]>;
  /** The formats in which an answer can be downloaded. */
  readonly formats: string[];
}

/** A project as the worker has understood it. */
export interface Reading {
  /** Its nodes are ids, and its lengths numbers. */
  readonly project: Project;
  /** The value that each option has, also where the project leaves that to the files or to a default. */
  readonly values: Changes;
  readonly units: Record<string, string>;
  /** The nodes and links of the question, by their numbers in the scene. A map's hubs at places come last. */
  readonly hubs: number[];
  readonly required: number[];
  readonly forbidden: number[];
  readonly totalWeight: number;
  readonly isWeighted: boolean;
  /** The root that the file names, which holds unless the project says otherwise. */
  readonly ownRoot: string | undefined;
  readonly notes: string[];
}

/** An answer, ready to be shown. */
export interface ShownAnswer {
  readonly answer: Answer;
  readonly plan: Plan;
  /** The command's first line. */
  readonly headline: string;
  readonly proof: string | undefined;
  readonly figures: [string, string][];
  readonly notes: string[];
  readonly obstacles: string[];
  readonly advice: Advice[];
  /** All that the command prints. It is left out while the run goes on. */
  readonly summary?: string;
  /** Whether an earlier release made it, under other rules. */
  readonly isOutdated: boolean;
}

/** A weak point or a near miss, under its mark on the map. */
export interface AuditItem {
  readonly mark: string;
  readonly text: string;
  /** The part of the scene that shows it. */
  readonly area?: Box;
}

/** An audit, ready to be shown. */
export interface Audited extends Pick<SheetPicture, "scene" | "layers" | "area"> {
  readonly headline: string;
  readonly isSound: boolean;
  readonly weakPoints: AuditItem[];
  readonly nearMisses: AuditItem[];
  readonly notes: string[];
  readonly advice: Advice[];
  readonly summary: string;
  readonly formats: string[];
}

/** How a plan differs from the pinned one. */
export interface Compared {
  /** The links of the present network along which the pinned plan lies. */
  readonly pinned: number[];
  /** Whether both have the same links. This and the rest are there only where there are two plans to compare. */
  readonly hasSameLinks?: boolean;
  readonly lines?: string[];
}

/** What the worker tells while it solves. */
export interface Update {
  readonly overview?: Overview;
  readonly reading?: Reading;
  readonly result?: ShownAnswer;
  readonly audited?: Audited;
}

/** An error in the page's words. */
export interface PageFault {
  readonly message: string;
  /** Whether it is the solver's own, rather than one in the files or the question. */
  readonly isCrash?: boolean;
  /** The names of the options that it mentions. */
  readonly options: string[];
  /** The changes that would each settle it. */
  readonly advice: Advice[];
}

/** A fault that no option settles. */
export function plainFault(message: string): PageFault {
  return { message, options: [], advice: [] };
}

/** Files that are being opened, with what the planner has said of them so far. The work is untouched until they read. */
export interface Draft {
  readonly dropped: readonly HeldFile[];
  /** The role of each file that was asked about, by its name. */
  readonly roles?: Record<string, string>;
  readonly changes?: Changes;
  /** What the files are added to, if not the work. */
  readonly base?: HeldProject;
}

/** The files of a draft have been read. */
export interface Opened extends HeldProject {
  readonly answer?: Answer;
  readonly notice?: string;
}

/** The files of a draft need a word from the planner, or more files. */
export interface Pending {
  readonly unclear?: UnclearFile;
  readonly fault?: PageFault;
  /** The project that failed to read, which more files are added to. */
  readonly source?: HeldProject;
}

/** How a draft turned out. One that is refused can be helped only by an option that its fault names. */
export type DraftOutcome =
  { readonly opened: Opened } | { readonly pending: Pending } | { readonly refused: PageFault };
