import { type Instance, isSite } from "../problem/instance.js";
import type { Problem } from "../problem/problem.js";
import { withinLimit } from "../rules/length.js";
import { roundLength } from "../rules/max-ring.js";
import type { Objection } from "../rules/rule.js";
import { describeMeeting } from "./describe-gaps.js";
import { Protection } from "./protection.js";

/** Adds what the separation objects to, node by node, to the verdicts of the other rules. */
export class ApartVerdicts {
  /** The nearest protected node to each site, however far. */
  readonly anchors: number[];
  readonly #problem: Problem;
  readonly #protection: Protection;
  readonly #verdicts: Map<number, Objection[]>;
  readonly #end: number;
  readonly #judged = new Set<number>();

  /** `network` has the numbers of `problem`, and `passing` are the nodes to which `verdicts` has no objection. */
  constructor(problem: Problem, network: Instance, verdicts: Map<number, Objection[]>, passing: number[]) {
    const protection = new Protection(network);
    const sites = [...problem.nodeKeys.keys()].filter((node) => isSite(network, node));
    const end = network.root >= 0 ? network.root : (protection.findAnchors(passing, sites).standIn?.joint ?? -1);
    const safe = new Set(passing);
    const anchors = end < 0 ? [] : [end, ...sites.map((site) => protection.anchorOf(site, safe, end, Infinity))];
    this.anchors = anchors.filter((node) => node >= 0);
    this.#problem = problem;
    this.#protection = protection;
    this.#verdicts = verdicts;
    this.#end = end;
  }

  /** Brings the verdict on a node with two routes up to date. The ring that it needs is now its shortest that is apart. */
  judge(node: number): void {
    const [end, { finder }] = [this.#end, this.#protection];
    if (node === end || this.#judged.has(node)) return;
    this.#judged.add(node);
    const others = this.#verdicts.get(node)?.filter(({ cause }) => cause !== "max-ring") ?? [];
    this.#verdicts.set(node, others);
    if (end < 0) return void others.push({ cause: "separation" });
    const limit = finder.proximity.instance.rules?.maxRing ?? Infinity;
    const finding = finder.find(node, end, limit);
    if (withinLimit(finding.length, limit)) return;
    if (finding.routes) others.push({ cause: "max-ring", least: roundLength(finder.findShortest(node, end).length) });
    else {
      const located = finding.meeting ? finding : finder.search(node, end);
      others.push({ cause: "separation", meeting: describeMeeting(this.#problem, finder, node, end, located) });
    }
  }
}
