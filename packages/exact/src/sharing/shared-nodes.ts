import type { Run } from "@biconnect/graph/kernel";
import type { Thresholds } from "../model/thresholds.js";
import { OpenNodes } from "../tree/open-nodes.js";
import type { Lender } from "./lender.js";
import type { Helper, Parcel, TreeSetup } from "./loan.js";

/** A subproblem. It must be plain data, since it is copied between threads. */
interface Subproblem {
  bound: number;
  /** Whether it waits until no other kind is left. */
  readonly isDeferred?: boolean;
}

/** Where a tree on the main thread finds helpers, and what they build their copies from. */
export interface Sharing {
  readonly lender: Lender;
  setup(): TreeSetup;
}

/** Packs and unpacks what travels with subproblems. `known` has the keys of what the other thread is known to hold. */
export interface Packer<Node, Extra = unknown> {
  pack(nodes: Node[], known: Set<number>): Extra;
  unpack(extra: Extra, known: Set<number>): void;
}

/**
 * The subproblems of a tree that are not in hand: those that wait, and those that are lent to other threads. A lent one
 * counts in the bound until it is repaid, and waits again if its helper is lost.
 */
export class SharedNodes<Node extends Subproblem> {
  readonly #run: Run;
  readonly #thresholds: Thresholds;
  readonly #sharing: Sharing | undefined;
  readonly #packer: Packer<Node> | undefined;
  readonly #ready = new OpenNodes<Node>();
  readonly #deferred = new OpenNodes<Node>();
  readonly #lent = new Set<Node>();
  /** What each helper that has a copy of the tree is known to hold. In such a copy, the main thread has no key. */
  readonly #known = new Map<Helper | undefined, Set<number>>();
  #number: number | undefined;
  #isWaiting = false;
  #isDue = (): boolean => false;

  constructor(model: { run: Run; thresholds: Thresholds }, sharing?: Sharing, packer?: Packer<Node>) {
    this.#run = model.run;
    this.#thresholds = model.thresholds;
    this.#sharing = sharing;
    this.#packer = packer;
  }

  get size(): number {
    return this.#ready.size + this.#deferred.size;
  }

  get leastBound(): number {
    return Math.min(this.#leastWaiting, ...Array.from(this.#lent, ({ bound }) => bound));
  }

  get #leastWaiting(): number {
    return Math.min(this.#ready.leastBound, this.#deferred.leastBound);
  }

  push(node: Node): void {
    (node.isDeferred ? this.#deferred : this.#ready).push(node);
  }

  /**
   * The subproblem to work on: `dive` if there is one, and else the one of least bound. Idle helpers get the next best.
   * Undefined if none can hold a better network, or if this thread is a helper whose loan is due.
   */
  async next(dive?: Node): Promise<Node | undefined> {
    if (this.#isDue()) return void (dive && this.push(dive));
    const lender = this.#sharing?.lender;
    let node = dive ?? this.#pop();
    while (!node && lender && this.#lent.size > 0 && this.leastBound <= this.#thresholds.cutoff) {
      // A run that has stopped must not be told that nothing is left.
      if (this.#run.stopped) return [...this.#lent][0];
      this.#isWaiting = lender.isWaiting = true;
      await this.#run.pause();
      this.#isWaiting = lender.isWaiting = false;
      node = this.#pop();
    }
    this.#number ??= lender?.enlist((helper) => this.#lend(helper));
    lender?.dispatch();
    return node;
  }

  /** Ends the lending. */
  close(): void {
    if (this.#number !== undefined) this.#sharing?.lender.dismiss(this.#number);
  }

  /** On a helper: lets `search` work on the subproblems of a loan until `isDue`, and returns those that are left. */
  async borrow(parcel: Parcel, search: () => Promise<void>, isDue: () => boolean): Promise<Parcel> {
    this.#unpack(parcel, undefined);
    this.#isDue = isDue;
    await search();
    const left: Node[] = [];
    for (let node = this.#pop(); node; node = this.#pop()) left.push(node);
    return this.#pack(left, undefined);
  }

  #pop(): Node | undefined {
    const { cutoff } = this.#thresholds;
    return [this.#ready, this.#deferred].find((nodes) => nodes.size > 0 && nodes.leastBound <= cutoff)?.pop();
  }

  #lend(helper: Helper): Promise<boolean> | undefined {
    const { lender, setup } = this.#sharing as Sharing;
    // A thread that has been waiting gets the first choice.
    if (this.#isWaiting || this.size === 0 || this.#leastWaiting > this.#thresholds.cutoff) return undefined;
    const nodes = this.#known.has(helper) ? [this.#pop() as Node] : [];
    for (const node of nodes) this.#lent.add(node);
    const loan = {
      tree: this.#number as number,
      liveTrees: lender.liveTrees,
      setup: nodes.length === 0 ? setup() : undefined,
      parcel: this.#pack(nodes, helper),
    };
    const reply = helper(loan).catch(() => undefined);
    return reply.then((repayment) => {
      // The helper has pruned by its own best network, which proves nothing here unless this thread has one as good.
      const isRepaid = repayment !== undefined && this.#thresholds.score <= repayment.score;
      for (const node of nodes) this.#lent.delete(node);
      this.#unpack(isRepaid ? repayment.parcel : { nodes }, helper);
      return isRepaid;
    });
  }

  #pack(nodes: Node[], receiver: Helper | undefined): Parcel {
    const known = this.#knownTo(receiver);
    return { nodes, extra: this.#packer?.pack(nodes, known) };
  }

  #unpack({ nodes, extra }: Parcel, sender: Helper | undefined): void {
    if (extra) this.#packer?.unpack(extra, this.#knownTo(sender));
    for (const node of nodes) this.push(node as Node);
  }

  #knownTo(thread: Helper | undefined): Set<number> {
    const known = this.#known.get(thread) ?? new Set();
    this.#known.set(thread, known);
    return known;
  }
}
