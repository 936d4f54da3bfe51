import type { ProblemOptions, Untyped } from "@biconnect/graph";
import { PROBLEM_OPTIONS, refuseUnknownOptions, SOLVING_OPTIONS } from "@biconnect/graph/kernel";

/** How to head a picture. */
export interface TitleOptions {
  /** Default: `"Survivable network"`, or `"Cost against k"` for a frontier. */
  readonly title?: string;
}

/** How to read the graph. Give these options the same values as for the solver. */
export interface ReportOptions<N = Untyped, E = Untyped>
  extends TitleOptions,
    Pick<ProblemOptions<N, E>, "cost" | "existing" | "terminals" | "weight" | "required" | "forbidden"> {
  /** What the node attributes `x` and `y` are: longitude and latitude, or a plane with y up. Default: `"planar"`. */
  readonly coordinates?: "geographic" | "planar";
  /** Whether coasts and borders lie under a geographic network larger than a city. Default: true. */
  readonly basemap?: boolean;
}

/** Refuses a misspelt option. Those of the solver pass, since callers give one object to both. */
export function checkOptions(caller: string, options: TitleOptions): void {
  refuseUnknownOptions(caller, options, ["title", "coordinates", "basemap", ...PROBLEM_OPTIONS, ...SOLVING_OPTIONS]);
}

/** The heading of an answer that is given no title. */
export const ANSWER_TITLE = "Survivable network";
