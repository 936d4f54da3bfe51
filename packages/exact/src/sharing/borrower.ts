import { deriveRun, type Run } from "@biconnect/graph/kernel";
import { loadHighs } from "@biconnect/lp/kernel";
import { createNarrowedTree } from "../branch-and-price/narrowed.js";
import { StationTree } from "../branch-and-price/station-tree.js";
import { createModel } from "../model/model.js";
import { Thresholds } from "../model/thresholds.js";
import { BranchAndCut } from "../tree/branch-and-cut.js";
import type { Loan, Repayment, TreeSetup } from "./loan.js";

/** A loan is repaid after the first subproblem that takes its work past this. Less would be lost in waiting for replies. */
const WORK_PER_LOAN = 1.5e7;

/** The helper's side of a shared proof. It keeps a warm copy of each tree that it gets loans from. */
export class Borrower {
  readonly #run: Run;
  readonly #onEdges: ((edges: number[]) => void) | undefined;
  readonly #workPerLoan: number;
  readonly #trees = new Map<number, BranchAndCut | StationTree>();
  #work = 0;

  /** `onEdges` is called now and then with the edges that a solution of the linear program uses. */
  constructor(run: Run, onEdges?: (edges: number[]) => void, workPerLoan = WORK_PER_LOAN) {
    this.#run = deriveRun(run, {
      // The bounds of these trees hold for a loan only. They go back with its subproblems.
      proveBound: () => {},
      spend: (work) => {
        this.#work += work;
        return run.spend(work);
      },
    });
    this.#onEdges = onEdges;
    this.#workPerLoan = workPerLoan;
  }

  /** Works on a loan. Undefined if the run has stopped, which may leave a subproblem half done. */
  async repay({ tree: number, liveTrees, setup, parcel }: Loan): Promise<Repayment | undefined> {
    this.keepOnly(liveTrees);
    const tree = setup ? await this.#build(setup) : this.#trees.get(number);
    if (!tree) return undefined;
    this.#trees.set(number, tree);
    this.#work = 0;
    const isDue = (): boolean => this.#work >= this.#workPerLoan;
    const left = await tree.open.borrow(parcel, () => tree.search(), isDue);
    return this.#run.stopped ? undefined : { parcel: left, score: this.#run.best?.score ?? Infinity };
  }

  /** Frees the copies of all other trees. */
  keepOnly(numbers: number[]): void {
    for (const [number, tree] of this.#trees) {
      if (numbers.includes(number)) continue;
      tree.dispose();
      this.#trees.delete(number);
    }
  }

  async #build(setup: TreeSetup): Promise<BranchAndCut | StationTree | undefined> {
    const [run, onEdges] = [this.#run, this.#onEdges];
    await loadHighs();
    if (setup.kind === "routes") return StationTree.create(setup, { run, onEdges });
    if (setup.kind === "edges") return new BranchAndCut({ ...createModel(setup.instance, run), onEdges });
    return createNarrowedTree(setup, { run, thresholds: new Thresholds(setup.instance, run) });
  }
}
