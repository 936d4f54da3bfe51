import { buildGraph, decompose, MinHeap, type Point, pairKey, toSphere } from "@biconnect/graph/kernel";
import Delaunator from "delaunator";

const NEAREST = 8;
const PER_QUADRANT = 2;
/** How many of the nearest places are looked at to fill the quadrants. Delaunay edges serve those left empty. */
const HORIZON = 32;

/**
 * Candidate links among many sites: the Delaunay triangulation, each site's nearest neighbours, and its nearest in each
 * quadrant. They form a 2-connected graph. Each pair of indices is ascending, and so is the list.
 */
export function candidatePairs(points: readonly Point[], geographic: boolean): [number, number][] {
  const size = points.length;
  const pairs = new Set<number>();
  const link = (a: number, b: number): void => {
    if (a !== b) pairs.add(pairKey(a, b, size));
  };
  const ring = (sites: number[]): void => {
    for (let i = 0; i < sites.length; i++) link(sites[i], sites[(i + 1) % sites.length]);
  };
  const listed = (): [number, number][] =>
    Array.from(Float64Array.from(pairs).sort(), (pair) => [Math.floor(pair / size), pair % size]);

  const sorted = Array.from(points.keys()).sort((a, b) => points[a][0] - points[b][0] || points[a][1] - points[b][1]);
  const places: number[][] = [];
  for (const site of sorted) {
    const last = places.at(-1);
    if (last && points[last[0]][0] === points[site][0] && points[last[0]][1] === points[site][1]) last.push(site);
    else places.push([site]);
  }
  // A route enters a place by its first site, passes through all of them, and leaves by its last.
  places.forEach(ring);
  const doors = places.map((sites) => (sites.length > 1 ? [sites[0], sites[sites.length - 1]] : sites));
  const distinct = places.map(([site]) => points[site]);
  linkNeighbours(distinct, geographic, (a, b) => {
    for (const from of doors[a]) for (const to of doors[b]) link(from, to);
  });

  // The triangulation skips points that differ only by rounding.
  const found = listed();
  const graph = buildGraph(
    size,
    found.map(([a]) => a),
    found.map(([, b]) => b),
    new Float64Array(found.length),
  );
  if (decompose(graph).blocks.length === 1 && new Set(graph.arcHead).size === size) return found;
  ring(sorted);
  return listed();
}

function linkNeighbours(points: Point[], geographic: boolean, link: (a: number, b: number) => void): void {
  const space = points.map((point) => (geographic ? toSphere(point) : [point[0], point[1], 0]));
  const plane = geographic ? stereographic(space) : space;
  const gap = (a: number, b: number): number =>
    (space[a][0] - space[b][0]) ** 2 + (space[a][1] - space[b][1]) ** 2 + (space[a][2] - space[b][2]) ** 2;
  const adjacent: number[][] = points.map(() => []);
  const join = (a: number, b: number): void => {
    adjacent[a].push(b);
    adjacent[b].push(a);
    link(a, b);
  };
  const { triangles, halfedges, hull } = Delaunator.from(plane);
  triangles.forEach((place, side) => {
    if (side > halfedges[side]) join(place, triangles[side % 3 === 2 ? side - 2 : side + 1]);
  });
  // Points on one line have no triangles, and their hull lists them in order.
  if (triangles.length === 0) for (let i = 0; i < hull.length; i++) join(hull[i], hull[(i + 1) % hull.length]);
  adjacent.forEach((others, place) => {
    if (others.length > HORIZON) others.sort((a, b) => gap(place, a) - gap(place, b)).length = HORIZON;
  });

  // The next nearest point is always a Delaunay neighbour of a nearer one, so a best-first search finds them in order.
  const heap = new MinHeap(points.length);
  const seenFrom = new Int32Array(points.length).fill(-1);
  for (let place = 0; place < points.length; place++) {
    const inQuadrant = [0, 0, 0, 0];
    heap.clear();
    heap.push(place, 0);
    seenFrom[place] = place;
    for (let rank = 0; rank <= HORIZON && heap.size > 0; rank++) {
      const near = heap.pop();
      const quadrant = Number(plane[near][0] > plane[place][0]) + 2 * Number(plane[near][1] > plane[place][1]);
      if (near !== place && (inQuadrant[quadrant]++ < PER_QUADRANT || rank <= NEAREST)) link(place, near);
      for (const other of adjacent[near]) {
        if (seenFrom[other] !== place) heap.push(other, gap(place, other));
        seenFrom[other] = place;
      }
    }
  }
}

/** Projects the sphere about the points' centre. Circles stay circles, so Delaunay triangles stay Delaunay. */
function stereographic(vectors: number[][]): number[][] {
  const [sumX, sumY, sumZ] = [0, 1, 2].map((axis) => vectors.reduce((sum, vector) => sum + vector[axis], 0));
  const longitude = Math.atan2(sumY, sumX);
  const latitude = Math.atan2(sumZ, Math.hypot(sumX, sumY));
  return vectors.map(([x, y, z]) => {
    const outward = x * Math.cos(longitude) + y * Math.sin(longitude);
    const scale = 1 / Math.max(1e-9, 1 + outward * Math.cos(latitude) + z * Math.sin(latitude));
    const east = y * Math.cos(longitude) - x * Math.sin(longitude);
    return [scale * east, scale * (z * Math.cos(latitude) - outward * Math.sin(latitude))];
  });
}
