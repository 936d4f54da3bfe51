import { type CompactGraph, dijkstra } from "@biconnect/graph/kernel";

/** A node from which distances are measured, and which stands in for the nodes around it. */
export interface Pivot {
  readonly node: number;
  readonly distance: Float64Array;
  /** How many nodes lie nearer to it than to any other pivot. */
  share: number;
}

const SCALING_PIVOTS = 24;
const POWER_STEPS = 60;

/** Pivots spread over a connected graph: each is the node farthest from those before it. */
export function choosePivots(graph: CompactGraph, count: number): Pivot[] {
  const pivots: Pivot[] = [];
  const nearest = new Float64Array(graph.nodeCount).fill(Infinity);
  const owner = new Int32Array(graph.nodeCount);
  for (let next = 0; pivots.length < count; ) {
    const { distance } = dijkstra(graph, [next]);
    pivots.push({ node: next, distance, share: 0 });
    next = 0;
    for (let node = 0; node < graph.nodeCount; node++) {
      if (distance[node] < nearest[node]) {
        nearest[node] = distance[node];
        owner[node] = pivots.length - 1;
      }
      if (nearest[node] > nearest[next]) next = node;
    }
  }
  for (const index of owner) pivots[index].share++;
  return pivots;
}

/** A first drawing by pivot MDS (Brandes and Pich): the two main axes of the centred squared distances to pivots. */
export function pivotScaling(pivots: Pivot[], random: () => number): Float64Array[] {
  const columns = doubleCentre(pivots.slice(0, SCALING_PIVOTS).map(({ distance }) => distance.map((d) => d * d)));
  const gram = columns.map((column) => Float64Array.from(columns, (other) => dot(column, other)));
  const first = mainAxis(gram, new Float64Array(gram.length), random);
  const [x, y] = [first, mainAxis(gram, first, random)].map((axis) => {
    const position = combine(columns, axis);
    // The axes come out scaled by their eigenvalues, where true distances need the square roots.
    const stretch = dot(position, position) ** 0.25 || 1;
    return position.map((value) => value / stretch);
  });
  const { node: origin, distance } = pivots[0];
  const drawn = x.map((_, node) => Math.hypot(x[node] - x[origin], y[node] - y[origin]));
  const scale = dot(drawn, distance) / dot(drawn, drawn) || 1;
  // Nodes at the same distance from every pivot would otherwise coincide.
  return [x, y].map((axis) => axis.map((value) => value * scale + (random() - 0.5) / 2));
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function combine(columns: Float64Array[], factors: Float64Array): Float64Array {
  const sum = new Float64Array(columns[0].length);
  columns.forEach((column, index) => {
    for (let i = 0; i < sum.length; i++) sum[i] += factors[index] * column[i];
  });
  return sum;
}

function doubleCentre(columns: Float64Array[]): Float64Array[] {
  const rowMean = combine(columns, new Float64Array(columns.length).fill(1 / columns.length));
  return columns.map((column) => {
    const centred = column.map((value, row) => value - rowMean[row]);
    const mean = centred.reduce((sum, value) => sum + value) / centred.length;
    return centred.map((value) => value - mean);
  });
}

/** The main eigenvector of `gram` that is orthogonal to `known`, by power iteration. */
function mainAxis(gram: Float64Array[], known: Float64Array, random: () => number): Float64Array {
  let axis: Float64Array = known.map(random);
  for (let step = 0; step < Math.min(POWER_STEPS, gram.length ** 2); step++) {
    axis = combine(gram, axis);
    const along = dot(axis, known);
    for (let i = 0; i < axis.length; i++) axis[i] -= along * known[i];
    const length = Math.sqrt(dot(axis, axis)) || 1;
    for (let i = 0; i < axis.length; i++) axis[i] /= length;
  }
  return axis;
}
