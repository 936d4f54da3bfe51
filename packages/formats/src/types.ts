import type { MultiGraph } from "graphology";

/** The formats that `readNetwork` reads. */
export const NETWORK_FORMATS = [
  "csv",
  "tsv",
  "xlsx",
  "edgelist",
  "json",
  "geojson",
  "gml",
  "graphml",
  "gexf",
  "sndlib",
  "stp",
  "dimacs",
  "tsplib",
  "pajek",
] as const;

/** The name of a format that `readNetwork` reads. */
export type NetworkFormat = (typeof NETWORK_FORMATS)[number];

/** What `x` and `y` are: longitude and latitude in degrees, or positions in a plane. */
export type CoordinateKind = "geographic" | "planar";

/** How the bytes of any file are read. */
export interface TextOptions {
  /** The file's name, which starts every error message. It plays no part in telling the format. */
  readonly name?: string;
  /** A character encoding, such as `"windows-1250"`, for a file with no byte-order mark. Default: detected. */
  readonly encoding?: string;
}

/** How to read a network. Each option settles something that is otherwise told from the content. */
export interface ReadOptions extends TextOptions {
  readonly format?: NetworkFormat;
  /** The edge attribute that holds the costs; or `"coordinates"` for distances, or `"unit"` for 1 each. */
  readonly cost?: string;
  /** The node attribute that holds the weights. */
  readonly weight?: string;
  /** The edge attribute that marks existing links, which need no cost. */
  readonly existing?: string;
  /** The edge attribute that holds the lengths for design rules. They are read as numbers in the way that costs are. */
  readonly length?: string;
  /** The edge attribute that lists risk groups. It stays text, and two paired arcs are in the groups of both. */
  readonly risk?: string;
  /** If it names a node attribute, the spur limits in that are read as numbers. */
  readonly maxSpur?: number | string;
  /** With false, a file opens even though some or all of its links have no cost. Default: true. */
  readonly requireCosts?: boolean;
  /** A table of nodes (CSV, TSV or xlsx), whose columns become node attributes. */
  readonly nodes?: Uint8Array | string;
  /** The node table's name, for error messages. */
  readonly nodesName?: string;
  /** The character between the cells of a table, or `"tab"` or `"space"`. */
  readonly delimiter?: string;
  /** The decimal mark of numbers that are written as text. */
  readonly decimal?: "point" | "comma";
  /** Whether a table has a header row. */
  readonly header?: boolean;
  /** Whether a table is a distance matrix. */
  readonly matrix?: boolean;
  /** The column that holds one end of each link. */
  readonly sourceColumn?: string;
  /** The column that holds the other end. */
  readonly targetColumn?: string;
  /** The column that holds the ids in a table of nodes or sites. */
  readonly idColumn?: string;
  /** The sheet of a workbook that holds the network. */
  readonly sheet?: string;
  readonly coordinates?: CoordinateKind;
  /** True pairs opposite links into one edge. False keeps every link as an edge of its own. */
  readonly directed?: boolean;
  /** Places each node that has no coordinates among its neighbours. */
  readonly placeMissing?: boolean;
}

/** A network as it was read. */
export interface NetworkFile {
  /**
   * Undirected, with the file's own ids. Edges have `cost`, and `geometry` where a link has a shape. Nodes have
   * `label`, `weight`, `x` and `y` where the file gives them. The file's other attributes are kept.
   */
  readonly graph: MultiGraph;
  readonly format: NetworkFormat;
  /** The options of the question that the file states or implies. Those that the user gives override them. */
  readonly defaults: {
    readonly root?: string;
    readonly budget?: number;
    readonly hubs?: readonly string[];
    /** The edge attribute that holds the lengths. */
    readonly length?: string;
    /** The edge attribute that marks the drops of a map's sites. */
    readonly drop?: string;
    readonly maxSpur?: number | string;
  };
  /** Where the costs came from, as a phrase that completes "Costs are". Undefined when there are none. */
  readonly costSource: string | undefined;
  /** What was assumed or changed in reading, as sentences for the user. */
  readonly notes: string[];
  /** Undefined when no node has coordinates. */
  readonly coordinates: CoordinateKind | undefined;
  /** The name of the coordinate reference system, where the file states one. */
  readonly crs?: string;
  /** Present for a file of sites alone. Its edges are the links that could be built between them. */
  readonly listsNoLinks?: true;
  /**
   * Present for a file of many sites alone, whose `graph` links only near neighbours. It gives a graph that also has the
   * links which one question is likely to need, and leaves `graph` as it is.
   */
  readonly graphFor?: (wanted: WantedLinks) => Promise<MultiGraph>;
}

/** The nodes of a question, by their keys. */
export interface WantedLinks {
  /** These are linked as if the file had no other nodes. */
  readonly sites: readonly string[];
  /** Each of these is linked to every site. */
  readonly hubs?: readonly string[];
  /** The ends of further links, such as those of a stored answer. */
  readonly pairs?: readonly (readonly string[])[];
}
