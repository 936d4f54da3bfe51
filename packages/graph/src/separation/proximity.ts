import type { Instance } from "../problem/instance.js";
import type { Shapes } from "./separation-data.js";
import { linksOf, type RoutePair, type Separation } from "./separation-data.js";
import type { ApproachCircle } from "./shape-index.js";
import { type NearestPlace, ShapeIndex } from "./shape-index.js";
import { pointAt } from "./shapes.js";

const indexes = new WeakMap<Shapes, ShapeIndex>();

/** Which edges of one instance come near each other. The instance must have a separation. */
export class Proximity {
  readonly instance: Instance;
  readonly separation: Separation;
  /** The edge that each link is part of, or -1. */
  readonly edgeOfLink: Int32Array;
  readonly #index: ShapeIndex;
  readonly #neighbours: (number[] | undefined)[];
  /** It is all 0 between calls. */
  readonly #marks: Int32Array;

  constructor(instance: Instance) {
    const { source, target, edgeCount } = instance.graph;
    const separation = instance.rules?.separation as Separation;
    const { shapes, distance, firstLink, links } = separation;
    this.instance = instance;
    this.separation = separation;
    this.#index = indexes.get(shapes) ?? new ShapeIndex(shapes, distance);
    indexes.set(shapes, this.#index);
    this.#neighbours = new Array(edgeCount);
    this.#marks = new Int32Array(edgeCount);
    this.edgeOfLink = new Int32Array(shapes.firstPoint.length).fill(-1);
    for (let edge = 0; edge < edgeCount; edge++) {
      if (source[edge] === target[edge]) continue;
      for (let at = firstLink[edge]; at < firstLink[edge + 1]; at++) this.edgeOfLink[links[at]] = edge;
    }
  }

  /** The edges that are too close to `edge` somewhere. It is one of them, and so is each that it meets at a node. */
  neighbours(edge: number): readonly number[] {
    this.#neighbours[edge] ??= this.#findNeighbours(edge);
    return this.#neighbours[edge];
  }

  /** Each edge of the first route with each of its neighbours on the second. */
  neighboursBetween([first, second]: RoutePair): [number, number][] {
    const isOnSecond = this.#marks;
    const pairs: [number, number][] = [];
    for (const edge of second) isOnSecond[edge] = 1;
    for (const edge of first)
      for (const other of this.neighbours(edge)) if (isOnSecond[other]) pairs.push([edge, other]);
    for (const edge of second) isOnSecond[edge] = 0;
    return pairs;
  }

  /**
   * Looks along a ring once, and returns a function of a place on it, which is the number of edges before that place.
   * That function gives each edge before the place with each of its neighbours after it, the nearest edge first.
   */
  neighboursAcross(
    ring: readonly number[],
    neighboursOf = (edge: number): readonly number[] => this.neighbours(edge),
  ): (place: number) => [number, number][] {
    const placeOf = this.#marks;
    const places: number[] = [];
    for (let at = 0; at < ring.length; at++) placeOf[ring[at]] = at;
    for (let at = ring.length - 1; at >= 0; at--) {
      for (const other of neighboursOf(ring[at])) if (placeOf[other] > at) places.push(at, placeOf[other]);
    }
    for (const edge of ring) placeOf[edge] = 0;
    return (place) => {
      const pairs: [number, number][] = [];
      for (let at = 0; at < places.length; at += 2) {
        if (places[at] < place && places[at + 1] >= place) pairs.push([ring[places[at]], ring[places[at + 1]]]);
      }
      return pairs;
    };
  }

  /** Those of `among` that come within `reach` of `edge`, and perhaps a few more of them. */
  edgesWithin(edge: number, reach: number, among: ReadonlySet<number>): number[] {
    const found = new Set<number>();
    for (const link of linksOf(this.separation, edge)) {
      for (const other of this.#index.edgesWithin(link, reach)) {
        if (among.has(this.edgeOfLink[other])) found.add(this.edgeOfLink[other]);
      }
    }
    return [...found];
  }

  /** The edges that come within the separation of a circle, and perhaps a few more. */
  edgesNear({ centre, radius }: ApproachCircle): number[] {
    const links = this.#index.edgesAround({ centre, radius: radius + this.separation.distance });
    return links.map((link) => this.edgeOfLink[link]).filter((edge) => edge >= 0);
  }

  /** The hub, as a node of the whole, at which `edge` arrives at the node `end`. Only the root stands for several. */
  arrival(edge: number, end: number): number {
    const { hubOfLink, nodes, firstLink, links } = this.separation;
    if (end !== this.instance.root) return nodes[end];
    for (let at = firstLink[edge]; at < firstLink[edge + 1]; at++) {
      const hub = hubOfLink.get(links[at]);
      if (hub !== undefined) return hub;
    }
    return nodes[end];
  }

  /** The circle of approach around a node of the whole. */
  circleAround(node: number): ApproachCircle {
    return { node, centre: pointAt(this.separation.shapes.nodePoints, node), radius: this.separation.approach };
  }

  /** The circles of approach around a node: one, or at the root one for each hub. */
  circlesAt(node: number): ApproachCircle[] {
    const { hubOfLink, nodes } = this.separation;
    const hubs = node === this.instance.root ? [...new Set(hubOfLink.values())] : [];
    // Under dual homing the two routes never end at one hub.
    if (hubs.length > 0 && this.instance.rules?.dualHoming) return [];
    return (hubs.length > 0 ? hubs : [nodes[node]]).map((centre) => this.circleAround(centre));
  }

  /** The circles within which two routes may come together: around their start, and around their end if that is one hub. */
  circlesOf(start: number, end: number, routes: RoutePair): ApproachCircle[] {
    const [first, second] = routes.map((route) => this.arrival(route[route.length - 1], end));
    return [this.separation.nodes[start], ...(first === second ? [first] : [])].map((node) => this.circleAround(node));
  }

  /** Whether two edges are too close when their parts inside the circles are left out. */
  areTooClose(first: number, second: number, circles: readonly ApproachCircle[]): boolean {
    const { firstLink, links } = this.separation;
    for (let at = firstLink[first]; at < firstLink[first + 1]; at++) {
      for (const other of this.#index.neighbours(links[at])) {
        if (this.edgeOfLink[other] === second && this.#index.areTooClose(links[at], other, circles)) return true;
      }
    }
    return false;
  }

  /** Where two sets of edges come closest outside the circles, with its edges as links, if that is nearer than `reach`. */
  closest([first, second]: RoutePair, circles: readonly ApproachCircle[], reach: number): NearestPlace | undefined {
    const links = first.flatMap((edge) => [...linksOf(this.separation, edge)]);
    const others = new Set(second);
    return this.#index.closest(links, (link) => others.has(this.edgeOfLink[link]), circles, reach);
  }

  #findNeighbours(edge: number): number[] {
    const { firstLink, links } = this.separation;
    const found = new Set<number>();
    for (let at = firstLink[edge]; at < firstLink[edge + 1]; at++) {
      for (const link of this.#index.neighbours(links[at])) found.add(this.edgeOfLink[link]);
    }
    found.delete(-1);
    return [...found];
  }
}
