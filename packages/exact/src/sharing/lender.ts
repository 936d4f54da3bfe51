import type { Helper } from "./loan.js";

/** Gives a helper something to do, unless a tree has nothing to spare. Resolves with whether the helper came back. */
type Lend = (helper: Helper) => Promise<boolean> | undefined;

/** Matches idle helpers with the trees that the main thread is searching. */
export class Lender {
  /** Whether the proof can do nothing until a loan is repaid. Other algorithms should then have its thread. */
  isWaiting = false;
  readonly #idle: Helper[] = [];
  readonly #trees = new Map<number, Lend>();
  #treeCount = 0;

  /** Takes on a helper that has no loan. */
  add(helper: Helper): void {
    this.#idle.push(helper);
    this.dispatch();
  }

  /** @internal The numbers of the trees that are being searched. */
  get liveTrees(): number[] {
    return [...this.#trees.keys()];
  }

  /** @internal Takes on a tree, and returns its number. */
  enlist(lend: Lend): number {
    this.#trees.set(this.#treeCount, lend);
    return this.#treeCount++;
  }

  /** @internal */
  dismiss(tree: number): void {
    this.#trees.delete(tree);
  }

  /** @internal Finds work for the idle helpers. An outer tree comes first, since its subproblems are the larger. */
  dispatch(): void {
    for (const lend of this.#trees.values()) {
      while (this.#idle.length > 0) {
        const helper = this.#idle[0];
        const loan = lend(helper);
        if (!loan) break;
        this.#idle.shift();
        void loan.then((cameBack) => {
          this.isWaiting = false;
          if (cameBack) this.add(helper);
        });
      }
    }
  }
}
