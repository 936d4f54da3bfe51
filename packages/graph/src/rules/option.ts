/** What the value of an option is, which says how it is typed, checked and shown. */
export type OptionKind =
  /** On or off. */
  | "switch"
  | "text"
  /** One of the option's `words`. */
  | "choice"
  /** At least 0. */
  | "number"
  /** From 0 to 1. */
  | "fraction"
  | "integer"
  /** A whole number, at least 1. */
  | "count"
  /** A distance on the ground. It may be typed with a unit, as "5km" is. */
  | "metres"
  /** In the unit of the option `length`. It may be typed with a unit where that is metres. */
  | "length"
  /** A length, or the name of the node attribute that gives each node its own. */
  | "node-length"
  | "node"
  | "nodes"
  | "edges"
  /** Each a latitude and a longitude. */
  | "places"
  | "file"
  | "files"
  | "node-attribute"
  | "edge-attribute";

/** An option as plain data. The command's flag, the page's field and the check of a stored project are made from it. */
export interface OptionSpec {
  /** As the command's help shows it, such as "--max-ring <length>". */
  readonly flag: string;
  /** The name of its field on the page. */
  readonly label: string;
  readonly help: string;
  readonly kind: OptionKind;
  /** The choices, or the words that may stand in place of a value of its kind. */
  readonly words?: readonly string[];
  /** What a number counts, where its kind does not say so. */
  readonly unit?: string;
  /** Its default on a map. An answer that does not record the option is judged without it. */
  readonly onMap?: number | string;
  /** Its default on a map where only links fail, if that differs. */
  readonly onMapUnderEdge?: number | string;
  readonly needsHub?: true;
}
