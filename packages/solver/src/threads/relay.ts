import type { MessagePort, Worker } from "node:worker_threads";
import type { Network, Tracker } from "@biconnect/graph/kernel";

/** A message between threads. */
export interface News {
  /** A better network. */
  readonly edges?: Int32Array;
  /** The edges that the linear program uses. */
  readonly support?: number[];
  readonly bound: number;
}

const MILLISECONDS_BETWEEN_MESSAGES = 20;

/** Keeps `tracker` and the one at the other end of `port` up to date with each other. Returns a function to end it. */
export function relay(tracker: Tracker, port: MessagePort | Worker): () => void {
  let knownBest: Network | undefined = tracker.best;
  let knownBound = tracker.bound;
  const receive = ({ edges, bound }: News): void => {
    if (edges && tracker.offer(edges)) knownBest = tracker.best;
    knownBound = Math.max(knownBound, bound);
    tracker.proveBound(bound);
  };
  const send = (): void => {
    const { best, bound } = tracker;
    if (best === knownBest && bound <= knownBound) return;
    port.postMessage({ edges: best === knownBest ? undefined : best?.edges, bound } satisfies News);
    [knownBest, knownBound] = [best, bound];
  };
  port.on("message", receive);
  const timer = setInterval(send, MILLISECONDS_BETWEEN_MESSAGES).unref();
  return () => {
    send();
    clearInterval(timer);
    port.off("message", receive);
  };
}
