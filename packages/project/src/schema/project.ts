import type { ReadOptions } from "@biconnect/formats";
import type { Connectivity, Limits, RuleSettings } from "@biconnect/graph";
import type { MapOptions } from "@biconnect/maps";
import type { AlgorithmName } from "@biconnect/solver";

/** The rules that an answer records. A length may still have its unit, as "5km" has, until the project is opened. */
type ProjectRules = {
  readonly [Name in Exclude<keyof RuleSettings, "drop">]?: number extends RuleSettings[Name]
    ? number | string
    : RuleSettings[Name];
};

type Reading = Omit<ReadOptions, "name" | "nodes" | "nodesName" | "requireCosts" | keyof ProjectRules> &
  Omit<MapOptions, "streets" | "sites" | "requireSites" | "asDrawn" | "edition" | keyof ProjectRules>;

/**
 * Files, how to read them, a question and a method. It is plain JSON, and its members have the names of the library's
 * options. What it leaves out is told from the files, or has its default. `OPTIONS` describes each member.
 */
export interface Project extends Reading, ProjectRules, Omit<Limits, "signal"> {
  /** The name of the file of links or of streets. */
  readonly network: string;
  /** The name of a table of nodes. */
  readonly nodes?: string;
  /** Each is the name of a file, or a tag such as `amenity=school`. */
  readonly sites?: readonly string[];
  readonly k?: number | "all";
  readonly budget?: number;
  readonly prizes?: boolean;
  /** False ignores a root that the file states. */
  readonly root?: string | false;
  /** In this list and the next two, an item is an id, a label, several with commas between, or `@FILE`. */
  readonly terminals?: readonly string[];
  readonly required?: readonly string[];
  /** Links by their keys, or on a map by their streets. */
  readonly forbidden?: readonly string[];
  readonly connectivity?: Connectivity;
  readonly algorithm?: AlgorithmName;
  readonly threads?: number;
}

/** New values for some members of a project. A member that is present and undefined is cleared. */
export type Changes = Partial<Project>;
