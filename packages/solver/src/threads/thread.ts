import type { Loan, Repayment } from "@biconnect/exact/kernel";
import type { Instance } from "@biconnect/graph/kernel";

/** What a worker starts with. */
export interface Assignment {
  readonly instance: Instance;
  readonly seed: number;
  /** Whether it also runs the combinatorial bound. */
  readonly takesBound: boolean;
}

/** A message between the main thread and a worker. */
export interface News {
  /** The sender's best network, unless the receiver has it. */
  readonly edges?: Int32Array;
  readonly bound?: number;
  /** In the first message to a worker. */
  readonly assignment?: Assignment;
  /** To a worker: the edges that the linear program uses. */
  readonly support?: number[];
  /** To a worker: a part of the proof. It gets no other until it has replied. */
  readonly loan?: Loan;
  /** From a worker: what is left of its loan, or null if it cannot help with the proof. */
  readonly repayment?: Repayment | null;
  /** From a worker: the error that has ended its work. */
  readonly failure?: string;
}

/** A worker, as the main thread sees it on any platform. */
export interface Thread {
  post(news: News): void;
  end(): void;
}

/** Starts a worker. `onLoss` is called, perhaps more than once, if it ends or fails. */
export type StartThread = (onNews: (news: News) => void, onLoss: (reason: string) => void) => Thread;
