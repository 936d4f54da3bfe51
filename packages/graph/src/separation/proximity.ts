import type { Instance } from "../problem/instance.js";
import type { Shapes } from "./separation-data.js";
import { linksOf, type RoutePair, type Separation } from "./separation-data.js";
import { type Gap, ShapeIndex } from "./shape-index.js";
import { pointAt } from "./shapes.js";
import type { Circle } from "./space.js";

const indexes = new WeakMap<Shapes, ShapeIndex>();

/** Which edges of one instance come near each other. The instance must have a separation. */
export class Proximity {
  readonly instance: Instance;
  readonly separation: Separation;
  /** The edge that each link is part of, or -1. */
  readonly edgeOfLink: Int32Array;
  readonly #index: ShapeIndex;
  readonly #neighbours: (number[] | undefined)[];

  constructor(instance: Instance) {
    const { source, target, edgeCount } = instance.graph;
    const separation = instance.rules?.separation as Separation;
    const { shapes, distance, firstLink, links } = separation;
    this.instance = instance;
    this.separation = separation;
    this.#index = indexes.get(shapes) ?? new ShapeIndex(shapes, distance);
    indexes.set(shapes, this.#index);
    this.#neighbours = new Array(edgeCount);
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

  /** The hub, as a node of the whole, at which `edge` arrives at the node `end`. Only the root stands for several. */
  arrival(edge: number, end: number): number {
    const { hubOfLink, nodes } = this.separation;
    const link =
      end === this.instance.root ? linksOf(this.separation, edge).find((one) => hubOfLink.has(one)) : undefined;
    return hubOfLink.get(link ?? -1) ?? nodes[end];
  }

  /** The circle of approach around a node of the whole. */
  circleAround(node: number): Circle {
    return { centre: pointAt(this.separation.shapes.nodePoints, node), radius: this.separation.approach };
  }

  /** The circles of approach around a node: one, or at the root one for each hub. */
  circlesAt(node: number): Circle[] {
    const { hubOfLink, nodes } = this.separation;
    const hubs = node === this.instance.root ? [...new Set(hubOfLink.values())] : [];
    // Under dual homing the two routes never end at one hub.
    if (hubs.length > 0 && this.instance.rules?.dualHoming) return [];
    return (hubs.length > 0 ? hubs : [nodes[node]]).map((centre) => this.circleAround(centre));
  }

  /** The circles within which two routes may come together: around their start, and around their end if that is one hub. */
  circlesOf(start: number, end: number, routes: RoutePair): Circle[] {
    const [first, second] = routes.map((route) => this.arrival(route[route.length - 1], end));
    return [this.separation.nodes[start], ...(first === second ? [first] : [])].map((node) => this.circleAround(node));
  }

  /** False only if `edge` lies wholly outside the circles. */
  mayEnter(edge: number, circles: readonly Circle[]): boolean {
    const { firstLink, links } = this.separation;
    for (let at = firstLink[edge]; at < firstLink[edge + 1]; at++) {
      for (const circle of circles) if (this.#index.mayEnter(links[at], circle)) return true;
    }
    return false;
  }

  /** Whether two neighbours are still too close when their parts inside the circles are left out. */
  areTooClose(first: number, second: number, circles: readonly Circle[]): boolean {
    const index = this.#index;
    const isClear = (link: number): boolean => !circles.some((circle) => index.mayEnter(link, circle));
    const isSecond = (link: number): boolean => this.edgeOfLink[link] === second;
    return linksOf(this.separation, first).some((link) => {
      const others = index.neighbours(link).filter(isSecond);
      if (others.length === 0) return false;
      return (isClear(link) && others.some(isClear)) || index.closest([link], isSecond, circles, index.reach);
    });
  }

  /** Where two sets of edges come closest outside the circles, with its edges as links. Undefined if one is all inside. */
  closest([first, second]: RoutePair, circles: readonly Circle[]): Gap | undefined {
    if (second.length === 0) return undefined;
    const links = first.flatMap((edge) => [...linksOf(this.separation, edge)]);
    const others = new Set(second);
    const isOther = (link: number): boolean => others.has(this.edgeOfLink[link]);
    const within = (reach: number): Gap | undefined => this.#index.closest(links, isOther, circles, reach);
    // Routes that both leave a circle are at most its diameter apart there, so the wide search is seldom needed.
    return within(2.001 * this.separation.approach) ?? within(Infinity);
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
