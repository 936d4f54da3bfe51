import { total } from "../algorithms/total.js";
import { allowsEmpty, type Instance } from "../problem/instance.js";
import { checkNetwork, isBetter, type Network, verificationWork } from "../verify/check.js";
import type { Run } from "./algorithm.js";
import type { Limits } from "./limits.js";
import { provesOptimal, relativeGap } from "./optimality.js";

const WORK_BETWEEN_CLOCK_READS = 20_000;
const MILLISECONDS_BETWEEN_TURNS = 25;

/** The plain `Run`: one instance, its limits, and the best that is known. */
export class Tracker implements Run {
  readonly seed: number;
  best: Network | undefined;
  bound: number;
  /** The least proved ratio of the best cost to the optimum. */
  guarantee: number | undefined;
  readonly notes: string[] = [];
  /** The work counted so far. */
  work = 0;
  /** Called after the best network or the bound has improved. */
  onChange: (() => void) | undefined;
  /** The run stops this many seconds before its time limit, to leave them to the steps that follow it. */
  secondsKeptBack = 0;
  readonly #instance: Instance;
  readonly #limits: Limits;
  readonly #deadline: number;
  #nextClockRead = 0;
  #nextTurn = 0;
  #halted = false;

  constructor(instance: Instance, limits: Limits = {}) {
    this.#instance = instance;
    this.#limits = limits;
    this.#deadline = performance.now() + 1000 * (limits.timeLimit ?? Infinity);
    this.seed = limits.seed ?? 0;
    this.bound = instance.objective.kind === "budget" ? 0 - total(instance.weight) : 0;
    if (allowsEmpty(instance)) this.offer([]);
  }

  get stopped(): boolean {
    const { signal, workLimit = Infinity, gap = 0 } = this.#limits;
    if (this.#halted || this.bound === Infinity || this.work >= workLimit || signal?.aborted) return true;
    // Under a budget the best weight is not the end, since a cheaper network may have the same weight.
    if (!this.best || (gap === 0 && this.#instance.objective.kind === "budget" && this.best.cost > 0)) return false;
    return (
      relativeGap(this.best.score, this.bound) <= gap || provesOptimal(this.#instance, this.best.score, this.bound)
    );
  }

  /** Makes `stopped` true. */
  halt(): void {
    this.#halted = true;
  }

  offer(edges: ArrayLike<number>): boolean {
    const { network, faults } = checkNetwork(this.#instance, edges);
    this.spend(verificationWork(this.#instance, edges.length));
    if (faults.length > 0 || !isBetter(network, this.best)) return false;
    this.best = network;
    this.onChange?.();
    return true;
  }

  proveBound(bound: number): void {
    if (!(bound > this.bound)) return;
    this.bound = bound;
    this.onChange?.();
  }

  proveGuarantee(factor: number): void {
    if (this.best) this.guarantee = Math.min(factor, this.guarantee ?? Infinity);
  }

  note(text: string): void {
    if (!this.notes.includes(text)) this.notes.push(text);
  }

  spend(work: number): boolean {
    this.work += work;
    if (this.work >= this.#nextClockRead) {
      this.#nextClockRead = this.work + WORK_BETWEEN_CLOCK_READS;
      this.#haltIfLate();
    }
    return this.stopped;
  }

  async pause(): Promise<void> {
    if (performance.now() >= this.#nextTurn) {
      await nextTask();
      this.#nextTurn = performance.now() + MILLISECONDS_BETWEEN_TURNS;
    }
    this.#haltIfLate();
  }

  #haltIfLate(): void {
    if (performance.now() + 1000 * this.secondsKeptBack >= this.#deadline) this.halt();
  }
}

/** Waits for the event loop to come round, without a timer, which a browser delays by 4 ms. */
function nextTask(): Promise<void> {
  const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => void };
  return new Promise((resolve) => {
    if (setImmediate) return setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
