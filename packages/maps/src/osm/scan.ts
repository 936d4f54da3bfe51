import type { Attributes } from "graphology-types";

/** A member of a relation. */
export interface Member {
  readonly type: string;
  readonly id: number;
  readonly role: string;
}

/** What to do with each kind of element. A kind that has no function is passed over. */
export interface Visitor {
  /** A way with none of these keys is of no interest, and a reader may pass over it. */
  readonly wayKeys?: readonly string[];
  /** Whose data the file says that it holds. */
  copyright?(holder: string): void;
  /** `tags` is undefined for a node that has none. */
  node?(id: number, lon: number, lat: number, tags: Attributes | undefined): void;
  /** `nodes` decodes the way's nodes, and can be called only during the visit. */
  way?(id: number, tags: Attributes, nodes: () => number[]): void;
  relation?(id: number, tags: Attributes, members: () => Member[]): void;
}

/** Goes once through an OpenStreetMap file, and keeps nothing of it. */
export type Scan = (visitor: Visitor) => void | Promise<void>;
