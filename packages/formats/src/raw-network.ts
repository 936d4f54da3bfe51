import type { AnyPair } from "@biconnect/graph";
import type { Point } from "@biconnect/graph/kernel";
import type { Attributes } from "graphology-types";
import { checkNetworkSize, MAX_NODES } from "./limits.js";
import { badFile, type FileLine, show } from "./messages.js";
import { suggest } from "./suggest.js";
import { type DecimalHint, parseCanonical } from "./text/numbers.js";
import type { CoordinateKind } from "./types.js";

/** A node as its file gives it. */
export interface RawNode {
  readonly id: string;
  /** Its place among the nodes, from 0. */
  number: number;
  readonly attributes: Attributes;
  line: FileLine;
  position: Point | undefined;
}

/** What a file says of a link, apart from its ends. */
export interface LinkFacts {
  readonly attributes: Attributes;
  readonly line?: number;
  key?: string;
  /** Undefined where the file does not say. */
  directed?: boolean;
  /** The parts of its shape. */
  paths?: Point[][];
  /** For a segment of a longer line, its part of that line's length, and so of its cost. */
  readonly share?: number;
}

/** A link with its ends, and with its cost once that is settled. */
export interface RawLink extends LinkFacts {
  from: RawNode;
  to: RawNode;
  cost: number | undefined;
}

/** A rule for the length of a straight link. */
export interface Metric {
  /** Completes "Costs are". */
  readonly description: string;
  distance(a: RawNode, b: RawNode): number;
  /** The least that it can be, as a function of the distance between the two positions. */
  readonly least: Pick<AnyPair, "scale" | "offset">;
}

/** The number of a stand-in for a node that a link names before it is declared. */
export const UNDECLARED = -1;

/** What a reader found in a file, before costs, weights and coordinates are settled. */
export class RawNetwork {
  /** In the order of their numbers. */
  nodes: RawNode[] = [];
  links: RawLink[] = [];
  /** The nodes that hold other nodes, in a diagram. */
  readonly groups = new Set<RawNode>();
  readonly notes: string[] = [];
  readonly defaults: { root?: string; budget?: number } = {};
  /** Whether the format takes links as undirected where nothing in the file speaks of direction. */
  presumesUndirected = false;
  coordinates?: CoordinateKind;
  crs?: string;
  /** The format's own rule for distances. */
  metric?: Metric;
  /** Where the format itself puts costs, in place of the usual attributes. */
  costs?: { readonly attribute: string; readonly description: string };
  /** The names of the links' attributes, where the reader knows them without a look at each link. */
  linkNames?: string[];
  /** What is known of the decimal mark in the text attributes of links, and of nodes. */
  linkDecimal: DecimalHint = "likely-point";
  nodeDecimal: DecimalHint = "likely-point";

  /** Nodes by id. Large files number their nodes, and an array finds those several times faster than a map. */
  readonly #byInteger: (RawNode | undefined)[] = [];
  readonly #byText = new Map<string, RawNode | undefined>();

  /** The node `id`, if it is declared. */
  find(id: string): RawNode | undefined {
    const integer = parseCanonical(id) ?? Infinity;
    return integer <= MAX_NODES ? this.#byInteger[integer] : this.#byText.get(id);
  }

  #index(id: string, node: RawNode | undefined): void {
    const integer = parseCanonical(id) ?? Infinity;
    if (integer <= MAX_NODES) this.#byInteger[integer] = node;
    else this.#byText.set(id, node);
  }

  /** The ids of all nodes. */
  ids(): string[] {
    return this.nodes.map((node) => node.id);
  }

  /** Declares a node, which must be new. */
  addNode(id: string, attributes: Attributes = {}, line?: number): RawNode {
    const first = this.find(id);
    if (first) {
      const where = typeof first.line === "number" ? `, first on line ${first.line}` : "";
      throw badFile(`The node id ${show(id)} is used twice${where}. Each node needs an id of its own.`, line);
    }
    checkNetworkSize(this.nodes.length + 1, this.links.length, line);
    const node: RawNode = { id, number: this.nodes.length, attributes, line, position: undefined };
    this.nodes.push(node);
    this.#index(id, node);
    return node;
  }

  /** The node `id`, which is declared if it is new. */
  touchNode(id: string): RawNode {
    return this.find(id) ?? this.addNode(id);
  }

  /** Removes nodes that no link reaches. */
  removeNodes(removed: ReadonlySet<RawNode>): void {
    for (const { id } of removed) this.#index(id, undefined);
    this.nodes = this.nodes.filter((node) => !removed.has(node));
    for (const [number, node] of this.nodes.entries()) node.number = number;
  }

  /** The node `id`, or a stand-in for it if it may still be declared. `resolveEnds` replaces the stand-ins. */
  end(id: string): RawNode {
    return this.find(id) ?? { id, number: UNDECLARED, attributes: {}, line: undefined, position: undefined };
  }

  /** Adds a link. It has every member from the start, since one that is added later costs an allocation. */
  connect(from: RawNode, to: RawNode, { attributes, line, key, directed, paths, share }: LinkFacts): void {
    checkNetworkSize(this.nodes.length, this.links.length + 1, line);
    this.links.push({ from, to, attributes, line, key, directed, paths, share, cost: undefined });
  }

  /** Finds the nodes at the ends of every link, which must all be declared by now. */
  resolveEnds(): void {
    for (const link of this.links) {
      if (link.from.number === UNDECLARED) link.from = this.#declared(link.from.id, link);
      if (link.to.number === UNDECLARED) link.to = this.#declared(link.to.id, link);
    }
  }

  #declared(id: string, link: RawLink): RawNode {
    const node = this.find(id);
    if (node) return node;
    const hint = suggest(id, this.ids());
    throw badFile(`The link ${showLink(link)} ends at ${show(id)}, which is not among the nodes.${hint}`, link.line);
  }
}

/** A link as a message names it. */
export function showLink(link: RawLink): string {
  return `${show(link.from.id)} – ${show(link.to.id)}`;
}
