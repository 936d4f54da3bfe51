import { Borrower, type Loan, type Repayment } from "@biconnect/exact/kernel";
import type { Job, JobRun } from "../portfolio/scheduler.js";

/** A worker's job of helping with the proof. */
export class ProofHelp implements Job {
  #loan: Loan | undefined;
  #wake = (): void => {};
  readonly #claim: number;
  readonly #onEdges: (edges: number[]) => void;
  readonly #reply: (repayment: Repayment | null) => void;

  /** `claim` is its share of the thread while it has a loan. */
  constructor(claim: number, onEdges: (edges: number[]) => void, reply: (repayment: Repayment | null) => void) {
    this.#claim = claim;
    this.#onEdges = onEdges;
    this.#reply = reply;
  }

  /** Must be called at each message, with its loan if it has one. */
  notify(loan: Loan | undefined): void {
    this.#loan ??= loan;
    this.#wake();
  }

  share(): number {
    return this.#loan ? this.#claim : 0;
  }

  async perform(run: JobRun): Promise<void> {
    const borrower = new Borrower(run, this.#onEdges);
    while (!run.stopped) {
      if (this.#loan) {
        // After a failure the main thread does the work itself, and reports the failure if it meets it too.
        const repayment = await borrower.repay(this.#loan).catch(() => undefined);
        this.#loan = undefined;
        this.#reply(repayment ?? null);
      } else {
        // It has the turn with no loan only if no job has anything to do.
        await new Promise<void>((resolve) => {
          this.#wake = resolve;
        });
      }
      await run.pause();
    }
  }
}
