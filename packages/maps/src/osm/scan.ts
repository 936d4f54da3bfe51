import type { Point } from "@biconnect/graph/kernel";
import type { Attributes } from "graphology-types";

/** A member of a relation. */
export interface Member {
  readonly type: string;
  readonly id: number;
  readonly role: string;
  /** The nodes of a way, where the relation itself holds its shape. */
  readonly nodes?: number[];
}

/** What to do with each kind of element. A kind that has no function is passed over. */
export interface Visitor {
  /** A way with none of these keys is of no interest, and a reader may pass over it. */
  readonly wayKeys?: readonly string[];
  /** Whose data the file says that it holds. */
  copyright?(holder: string): void;
  /** `tags` is undefined for a node that has none. */
  node?(id: number, lon: number, lat: number, tags: Attributes | undefined): void;
  /** Overpass prints such nodes for `out tags`. */
  nodeWithNoPlace?(id: number, tags: Attributes | undefined): void;
  /** `nodes` decodes the way's nodes, and can be called only during the visit. Overpass may give a `centre` for them. */
  way?(id: number, tags: Attributes, nodes: () => number[], centre?: Point): void;
  relation?(id: number, tags: Attributes, members: () => Member[], centre?: Point): void;
}

/** Goes once through an OpenStreetMap file, and keeps nothing of it. An element may come more than once. */
export type Scan = (visitor: Visitor) => void | Promise<void>;
