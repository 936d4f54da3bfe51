import type { NetworkFile, ReadOptions } from "@biconnect/formats";
import type { Edition } from "@biconnect/graph";

/** A file's name and content. The parts of a Shapefile find each other by their names. */
export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A place on WGS 84, in degrees. */
export interface Place {
  readonly lat: number;
  readonly lon: number;
}

/** Which files hold what, and how their lines join and are priced. A file is given by its name. */
export interface SourceOptions extends Pick<ReadOptions, "encoding" | "delimiter" | "decimal" | "sheet" | "idColumn"> {
  /** The file of lines. */
  readonly streets: string;
  /**
   * A file of sites, or `KEY=VALUE` for the features of `streets` with that tag, or several of those. `VALUE` may be a
   * list or `*`.
   */
  readonly sites?: string | readonly string[];
  /** The layer of `streets` that holds the lines. */
  readonly layer?: string;
  /** The layer that holds the sites. */
  readonly sitesLayer?: string;
  /** More files of lines, such as existing ducts. */
  readonly lines?: readonly string[];
  /** Files of lines that are built. They are free, and take the place of the streets that they follow. */
  readonly built?: readonly string[];
  /** Reads `streets` as a network that exists, for `audit`: every line counts, and each site joins its nearest. */
  readonly asDrawn?: boolean;
  /** A table of costs per metre. Without it, the cost is metres. */
  readonly rates?: string;
  /** A file of polygons, which rows of the rates price or close. With no such row, all are closed. */
  readonly areas?: string;
  /** A dead end joins the lines within this many metres. Default: 0.5. */
  readonly snap?: number;
  /** Joins lines where they cross. */
  readonly joinCrossings?: boolean;
  /** The coordinate system of the files that state none, or else of `streets`: a code, WKT or a PROJ string. */
  readonly crs?: string;
  /** The coordinate system of the file of sites, whatever it states. */
  readonly sitesCrs?: string;
  /** The attribute that holds the cost of a whole line. */
  readonly cost?: string;
  /** An attribute that holds another measure of a whole line, which its stretches then share by their metres. */
  readonly length?: string;
  /** The attribute that marks lines that are built already, and need no rate. */
  readonly existing?: string;
  /** The attribute that holds the sites' weights. */
  readonly weight?: string;
  /** With false, a map opens without `sites`, and a note tells what it could have. Default: true. */
  readonly requireSites?: boolean;
  /** For reading the map of a stored answer: `editionOf(answer)`. Default: the latest. */
  readonly edition?: Edition;
}

/** What the network takes from the question: its hubs, and the rules that bear on where things join. */
export interface HubOptions {
  /** The sites that are hubs. Each item is an id or a label, or a list of them with commas between. */
  readonly hubs?: readonly string[];
  /** Hubs that are places. Their nodes are `hub-1`, `hub-2` and so on. */
  readonly hubAt?: readonly Place[];
  /** The longest drop of a protected site, and the longest lead-in of a hub, in metres. Default: 100. */
  readonly maxDrop?: number;
  /** The names of streets, or the ids of lines, that will be forbidden. Drops keep off them where they can. */
  readonly forbidden?: readonly string[];
  /** The attribute of the risk groups. A stretch that several lines draw is in the groups of all. */
  readonly risk?: string;
}

/** How to read a map. */
export interface MapOptions extends SourceOptions, HubOptions {}

/** A site, at its own position. */
export interface MapSite extends Place {
  /** The key of its node. */
  readonly id: string;
  readonly label: string;
  /** The length of its drop; 0 where none can reach it. */
  readonly dropMetres: number;
  /** The distance along the streets from its drop to the main block. Above 0, it is on a dead end. */
  readonly deadEndMetres: number;
}

/** What was read. */
export interface MapFacts {
  /** The names of the layers that gave lines. */
  readonly layers: string[];
  readonly lineCount: number;
  /** The length of the streets, with a stretch that was drawn twice counted once. */
  readonly streetMetres: number;
  /** The length of the longest survivable part; 0 where the streets form no ring. */
  readonly mainBlockMetres: number;
  /** The length of the streets from which no route leads to the main block. */
  readonly detachedMetres: number;
  /** The length of the further `lines`, and of those from which a route leads to the main block. */
  readonly extraMetres: number;
  readonly joinedExtraMetres: number;
  /** Where a line ends without meeting another. */
  readonly looseEnds: Place[];
  /** Where lines cross or touch without joining. They are looked for when this is first read. */
  readonly crossings: Place[];
  /** The ids of the sites whose drops are over the drop limit. */
  readonly farSites: string[];
  /** The ids of the sites that join the streets outside the main block. */
  readonly deadEndSites: string[];
  /** Present under `asDrawn`. */
  readonly drawing?: DrawingFacts;
}

/** A place where a drawing was put right, and the metres of the gap or of the line. */
export interface Mending extends Place {
  readonly metres: number;
}

/** What was done to make a network of a drawing. */
export interface DrawingFacts {
  /** The length of its lines. */
  readonly metres: number;
  /** The ends that were joined to a line within `snap`. */
  readonly snapped: Mending[];
  /** The stretches that were left out, since they were drawn twice. */
  readonly copies: Mending[];
  /** The sites and hubs that no line reaches, with the metres to the nearest, and whether a drop to it is assumed. */
  readonly offLines: { readonly id: string; readonly metres: number; readonly joined: boolean }[];
}

/** A map as a network. The README lists the attributes of its nodes and edges. */
export interface StreetMap extends Omit<NetworkFile, "format" | "defaults"> {
  /** The format of the file of lines, such as `"OpenStreetMap"`. */
  readonly format: string;
  /** The options with which `solve` and `verify` judge a plan on a map. */
  readonly defaults: {
    readonly length: "metres";
    readonly drop: "drop";
    readonly maxSpur: "needed";
    readonly maxDrop?: number;
    readonly cable?: number;
    readonly hubs?: string[];
    readonly existing?: string;
    readonly edition?: Edition;
  };
  /** The options that an answer keeps as `options.map`, so that the command can read the same map again. */
  readonly options: Omit<
    MapOptions,
    "streets" | "cost" | "weight" | "existing" | "requireSites" | "edition" | "forbidden"
  >;
  readonly sites: MapSite[];
  readonly facts: MapFacts;
}
