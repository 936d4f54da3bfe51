import { InputError } from "@biconnect/graph";
import { showMetres } from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";
import { amount, roundAmount } from "./numbers.js";
import { printable } from "./printable.js";

/** A quoted key after a word that shows it to be no node's, or any other quoted text, or the two ends of an edge. */
const MENTION =
  /(\b(?:[Ee]dge|key|attribute|algorithm|with|link|group) )?("(?:[^"\\]|\\.)*")|\(([^()]+?) – ([^()]+?)\)/g;

/** What only the code for maps can put in words. */
export interface MapWords {
  placeName(node: string): string;

  /** Whether the limits on rings and spurs measure metres. */
  readonly isMetric?: boolean;
}

/** What people call the nodes of a graph: by label, with the id too where the label alone would be ambiguous. */
export class Names {
  readonly #graph: AbstractGraph;
  #uses: Map<string, number> | undefined;

  /** On a map, what a junction is called. */
  readonly placeName: ((node: string) => string) | undefined;

  /** A cost as text. Those of a map are rounded, since its lengths are not known to the centimetre. */
  readonly cost: typeof roundAmount;

  /** A distance on the ground as text. */
  readonly metres: (metres: number) => string;

  /** What follows a length that a limit measures: " m", or nothing where its unit is not known. */
  readonly lengthUnit: string;

  constructor(graph: AbstractGraph, map?: MapWords) {
    this.#graph = graph;
    this.placeName = map?.placeName;
    this.cost = map ? roundAmount : amount;
    this.lengthUnit = map?.isMetric ? " m" : "";
    this.metres = map ? showMetres : (metres) => `${amount(metres)} m`;
  }

  /** The name of a node. */
  readonly of = (node: string): string => {
    const label = this.#label(node);
    if (label === node) return printable(this.placeName?.(node) ?? node);
    if (!this.#uses) {
      const uses = new Map<string, number>();
      for (const other of this.#graph.mapNodes((key) => this.#label(key))) uses.set(other, (uses.get(other) ?? 0) + 1);
      this.#uses = uses;
    }
    return printable(this.#uses.get(label) === 1 && !this.#graph.hasNode(label) ? label : `${label} (${node})`);
  };

  /** The name of a link. */
  readonly link = ({ source, target }: { source: string; target: string }): string =>
    `${this.of(source)} – ${this.of(target)}`;

  /** What stands for a link that was named by its key: on a map, its street. */
  readonly street = (edge: string): string =>
    (this.placeName && this.#graph.hasEdge(edge) && this.#graph.getEdgeAttribute(edge, "name")) || edge;

  /** Whether a link of a map joins a site or a hub to its street. */
  readonly isDrop = (edge: string): boolean =>
    this.placeName !== undefined && this.#graph.hasEdge(edge) && this.#graph.getEdgeAttribute(edge, "drop") === true;

  /** A sentence from the library, with names in place of the ids in it. */
  readonly reword = (sentence: string): string =>
    sentence.replace(MENTION, (text, notNode, quoted, source, target) => {
      const has = (node: string): boolean => this.#graph.hasNode(node);
      if (quoted === undefined) return has(source) && has(target) ? `(${this.link({ source, target })})` : text;
      const node = quoted.slice(1, -1);
      return !notNode && has(node) ? `"${this.of(node)}"` : text;
    });

  /** Awaits a call to the library, and rewords its complaint if it has one. */
  async rewording<T>(call: () => T | Promise<T>): Promise<T> {
    try {
      return await call();
    } catch (error) {
      if (error instanceof InputError) error.message = this.reword(error.message);
      throw error;
    }
  }

  #label(node: string): string {
    return String(this.#graph.getNodeAttribute(node, "label") ?? "").trim() || node;
  }
}
