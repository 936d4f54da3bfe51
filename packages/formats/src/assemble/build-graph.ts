// Builds the graphology graph of a network. Adding edges through graphology's methods takes longer than parsing the
// file, mostly to index each node's neighbours, which solving never uses. So this file writes graphology's records
// itself, and leaves that index until something first reads it. It depends on the private layout of the pinned version
// of graphology; build-graph.test.js compares the result with a graph that the public methods built.
import { MultiGraph } from "graphology";
import type { Attributes } from "graphology-types";
import { setReserved } from "../attributes.js";
import type { RawNetwork } from "../raw-network.js";

interface EdgeRecord {
  readonly source: NodeRecord;
  /** Enters the edge in the neighbour indexes of its ends. */
  attachMulti(): void;
  detachMulti(): void;
}

type EdgeRecordClass = new (
  undirected: true,
  key: string,
  source: NodeRecord,
  target: NodeRecord,
  attributes: Attributes,
) => EdgeRecord;

interface Internals {
  _nodes: Map<string, NodeRecord>;
  _edges: Map<string, EdgeRecord>;
  _undirectedSize: number;
  _undirectedSelfLoopCount: number;
}

/** What graphology keeps for a node of an undirected graph. */
class NodeRecord {
  readonly key: string;
  attributes: Attributes;
  undirectedDegree = 0;
  undirectedLoops = 0;
  neighbours: object | undefined;
  readonly indexAll: () => void;

  constructor(key: string, attributes: Attributes, indexAll: () => void) {
    this.key = key;
    this.attributes = attributes;
    this.indexAll = indexAll;
  }

  /** The neighbour index, under the name by which graphology reads it. */
  get undirected(): object {
    if (!this.neighbours) this.indexAll();
    return this.neighbours as object;
  }

  clear(): void {
    this.undirectedDegree = this.undirectedLoops = 0;
    this.neighbours = {};
  }
}

/** graphology does not export the class of its edge records, so it is taken from a sample. */
function findEdgeRecordClass(): EdgeRecordClass {
  const sample = new MultiGraph({ type: "undirected" });
  const [key] = sample.mergeEdge("a", "b");
  const Base = (sample as unknown as Internals)._edges.get(key)?.constructor as EdgeRecordClass;
  return class extends Base {
    override detachMulti(): void {
      // An edge learns of its parallel edges when it is indexed, and must know them to be removed.
      if (!this.source.neighbours) this.source.indexAll();
      super.detachMulti();
    }
  };
}

let EdgeRecord: EdgeRecordClass | undefined;

/** The graph of a network whose costs, keys and positions are settled. */
export function buildGraph(raw: RawNetwork): MultiGraph {
  EdgeRecord ??= findEdgeRecordClass();
  const graph = new MultiGraph({ type: "undirected" });
  const internals = graph as unknown as Internals;
  const nodes: NodeRecord[] = [];
  const edges: EdgeRecord[] = [];
  const indexAll = (): void => {
    const prototype = indexPrototype(graph);
    for (const node of nodes.splice(0)) node.neighbours = Object.create(prototype);
    for (const edge of edges.splice(0)) edge.attachMulti();
  };
  for (const { id, attributes, position } of raw.nodes) {
    setReserved(attributes, "x", position?.[0]);
    setReserved(attributes, "y", position?.[1]);
    const node = new NodeRecord(id, attributes, indexAll);
    internals._nodes.set(id, node);
    nodes.push(node);
  }
  for (const { key, from, to, attributes, cost } of raw.links) {
    setReserved(attributes, "cost", cost);
    const source = nodes[from.number];
    const target = nodes[to.number];
    const edge = new EdgeRecord(true, key as string, source, target, attributes);
    internals._edges.set(key as string, edge);
    edges.push(edge);
    source.undirectedDegree++;
    target.undirectedDegree++;
    if (source !== target) continue;
    source.undirectedLoops++;
    internals._undirectedSelfLoopCount++;
  }
  internals._undirectedSize = edges.length;
  return graph;
}

/**
 * A neighbour index is a plain object, in which a node named "constructor" or "__proto__" would meet an inherited
 * member. So those members are left out of its prototype. The others stay, since `hasEdge` calls one.
 */
function indexPrototype(graph: MultiGraph): object {
  const members = Object.entries(Object.getOwnPropertyDescriptors(Object.prototype));
  return Object.create(null, Object.fromEntries(members.filter(([name]) => !graph.hasNode(name))));
}
