import type { AbstractGraph } from "graphology-types";
import type { Obstacle, RuleSettings } from "../problem/answer.js";
import type { Instance } from "../problem/instance.js";
import type { Problem, ProblemOptions, RuleOptions } from "../problem/problem.js";
import type { Subgraph } from "../structures/compact.js";
import type { OptionSpec } from "./option.js";

/** What reductions, bounds and algorithms take for granted when there are no design rules. */
export type Assumption =
  /** Some best answer is a survivable network. So it lies in one region, and leaves each served site by two edges. */
  | "answers-are-survivable"
  /** A survivable network serves every node that it touches. */
  | "survivable-is-served"
  /** Of parallel edges, the two cheapest are enough. */
  | "two-parallel-edges"
  /** Paths between the same ends differ only in cost and length, so one that has no more of either serves as well. */
  | "cheaper-and-shorter-serves"
  /** A chain of nodes that count for nothing can be replaced by one edge. */
  | "chains-contract"
  /** Where an inner node of a chain is protected, so are its ends. So no spur need end inside it. */
  | "spurs-end-at-junctions";

/** One reason why a set of edges is no answer. */
export type Fault =
  | { readonly kind: "empty" | "disconnected" | "under-quota" | "over-budget" | "unprotectable" }
  | {
      readonly kind: "unknown-edge" | "repeated-edge" | "self-loop" | "bridge" | "forbidden-edge";
      readonly edge: number;
    }
  | { readonly kind: "cut-vertex" | "missing-root" | "missing-required"; readonly node: number };

/** Why a rule does not count a node as protected. */
export type Objection = Omit<Obstacle, "sites">;

/** What a rule is compiled from. */
export interface RuleSource {
  readonly input: AbstractGraph;
  readonly options: ProblemOptions;
  /** The rules as an answer records them. */
  readonly settings: RuleSettings;
  /** The nodes of a rooted instance that are protected if every edge is built, under the rules that it has so far. */
  findProtected(instance: Instance): number[];
}

/** How the nodes and edges of a smaller instance stand for those of the whole. */
export interface Renumbering {
  /** Each node's number in the whole. */
  readonly nodes: Int32Array;
  /**
   * Visits each edge of the whole that is kept, in the order of their numbers in the smaller instance. The edges of a
   * contracted chain all have one number there.
   */
  forEachEdge(visit: (whole: number, part: number) => void): void;
}

/** Something that an answer must meet. A rule has only the members that it needs. */
export interface Rule {
  /** The option that asks for it. */
  readonly name: keyof RuleOptions | "connectivity" | "required" | "forbidden";
  /** What a sentence calls it, such as "a ring limit". */
  readonly title: string;
  /** How the command and the page ask for it. */
  readonly option?: OptionSpec;
  /** Checks its option, and returns the problem with the rule in it. It is called only if the option is given. */
  compile?(problem: Problem, source: RuleSource): Problem;
  /** Returns `part` with the rule's data from `whole`, in the new numbers. */
  renumber?(whole: Instance, part: Instance, numbers: Renumbering): Instance | undefined;
  /** The assumptions that are false in `instance` because of this rule. */
  breaks?(instance: Instance): Assumption[];
  /** The faults of the network `built`, which serves the nodes that are 1 in `served`. */
  check?(instance: Instance, built: Subgraph, served: Uint8Array): Fault[];
  /**
   * For a rule that asks more of a protected node than two routes. `network` holds the built edges alone, and each
   * of its nodes has two routes to the root. The function that is returned gives the objection to a node, if any.
   */
  judge?(network: Instance): ((node: number) => Objection | undefined) | undefined;
  /** A fault of this rule as a sentence. `subject` names the fault's node or edge. */
  describeFault?(fault: Fault, subject: string): string | undefined;
  /** An objection of this rule, as a clause that follows the name of a site. */
  describeObjection?(objection: Objection): string | undefined;
  /**
   * The value of its option in words, for a summary. `shown` is that value with its unit. A rule that has this is
   * recorded in an answer's `rules`.
   */
  describeSetting?(value: string | number | boolean, shown: string, all: RuleSettings): string;
}
