import type { ProblemOptions, Progress, Untyped } from "@biconnect/graph";
import type { MethodOptions } from "../api/options.js";
import type { RangeOptions } from "./range.js";

/** A range of k, the rest of the question, and how to solve. The limits cover the whole range. */
export interface FrontierOptions<N = Untyped, E = Untyped>
  extends Omit<ProblemOptions<N, E>, "k" | "budget" | "prizes">,
    RangeOptions,
    MethodOptions {
  /** What the range is of. Default: `"k"`. */
  readonly sweep?: "k" | "maxRing";
  /** The quota of every point, when the ring limit is swept. Default: all terminals. */
  readonly k?: number;
  /** Called whenever the cost or the bound improves for the point in hand. */
  readonly onProgress?: (progress: Progress & { k: number }) => void;
}
