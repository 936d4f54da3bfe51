import type { Layers } from "../draw/layers.js";
import { linkName, nodeName, type Plan, type Scene } from "../scene.js";
import { count, formatNumber, listNames } from "../text.js";
import { button, element } from "./dom.js";
import { Network, type Part, type Route } from "./network.js";

const MOST_STOPS = 20;
const MOST_BUTTONS = 12;

/** What the reader has picked and failed in one plan, and what follows from it. */
export class Explorer {
  readonly #scene: Scene;
  readonly #plan: Plan;
  readonly #network: Network;
  readonly #show: (findings: HTMLElement[], highlights: Layers) => void;
  #site: number | undefined;
  #routes: Route[] = [];
  #failed: Part | undefined;

  /** `show` is called with the words and the marks on the map whenever they change. */
  constructor(scene: Scene, plan: Plan, show: (findings: HTMLElement[], highlights: Layers) => void) {
    this.#scene = scene;
    this.#plan = plan;
    this.#network = new Network(scene, plan);
    this.#show = show;
  }

  /** Shows the routes from a node: to the root; with none, to the node picked before, or else to the farthest site. */
  pick(node: number): void {
    const network = this.#network;
    const { root } = this.#plan;
    let other = root >= 0 ? root : this.#site;
    if (!network.has({ node })) other = node;
    else if (other === undefined || (root < 0 && (other === node || !network.has({ node: other })))) {
      other = network.farthestFrom(node);
    }
    this.#site = node;
    this.#routes = other === node ? [] : network.routes(node, other);
    this.#update();
  }

  /** Fails a node or a link in place of any other, or repairs it if it has failed already. */
  fail(part: Part): void {
    this.#failed = part.node === this.#failed?.node && part.link === this.#failed?.link ? undefined : part;
    this.#update();
  }

  /** Forgets what was picked and failed. */
  clear(): void {
    this.#site = undefined;
    this.#routes = [];
    this.#failed = undefined;
    this.#update();
  }

  #update(): void {
    const [first, second] = this.#routes;
    const ends = first ? [first.nodes[0], first.nodes[first.links.length]] : [this.#site ?? []].flat();
    const highlights: Layers = { links: { first: first?.links, second: second?.links }, nodes: { picked: ends } };
    const findings = [
      ...(this.#failed ? this.#describeFailure(this.#failed, highlights) : []),
      ...(this.#site === undefined ? [] : this.#describeRoutes(this.#site)),
    ];
    if (findings.length > 0)
      findings.push(
        element(
          "div",
          "actions",
          button("Clear", () => this.clear()),
        ),
      );
    else findings.push(element("p", "quiet", "Click a site or search for one. Click a link to fail it."));
    if (this.#plan.links.length === 0) {
      findings.push(element("p", "quiet", "No links were chosen, so routes and failures use all the candidates."));
    }
    this.#show(findings, highlights);
  }

  #name(node: number): string {
    return nodeName(this.#scene, node);
  }

  #describeFailure(failed: Part, highlights: Layers): HTMLElement[] {
    const { node, link } = failed;
    const { root, connectivity } = this.#plan;
    const { kept, lost } = this.#network.survivors(failed);
    const down = node === undefined ? [link] : this.#network.linksAt(node);
    highlights.links.down = down;
    highlights.nodes.lost = lost;
    highlights.nodes.failed = [node ?? []].flat();

    const name = node === undefined ? linkName(this.#scene, link) : this.#name(node);
    const anchor = root < 0 || root === node ? "each other" : this.#name(root);
    const tally = `${formatNumber(kept.length)} of ${count(kept.length + lost.length, "site")}`;
    const outcome = [`Still connected to ${anchor}: ${tally}.`];
    if (lost.length > 0)
      outcome.push(
        `Cut off: ${listNames(
          lost.map((site) => this.#name(site)),
          MOST_STOPS,
        )}.`,
      );
    const parts = [
      element("h3", "", `${name} has failed`),
      element("p", `outcome ${lost.length > 0 ? "bad" : "good"}`, outcome.join(" ")),
    ];
    const remark = (words: string): number => parts.push(element("p", "quiet", words));
    if (!this.#network.has(failed)) remark("The network does not use it.");
    else if (node === root) remark("It is the root, whose own failure the network is not built to survive.");
    else if (node !== undefined && connectivity === "edge")
      remark("The network is built to survive failures of links only.");
    if (node !== undefined && down.length > 0) {
      const choices = down
        .slice(0, MOST_BUTTONS)
        .map((one) => button(`Fail only ${linkName(this.#scene, one)}`, () => this.fail({ link: one })));
      parts.push(element("div", "actions", ...choices));
    }
    return parts;
  }

  #describeRoutes(site: number): HTMLElement[] {
    const [first, second] = this.#routes;
    const { root } = this.#plan;
    const name = this.#name(site);
    if (site === root) return [element("h3", "", `${name} is the root`), element("p", "quiet", "Pick another site.")];
    if (!first)
      return [
        element("h3", "", `${name} ${this.#network.has({ node: site }) ? "has no route" : "is not in the network"}`),
      ];
    const heading = `${second ? "Two routes" : "Only one route"} from ${name} to ${this.#name(first.nodes[first.links.length])}`;
    const parts = [
      element("h3", "", heading),
      ...this.#routes.map((route) => this.#describeRoute(route, route === first)),
    ];
    if (root < 0) parts.push(element("p", "quiet", `Pick another site for its routes to ${name}.`));
    return parts;
  }

  #describeRoute({ nodes, links, cost }: Route, isFirst: boolean): HTMLElement {
    const failed = this.#failed;
    const broken = failed && (failed.node === undefined ? links.includes(failed.link) : nodes.includes(failed.node));
    const stops = nodes.map((node) => this.#name(node));
    const hidden = stops.length - MOST_STOPS;
    if (hidden > 1) stops.splice(MOST_STOPS / 2, hidden, `(${formatNumber(hidden)} more)`);
    const facts = [isFirst ? "First route" : "Second route", count(links.length, "link"), `cost ${formatNumber(cost)}`];
    if (failed) facts.push(broken ? "down" : "still up");
    const classes = `route ${isFirst ? "first" : "second"}${broken ? " broken" : ""}`;
    return element("div", classes, element("p", "quiet", facts.join(" · ")), element("p", "stops", stops.join(" → ")));
  }
}
