import {
  type Answer,
  InputError,
  type Limits,
  type ProblemOptions,
  type Progress,
  type Untyped,
} from "@biconnect/graph";
import { type Algorithm, quote, readLimits } from "@biconnect/graph/kernel";
import { availableCores } from "#threads";

/** The algorithms that come with the solver. */
export type AlgorithmName = "auto" | "approx" | "paper" | "search" | "exact";

/** How to solve: with what, and for how long. */
export interface MethodOptions extends Limits {
  /** Default: `"auto"`. */
  readonly algorithm?: AlgorithmName | Algorithm;
  /** The most threads to use. Default: all cores. A browser uses one until `configureWorkers` is called. */
  readonly threads?: number;
}

/** A question about a graph, and how to solve it. */
export interface SolveOptions<N = Untyped, E = Untyped> extends ProblemOptions<N, E>, MethodOptions {
  /** Called whenever the best value or the bound improves. */
  readonly onProgress?: (progress: Progress) => void;
  /** The edge keys of a valid network to start from. The answer is never worse. */
  readonly start?: Iterable<string>;
  /** The edge keys of an answer to an earlier question. The search begins near it, whether or not it is still valid. */
  readonly hint?: Iterable<string>;
  /** Called at each better network, with a function that builds the best answer so far. */
  readonly onNetwork?: (current: () => Answer) => void;
}

/** Method options that have been checked. */
export interface Method {
  readonly algorithm: AlgorithmName | Algorithm;
  /** What the answer calls the algorithm. */
  readonly name: string;
  /** False for an algorithm, such as the published one, whose networks nothing else may add to or trim. */
  readonly isAssisted: boolean;
  readonly threads: number;
  readonly limits: Limits;
}

const NAMES: readonly string[] = ["auto", "approx", "paper", "search", "exact"];
const MOST_THREADS = 1024;

/** Checks the options that are not part of the question, and supplies their defaults. */
export function readMethod(
  options: MethodOptions & { readonly onProgress?: unknown; readonly onNetwork?: unknown },
): Method {
  const { algorithm = "auto", threads = availableCores(), onProgress, onNetwork, signal } = options;
  if (typeof algorithm === "string" ? !NAMES.includes(algorithm) : !isAlgorithm(algorithm)) {
    const found = typeof algorithm === "string" ? `, not ${quote(algorithm)}` : "";
    throw new InputError(
      "bad-option",
      `algorithm must be ${NAMES.join(", ")}, or an object with a name and a solve function${found}.`,
    );
  }
  if (!Number.isInteger(threads) || threads < 1 || threads > MOST_THREADS) {
    throw new InputError(
      "bad-option",
      `threads must be a whole number from 1 to ${MOST_THREADS}, not ${quote(threads)}.`,
    );
  }
  for (const [option, value] of Object.entries({ onProgress, onNetwork })) {
    if (value === undefined || typeof value === "function") continue;
    throw new InputError("bad-option", `${option} must be a function, not ${quote(value)}.`);
  }
  if (signal !== undefined && typeof signal?.aborted !== "boolean") {
    throw new InputError("bad-option", "signal must be an AbortSignal, such as the signal of an AbortController.");
  }
  const name = typeof algorithm === "string" ? algorithm : algorithm.name;
  return {
    algorithm,
    name,
    isAssisted: typeof algorithm === "string" ? algorithm !== "paper" : algorithm.assisted !== false,
    threads,
    limits: readLimits(options),
  };
}

function isAlgorithm(value: Algorithm | null): boolean {
  return typeof value?.name === "string" && typeof value.solve === "function";
}
