/*
 * Finds the best network and proves it so, by branch and cut (Padberg and Rinaldi): each subproblem is bounded by a
 * linear program, to which violated rows are added, and is split on a variable when they no longer help. It needs no
 * first network, but one that is nearly the best lets it rule most variables out.
 */

import type { Instance } from "@biconnect/graph/kernel";
import { CutGenerator } from "../cuts/cut-generator.js";
import { builtEdges, excludeRejected } from "../cuts/integer-point.js";
import { excludeByAscent } from "../model/ascent-exclusion.js";
import { needsNoCore } from "../model/candidates.js";
import { excludeByCost, excludeByReducedCost, type Lagrangian } from "../model/exclusion.js";
import type { Model } from "../model/model.js";
import { propagate } from "../model/propagation.js";
import { Relaxation } from "../model/relaxation.js";
import { edgeUse } from "../model/variables.js";
import { SharedNodes, type Sharing } from "../sharing/shared-nodes.js";
import { Brancher } from "./branching.js";
import type { TreeNode } from "./open-nodes.js";
import { roundToNetwork } from "./rounding.js";
import { rowPacker } from "./row-packer.js";

const MOST_NODES = 15_000;
const MOST_EDGES = 150_000;
export const TOO_LARGE = `The branch and cut takes at most ${MOST_NODES} nodes and ${MOST_EDGES} edges, so it could not finish a proof.`;
/** Beyond this many waiting nodes, new ones keep no basis, to save memory. */
const MOST_STORED_BASES = 20_000;
/** A dive goes on while its bound is within this share of the way from the least bound to the cutoff. */
const DIVE_SHARE = 0.3;
/** Cutting gives way to branching once so many rounds have closed less than this share of the gap. */
const TAILING_OFF = { top: { rounds: 4, share: 0.05 }, below: { rounds: 2, share: 0.1 } };
/** That gap counts as at most this share of the bound, or a poor best network would end the cutting far too soon. */
const WIDEST_GAP = 0.005;
const ROUNDS_BETWEEN_REPORTS = 4;

/** Whether the graph is small enough for its LP to give a bound in ordinary time and memory. */
export function fitsBranchAndCut({ graph }: Instance): boolean {
  return graph.nodeCount <= MOST_NODES && graph.edgeCount <= MOST_EDGES;
}

/**
 * Best-first branch and cut, with dives. Without a root, the top of the tree asks of one node after another whether
 * it is in the network: below "yes" it serves as the anchor of the cuts, and below "no" it is gone.
 */
export class BranchAndCut {
  readonly open: SharedNodes<TreeNode>;
  readonly #model: Model;
  readonly #relaxation: Relaxation;
  readonly #separation: CutGenerator;
  readonly #brancher: Brancher;
  /** The Lagrangian of the top node, with which each better network rules more variables out. */
  #top: (Lagrangian & { anchor: number }) | undefined;
  #scoreAtTightening = Number.NaN;
  #scoreAtAscent = Infinity;
  #nodeCount = 0;

  constructor(model: Model, sharing?: Sharing) {
    this.#model = model;
    this.#relaxation = new Relaxation(model);
    this.#separation = new CutGenerator(model, this.#relaxation);
    this.#brancher = new Brancher(model, this.#relaxation);
    this.open = new SharedNodes(model, sharing, rowPacker(model, this.#relaxation, sharing !== undefined));
  }

  /** Returns when nothing can beat the best network, or when the run stops. May throw `HighsFailure`. */
  async solve(): Promise<void> {
    const { run, anchor, pool } = this.#model;
    const { start } = pool;
    this.open.push({ bound: run.bound, depth: 0, branch: -1, change: 0, decisions: undefined, anchor, start });
    await this.search().finally(() => this.dispose());
  }

  /** Works on the open subproblems for as long as there is a next one. */
  async search(): Promise<void> {
    const { run, thresholds, global } = this.#model;
    const { open } = this;
    let dive: TreeNode | undefined;
    while (!run.stopped) {
      const node = await open.next(dive);
      const isDive = node === dive;
      dive = undefined;
      await this.#tighten();
      if (!node || global.empty) return run.proveBound(thresholds.score);
      if (node.bound > thresholds.cutoff || !this.#enter(node)) continue;
      await this.#relaxation.refresh();
      if (!isDive && node.start) this.#relaxation.restore(node.start);
      const [first, second] = await this.#process(node);
      if (second) open.push(second);
      const least = Math.min(open.leastBound, node.bound);
      if (first && first.bound - least <= DIVE_SHARE * (thresholds.cutoff - least)) dive = first;
      else if (first) open.push(first);
    }
  }

  dispose(): void {
    this.open.close();
    this.#relaxation.dispose();
  }

  /** Rules out, for the whole tree, what the best network has made useless. */
  async #tighten(): Promise<void> {
    const { thresholds, global, anchor, instance } = this.#model;
    if (thresholds.score === this.#scoreAtTightening) return;
    this.#scoreAtTightening = thresholds.score;
    if (this.#top) excludeByReducedCost(this.#model, global, this.#top.anchor, this.#top);
    if (thresholds.score < this.#scoreAtAscent && needsNoCore(instance)) {
      this.#scoreAtAscent = thresholds.score;
      await excludeByAscent(this.#model);
    }
    excludeByCost(this.#model, global, anchor);
    propagate(this.#model, global);
  }

  /** Sets the local domain to that of `node`. False if it is empty. */
  #enter(node: TreeNode): boolean {
    const { local, global, variables } = this.#model;
    local.copy(global);
    for (let step = node.decisions; step; step = step.earlier) {
      for (const fixing of step.fixings) local.fix(fixing >> 1, fixing & 1);
    }
    local.trail = [];
    if (node.branch >= 0) local.fix(node.branch >> 1, node.branch & 1);
    if (node.branch === 2 * variables.ofNode[node.anchor] + 1) excludeByCost(this.#model, local, node.anchor);
    propagate(this.#model, local);
    return !local.empty;
  }

  /** Bounds a node, and returns its children, the one to dive into first. */
  async #process(node: TreeNode): Promise<TreeNode[]> {
    const { local, thresholds, run, variables } = this.#model;
    const relaxation = this.#relaxation;
    const inherited = node.bound;
    this.#nodeCount++;
    let anchor = node.anchor;
    for (let isFirstPass = true; ; isFirstPass = false) {
      if (anchor < 0) anchor = variables.ofNode.findIndex((variable) => local.lower[variable] === 1);
      // Any node of the core will do as the origin of the spurs' flows.
      if (anchor >= 0 && variables.ofOrigin.length > 0)
        local.fix(variables.ofOrigin[variables.node[variables.ofNode[anchor]]], 1);
      if (local.empty) return [];
      const isOpen = await this.#cut(node, anchor);
      if (isFirstPass && node.depth === 0) this.#model.pool.start = relaxation.lp.snapshot();
      if (isFirstPass && node.branch >= 0) {
        this.#brancher.record(node.branch, node.change, (isOpen ? node.bound : thresholds.cutoff) - inherited);
      }
      if (run.stopped) return [node];
      if (!isOpen) return [];
      if (isFirstPass && (this.#nodeCount < 8 || this.#nodeCount % 8 === 0)) await this.#round();
      if (node.bound > thresholds.cutoff) return [];
      excludeByReducedCost(this.#model, local, anchor, relaxation);
      if (local.empty) return [];
      if (node.depth === 0) this.#rememberTop(anchor);

      const start = relaxation.lp.snapshot();
      const newAnchor = anchor < 0 ? this.#brancher.chooseAnchor() : -1;
      const variable = newAnchor >= 0 ? variables.ofNode[newAnchor] : await this.#brancher.choose(start);
      if (variable === "fixed") {
        propagate(this.#model, local);
        continue;
      }
      if (variable < 0) {
        run.offer(builtEdges(this.#model, local.lower));
        return [];
      }
      const decisions = { fixings: new Int32Array(local.trail), earlier: node.decisions };
      const share = relaxation.point[variable];
      const child = (value: number): TreeNode => ({
        bound: node.bound,
        depth: node.depth + 1,
        branch: 2 * variable + value,
        change: newAnchor >= 0 ? 0 : Math.abs(value - share),
        decisions,
        anchor: value === 1 ? Math.max(anchor, newAnchor) : anchor,
        start: this.open.size < MOST_STORED_BASES ? start : undefined,
      });
      return newAnchor >= 0 || share > 0.3 ? [child(1), child(0)] : [child(0), child(1)];
    }
  }

  #reportEdges(): void {
    const { instance, variables, onEdges } = this.#model;
    if (!onEdges) return;
    const use = edgeUse(instance.graph, variables, this.#relaxation.point);
    onEdges([...use.keys()].filter((edge) => use[edge] > 1e-6));
  }

  /** Looks for a better network in the support of the LP's solution. */
  #round(): Promise<void> {
    const { instance, variables, thresholds, run } = this.#model;
    const { graph, objective, weight } = instance;
    const { point } = this.#relaxation;
    const served = weight.reduce((sum, value, node) => sum + (point[variables.ofServed[node]] > 0.5 ? value : 0), 0);
    const quota = objective.kind === "prize" ? served * (1 - 1e-9) : thresholds.quota;
    return roundToNetwork(
      instance,
      edgeUse(graph, variables, point),
      objective.kind === "quota" ? objective.quota : quota,
      run,
    );
  }

  #rememberTop(anchor: number): void {
    const { global, local } = this.#model;
    // The reduced costs speak of the domain that they were computed in, so that must be the global one from now on.
    for (const fixing of local.trail) global.fix(fixing >> 1, fixing & 1);
    this.#top = { bound: this.#relaxation.bound, reduced: this.#relaxation.reduced.slice(), anchor };
    this.#scoreAtTightening = Number.NaN;
  }

  /**
   * Puts the top node's bound to use before it is final, since a smaller LP converges sooner. False if none is left.
   */
  async #shrink(anchor: number): Promise<boolean> {
    const { global, local } = this.#model;
    await this.#round();
    this.#rememberTop(anchor);
    await this.#tighten();
    local.copy(global);
    if (!global.empty) await this.#relaxation.refresh();
    return !global.empty;
  }

  /** Adds cuts for as long as they raise the bound enough. Returns false if the node holds no better network. */
  async #cut(node: TreeNode, anchor: number): Promise<boolean> {
    const { thresholds, run } = this.#model;
    const relaxation = this.#relaxation;
    const separation = this.#separation;
    const bounds: number[] = [];
    for (;;) {
      const status = await relaxation.solve();
      if (status === "pruned") return false;
      node.bound = Math.max(node.bound, relaxation.bound);
      run.proveBound(Math.min(thresholds.roundUp(Math.min(node.bound, this.open.leastBound)), thresholds.score));
      if (status === "failed" || run.stopped) return true;
      const isIntegral = separation.load();
      if (bounds.length % ROUNDS_BETWEEN_REPORTS === 1) this.#reportEdges();
      bounds.push(relaxation.bound);
      const { rounds, share } = node.depth === 0 ? TAILING_OFF.top : TAILING_OFF.below;
      const gain = relaxation.bound - (bounds.at(-1 - rounds) ?? -Infinity);
      const room = Math.min(thresholds.cutoff - relaxation.bound, WIDEST_GAP * Math.abs(relaxation.bound));
      if (!isIntegral && gain <= share * room) return true;
      const cuts = separation.separate(anchor);
      if (isIntegral) run.offer(builtEdges(this.#model, relaxation.point));
      if (isIntegral && cuts.length === 0) cuts.push(...excludeRejected(this.#model, relaxation.point));
      if (node.bound > thresholds.cutoff) return false;
      const shrinks = node.depth === 0 && bounds.length % 8 === 0;
      if (shrinks) relaxation.lp.snapshot();
      if (!relaxation.addCuts(cuts)) return true;
      if (shrinks && !(await this.#shrink(anchor))) return false;
    }
  }
}
